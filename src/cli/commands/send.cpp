#include "cli/common_options.h"
#include "cli/runner.h"
#include "files/json_line.h"

#include "engine/api/command_message.h"

namespace coilbox::cli {
namespace {

class Send final : public Subcommand {
    void declare(Arguments& arguments) override {
        arguments.required("TARGET", m_target, "An endpoint, or a configuration file with commands");
        arguments.repeated("WHAT", m_words,
                           "For an endpoint, the PDU in hex; for a file, names of commands (default all)");
        arguments.flag("--raw", m_raw, "Send the bytes as they are, without header or checksum");
        arguments.optional("--connect ENDPOINT", m_common.connect, "The slave, in place of the configuration's");
        m_common.declare(arguments, Mode::Master);
    }

    Result<> run() override {
        const bool isEndpoint = m_target.find("://") != std::string::npos || m_target.starts_with("serial:");
        if (isEndpoint ? m_common.connect.has_value() : m_raw)
            return fail(ProblemId::BadArguments, "--raw goes with an endpoint, and --connect with a configuration");
        (isEndpoint ? m_common.connect : m_common.configFile) = m_target;
        const Result<Configuration> config = m_common.build(Mode::Master);
        COILBOX_TRY(config);
        const auto commands = isEndpoint ? typedCommand(*config) : savedCommands(*config);
        COILBOX_TRY(commands);

        Runner runner(m_common.trace, Console::Warnings::AtEnd);
        runner.onChanges = [&](const Changes& changes) {
            for (const CommandResult& result : changes.commands) {
                printResults(m_common.json ? jsonOf(result) : textOf(result));
                for (const Problem& warning : result.warnings)
                    runner.console.warn(warning);
            }
        };
        COILBOX_TRY(runner.start(*config, m_common.capture));
        runner.engine.send({}, *commands);
        const bool mayWrite = std::ranges::any_of(*commands, [&](const Command& command) {
            const auto message = buildCommand(command, config->deviceOf(command).model.layout, config->general.rules);
            return message && (message->request.raw || !onlyReads(message->request.pdu));
        });
        const Problem cancelled(ProblemId::Cancelled);
        return runner.run(fail(mayWrite ? Problem(ProblemId::WriteUnconfirmed, cancelled.text()) : cancelled));
    }

    Result<std::vector<Command>> typedCommand(const Configuration& config) const {
        std::string hex;
        for (const std::string& word : m_words)
            hex += word + " ";
        Result<Bytes> bytes = parseHex(hex);
        COILBOX_TRY(bytes);
        if (bytes->empty())
            return fail(ProblemId::BadArguments, "The bytes to send are missing");
        Command command{.kind = m_raw ? CommandKind::Raw : CommandKind::Custom,
                        .customFunction = bytes->front(),
                        .slaveId = config.devices.front().slaveId};
        command.data = toBytes(ByteView(*bytes).subspan(m_raw ? 0 : 1));
        return std::vector{command};
    }

    Result<std::vector<Command>> savedCommands(const Configuration& config) const {
        if (config.commands.empty())
            return fail(ProblemId::BadArguments, "The configuration has no commands");
        std::vector<Command> chosen;
        for (const std::string& name : m_words) {
            const Command* command = findByName(config.commands, name);
            if (!command)
                return fail(ProblemId::UnknownName, "command", name);
            chosen.push_back(*command);
        }
        return m_words.empty() ? config.commands : chosen;
    }

    static std::string jsonOf(const CommandResult& result) {
        std::string fields;
        for (const ResultRow& row : result.rows)
            fields += (fields.empty() ? "" : ",") +
                      JsonLine().text("name", row.label.text()).text("value", row.text.text()).object();
        JsonLine json;
        json.text("name", result.name).flag("passed", !result.problem);
        json.text("response", toHex(result.pdu)).literal("fields", "[" + fields + "]");
        return json.problem(result.problem ? &*result.problem : nullptr).line();
    }

    static std::string textOf(const CommandResult& result) {
        std::string text = result.pdu.empty() ? "" : toHex(result.pdu) + "\n";
        if (!result.name.empty())
            text = result.problem ? "FAIL " + result.name + ": " + result.problem->text() + "\n"
                                  : "PASS " + result.name + "\n";
        for (const ResultRow& row : result.rows) {
            if (!result.name.empty() || row.label != "received")
                text += "  " + padded(row.label.text(), 22) + row.text.text() + "\n";
        }
        return text;
    }

    CommonOptions m_common;
    std::string m_target;
    std::vector<std::string> m_words;
    bool m_raw = false;
};

} // namespace

std::unique_ptr<Subcommand> makeSend() {
    return std::make_unique<Send>();
}

} // namespace coilbox::cli
