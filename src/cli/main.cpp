#include "cli/console.h"
#include "cli/subcommand.h"
#include "system/system.h"
#include "transport/event_dispatcher.h"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <QCoreApplication>
#include <QRegularExpression>
#include <QThread>

namespace coilbox::cli {
namespace {

struct Entry {
    const char* name;
    const char* summary;
    const char* example; // its arguments
    std::unique_ptr<Subcommand> (*make)();
};

constexpr Entry entries[] = {
    {"read", "Read values from a slave", "tcp://plc holding 100 --count 4 --type float32", makeRead},
    {"write", "Write values to a slave", "tcp://plc holding 7 -12 --type int16 --id 3", makeWrite},
    {"poll", "Poll the registers of a configuration or a CSV file", "--connect tcp://plc --registers map.csv --json",
     makePoll},
    {"serve", "Simulate a slave", "--listen tcp://localhost:1502 --registers map.csv", makeServe},
    {"monitor", "Relay between masters and a slave, and show the traffic",
     "--listen tcp://localhost:1502 --connect 'serial:/dev/ttyUSB0?baud=9600'", makeMonitor},
    {"send", "Send a PDU, raw bytes or saved commands", "tcp://plc 03 0000 0002", makeSend},
    {"import", "Read a vendor's register map", "map.csv --addresses one-based --output device.xml", makeImport},
    {"sniff", "Listen to a line without ever transmitting", "serial:/dev/ttyUSB0 --learn plant.xml", makeSniff},
    {"decode", "Decode a capture or pasted bytes", "01 03 00 00 00 01 84 0a", makeDecode},
    {"test", "Run a test script or the conformance check", "tcp://plc --conformance --junit report.xml", makeTest},
    {"identify", "Find out what a device is, and show its values", "tcp://inverter --output inverter.xml",
     makeIdentifyCommand},
    {"devices", "List the device library", "eastron", makeDevices},
    {"scan", "Find the slaves on a line or a network", "serial:/dev/ttyUSB0 --speeds 9600,19200 --timeout 200",
     makeScan},
    {"survey", "Find the addresses that a slave has", "tcp://plc --id 7 --output found.xml", makeSurvey},
    {"control", "Wait for a script's JSON-RPC calls", "bench", makeControl},
    {"ports", "List the serial ports", "--json", makePorts},
    {"demo", "Poll a simulated energy meter", "--passes 3", makeDemo},
};

constexpr const char* endpointHelp =
    "Endpoints: tcp://HOST[:PORT]  tls://HOST[:PORT]  udp://HOST[:PORT]  serial:PORT  rfc2217://HOST:PORT\n"
    "Interface settings follow as a query: 'serial:/dev/ttyUSB0?baud=9600&parity=none'";

// CLI11 takes "-5" for a value but "-.5" and "-inf" for options, and splits "[01,02]" at its commas. A mark in front
// of such an argument stops both.
constexpr char shield = '\x01';

std::string unshielded(const std::string& text) {
    return text.starts_with(shield) ? text.substr(1) : text;
}

class Cli11Arguments final : public Arguments {
public:
    explicit Cli11Arguments(CLI::App& app) : m_app(app) {}

    void required(const std::string& name, std::string& target, const std::string& help) override {
        m_app.add_option(name, target, help)->required()->type_name("")->transform(unshielded);
    }

    void optional(const std::string& name, std::optional<std::string>& target, const std::string& help) override {
        m_app
            .add_option_function<std::string>(
                nameOf(name), [&target](const std::string& text) { target = unshielded(text); }, help)
            ->type_name(placeholderOf(name));
    }

    void repeated(const std::string& name, std::vector<std::string>& target, const std::string& help) override {
        m_app.add_option(nameOf(name), target, help)
            ->type_name(placeholderOf(name))
            ->allow_extra_args(!name.starts_with('-'))
            ->transform(unshielded);
    }

    void flag(const std::string& name, bool& target, const std::string& help) override {
        m_app.add_flag(name, target, help);
    }

private:
    // "--id N"
    static std::string nameOf(const std::string& usage) { return usage.substr(0, usage.find(' ')); }
    static std::string placeholderOf(const std::string& usage) {
        return usage.substr(std::min(nameOf(usage).size() + 1, usage.size()));
    }

    CLI::App& m_app;
};

// In reverse, as CLI11 wants them.
std::vector<std::string> shieldedArguments() {
    static const QRegularExpression misread(QStringLiteral(R"(^(-(\.\d|inf|nan)|\[))"),
                                            QRegularExpression::CaseInsensitiveOption);
    std::vector<std::string> arguments;
    for (const QString& argument : QCoreApplication::arguments().mid(1))
        arguments.insert(arguments.begin(),
                         std::string(misread.match(argument).hasMatch() ? 1 : 0, shield) + argument.toStdString());
    if (!arguments.empty() && arguments.back() == "--control")
        arguments.back() = "control";
    return arguments;
}

ExitCode exitCodeFor(const Problem& problem) {
    switch (problem.info().kind) {
    case ProblemKind::Verdict:
        return ExitCode::TestFailed;
    case ProblemKind::Link:
        return ExitCode::NoLink;
    case ProblemKind::Silence:
        return ExitCode::NoResponse;
    case ProblemKind::Exception:
        return ExitCode::Exception;
    case ProblemKind::Malformed:
        return ExitCode::BadResponse;
    default:
        return ExitCode::BadInput;
    }
}

Result<> parseAndRun() {
    const std::string version = "coilbox-cli " COILBOX_VERSION;
    CLI::App app("Modbus master, slave simulator and traffic monitor.", "coilbox-cli");
    app.set_version_flag("--version", version);
    app.require_subcommand(0, 1);
    app.footer(endpointHelp);
    std::vector<std::pair<CLI::App*, std::unique_ptr<Subcommand>>> commands;
    for (const Entry& entry : entries) {
        const auto& [parser, command] =
            commands.emplace_back(app.add_subcommand(entry.name, entry.summary), entry.make());
        parser->set_version_flag("--version", version);
        parser->footer(std::string("Example:\n  coilbox-cli ") + entry.name + " " + entry.example + "\n\n" +
                       endpointHelp);
        Cli11Arguments arguments(*parser);
        command->declare(arguments);
    }
    try {
        app.parse(shieldedArguments());
    } catch (const CLI::Success& shown) {
        app.exit(shown);
        return {};
    } catch (const CLI::ParseError& error) {
        return fail(ProblemId::BadArguments, error.what());
    }
    for (const auto& [parser, command] : commands) {
        if (parser->parsed())
            return command->run();
    }
    return fail(ProblemId::BadArguments, "A command is needed, such as read, poll or serve");
}

} // namespace
} // namespace coilbox::cli

int main(int argc, char** argv) {
    using namespace coilbox::cli;
    coilbox::os::prepareConsole();
    // Qt's own dispatcher is faster than glib's.
    qputenv("QT_NO_GLIB", "1");
    // Qt warns on every start under the C locale, which is what cron jobs and containers have.
    qputenv("LC_ALL", "C.UTF-8");
    coilbox::useFastDispatcher(*QThread::currentThread());
    const QCoreApplication application(argc, argv);
    // Queued, so that a signal which comes before the event loop runs still ends it.
    coilbox::os::onTermination([] {
        if (QCoreApplication* running = QCoreApplication::instance())
            QMetaObject::invokeMethod(running, &QCoreApplication::quit, Qt::QueuedConnection);
    });
    try {
        const coilbox::Result<> result = parseAndRun().and_then(checkOutput);
        if (!result)
            printProblem("error", result.error());
        return static_cast<int>(result ? ExitCode::Done : exitCodeFor(result.error()));
    } catch (const std::exception& error) {
        printNote(std::string("error: ") + error.what());
        return static_cast<int>(ExitCode::BadInput);
    }
}
