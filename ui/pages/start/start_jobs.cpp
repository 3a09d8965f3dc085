#include "pages/start/start_jobs.h"

#include "config/setting_builders.h"
#include "config/tag_address.h"
#include "files/maps/adding.h"
#include "files/text_file.h"
#include "forms/interface_fields.h"

namespace coilbox::ui {
namespace {

constexpr std::uint32_t simulatedAddresses = 100;

Result<> addRun(Device& device, Location start, std::uint32_t quantity) {
    const Register first = plainRegister(start);
    return repeatRegister(first, quantity, device.model).map([&](std::vector<Register> run) {
        device.model.merge(std::move(run));
    });
}

} // namespace

Settings<Interface> linkFields(Side side, const char* title) {
    Settings<Interface> all = interfaceFields();
    Settings<Interface> fields;
    for (const char* name : {"type", side == Side::ToSlave ? "host" : "all-networks", "port", "serial-port", "baud",
                             "parity", "find-speed"})
        fields.emplace_back(*placeOf(all, name)).section = "";
    fields.front().section = title;
    if (side == Side::ToSlave)
        placeOf(fields, "host")->help = "The device's name or IP address.";
    return fields;
}

Settings<PollJob> pollFields() {
    Settings<PollJob> fields;
    for (const Setting<Interface>& setting : linkFields(Side::ToSlave, "Connect to a device"))
        fields.push_back(lifted(setting, &PollJob::link));
    fields.push_back(lifted(*findSetting(deviceSettings(), "id"), &PollJob::device));
    for (const char* name : {"table", "address"})
        fields.push_back(lifted(*findSetting(registerSettings(), name), &PollJob::first));
    fields.push_back(SettingsOf<PollJob>::number({"quantity", "Quantity", "How many addresses to poll."},
                                                 COILBOX_FIELD(quantity), 1, addressesInTable));
    placeOf(fields, "table")->section = "";
    std::vector<Choice>& tables = placeOf(fields, "table")->choices;
    tables.erase(tables.begin() + standardTables.size(), tables.end());
    placeOf(fields, "address")->label = "First message address";
    return fields;
}

Settings<SimulateJob> simulateFields() {
    Settings<SimulateJob> fields;
    for (const Setting<Interface>& setting : linkFields(Side::ToMaster, "Be a slave for a master"))
        fields.push_back(lifted(setting, &SimulateJob::link));
    fields.push_back(lifted(*findSetting(deviceSettings(), "id"), &SimulateJob::device));
    fields.push_back(SettingsOf<SimulateJob>::text(
                         {"map", "Register map",
                          "Any map that Coilbox imports. Without one, it serves 100 addresses of each table."},
                         COILBOX_FIELD(map))
                         .helpedBy(SettingHelper::OpenFile));
    return fields;
}

Result<Configuration> configurationOf(const PollJob& job) {
    Configuration made{.toSlaves = {job.link}, .devices = {job.device}};
    made.devices.front().polling.continueAfterException = true;
    COILBOX_TRY(addRun(made.devices.front(), job.first.location, job.quantity));
    return made;
}

Configuration configurationOf(const SimulateJob& job) {
    Configuration made{.general = {Mode::Slave}, .toMasters = {job.link}, .devices = {job.device}};
    for (const Table table : job.map.empty() ? standardTables : std::span<const Table>())
        addRun(made.devices.front(), {table}, simulatedAddresses);
    return made;
}

Result<> addMap(const std::string& path, Configuration& config) {
    const QString name = QString::fromStdString(path);
    Result<WholeMap> map = loadMapFile(name).and_then(
        [&](const MapFile& file) { return inFile(name, importWhole(file, config.devices.front())); });
    COILBOX_TRY(map);
    for (const Problem& remark : map->remarks) {
        if (weightOf(remark) >= Ambiguity::Weight::Warning)
            return fail(remark);
    }
    return addImported(std::move(map->devices), config).map([](std::size_t) {});
}

} // namespace coilbox::ui
