#include "config/setting_builders.h"
#include "files/junit.h"
#include "files/test_script.h"
#include "files/text_file.h"
#include "forms/form.h"
#include "models/tables/list_model.h"
#include "pages/catalogue.h"
#include "style/text.h"
#include "widgets/file_dialogs.h"
#include "widgets/tables.h"

#include <QHBoxLayout>
#include <QHeaderView>
#include <QItemSelectionModel>
#include <QProgressBar>
#include <QPushButton>
#include <QTableView>

namespace coilbox::ui {
namespace {

struct TestChoices {
    enum class Kind { Script, Conformance } kind = Kind::Script;
    std::string script;
    std::string encoding;
    std::string readable;
    std::string writable;
};

Settings<TestChoices> testFields() {
    using S = SettingsOf<TestChoices>;
    const auto checks = [](const TestChoices& choices, Scope) {
        return choices.kind == TestChoices::Kind::Conformance;
    };
    return {
        S::choice(
            {"kind", "What to run", "A script names its own slaves. The check tries the device chosen in the toolbar."},
            COILBOX_FIELD(kind), {{"script", "A test script"}, {"conformance", "The conformance check"}})
            .startsSection("Test"),
        S::text({"script", "Script", "A CSV file in ModScan's format."}, COILBOX_FIELD(script))
            .helpedBy(SettingHelper::OpenFile)
            .when(std::not_fn(checks)),
        S::text({"encoding", "Encoding", "Of the script. Name it only if the steps' names come out garbled."},
                COILBOX_FIELD(encoding))
            .suggesting({"utf-8", "gbk", "shift-jis", "windows-1250", "windows-1251", "windows-1252"})
            .hinting("detected")
            .when(std::not_fn(checks)),
        S::text({"readable", "Can be read", "Only needed if the check finds no address: input 5000, coil 70."},
                COILBOX_FIELD(readable))
            .hinting("found by trying; or as in input 5000, coil 70")
            .when(checks),
        S::text(
            {"writable", "May be written",
             "Empty, the check only reads. Otherwise it changes these and restores them: holding 100-103, coil 8-11."},
            COILBOX_FIELD(writable))
            .hinting("nothing; or as in holding 100-103, coil 8-11")
            .when(checks)};
}

class TestsPage final : public Page {
    Q_DECLARE_TR_FUNCTIONS(TestsPage)
public:
    explicit TestsPage(Workspace& workspace) : Page(workspace) {
        m_form->hideChangeMarks();
        m_form->load({});
        m_summary->setObjectName("summary");
        m_progress->setFixedWidth(200);
        m_view->horizontalHeader()->setMaximumSectionSize(54 * fontMetrics().averageCharWidth());
        auto* state = new QHBoxLayout;
        state->addWidget(m_summary, 1);
        state->addWidget(m_progress);
        m_content->addWidget(m_form);
        m_content->addLayout(state);
        m_content->addWidget(m_view, 1);
        m_content->addWidget(m_detail->wrapped());
        m_start = addButton(tr("Start Test"), "send", [this] {
            messages().clear();
            if (const Result<> started = start(); !started)
                report(started);
        });
        m_stop = addButton(tr("Stop Test"), "pause", [this] { engine().cancel(*m_job); });
        m_save = addButton(tr("Save Report…"), "save", [this] { save(); });
        m_save->setToolTip(tr("As JUnit XML"));

        connect(&engine(), &EngineProxy::batchArrived, this, [this](const Changes& changes) {
            std::vector<TestResult> fresh;
            std::ranges::copy_if(changes.tests, std::back_inserter(fresh),
                                 [this](const TestResult& each) { return each.job == m_job; });
            if (fresh.empty())
                return;
            m_model.append(m_results, std::move(fresh));
            m_view->scrollToBottom();
            refresh();
        });
        connect(m_view->selectionModel(), &QItemSelectionModel::currentRowChanged, this, &TestsPage::refresh);
    }

    void refresh() override {
        // Neither one slave's results nor leave to write to it hold for another.
        if (const DeviceTarget target = config().targetOf(document().device());
            !m_job && std::exchange(m_target, target) != target) {
            TestChoices choices = m_form->draft();
            choices.writable.clear();
            m_form->load(choices);
            m_model.replace(m_results, {});
        }
        m_form->setEnabled(!m_job);
        m_start->setEnabled(!m_job);
        m_stop->setEnabled(m_job.has_value());
        m_save->setEnabled(!m_job && !m_results.empty());
        m_progress->setVisible(m_job.has_value());
        m_progress->setValue(static_cast<int>(m_results.size()));
        const auto count = [this](Verdict verdict) {
            return std::ranges::count(m_results, verdict, &TestResult::verdict);
        };
        m_summary->setText(m_results.empty() && !m_job ? tr("Choose what to run, and press Start Test.")
                                                       : tr("Passed: %1. Failed: %2. Skipped: %3.")
                                                             .arg(count(Verdict::Passed))
                                                             .arg(count(Verdict::Failed))
                                                             .arg(count(Verdict::Skipped)));
        m_summary->setTone(count(Verdict::Failed) > 0 ? Tone::Error : m_results.empty() ? Tone::Muted : Tone::Good);
        const int row = m_view->currentIndex().row();
        m_detail->setVisible(row >= 0);
        if (row >= 0)
            m_detail->setText(tr("Expected: %1\nReceived: %2\n%3")
                                  .arg(translated(m_results[row].expected).left(600),
                                       translated(m_results[row].received).left(600), translated(m_results[row].note))
                                  .trimmed());
    }

private:
    Result<> start() {
        const TestChoices& choices = m_form->draft();
        const Device& device = document().device();
        const bool scripted = choices.kind == TestChoices::Kind::Script;
        ConformancePlan plan;
        for (const auto& [text, spans] :
             {std::pair{&choices.readable, &plan.readable}, {&choices.writable, &plan.writable}}) {
            for (const std::string_view part : split(scripted ? std::string_view() : *text, ",;"))
                COILBOX_TRY(parseTableSpan(part).map([into = spans](TableSpan span) { into->push_back(span); }));
        }
        if (scripted && choices.script.empty())
            return fail(ProblemId::BadValue, "", say("the script"), say("a file name"));
        const auto script = scripted
                                ? loadTestScript(toQt(choices.script), device.model.layout.order(), choices.encoding)
                                : TestScript();
        COILBOX_TRY(script);
        if (script->remark && script->remark->id != ProblemId::ImportAssumed)
            messages().explain(*script->remark, Tone::Warning,
                               tr("If the steps' names are garbled, name the encoding above."));

        m_suite = scripted ? choices.script : "Modbus conformance";
        m_model.replace(m_results, {});
        m_progress->setMaximum(static_cast<int>(script->steps.size()));
        m_job = engine().startJob(
            [scripted, name = device.name, steps = script->steps, plan](Engine& engine, JobId job) {
                return scripted ? engine.runScript(job, name, steps) : engine.checkConformance(job, name, plan);
            },
            [this](const JobResult& result) { finished(result); });
        refresh();
        return {};
    }

    void finished(const JobResult& result) {
        m_job.reset();
        m_interruption = result.problem && result.problem->id != ProblemId::TestsFailed ? result.problem : std::nullopt;
        if (const auto failed = std::ranges::find(m_results, Verdict::Failed, &TestResult::verdict);
            failed != m_results.end())
            m_view->selectRow(static_cast<int>(failed - m_results.begin()));
        if (m_interruption && (m_interruption->id != ProblemId::NotRunning || requireRunning()))
            messages().explain(*m_interruption);
        refresh();
    }

    void save() {
        const QString path = askSavePath(this, tr("Save Report"), "report.xml", {tr("JUnit reports (*.xml)")});
        if (!path.isEmpty())
            report(writeFileAtomically(path, junitReport(m_suite, m_results, m_interruption)),
                   tr("Saved %1").arg(path));
    }

    Cell cellAt(int row, int column) const {
        const TestResult& result = m_results[row];
        const std::array verdicts{Cell{tr("✓ passed"), Tone::Good}, Cell{tr("✗ failed"), Tone::Error},
                                  Cell{tr("– skipped"), Tone::Muted}};
        if (column == 0)
            return verdicts[static_cast<std::size_t>(result.verdict)];
        const std::array texts{&result.name, &result.expected, &result.received, &result.note};
        return {translated(*texts[column - 1]).left(300),
                result.verdict == Verdict::Failed || column == 1 ? Tone::Plain : Tone::Muted};
    }

    std::vector<TestResult> m_results;
    DeviceTarget m_target;
    std::optional<JobId> m_job;
    std::optional<Problem> m_interruption;
    std::string m_suite;
    Form<TestChoices>* m_form = new Form<TestChoices>(testFields(), 1);
    ListModel m_model{{{tr("Result")}, {tr("Step")}, {tr("Expected")}, {tr("Received")}, {tr("Rule or note")}},
                      std::bind_front(&TestsPage::cellAt, this)};
    QTableView* m_view = makeView(m_model, "results", tr("Results"));
    Label* m_summary = new Label;
    Label* m_detail = new Label;
    QProgressBar* m_progress = new QProgressBar;
    QPushButton* m_start;
    QPushButton* m_stop;
    QPushButton* m_save;
};

} // namespace

Page* makeTestsPage(Workspace& workspace) {
    return new TestsPage(workspace);
}

} // namespace coilbox::ui
