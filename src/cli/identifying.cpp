#include "cli/identifying.h"

#include "cli/runner.h"

namespace coilbox::cli {

Result<Identity> identifyDevice(const Configuration& config, IdentifyPlan plan, const CommonOptions& options) {
    plan.link = config.toSlaves.front();
    plan.slaveId = config.devices.front().slaveId;
    Identity identity;
    Runner runner(options.trace, Console::Warnings::AtEnd);
    runner.onChanges = [&](const Changes& changes) {
        for (const FoundSlave& slave : changes.slaves) {
            identity.slave = slave;
            printNote("Slave " + std::to_string(slave.slaveId) + " answers on " + slave.link.description() +
                      (slave.identification.empty() ? "" : ": " + slave.identification));
        }
        for (const SurveyedTable& table : changes.tables)
            printNote(std::string(nameOf(table.table)) + ": " + summaryOf(table).text());
        if (!changes.identified.empty())
            identity.device = changes.identified.back();
    };
    COILBOX_TRY(runner.prepare(config, plan.goal == IdentifyPlan::Goal::SunSpec ? std::nullopt : options.capture));
    runner.engine.identify({}, plan, config.general.responseTimeout);
    return runner.runToItsEnd().map([&identity] { return std::move(identity); });
}

} // namespace coilbox::cli
