#include "cli/console.h"
#include "cli/identifying.h"
#include "cli/library_options.h"
#include "cli/polling.h"
#include "files/library/device_library.h"

namespace coilbox::cli {
namespace {

class Poll final : public Subcommand {
    void declare(Arguments& arguments) override {
        arguments.optional("CONFIG", m_common.configFile, "A configuration file");
        arguments.optional("--connect ENDPOINT", m_common.connect, "The slave, in place of the configuration's");
        arguments.repeated("--listen ENDPOINT", m_common.listen, "Instead, wait there for a modem to connect");
        arguments.optional("--registers MAP", m_common.registersFile, "Registers to add to the first device");
        arguments.optional("--device KEY", m_deviceKey, "A device of the library, or sunspec");
        m_library.declareMaps(arguments);
        m_library.declareModels(arguments);
        arguments.optional("--passes N", m_options.passes, "Stop after this many passes");
        arguments.flag("--allow-writes", m_options.allowWrites,
                       "Write passwords, and the registers that are marked Write on poll");
        arguments.flag("--quiet", m_options.quiet, "Print no values, as when they are only to be recorded");
        m_options.recording.declare(arguments);
        m_common.declareControl(arguments);
        m_common.declare(arguments, Mode::Master);
    }

    Result<Device> deviceNamed(const std::string& key) const {
        Result<KnownDevices> known = m_library.load();
        COILBOX_TRY(known);
        if (key != "sunspec")
            return findProfile(*known, key).map([](const DeviceProfile* profile) { return polledDevice(*profile); });
        const Result<Configuration> config = m_common.build(Mode::Master);
        COILBOX_TRY(config);
        // The devices of a plant need not have the same models.
        if (config->devices.size() > 1 || m_common.configFile)
            return fail(ProblemId::BadArguments, "--device sunspec takes one slave ID, and no configuration");
        const IdentifyPlan plan{.goal = IdentifyPlan::Goal::SunSpec,
                                .known = std::make_shared<KnownDevices>(std::move(*known))};
        return identifyDevice(*config, plan, m_common).map([](const Identity& identity) {
            return identity.device.device;
        });
    }

    Result<> run() override {
        if (!m_common.configFile && !m_common.connect && m_common.listen.empty())
            return fail(ProblemId::BadArguments, "poll needs a configuration, --connect or --listen");
        if (!m_common.configFile)
            m_common.implied = {{"continue-polling", "true"}};
        if (m_deviceKey)
            COILBOX_TRY(deviceNamed(*m_deviceKey).map([this](const Device& device) { m_common.device = device; }));
        Result<Configuration> config = m_common.build(Mode::Master);
        COILBOX_TRY(config);
        m_options.json = m_common.json;
        m_options.trace = m_common.trace;
        m_options.capture = m_common.capture;
        m_options.control = m_common.control;
        m_options.configFile = m_common.configFile;
        return pollAndPrint(std::move(*config), m_options);
    }

    CommonOptions m_common;
    PollOptions m_options;
    std::optional<std::string> m_deviceKey;
    LibraryOptions m_library;
};

} // namespace

std::unique_ptr<Subcommand> makePoll() {
    return std::make_unique<Poll>();
}

} // namespace coilbox::cli
