#include "cli/common_options.h"
#include "cli/output_file.h"
#include "cli/runner.h"
#include "files/json_line.h"

namespace coilbox::cli {
namespace {

void print(const SurveyedTable& table, bool json) {
    printNote(std::string(nameOf(table.table)) + ": " + summaryOf(table).text());
    for (const TableSpan& range : table.ranges) {
        printResults(json ? JsonLine()
                                .text("table", nameOf(table.table))
                                .number("first", range.first)
                                .number("last", range.last)
                                .number("largest_block", table.largestBlock)
                                .line()
                          : padded(std::string(nameOf(table.table)), 9) + std::to_string(range.first) + "-" +
                                std::to_string(range.last) + "\n");
    }
}

class Survey final : public Subcommand {
    void declare(Arguments& arguments) override {
        arguments.required("ENDPOINT", m_endpoint, "The slave");
        arguments.repeated("--table TABLE", m_tables, "Only this table");
        arguments.optional("--last ADDRESS", m_last, "The highest address to try (default 65535)");
        arguments.flag("--full", m_full, "Try every address, not every 16th");
        arguments.optional("--output FILE", m_output,
                           "Save the registers: as a configuration if it ends in .xml, else as CSV");
        m_common.declare(arguments, Mode::Master);
    }

    Result<SurveyPlan> planFor(const Configuration& config) const {
        const auto last = parseCount("--last", m_last.value_or("65535"), 0, 65535);
        COILBOX_TRY(last);
        SurveyPlan plan{.link = config.toSlaves.front(),
                        .slaveId = config.devices.front().slaveId,
                        .lastAddress = static_cast<std::uint16_t>(*last),
                        .step = m_full ? std::uint16_t{1} : usualSurveyStep};
        if (!m_tables.empty())
            plan.tables.clear();
        for (const std::string& name : m_tables) {
            const auto table = standardTableNamed(name);
            if (!table)
                return fail(ProblemId::BadValue, name, "--table", "coil, discrete, input or holding");
            plan.tables.push_back(*table);
        }
        return plan;
    }

    Result<> run() override {
        m_common.connect = m_endpoint;
        Result<Configuration> config = m_common.build(Mode::Master);
        const Result<SurveyPlan> plan = config.and_then(std::bind_front(&Survey::planFor, this));
        COILBOX_TRY(plan);
        COILBOX_TRY(checkOutputFile("--output", m_output, {m_common.capture}));

        std::vector<SurveyedTable> tables;
        Runner runner(m_common.trace, Console::Warnings::AtEnd);
        runner.onChanges = [&](const Changes& changes) {
            for (const SurveyedTable& table : changes.tables)
                print(tables.emplace_back(table), m_common.json);
        };
        COILBOX_TRY(runner.prepare(*config, m_common.capture));
        runner.engine.survey({}, *plan, config->general.responseTimeout);
        const Result<> verdict = runner.runToItsEnd();
        if (!verdict && !tables.empty())
            printNote("The survey ended early, so the last range may reach further.");
        COILBOX_TRY(unlessCancelled(verdict));
        if (!m_full)
            printNote("Every 16th address was tried, so an island of fewer than 16 can be missed; --full tries all.");
        if (!m_output)
            return {};
        config->devices = {deviceOfSurvey(plan->slaveId, tables)};
        if (config->devices.front().model.registers.empty()) {
            printNote("No address was found, so " + *m_output + " is not written.");
            return {};
        }
        return saveRegisters(*m_output, *config);
    }

    std::string m_endpoint;
    std::vector<std::string> m_tables;
    std::optional<std::string> m_last;
    std::optional<std::string> m_output;
    bool m_full = false;
    CommonOptions m_common;
};

} // namespace

std::unique_ptr<Subcommand> makeSurvey() {
    return std::make_unique<Survey>();
}

} // namespace coilbox::cli
