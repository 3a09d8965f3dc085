#include "engine/api/log_text.h"
#include "files/recording/alarm_list.h"
#include "files/text_file.h"
#include "pages/catalogue.h"
#include "registers/presentation.h"
#include "style/text.h"
#include "widgets/file_dialogs.h"
#include "widgets/tables.h"

#include <QDateTime>
#include <QFileInfo>
#include <QStackedWidget>

namespace coilbox::ui {
namespace {

class AlarmsPage final : public Page {
    Q_DECLARE_TR_FUNCTIONS(AlarmsPage)
public:
    explicit AlarmsPage(Workspace& workspace) : Page(workspace) {
        m_stack->addWidget(makeEmptyState(
            new Label(tr("No alarm has come. A limit, a formula or a lost device can raise one while Coilbox runs.")),
            {makeButton(tr("Set Up Alarms"), "alarm",
                        [this] { Q_EMIT m_workspace.pageRequested(PageId::AlarmRules); })}));
        m_stack->addWidget(m_table);
        m_table->setSelectionMode(QAbstractItemView::ExtendedSelection);
        m_files->setObjectName("alarm-files");
        m_files->setTextInteractionFlags(Qt::TextSelectableByMouse);
        m_content->addWidget(m_stack, 1);
        m_content->addWidget(m_files->wrapped());
        setFocusProxy(m_table);
        m_needFiles = {addButton(tr("Show Values"), "trend",
                                 [this] {
                                     if (const QString path = keptFile(".csv"); !path.isEmpty())
                                         Q_EMIT m_workspace.pageRequested(PageId::Trend, RecordingToShow{path});
                                 }),
                       addButton(tr("Show Traffic"), "log", [this] {
                           if (const QString path = keptFile(".pcap"); !path.isEmpty())
                               Q_EMIT m_workspace.captureRequested(path);
                       })};
        m_needRows = {addButton(tr("Export…"), "save", [this] { exportList(); }),
                      addButton(tr("Clear Ended"), "reset", [this] { m_workspace.alarms.forgetEnded(); })};
        addButton(tr("Alarm Rules"), "settings", [this] { Q_EMIT m_workspace.pageRequested(PageId::AlarmRules); });
        connect(&workspace.alarms, &AlarmLog::changed, this, [this] {
            if (isVisible())
                refresh();
        });
        connect(m_table->selectionModel(), &QItemSelectionModel::selectionChanged, this, &AlarmsPage::showChosen);
    }

    // The newest first. The selection goes with its alarm.
    void refresh() override {
        const std::uint64_t number = chosen() ? chosen()->number : 0;
        const std::vector<AlarmEvent>& events = m_workspace.alarms.events();
        m_model.replace(m_rows, {events.rbegin(), events.rend()});
        if (const auto same = std::ranges::find(m_rows, number, &AlarmEvent::number);
            same != m_rows.end() && &*same != chosen())
            selectRows(m_table, std::array{static_cast<int>(same - m_rows.begin())});
        m_stack->setCurrentIndex(m_rows.empty() ? 0 : 1);
        for (QPushButton* button : m_needRows)
            button->setEnabled(!m_rows.empty());
        showChosen();
    }

    std::optional<Printout> printout() const override {
        Printout whole = printoutOf(m_table, document().device(), document().device().slaveId);
        whole.heading = {windowTitle(), whole.heading.back()};
        return whole;
    }

private:
    void showEvent(QShowEvent*) override { refresh(); }

    const AlarmEvent* chosen() const {
        const std::vector<int> rows = selectedRowsOf(m_table);
        return rows.empty() || std::cmp_greater_equal(rows.front(), m_rows.size()) ? nullptr : &m_rows[rows.front()];
    }

    void showChosen() {
        QString path = chosen() ? m_workspace.alarms.evidencePathOf(*chosen()) : QString();
        m_files->setText(path.isEmpty() ? QString() : tr("Kept in %1.csv and %1.pcap").arg(path));
        for (QPushButton* button : m_needFiles)
            button->setEnabled(!path.isEmpty());
    }

    QString keptFile(const char* suffix) {
        QString path = m_workspace.alarms.evidencePathOf(*chosen()) + suffix;
        if (QFileInfo::exists(path))
            return path;
        messages().inform(tr("There is no file %1. The oldest files are deleted when the folder is full.").arg(path),
                          Tone::Warning);
        return {};
    }

    void exportList() {
        const QString path = askSavePath(this, tr("Export Alarms"), "alarms", {tr("Alarms (*.csv)")});
        if (!path.isEmpty())
            report(writeFileAtomically(path, alarmsAsCsv(m_workspace.alarms.events())), tr("Saved %1").arg(path));
    }

    // A night has two dates.
    static QString dateAndTime(Timestamp time) {
        const auto milliseconds = std::chrono::duration_cast<Milliseconds>(time.time_since_epoch());
        return QDateTime::fromMSecsSinceEpoch(milliseconds.count()).toString("yyyy-MM-dd hh:mm:ss.zzz");
    }

    Cell cellAt(int row, int column) const {
        const AlarmEvent& event = m_rows[row];
        const std::array states{Cell{tr("active"), Tone::Error}, Cell{tr("cleared")},
                                Cell{tr("no longer watched"), Tone::Warning}};
        const std::chrono::duration<double> lasted = event.went.value_or(event.came) - event.came;
        const std::array cells{
            Cell{toQt(event.name)},
            Cell{toQt(event.device)},
            states.at(static_cast<std::size_t>(event.state)),
            Cell{dateAndTime(event.came)},
            Cell{event.went ? dateAndTime(*event.went) : QString()},
            Cell{event.went ? QString::number(lasted.count(), 'f', 1) : QString()},
            Cell{event.extreme ? toQt(rawText(*event.extreme) + " " + event.unit).trimmed() : QString()},
            Cell{event.evidence.empty() ? QString() : tr("kept")}};
        return cells.at(column);
    }

    std::vector<AlarmEvent> m_rows;
    ListModel m_model{{{tr("Alarm")},
                       {tr("Device")},
                       {tr("State")},
                       {tr("Came")},
                       {tr("Went")},
                       {tr("Seconds"), true},
                       {tr("Extreme value"), true},
                       {tr("Evidence")}},
                      std::bind_front(&AlarmsPage::cellAt, this)};
    QTableView* m_table = makeView(m_model, "alarms", tr("Alarms"));
    QStackedWidget* m_stack = new QStackedWidget;
    Label* m_files = new Label({}, Tone::Muted);
    std::vector<QPushButton*> m_needFiles;
    std::vector<QPushButton*> m_needRows;
};

} // namespace

Page* makeAlarmsPage(Workspace& workspace) {
    return new AlarmsPage(workspace);
}

} // namespace coilbox::ui
