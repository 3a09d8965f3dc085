#include "config/formula.h"
#include "forms/field_editor.h"
#include "style/text.h"

#include <QAbstractItemView>
#include <QCompleter>
#include <QKeyEvent>
#include <QPainter>
#include <QStringListModel>
#include <QTimer>

namespace coilbox::ui {
namespace {

// Underlines a stretch of its text.
class MarkingLine final : public QLineEdit {
public:
    void mark(qsizetype start, qsizetype length) {
        setProperty("marked", length > 0 ? text().mid(start, length) : QString());
        m_start = start;
        m_length = length;
        update();
    }

private:
    void paintEvent(QPaintEvent* event) override {
        QLineEdit::paintEvent(event);
        if (m_length == 0)
            return;
        const auto widthUpTo = [this](qsizetype end) { return fontMetrics().horizontalAdvance(text().left(end)); };
        const int origin = cursorRect().center().x() - widthUpTo(cursorPosition());
        const int left = origin + widthUpTo(m_start);
        const int width = std::max(origin + widthUpTo(m_start + m_length) - left, fontMetrics().averageCharWidth());
        QPainter(this).fillRect(left, height() - 5, width, 3, inkColor(Tone::Error));
    }

    qsizetype m_start = 0;
    qsizetype m_length = 0;
};

// Qt 6.4's form layout writes past its memory if it has hidden rows and a field whose height depends on its width.
class ResultLabel final : public Label {
public:
    ResultLabel() { wrapped(); }
    void fitHeight() {
        setFixedHeight(fontMetrics().boundingRect(0, 0, width(), 0, Qt::TextWordWrap, text() + u' ').height());
    }

private:
    bool hasHeightForWidth() const override { return false; }
    void resizeEvent(QResizeEvent*) override { fitHeight(); }
};

class FormulaEditor final : public FieldEditor {
    Q_DECLARE_TR_FUNCTIONS(FormulaEditor)
public:
    FormulaEditor(const SettingInfo& info, MarkingLine* line) : FieldEditor(info, line), m_line(line) {
        line->setMaxLength(1'000'000);
        line->setPlaceholderText(tr("Type { to choose a register"));
        m_result->setObjectName("formula-result");
        addBelow(m_result);
        m_completer->setWidget(line);
        m_completer->setCaseSensitivity(Qt::CaseInsensitive);
        m_completer->popup()->setAccessibleName(tr("Names"));
        m_completer->popup()->installEventFilter(this);
        connect(line, &QLineEdit::textEdited, this, [this] {
            Q_EMIT edited();
            showResult();
            suggest();
        });
        connect(m_completer, qOverload<const QString&>(&QCompleter::activated), this, &FormulaEditor::complete);
        // The values go on changing.
        m_refresh.setInterval(500);
        connect(&m_refresh, &QTimer::timeout, this, &FormulaEditor::showResult);
    }

    std::string text() const override { return m_line->text().toStdString(); }
    void setText(const std::string& text) override {
        if (m_line->text() != toQt(text)) {
            m_line->setText(toQt(text));
            m_line->setCursorPosition(0);
        }
        if (isVisible())
            showResult();
    }
    bool isTyped() const override { return true; }
    void offerFormulaContext(const FormulaContext& context) override { m_context = context; }

private:
    void showEvent(QShowEvent*) override {
        m_refresh.start();
        showResult();
    }
    void hideEvent(QHideEvent*) override { m_refresh.stop(); }

    // While the list is open, these keys are its own, and must not confirm or reset the field.
    bool eventFilter(QObject* watched, QEvent* event) override {
        QAbstractItemView* list = m_completer->popup();
        if (watched != list)
            return FieldEditor::eventFilter(watched, event);
        const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
        if (key != Qt::Key_Return && key != Qt::Key_Enter && key != Qt::Key_Tab && key != Qt::Key_Escape)
            return false;
        const QString chosen = list->currentIndex().data().toString();
        list->hide();
        if (key != Qt::Key_Escape && !chosen.isEmpty())
            complete(chosen);
        return true;
    }

    void showResult() {
        const QString formula = m_line->text();
        const Result<QString> result = formula.trimmed().isEmpty() || !m_context.preview
                                           ? Result<QString>()
                                           : m_context.preview(formula.toStdString());
        m_result->setText(result ? *result : causeText(result.error()));
        m_result->setTone(result ? Tone::Muted : Tone::Error);
        m_result->fitHeight();
        const std::optional<std::size_t> character = result ? std::nullopt : characterOf(result.error());
        if (!character)
            return m_line->mark(0, 0);
        const std::u32string before = formula.toStdU32String().substr(0, *character - 1);
        m_line->mark(QString::fromStdU32String(before).size(),
                     std::max<qsizetype>(toQt(result.error().values[1].text()).size(), 1));
    }

    void suggest() {
        const QString before = m_line->text().left(m_line->cursorPosition());
        m_isName = before.lastIndexOf(u'{') > before.lastIndexOf(u'}');
        m_wordStart = m_isName ? before.lastIndexOf(u'{') + 1 : before.size();
        while (!m_isName && m_wordStart > 0 && before[m_wordStart - 1].isLetterOrNumber())
            --m_wordStart;
        const QString begun = before.mid(m_wordStart);
        QStringList offered = m_isName && m_context.names ? m_context.names() : QStringList();
        for (const std::string& word :
             !m_isName && begun.size() > 1 ? Formula::vocabulary() : std::vector<std::string>())
            offered << toQt(word);
        m_words->setStringList(!m_isName && offered.contains(begun) ? QStringList() : offered);
        m_completer->setFilterMode(m_isName ? Qt::MatchContains : Qt::MatchStartsWith);
        m_completer->setCompletionPrefix(begun);
        if (m_completer->completionCount() == 0)
            return m_completer->popup()->hide();
        m_completer->complete();
        m_completer->popup()->setCurrentIndex(m_completer->completionModel()->index(0, 0));
    }

    void complete(const QString& chosen) {
        const QString formula = m_line->text();
        qsizetype end = m_line->cursorPosition();
        const qsizetype closing = formula.indexOf(u'}', end);
        if (m_isName && closing >= 0 && !formula.mid(end, closing - end).contains(u'{'))
            end = closing + 1;
        m_line->setSelection(static_cast<int>(m_wordStart), static_cast<int>(end - m_wordStart));
        m_line->insert(m_isName ? chosen + u'}' : chosen);
    }

    MarkingLine* m_line;
    ResultLabel* m_result = new ResultLabel;
    QStringListModel* m_words = new QStringListModel(this);
    QCompleter* m_completer = new QCompleter(m_words, this);
    FormulaContext m_context;
    QTimer m_refresh;
    qsizetype m_wordStart = 0;
    bool m_isName = false;
};

} // namespace

FieldEditor* makeFormulaEditor(const SettingInfo& info) {
    return new FormulaEditor(info, new MarkingLine);
}

} // namespace coilbox::ui
