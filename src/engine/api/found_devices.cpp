// Putting what a scan or Identify has found into a configuration.
#include "engine/api/discovery.h"

namespace coilbox {
namespace {

bool isPlainWord(const Register& reg) {
    Register plain = plainRegister(reg.location);
    plain.value = reg.value;
    return reg == plain;
}

void moveTo(Configuration& config, std::size_t device, Interface link) {
    const Interface& own = config.interfaceOf(config.devices[device]);
    const auto users =
        std::ranges::count_if(config.devices, [&](const Device& each) { return &config.interfaceOf(each) == &own; });
    if (users > 1 || std::ranges::count(config.toSlaves, link.description(), &Interface::description) > 0) {
        if (own.description() != link.description())
            config.devices[device].reachedThrough = config.interfaceLike(std::move(link));
        return;
    }
    link.name = own.name;
    config.replaceInterface(Side::ToSlave, &own - config.toSlaves.data(), std::move(link));
}

void addRegistersTo(Device& existing, Device found) {
    DeviceModel& model = existing.model;
    std::erase_if(model.registers, [&](const Register& reg) {
        return isPlainWord(reg) && std::ranges::any_of(found.model.registers, [&](const Register& other) {
                   return other.location.table == reg.location.table &&
                          reg.location.address - other.location.address <
                              model.addressesOf(other.location.table, other.format);
               });
    });
    std::set<Location> taken;
    for (const Register& reg : model.registers)
        taken.insert(reg.location);
    std::erase_if(found.model.registers, [&taken](const Register& reg) { return taken.contains(reg.location); });
    // The found registers were read in the standard's order, whatever this device's is.
    for (Register& reg : found.model.registers) {
        if (model.layout.order() != ByteOrder::Abcd && !reg.format.order && infoOf(reg.format.type).bytes > 2)
            reg.format.order = ByteOrder::Abcd;
    }
    model.merge(std::move(found.model.registers));
    if (existing.polling.limits.maxCount == 0)
        existing.polling.limits.maxCount = found.polling.limits.maxCount;
}

} // namespace

bool hasOnlyPlainWords(const Device& device) {
    return std::ranges::all_of(device.model.registers, isPlainWord);
}

Device asPlainWords(Device guessed) {
    std::vector<Register> words;
    for (const Register& reg : guessed.model.registers) {
        for (std::uint32_t word = 0; word < guessed.model.addressesOf(reg.location.table, reg.format); ++word)
            words.push_back({.location = {reg.location.table, 0, reg.location.address + word},
                             .format = {holdsBits(reg.location.table) ? ValueType::Int1 : ValueType::Uint16}});
    }
    guessed.model.registers.clear();
    guessed.model.merge(std::move(words));
    return guessed;
}

std::optional<std::size_t> findSameSlave(const Configuration& config, SlaveId slaveId, const Interface& link) {
    const auto same = std::ranges::find_if(config.devices, [&](const Device& each) {
        return each.slaveId == slaveId && config.interfaceOf(each).endpoint.address() == link.endpoint.address();
    });
    return same == config.devices.end() ? std::nullopt : std::optional<std::size_t>(same - config.devices.begin());
}

std::size_t addFoundDevice(Configuration& config, Device device, Interface link,
                           std::optional<std::size_t> placeholder) {
    const std::size_t same = findSameSlave(config, device.slaveId, link).value_or(config.devices.size());
    const bool isKnown = same < config.devices.size();
    if (isKnown && !hasOnlyPlainWords(config.devices[same])) {
        addRegistersTo(config.devices[same], std::move(device));
        moveTo(config, same, std::move(link));
        return same;
    }
    const std::size_t index = isKnown ? same : placeholder.value_or(config.devices.size());
    const Device* namesake = findByName(config.devices, device.name);
    if (namesake && namesake != config.devices.data() + index)
        device.name = unusedName(config.devices, device.name);
    if (index == config.devices.size()) {
        device.reachedThrough = config.interfaceLike(std::move(link));
        config.devices.push_back(std::move(device));
        return index;
    }
    Device replacement = isKnown ? config.devices[index] : device;
    replacement.name = isKnown && replacement.name != Device().name ? replacement.name : device.name;
    replacement.reachedThrough = config.devices[index].reachedThrough;
    replacement.model = std::move(device.model);
    replacement.polling.limits = device.polling.limits;
    replacement.polling.continueAfterException = true;
    config.replaceDevice(index, std::move(replacement));
    moveTo(config, index, std::move(link));
    return index;
}

void applyWayIn(Configuration& config, std::size_t device, const FoundSlave& found) {
    if (config.devices[device].slaveId != found.slaveId)
        config.devices[device].password = {};
    config.devices[device].slaveId = found.slaveId;
    moveTo(config, device, found.link);
}

} // namespace coilbox
