#include "style/language.h"

#include "style/text.h"

#include <QLibraryInfo>
#include <QLocale>
#include <QPointer>
#include <QRegularExpression>
#include <QTranslator>

namespace coilbox::ui {
namespace {

// scripts/translations.py puts all texts into one context, so that a word is the same on every page.
class OneContextTranslator final : public QTranslator {
public:
    using QTranslator::QTranslator;

    QString translate(const char*, const char* text, const char* meaning, int count) const override {
        return QTranslator::translate("Coilbox", text, meaning, count);
    }
};

// The first of the user's languages that we have.
QString systemLanguage() {
    for (const QString& name : QLocale::system().uiLanguages()) {
        for (const Language& language : languages) {
            const QLocale wanted(name);
            if (const QLocale ours(language.code);
                wanted.language() == ours.language() && wanted.script() == ours.script())
                return language.code;
        }
    }
    return languages.front().code;
}

} // namespace

void applyLanguage(const QString& code) {
    static QPointer<QObject> installed;
    delete installed;
    installed = new QObject(QCoreApplication::instance());
    const QString chosen = code.isEmpty() ? systemLanguage() : code;
    // The system knows the numbers of a language that we do not have. Where we have it, its own hold.
    const bool standsIn = code.isEmpty() && chosen == languages.front().code;
    QLocale::setDefault(standsIn ? QLocale::system() : QLocale(chosen));
    if (auto* ours = new OneContextTranslator(installed); ours->load(":/translations/coilbox_" + chosen + ".qm"))
        QCoreApplication::installTranslator(ours);
    // For the standard buttons and dialogs. Qt's deployment joins its catalogues under the second name.
    auto* qts = new QTranslator(installed);
    const QString folder = QLibraryInfo::path(QLibraryInfo::TranslationsPath);
    if (qts->load("qtbase_" + chosen, folder) || qts->load("qt_" + chosen, folder))
        QCoreApplication::installTranslator(qts);
}

std::string withDecimalPoint(std::string_view typed) {
    static const QRegularExpression number(QStringLiteral(R"(^\s*[-+]?\d*,\d+([eE][-+]?\d+)?\s*$)"));
    std::string text(typed);
    if (QLocale().decimalPoint() == u',' && number.match(toQt(typed)).hasMatch())
        std::ranges::replace(text, ',', '.');
    return text;
}

bool mayGroupThousands(std::string_view typed) {
    static const QRegularExpression grouped(QStringLiteral(R"(^\s*[-+]?[1-9]\d{0,2}\.\d{3}\s*$)"));
    return QLocale().decimalPoint() == u',' && grouped.match(toQt(typed)).hasMatch();
}

Problem pointInDoubt(std::string_view typed, const Phrase& field) {
    return Problem(ProblemId::BadValue, typed, field, say("a decimal comma, and no point between thousands"));
}

} // namespace coilbox::ui
