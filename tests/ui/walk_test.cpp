// Every page in every mode, on a laptop's screen.
#include "style/language.h"
#include "style/text.h"
#include "support/rig.h"
#include "ui/window_fixture.h"

#include <QAbstractSpinBox>
#include <QAccessible>
#include <QHeaderView>
#include <QRegularExpression>
#include <QScrollArea>
#include <QScrollBar>
#include <QTabBar>
#include <QTableView>
#include <QTranslator>

namespace coilbox::test {
namespace {

std::string describeWidget(const QWidget* widget, const QString& text = {}) {
    return std::string(widget->metaObject()->className()) + " " + widget->objectName().toStdString() + " " +
           text.toStdString();
}

// What a scroll area holds may reach past its lower edge, but nothing may reach past a right edge.
bool isCutOff(const QWidget* widget) {
    bool scrolls = false;
    for (const QWidget* outer = widget->parentWidget(); outer; outer = outer->parentWidget()) {
        scrolls = scrolls || qobject_cast<const QScrollArea*>(outer->parentWidget());
        const QPoint corner = widget->mapTo(outer, widget->rect().bottomRight());
        if (corner.x() > outer->width() || (!scrolls && corner.y() > outer->height()))
            return true;
    }
    return false;
}

bool isClipped(const QLabel* label) {
    if (label->text().isEmpty())
        return false;
    if (label->width() < 3 * label->fontMetrics().averageCharWidth() && label->text().size() > 3)
        return true;
    if (label->wordWrap())
        return label->heightForWidth(label->width()) > label->height() || isCutOff(label);
    const bool hasWholeText = dynamic_cast<const ui::ElidingLabel*>(label) && !label->toolTip().isEmpty();
    return !hasWholeText && (label->fontMetrics().horizontalAdvance(label->text()) > label->width() || isCutOff(label));
}

void checkHeaders(const QTableView* table, Texts& faults) {
    const QHeaderView* header = table->horizontalHeader();
    for (int column = 0; header->isVisible() && column < header->count(); ++column) {
        const QString title = table->model()->headerData(column, Qt::Horizontal).toString();
        const int needed = header->fontMetrics().horizontalAdvance(title) + 6;
        const bool isPastTheEdge = header->sectionPosition(column) + header->sectionSize(column) > header->width();
        if (!table->isColumnHidden(column) && (header->sectionSize(column) < needed || isPastTheEdge))
            faults.push_back("clipped header: " + describeWidget(table, title));
    }
}

// A cell may be shortened only if its tooltip has the rest.
void checkCells(const QTableView* table, Texts& faults) {
    const QAbstractItemModel& model = *table->model();
    for (int row = 0; row < std::min(model.rowCount(), 10); ++row) {
        for (int column = 0; column < model.columnCount(); ++column) {
            const QModelIndex cell = model.index(row, column);
            const QString text = cell.data().toString();
            const bool isHeading = !cell.flags().testFlag(Qt::ItemIsSelectable);
            if (!table->isColumnHidden(column) && !isHeading && cell.data(Qt::ToolTipRole).toString().isEmpty() &&
                table->fontMetrics().horizontalAdvance(text) > table->visualRect(cell).width())
                faults.push_back("clipped cell: " + describeWidget(table, text));
        }
    }
}

bool needsName(const QWidget* widget) {
    const QWidget* parent = widget->parentWidget();
    const bool isPart = qobject_cast<const QComboBox*>(parent) || qobject_cast<const QAbstractSpinBox*>(parent) ||
                        qobject_cast<const QLineEdit*>(parent);
    return !isPart && (widget->focusPolicy() & Qt::TabFocus) != 0 && !widget->focusProxy() &&
           !qobject_cast<const QScrollArea*>(widget);
}

Texts faultsIn(QWidget& window) {
    Texts faults;
    for (QWidget* widget : window.findChildren<QWidget*>()) {
        if (!widget->isVisible())
            continue;
        const auto* label = qobject_cast<QLabel*>(widget);
        const auto* button = qobject_cast<QPushButton*>(widget);
        if (label && isClipped(label))
            faults.push_back("clipped: " + describeWidget(widget, label->text()));
        if (button && (button->width() < button->sizeHint().width() || isCutOff(button)))
            faults.push_back("clipped: " + describeWidget(widget, button->text()));
        if (const auto* tabs = qobject_cast<QTabBar*>(widget); tabs && tabs->sizeHint().width() > tabs->width())
            faults.push_back("clipped: " + describeWidget(widget));
        if (const auto* table = qobject_cast<QTableView*>(widget)) {
            checkHeaders(table, faults);
            checkCells(table, faults);
        }
        // Qt gives a combo box its present text for a name.
        const QString name = qobject_cast<QComboBox*>(widget)
                                 ? widget->accessibleName()
                                 : QAccessible::queryAccessibleInterface(widget)->text(QAccessible::Name);
        if (needsName(widget) && name.isEmpty())
            faults.push_back("no accessible name: " + describeWidget(widget));
    }
    for (const char* list : {"pages", "plant"}) {
        if (window.findChild<QListWidget*>(list)->verticalScrollBar()->maximum() > 0)
            faults.push_back(std::string("the side panel scrolls: ") + list);
    }
    if (window.width() > 1366 || window.height() > 740)
        faults.emplace_back("the window has grown past the screen");
    return faults;
}

// Marks each text that has a translation, and lengthens it by the two marks and an eighth.
class PseudoLanguage final : public QTranslator {
public:
    PseudoLanguage() { EXPECT_TRUE(load(":/translations/coilbox_de.qm")); }

    QString translate(const char*, const char* text, const char*, int) const override {
        if (QTranslator::translate("Coilbox", text).isEmpty())
            return {};
        const QString english = QString::fromUtf8(text);
        return u'‹' + english + QString(english.size() / 8, u'i') + u'›';
    }
};

// What is left of a text without its marked parts and the words that no language changes.
QString unmarkedIn(QString text) {
    static const QRegularExpression marked(QStringLiteral("‹[^‹›]*›"));
    static const QRegularExpression kept(QStringLiteral(
        R"(<[^>]*>|&\w+;|\b(Setpoint|Status|Voltage|Pump|Power|Control|Grid|Hot|Open|Too hot|Read the setpoint|Device)"
        R"(|Interface|View|localhost|holding|input|coil|discrete|file|computed|u?int\d+|float\d+)\b)"));
    while (text.contains(marked))
        text.remove(marked);
    return text.remove(kept);
}

QStringList textsOf(const QWidget* widget) {
    QStringList texts{widget->toolTip()};
    for (const char* property : {"title", "placeholderText"})
        texts << widget->property(property).toString();
    if (qobject_cast<const QLabel*>(widget) || qobject_cast<const QAbstractButton*>(widget))
        texts << widget->property("text").toString();
    if (const auto* tabs = qobject_cast<const QTabBar*>(widget)) {
        for (int tab = 0; tab < tabs->count(); ++tab)
            texts << tabs->tabText(tab);
    }
    if (const auto* table = qobject_cast<const QTableView*>(widget)) {
        for (int column = 0; table->horizontalHeader()->isVisible() && column < table->model()->columnCount(); ++column)
            texts << table->model()->headerData(column, Qt::Horizontal).toString();
    }
    for (const QAction* action : widget->actions())
        texts << action->text();
    return texts;
}

Texts untranslatedIn(const QWidget& window) {
    static const QRegularExpression word(QStringLiteral("[a-z]{3}"));
    Texts found;
    for (const QWidget* widget : window.findChildren<QWidget*>()) {
        for (const QString& text : widget->isVisible() ? textsOf(widget) : QStringList()) {
            if (unmarkedIn(text).contains(word))
                found.push_back("not translated: " + describeWidget(widget, text));
        }
    }
    return found;
}

struct Look {
    const char* name;
    ui::Theme theme;
    const char* language; // none for the pseudo-language

    friend std::ostream& operator<<(std::ostream& stream, const Look& look) { return stream << look.name; }
};

class Walk : public Window, public testing::WithParamInterface<Look> {
protected:
    Walk() {
        ui::applyTheme(GetParam().theme);
        if (GetParam().language)
            ui::applyLanguage(GetParam().language);
        else
            QCoreApplication::installTranslator(&m_pseudo.emplace());
        reopenWindow();
    }
    ~Walk() override {
        ui::applyTheme(ui::Theme::Light);
        ui::applyLanguage({});
    }

    void expectNoFaults(const std::string& place) {
        Texts faults;
        EXPECT_TRUE(waitUntil([&] { return (faults = faultsIn(*window)).empty(); }, 1s))
            << place << ": " << testing::PrintToString(faults);
        EXPECT_EQ(m_pseudo ? untranslatedIn(*window) : Texts(), Texts()) << place;
    }

    void visitAll(const std::string& situation) {
        for (const ui::PageInfo& info : ui::pageCatalogue()) {
            if (!info.isUsed(config().general))
                continue;
            goTo(info.title);
            EXPECT_TRUE(page().isAncestorOf(QApplication::focusWidget()) || page().hasFocus() || visible("tabs"))
                << info.title;
            expectNoFaults(situation + ", " + info.title);
            if (info.id == ui::PageId::Dashboard) {
                click(ui::translated("Edit"));
                expectNoFaults(situation + ", editing the dashboard");
                click(ui::translated("Edit"));
            }
            if (info.pane)
                find<QPushButton>(info.title)->click();
        }
    }

private:
    std::optional<PseudoLanguage> m_pseudo;
};

TEST_P(Walk, ThroughANewConfigurationInEveryMode) {
    for (const char* mode : {"Master", "Slave", "Monitor", "Monitor, listen only"}) {
        choose("mode-picker", ui::translated(mode));
        visitAll(mode);
    }
}

TEST_P(Walk, ThroughARunningPlantOfFortyDevices) {
    const Texts registers{"holding 0 name=Setpoint unit=°C group=Control value=777",
                          "holding 1 name=Status bit-names=0=Hot; 3=Open value=9",
                          "input 0 float32 name=Voltage unit=V group=Grid",
                          "coil 0 name=Pump",
                          "file 0 file=1",
                          "computed 0 float64 name=Power formula={Voltage} * {Setpoint}"};
    Rig slave(slaveOn(anyTcpPort, "", registers));
    for (const Mode mode : {Mode::Master, Mode::Slave, Mode::Monitor}) {
        Configuration plant = monitorOf(slave.url(), "", registers);
        plant.general.mode = mode;
        must(plant.duplicateDevice(0, must(parseSlaveIds("2-40"))));
        plant.commands = {commandOf("command=3 name=Read the setpoint")};
        plant.alarms = {{.name = "Too hot", .cause = AlarmCause::Above, .formula = "{Setpoint}"}};
        load(plant);
        window->run();
        ASSERT_TRUE(
            waitUntil([&] { return mode != Mode::Master || window->workspace().engine.problems().size() > 10; }));
        visitAll("a plant in mode " + std::to_string(static_cast<int>(mode)));
    }
}

INSTANTIATE_TEST_SUITE_P(Looks, Walk,
                         testing::Values(Look{"Light", ui::Theme::Light, "en"}, Look{"Dark", ui::Theme::Dark, "en"},
                                         Look{"German", ui::Theme::Light, "de"},
                                         Look{"Chinese", ui::Theme::Light, "zh_CN"},
                                         Look{"Pseudo", ui::Theme::Light, nullptr}),
                         [](const auto& each) { return each.param.name; });

} // namespace
} // namespace coilbox::test
