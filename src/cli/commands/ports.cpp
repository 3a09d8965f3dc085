#include "cli/console.h"
#include "cli/subcommand.h"
#include "files/json_line.h"
#include "transport/serial_ports.h"

namespace coilbox::cli {
namespace {

class Ports final : public Subcommand {
    void declare(Arguments& arguments) override { arguments.flag("--json", m_json, "One JSON object a line"); }

    Result<> run() override {
        const std::vector<SerialPortEntry> ports = listSerialPorts();
        for (const SerialPortEntry& port : ports) {
            printResults(m_json ? JsonLine().text("port", port.path).text("description", port.description).line()
                                : padded(port.path, 16) + printable(asBytes(port.description)) + "\n");
        }
        if (ports.empty())
            printNote("No serial ports found. Pseudo-terminals are never listed, but work by name.");
        return {};
    }

    bool m_json = false;
};

} // namespace

std::unique_ptr<Subcommand> makePorts() {
    return std::make_unique<Ports>();
}

} // namespace coilbox::cli
