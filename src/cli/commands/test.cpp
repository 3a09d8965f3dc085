#include "cli/common_options.h"
#include "cli/console.h"
#include "cli/output_file.h"
#include "cli/runner.h"
#include "files/json_line.h"
#include "files/junit.h"
#include "files/test_script.h"
#include "files/text_file.h"

namespace coilbox::cli {
namespace {

std::string jsonOf(const TestResult& result) {
    constexpr std::array verdicts{"passed", "failed", "skipped"};
    JsonLine json;
    json.text("name", result.name.text()).text("result", verdicts[static_cast<std::size_t>(result.verdict)]);
    if (result.line > 0)
        json.number("line", result.line);
    return json.text("expected", result.expected.text())
        .text("received", result.received.text())
        .text("note", result.note.text())
        .line();
}

std::string linesOf(const TestResult& result, const std::string& progress) {
    constexpr std::array verdicts{"pass  ", "FAIL  ", "skip  "};
    const std::string head = progress + verdicts[static_cast<std::size_t>(result.verdict)] + result.name.text();
    if (result.verdict != Verdict::Failed)
        return head + (result.verdict == Verdict::Skipped ? " (skipped: " + result.note.text() + ")\n" : "\n");
    return head + (result.line > 0 ? ", " + lineName(result.line).text() : "") +
           "\n    expected: " + result.expected.text() + "\n    received: " + result.received.text() +
           (result.note.empty() ? "" : "\n    " + result.note.text()) + "\n";
}

Result<std::vector<TableSpan>> spansOf(const std::vector<std::string>& texts) {
    std::vector<TableSpan> spans;
    for (const std::string& text : texts)
        COILBOX_TRY(parseTableSpan(text).map([&](TableSpan span) { spans.push_back(span); }));
    return spans;
}

class Test final : public Subcommand {
    void declare(Arguments& arguments) override {
        arguments.required("ENDPOINT", m_endpoint, "The slave");
        arguments.optional("SCRIPT", m_script, "A test script in ModScan's CSV format");
        arguments.optional("--encoding E", m_encoding, "Of the script: gbk, shift-jis, windows-1251, ...");
        arguments.flag("--conformance", m_conformance, "Try the slave against the standard's rules");
        arguments.repeated("--readable TABLE:ADDRESS", m_readable,
                           "An address that the check can read, if it finds none");
        arguments.repeated("--writable TABLE:FIRST-LAST", m_writable,
                           "A range that the check may write; it is restored");
        arguments.optional("--junit FILE", m_junit, "Write a JUnit XML report");
        arguments.flag("--read-only", m_readOnly, "Turn the write lock on");
        m_common.declare(arguments, Mode::Master);
    }

    Result<> run() override {
        if (m_conformance == m_script.has_value())
            return fail(ProblemId::BadArguments, "test needs either a script or --conformance");
        if (m_script && !(m_readable.empty() && m_writable.empty() && m_common.ids.empty()))
            return fail(ProblemId::BadArguments, "A script names its own slaves and addresses");
        m_common.connect = m_endpoint;
        const Result<Configuration> config = m_common.build(Mode::Master);
        COILBOX_TRY(config);
        const Device& device = config->devices.front();
        const auto script = m_script ? loadTestScript(QString::fromStdString(*m_script), device.model.layout.order(),
                                                      m_encoding.value_or(""))
                                     : TestScript();
        const auto readable = spansOf(m_readable);
        const auto writable = spansOf(m_writable);
        COILBOX_TRY(script);
        if (script->remark)
            printProblem("warning", script->remark->at(*m_script));
        COILBOX_TRY(readable);
        COILBOX_TRY(writable);
        COILBOX_TRY(checkOutputFile("--junit", m_junit, {m_script, m_common.capture}));

        Runner runner(m_common.trace, Console::Warnings::AtEnd);
        std::vector<TestResult> results;
        runner.onChanges = [&](const Changes& changes) {
            for (const TestResult& result : changes.tests) {
                results.push_back(result);
                const std::string progress =
                    std::to_string(results.size()) + (m_script ? "/" + std::to_string(script->steps.size()) : "");
                printResults(m_common.json ? jsonOf(result) : linesOf(result, padded(progress, m_script ? 7 : 3)));
            }
        };
        runner.engine.setWritesLocked(m_readOnly);
        COILBOX_TRY(runner.start(*config, m_common.capture));
        if (m_script)
            runner.engine.runScript({}, device.name, script->steps);
        else
            runner.engine.checkConformance({}, device.name, {*readable, *writable});
        Result<> verdict = runner.runToItsEnd();

        const auto count = [&](Verdict each) {
            return std::to_string(std::ranges::count(results, each, &TestResult::verdict));
        };
        printNote("Passed: " + count(Verdict::Passed) + ". Failed: " + count(Verdict::Failed) +
                  ". Skipped: " + count(Verdict::Skipped) + ".");
        if (!m_junit)
            return verdict;
        const bool cameToItsEnd = verdict || verdict.error().id == ProblemId::TestsFailed;
        COILBOX_TRY(writeFileAtomically(QString::fromStdString(*m_junit),
                                        junitReport(m_script.value_or("Modbus conformance"), results,
                                                    cameToItsEnd ? std::nullopt : std::optional(verdict.error()))));
        return verdict;
    }

    std::string m_endpoint;
    std::optional<std::string> m_script;
    std::optional<std::string> m_encoding;
    std::optional<std::string> m_junit;
    std::vector<std::string> m_readable;
    std::vector<std::string> m_writable;
    bool m_conformance = false;
    bool m_readOnly = false;
    CommonOptions m_common;
};

} // namespace

std::unique_ptr<Subcommand> makeTest() {
    return std::make_unique<Test>();
}

} // namespace coilbox::cli
