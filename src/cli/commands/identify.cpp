#include "cli/console.h"
#include "cli/identifying.h"
#include "cli/library_options.h"
#include "cli/output_file.h"
#include "files/json_line.h"
#include "registers/values/text.h"
#include <utility>

namespace coilbox::cli {
namespace {

constexpr std::array<std::string_view, 3> recognitionNames{"sunspec", "library", "guess"};

std::string listOf(std::span<const std::string> texts, std::string_view separator) {
    return joined(std::vector<std::string_view>(texts.begin(), texts.end()), separator);
}

std::string identityAsJson(const Identity& identity) {
    const IdentifiedDevice& found = identity.device;
    const Interface& link = identity.slave.link;
    JsonLine head;
    head.text("how", recognitionNames[static_cast<std::size_t>(found.how)])
        .text("device", found.device.name)
        .number("id", identity.slave.slaveId)
        .text("packet", packetNames[static_cast<std::size_t>(link.packet)])
        .text("evidence", Phrase::joining(found.evidence, "; ").text())
        .text("connection", link.description());
    if (link.endpoint.hasSerialLine())
        head.number("baud", link.endpoint.baud).text("parity", findSetting(interfaceSettings(), "parity")->get(link));
    if (found.isDoubtful)
        head.flag("doubtful", true);
    if (!found.key.empty())
        head.text("key", found.key);
    if (!found.alternatives.empty())
        head.text("alternatives", listOf(found.alternatives, ","));
    std::string lines = head.line();
    for (std::size_t i = 0; i < found.values.size(); ++i) {
        const Register& reg = found.device.model.registers[i];
        JsonLine line;
        addReading(line, reg, found.values[i].reading);
        line.text("name", reg.name)
            .text("type", typeName(reg.format))
            .text("order", byteOrderNames[static_cast<std::size_t>(reg.format.order.value_or(ByteOrder::Abcd))])
            .text("unit", reg.unit);
        if (found.how == Recognition::SunSpec)
            line.number("model", found.values[i].model).text("point", found.values[i].point);
        lines += line.line();
    }
    return lines;
}

std::string identityAsText(const IdentifiedDevice& found) {
    constexpr std::array leads{"SunSpec: ", "From the library: ", "Not recognised: "};
    std::string lines =
        (found.isDoubtful ? "Possibly, on weak evidence: " : leads[static_cast<std::size_t>(found.how)]) +
        found.device.name + "\n  " + Phrase::joining(found.evidence, "\n  ").text() + "\n";
    if (!found.alternatives.empty())
        lines += "  Other profiles that fit: " + listOf(found.alternatives, ", ") + "\n";
    std::string group;
    for (std::size_t i = 0; i < found.values.size(); ++i) {
        const Register& reg = found.device.model.registers[i];
        if (found.how == Recognition::SunSpec && std::exchange(group, reg.group) != reg.group)
            lines += reg.group + "\n";
        const std::string order = reg.format.order == ByteOrder::Cdab ? " CDAB" : "";
        lines += padded(describe(reg.location), 15) +
                 padded(typeName(reg.format) + order + (found.how == Recognition::Guess ? "?" : ""), 15) +
                 padded(reg.name, found.how == Recognition::Guess ? 0 : 40);
        appendReading(lines, reg, found.values[i].reading);
    }
    return lines;
}

class IdentifyCommand final : public Subcommand {
    void declare(Arguments& arguments) override {
        arguments.required("ENDPOINT", m_endpoint, "The host or the serial port");
        arguments.optional("--output FILE", m_output,
                           "Save the device: as a configuration if it ends in .xml, else as a register table");
        arguments.flag("--guess", m_guesses, "Use neither SunSpec nor the library");
        arguments.flag("--thorough", m_isThorough, "Guess, from a survey of all addresses");
        m_library.declareMaps(arguments);
        m_library.declareModels(arguments);
        m_common.declare(arguments, Mode::Master);
    }

    Result<> run() override {
        using enum IdentifyPlan::Goal;
        m_common.connect = m_endpoint;
        Result<Configuration> config = m_common.build(Mode::Master);
        COILBOX_TRY(config);
        COILBOX_TRY(checkOutputFile("--output", m_output, {m_common.capture, m_library.fileAt(m_output)}));
        Result<KnownDevices> known = m_library.load();
        COILBOX_TRY(known);
        const IdentifyPlan plan{.goal = m_isThorough ? ThoroughGuess
                                        : m_guesses  ? Guess
                                                     : Anything,
                                .triesOtherIds = m_common.ids.empty(),
                                .known = std::make_shared<KnownDevices>(std::move(*known))};
        const Result<Identity> identity = identifyDevice(*config, plan, m_common);
        COILBOX_TRY(identity);
        printResults(m_common.json ? identityAsJson(*identity) : identityAsText(identity->device));
        if (identity->device.how == Recognition::Library)
            printNote("No profile has been tried on hardware. Compare a value with the device's display.");
        if (identity->device.how == Recognition::Guess && !m_isThorough)
            printNote("--thorough surveys all addresses, which takes some minutes on a serial line.");
        if (!m_output)
            return {};
        config->toSlaves = {identity->slave.link};
        config->devices = {identity->device.device};
        config->logging = {};
        return saveRegisters(*m_output, *config);
    }

    std::string m_endpoint;
    std::optional<std::string> m_output;
    bool m_guesses = false;
    bool m_isThorough = false;
    LibraryOptions m_library;
    CommonOptions m_common;
};

} // namespace

std::unique_ptr<Subcommand> makeIdentifyCommand() {
    return std::make_unique<IdentifyCommand>();
}

} // namespace coilbox::cli
