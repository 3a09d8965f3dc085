#include "engine/values/device_map.h"

#include <map>

namespace coilbox {

DeviceMap::DeviceMap(std::shared_ptr<const Device> definition) : m_definition(std::move(definition)) {
    const std::vector<Register>& registers = m_definition->model.registers;
    std::map<Location, std::size_t> factors;
    m_heldCount = registers.size() - m_definition->model.computed().size();
    m_indexById.reserve(registers.size());
    for (std::size_t i = 0; i < registers.size(); ++i) {
        const Register& reg = registers[i];
        m_indexById.emplace(reg.id, i);
        m_hasReadOnly = m_hasReadOnly || isProtected(reg);
        m_hasWordsApart = m_hasWordsApart || reg.format.liesApart();
        if (!reg.writeOnly && reg.location.table < Table::File)
            m_shortestInterval = std::min(m_shortestInterval, reg.interval);
        if (!reg.scaleRegister)
            continue;
        if (!m_extended)
            m_extended = m_definition->model;
        const Location place{reg.location.table, reg.location.file, *reg.scaleRegister};
        const auto [factor, isNew] = factors.emplace(place, m_extended->registers.size());
        if (isNew) {
            m_extended->registers.push_back({.location = place, .format = {ValueType::Int16}, .writable = false});
            m_scaledBy.emplace_back();
        }
        m_factorOf.emplace(i, factor->second);
        m_scaledBy[factor->second - registers.size()].push_back(i);
    }
}

bool DeviceMap::adoptIfSame(const std::shared_ptr<const Device>& definition) {
    if (*definition != *m_definition || !std::ranges::equal(definition->model.registers, m_definition->model.registers,
                                                            {}, &Register::id, &Register::id))
        return false;
    m_definition = definition;
    return true;
}

std::optional<std::size_t> DeviceMap::indexOf(RegisterId id) const {
    const auto found = m_indexById.find(id);
    return found == m_indexById.end() ? std::nullopt : std::optional(found->second);
}

bool DeviceMap::laysOutLike(const DeviceMap& other) const {
    return model().layout == other.model().layout && model().mapping == other.model().mapping;
}

std::optional<std::size_t> DeviceMap::unchanged(const DeviceMap& earlier, std::size_t index) const {
    const auto meaning = [](const Register& reg) {
        return std::tie(reg.location, reg.format, reg.scale, reg.offset, reg.scaleRegister);
    };
    const Register& was = earlier.at(index);
    const auto now = indexOf(was.id);
    return now && laysOutLike(earlier) && meaning(at(*now)) == meaning(was) ? now : std::nullopt;
}

} // namespace coilbox
