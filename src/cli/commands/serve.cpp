#include "cli/library_options.h"
#include "cli/serving.h"
#include "files/library/device_library.h"
#include "registers/values/text.h"

namespace coilbox::cli {
namespace {

class Serve final : public Subcommand {
    void declare(Arguments& arguments) override {
        arguments.optional("CONFIG", m_common.configFile, "A configuration file");
        arguments.repeated("--listen ENDPOINT", m_common.listen,
                           "Where masters connect (default tcp://localhost:1502)");
        arguments.optional("--connect ENDPOINT", m_common.connect, "Connect to a master that listens, as a modem does");
        arguments.optional("--registers MAP", m_common.registersFile,
                           "The registers; without any, four full tables of zeros");
        arguments.optional("--device KEY", m_deviceKey, "Simulate a device of the library");
        m_library.declareMaps(arguments);
        arguments.flag("--read-only", m_options.readOnly, "Refuse all writes with exception 1");
        arguments.optional("--learn OUT.xml", m_options.learnsInto,
                           "Answer whatever is asked, and save those addresses as a configuration");
        m_common.declareFaults(arguments);
        m_common.declareControl(arguments);
        m_common.declare(arguments, Mode::Slave);
    }

    Result<> run() override {
        if (m_deviceKey) {
            const Result<KnownDevices> known = m_library.load();
            COILBOX_TRY(known);
            COILBOX_TRY(findProfile(*known, *m_deviceKey).map([this](const DeviceProfile* profile) {
                m_common.device = simulatedDevice(*profile);
            }));
        }
        if (m_options.learnsInto && !lowered(*m_options.learnsInto).ends_with(".xml"))
            return fail(ProblemId::BadValue, *m_options.learnsInto, "--learn", "a file name that ends in .xml");
        m_options.printsTraffic = m_common.json;
        return serveMasters(m_common, Mode::Slave, m_options);
    }

    CommonOptions m_common;
    ServeOptions m_options;
    std::optional<std::string> m_deviceKey;
    LibraryOptions m_library;
};

} // namespace

std::unique_ptr<Subcommand> makeServe() {
    return std::make_unique<Serve>();
}

} // namespace coilbox::cli
