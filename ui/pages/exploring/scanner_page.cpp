#include "config/setting_builders.h"
#include "files/scan_csv.h"
#include "files/text_file.h"
#include "forms/form.h"
#include "pages/catalogue.h"
#include "pages/exploring/adopting.h"
#include "pages/exploring/explorer_page.h"
#include "style/text.h"
#include "widgets/file_dialogs.h"
#include "widgets/tables.h"

#include <QAbstractItemView>
#include <QHBoxLayout>
#include <QPushButton>
#include <QTableWidget>

namespace coilbox::ui {
namespace {

struct ScanChoices {
    Interface link;
    std::string hosts;
    std::string ids;
    std::string speeds;
    std::string parities;
    Milliseconds timeout{200};
    std::uint16_t lastAddress = 0xFFFF;
};

Settings<ScanChoices> scanFields() {
    using S = SettingsOf<ScanChoices>;
    Settings<ScanChoices> fields;
    for (const char* name : {"type", "packet", "host", "port", "serial-port", "baud", "parity"})
        fields.push_back(lifted(*findSetting(interfaceSettings(), name), &ScanChoices::link));
    fields.front().section = "Where";
    placeOf(fields, "host")->help = "The name or IP address of the device or the gateway.";
    const auto onLine = [](const ScanChoices& choices, Scope) { return choices.link.endpoint.hasSerialLine(); };
    fields.insert(
        fields.end(),
        {S::text({"hosts", "Several hosts", "In place of Host, as in 10.0.0.1-254 or 10.0.0.0/24. At most 4096."},
                 COILBOX_FIELD(hosts))
             .when([](const ScanChoices& choices, Scope) { return !choices.link.endpoint.hasSerialLine(); }),
         S::text({"ids", "Slave IDs",
                  "Numbers and ranges, as in 1-20, 255. Empty for 1-247, or with several hosts for the likely ones."},
                 COILBOX_FIELD(ids))
             .startsSection("What to try"),
         S::text({"speeds", "Speeds", "Empty for the one chosen."}, COILBOX_FIELD(speeds))
             .suggesting({"9600, 19200", "9600, 19200, 38400, 57600, 115200",
                          "1200, 2400, 4800, 9600, 19200, 38400, 57600, 115200"})
             .when(onLine),
         S::text({"parities", "Parities", "Empty for the one chosen."}, COILBOX_FIELD(parities))
             .suggesting({"none, even", "none, even, odd"})
             .when(onLine),
         S::number({"timeout", "Wait for each", "A slave that is slower than this is missed."}, COILBOX_FIELD(timeout),
                   1, 60'000, "ms"),
         S::number({"last", "Survey up to address", "On a serial line, all 65536 take some minutes for each table."},
                   COILBOX_FIELD(lastAddress), 0, 65535)});
    return fields;
}

class ScannerPage final : public ExplorerPage {
    Q_DECLARE_TR_FUNCTIONS(ScannerPage)
public:
    explicit ScannerPage(Workspace& workspace) : ExplorerPage(workspace) {
        m_form->hideChangeMarks();
        m_slaveTable->setObjectName("slaves");
        m_slaveTable->setAccessibleName(tr("Slaves found"));
        m_slaveTable->setSelectionMode(QAbstractItemView::SingleSelection);
        m_rangeTable->setObjectName("ranges");
        m_rangeTable->setAccessibleName(tr("Addresses found"));
        auto* results = new QHBoxLayout;
        results->addWidget(m_slaveTable, 1);
        results->addWidget(m_rangeTable, 1);
        m_content->addWidget(m_form);
        addStateRow();
        m_content->addLayout(results, 1);
        m_scan = addButton(tr("Find Slaves"), "inspect", [this] { check([this] { report(scan()); }); });
        m_survey = addButton(tr("Survey"), "read", [this] { check([this] { survey(usualSurveyStep); }); });
        m_survey->setToolTip(tr("Find the selected slave's readable addresses, trying every 16th"));
        m_full = addButton(tr("Full Survey"), {}, [this] { check([this] { survey(1); }); });
        m_full->setToolTip(tr("Try every address, which takes up to 16 times as long"));
        m_identify = addButton(tr("Identify"), {}, [this] { identify(); });
        m_identify->setToolTip(tr("Find out what the selected slave is, and name its values"));
        addCancelButton();
        m_adopt = addButton(tr("Add as Device and Poll"), "add", [this] { adopt(); });
        m_save = addButton(tr("Save CSV…"), "save", [this] { save(); });
        m_state->setText(
            tr("The scanner finds the slaves on a line, and then the addresses of one of them. It only reads."));

        connect(&document(), &Document::replaced, this, [this] { m_asked.reset(); });
        connect(m_form, &FormBase::edited, this, [this] { report(m_form->check()); });
        connect(m_form, &FormBase::confirmed, m_scan, &QPushButton::click);
        connect(m_slaveTable, &QTableWidget::itemSelectionChanged, this, &ScannerPage::enableButtons);
        connect(m_slaveTable, &QTableWidget::activated, m_survey, &QPushButton::click);
    }

    void receive(const PageRequest& request) override {
        if (const auto* wanted = std::get_if<LinkToExplore>(&request))
            m_asked = wanted->link;
        refresh();
    }

    void refresh() override {
        m_form->load({m_asked.value_or(config().interfaceOf(document().device()))}, m_form->edits());
        enableButtons();
    }

private:
    void enableButtons() override {
        const bool chosen = !selectedRowsOf(m_slaveTable).empty();
        m_form->setEnabled(!isBusy());
        m_scan->setEnabled(!isBusy());
        for (QPushButton* button : {m_survey, m_full, m_identify})
            button->setEnabled(!isBusy() && chosen);
        m_adopt->setEnabled(
            !isBusy() && std::ranges::any_of(m_tables, [](const SurveyedTable& each) { return !each.ranges.empty(); }));
        m_save->setEnabled(!isBusy() && !m_slaves.empty());
    }

    void check(const std::function<void()>& start) {
        if (report(m_form->check()))
            whenStopped(tr("Stop Running and Scan"), start);
    }

    Result<> scan() {
        const ScanChoices& choices = m_form->draft();
        Result<ScanPlan> plan =
            planScan(choices.link, choices.ids, choices.link.endpoint.hasSerialLine() ? "" : choices.hosts);
        const auto speeds = parseSpeeds(choices.speeds);
        const auto parities = parseParities(choices.parities);
        COILBOX_TRY(plan);
        COILBOX_TRY(speeds);
        COILBOX_TRY(parities);
        plan->speeds = *speeds;
        plan->parities = *parities;
        m_slaveTable->setRowCount(0);
        m_slaves.clear();
        explore(
            [plan = *plan, timeout = choices.timeout](Engine& engine, JobId job) { engine.scan(job, plan, timeout); },
            [this, asked = plan->hosts.empty() ? plan->slaveIds.size() : 0] {
                return m_slaves.size() > 3 && m_slaves.size() == asked
                           ? tr("Every ID answers, so this is probably one device that ignores the ID. Select one "
                                "and press Identify or Survey.")
                           : tr("Slaves found: %1.").arg(m_slaves.size()) +
                                 (m_slaves.empty() ? QString() : u' ' + tr("Select one and press Identify or Survey."));
            });
        return {};
    }

    void identify() {
        const FoundSlave& slave = m_slaves[selectedRowsOf(m_slaveTable).front()];
        Q_EMIT m_workspace.pageRequested(PageId::Identify, LinkToExplore{slave.link, slave.slaveId});
    }

    void save() {
        const QString path = askSavePath(this, tr("Save Scan"), "scan", {tr("CSV (*.csv)")});
        if (!path.isEmpty())
            report(writeFileAtomically(path, writeScanCsv(m_slaves)), tr("Slaves saved: %1").arg(m_slaves.size()));
    }

    void survey(std::uint16_t step) {
        if (selectedRowsOf(m_slaveTable).empty())
            return messages().inform(tr("Select a slave first."), Tone::Warning);
        m_surveyed = m_slaves[selectedRowsOf(m_slaveTable).front()];
        const SurveyPlan plan{.link = m_surveyed.link,
                              .slaveId = m_surveyed.slaveId,
                              .lastAddress = m_form->draft().lastAddress,
                              .step = step};
        explore(
            [plan, timeout = m_form->draft().timeout](Engine& engine, JobId job) { engine.survey(job, plan, timeout); },
            [this, step] {
                return tr("Slave %1 is surveyed.").arg(m_surveyed.slaveId) +
                       (step == 1 ? QString()
                                  : u' ' + tr("Every 16th address was tried, so an island of fewer than 16 can be "
                                              "missed; Full Survey tries all."));
            });
    }

    void explore(const std::function<void(Engine&, JobId)>& start, const std::function<QString()>& conclusion) {
        m_tables.clear();
        m_rangeTable->setRowCount(0);
        begin(start, [this, conclusion](const JobResult& result) {
            const bool isEarly = result.problem && result.problem->id != ProblemId::NoSlaveFound;
            m_state->setText(isEarly ? tr("It ended early. What was found until then is listed.") : conclusion());
        });
    }

    void take(const Changes& changes) override {
        for (const FoundSlave& slave : changes.slaves) {
            const int row = m_slaveTable->rowCount();
            m_slaves.push_back(slave);
            m_slaveTable->setRowCount(row + 1);
            m_slaveTable->setRow(row, {{QString::number(slave.slaveId), Tone::Plain, true},
                                       {translated(slave.link.phrase())},
                                       {millisecondsText(slave.responseTime), Tone::Plain, true},
                                       {toQt(slave.identification)}});
            if (row == 0)
                m_slaveTable->selectRow(0);
        }
        for (const SurveyedTable& table : changes.tables) {
            m_tables.push_back(table);
            int row = m_rangeTable->rowCount();
            m_rangeTable->setRowCount(row + 1 + static_cast<int>(table.ranges.size()));
            m_rangeTable->setRow(row++, {{toQt(nameOf(table.table))}, {translated(summaryOf(table)), Tone::Muted}});
            for (const TableSpan& range : table.ranges)
                m_rangeTable->setRow(row++, {{}, {tr("message addresses %1 to %2").arg(range.first).arg(range.last)}});
        }
    }

    void adopt() {
        adoptAndPoll(m_workspace, *this, tr("Add the surveyed device"), deviceOfSurvey(m_surveyed.slaveId, m_tables),
                     m_surveyed.link, PageId::Inspector);
    }

    std::optional<Interface> m_asked; // by another page
    std::vector<FoundSlave> m_slaves;
    FoundSlave m_surveyed;
    std::vector<SurveyedTable> m_tables;
    Form<ScanChoices>* m_form = new Form<ScanChoices>(scanFields(), 2);
    TextTable* m_slaveTable = new TextTable({tr("Slave"), tr("Found on"), tr("ms"), tr("Identification")});
    TextTable* m_rangeTable = new TextTable({tr("Table"), tr("Finding")});
    QPushButton* m_scan;
    QPushButton* m_survey;
    QPushButton* m_full;
    QPushButton* m_identify;
    QPushButton* m_save;
    QPushButton* m_adopt;
};

} // namespace

Page* makeScannerPage(Workspace& workspace) {
    return new ScannerPage(workspace);
}

} // namespace coilbox::ui
