#include "files/maps/adding.h"

#include "config/setting.h"

namespace coilbox {
namespace {

// The name of the interface that leads there.
std::string interfaceFor(Interface link, Configuration& config) {
    const auto isSame = [&link](const Interface& each) { return each.description() == link.description(); };
    if (const auto same = std::ranges::find_if(config.toSlaves, isSame); same != config.toSlaves.end())
        return same->name;
    const bool isUntouched = config.toSlaves == std::vector{defaultInterface(Side::ToSlave)} &&
                             config.devices.size() == 1 && config.devices.front().model.registers.empty() &&
                             config.commands.empty();
    if (isUntouched) {
        config.replaceInterface(Side::ToSlave, 0, link);
        return link.name;
    }
    if (findByName(config.toSlaves, link.name))
        link.name = unusedName(config.toSlaves, link.name);
    return config.toSlaves.emplace_back(std::move(link)).name;
}

std::string deviceNameFor(const MapDevice& about, const Configuration& config, bool isOneOfSeveral) {
    const std::string id = about.slaveId ? std::to_string(*about.slaveId) : "";
    std::string name = about.name.empty() ? "Slave " + id : about.name;
    if (findByName(config.devices, name) && isOneOfSeveral && !about.name.empty() && !id.empty())
        name += " " + id;
    return findByName(config.devices, name) || name == "Slave "
               ? unusedName(config.devices, about.name.empty() ? "Device" : name)
               : name;
}

Result<> fill(Device& device, ImportedDevice& imported) {
    if (imported.about.maxCount != 0 && device.polling.limits.maxCount == 0)
        device.polling.limits.maxCount = imported.about.maxCount;
    device.model.merge(std::move(imported.registers));
    return device.model.check();
}

void rename(Configuration& config, std::size_t index, const std::string& name) {
    Device renamed = config.devices[index];
    renamed.name = name;
    config.replaceDevice(index, std::move(renamed));
}

Result<std::size_t> addOnly(ImportedDevice& only, Configuration& config, std::size_t current, MapParts parts) {
    if (parts.connections && only.about.link) {
        const std::string line = interfaceFor(*only.about.link, config);
        config.devices[current].reachedThrough = line;
    }
    if (parts.slaveId && !only.about.name.empty() && config.devices[current].name == Device().name)
        rename(config, current, deviceNameFor(only.about, config, false));
    Device& device = config.devices[current];
    if (parts.slaveId)
        device.slaveId = only.about.slaveId.value_or(device.slaveId);
    return fill(device, only).map([current] { return current; });
}

Result<std::size_t> addSeveral(std::span<ImportedDevice> devices, Configuration& config, std::size_t current,
                               MapParts parts) {
    // New devices are like the current one, but nothing is written to them unasked.
    Device pattern = config.devices[current];
    pattern.model.registers.clear();
    pattern.password = {};
    const std::string usualLine = config.interfaceOf(pattern).name;
    std::vector<std::size_t> filled;
    for (ImportedDevice& imported : devices) {
        const MapDevice& about = imported.about;
        std::string line = parts.connections && about.link ? interfaceFor(*about.link, config) : usualLine;
        if (!findByName(config.toSlaves, line))
            line = config.toSlaves.emplace_back(defaultInterface(Side::ToSlave)).name;
        const SlaveId id = about.slaveId.value_or(pattern.slaveId);
        const auto isThere = [&](const Device& each) {
            return each.slaveId == id && config.interfaceOf(each).name == line;
        };
        auto index = static_cast<std::size_t>(std::ranges::find_if(config.devices, isThere) - config.devices.begin());
        if (std::ranges::count(filled, index) > 0)
            return fail(
                ProblemId::BadArguments,
                about.link
                    ? say("Two devices of the file would be slave %1 on %2; import it with its connections", id, line)
                    : say("Two devices of the file would be slave %1 on %2; give each its slave ID in the file", id,
                          line));
        const Device& first = config.devices[current];
        const bool isSpare = filled.empty() && config.devices.size() == 1 && first.model.registers.empty() &&
                             first.password == Password() && config.commands.empty();
        if (isSpare || index == config.devices.size()) {
            const std::string name = deviceNameFor(about, config, true);
            index = isSpare ? current : index;
            if (isSpare)
                rename(config, index, first.name == Device().name ? name : first.name);
            else
                config.devices.emplace_back(pattern).name = name;
            config.devices[index].slaveId = id;
            config.devices[index].reachedThrough = line;
        }
        COILBOX_TRY(fill(config.devices[index], imported));
        filled.push_back(index);
    }
    return filled.front();
}

} // namespace

std::vector<ImportedDevice> devicesIn(std::span<const Import* const> imports) {
    std::vector<ImportedDevice> devices;
    for (const Import* import : imports) {
        std::vector<std::optional<std::size_t>> places(import->devices.size());
        for (std::size_t i = 0; i < import->registers.size(); ++i) {
            const std::size_t own = import->origins[i].device;
            if (!places[own]) {
                places[own] =
                    std::ranges::find(devices, import->devices[own], &ImportedDevice::about) - devices.begin();
                if (places[own] == devices.size())
                    devices.push_back({import->devices[own]});
            }
            devices[*places[own]].registers.push_back(import->registers[i]);
        }
    }
    // A sheet that names no slave belongs to the one that the others name.
    const auto unnamed = std::ranges::find(devices, MapDevice(), &ImportedDevice::about);
    if (devices.size() == 2 && unnamed != devices.end()) {
        std::ranges::move(unnamed->registers,
                          std::back_inserter(devices[unnamed == devices.begin() ? 1 : 0].registers));
        devices.erase(unnamed);
    }
    return devices;
}

Result<> keepSlaves(std::vector<ImportedDevice>& devices, std::span<const SlaveId> slaveIds) {
    if (devices.size() < 2 || slaveIds.empty())
        return {};
    std::string known;
    for (const ImportedDevice& each : devices)
        known += each.about.slaveId ? (known.empty() ? "" : ", ") + std::to_string(*each.about.slaveId) : "";
    for (const SlaveId id : slaveIds) {
        if (std::ranges::none_of(devices, [id](const ImportedDevice& each) { return each.about.slaveId == id; }))
            return fail(ProblemId::BadValue, id, "--id", say("one of the file's slaves: %1", known));
    }
    std::erase_if(devices, [slaveIds](const ImportedDevice& each) {
        return std::ranges::count(slaveIds, each.about.slaveId) == 0;
    });
    return {};
}

Result<std::size_t> addImported(std::vector<ImportedDevice> devices, Configuration& config, std::size_t current,
                                MapParts parts) {
    if (devices.empty())
        return fail(ProblemId::BadCsv, say("There are no registers"));
    return devices.size() == 1 ? addOnly(devices.front(), config, current, parts)
                               : addSeveral(devices, config, current, parts);
}

Result<WholeMap> importWhole(const MapFile& file, const Device& device) {
    const Import import = interpretMap(file.sheets[file.likeliest], device, {.trustsOwnFormat = true});
    if (const auto wrong = std::ranges::find_if(import.skipped, &SkippedRow::isMistake); wrong != import.skipped.end())
        return fail(wrong->why);
    if (const Ambiguity* open = import.openAmbiguity())
        return fail(open->problem);
    if (import.registers.empty())
        return fail(ProblemId::BadCsv, say("There are no registers"));
    WholeMap whole{devicesIn(std::array{&import}), {}};
    // The encoding changes names, and no value.
    if (file.remark)
        whole.remarks.push_back(file.remark->problem);
    if (const auto others = otherSheets(file, std::span(&file.likeliest, 1)))
        whole.remarks.push_back(*others);
    std::ranges::transform(import.ambiguities, std::back_inserter(whole.remarks), &Ambiguity::problem);
    if (!import.overlaps.empty())
        whole.remarks.push_back(import.overlaps.front());
    return whole;
}

} // namespace coilbox
