#pragma once

#include "config/configuration.h"

#include <unordered_map>

namespace coilbox {

// A device's registers as the engine names them: by their index in model(), where hidden ones for the scale factors
// follow the configured ones. An edit makes a new map, so work that is under way can tell that its own is out of date.
class DeviceMap {
public:
    explicit DeviceMap(std::shared_ptr<const Device> definition);

    // Takes over a definition that changes nothing, so that the old configuration can be freed.
    bool adoptIfSame(const std::shared_ptr<const Device>& definition);

    const std::shared_ptr<const Device>& definition() const { return m_definition; }
    const Device& device() const { return *m_definition; }
    const DeviceModel& model() const { return m_extended ? *m_extended : m_definition->model; }
    const Register& at(std::size_t index) const { return model().registers[index]; }

    std::size_t visibleCount() const { return m_definition->model.registers.size(); }
    // The visible ones that the device itself holds. Computed values follow them.
    std::size_t heldCount() const { return m_heldCount; }
    bool isHidden(std::size_t index) const { return index >= visibleCount(); }
    std::optional<std::size_t> indexOf(RegisterId id) const;
    bool hasReadOnly() const { return m_hasReadOnly; }
    bool hasWordsApart() const { return m_hasWordsApart; }

    // The shortest interval of the registers that are read again and again; 0 if some are in every pass.
    Milliseconds shortestInterval() const { return m_shortestInterval; }

    // The hidden register that holds its power of ten.
    std::optional<std::size_t> factorOf(std::size_t index) const {
        return at(index).scaleRegister ? std::optional(m_factorOf.at(index)) : std::nullopt;
    }
    std::span<const std::size_t> scaledBy(std::size_t factor) const { return m_scaledBy[factor - visibleCount()]; }

    // Whether the same bytes at the same addresses are meant in both.
    bool laysOutLike(const DeviceMap& other) const;
    // The index that a register of an earlier map has here, if any number would still be the same bytes for it.
    std::optional<std::size_t> unchanged(const DeviceMap& earlier, std::size_t index) const;

private:
    std::shared_ptr<const Device> m_definition;
    std::optional<DeviceModel> m_extended;
    std::unordered_map<RegisterId, std::size_t> m_indexById;
    std::unordered_map<std::size_t, std::size_t> m_factorOf;
    std::vector<std::vector<std::size_t>> m_scaledBy;
    std::size_t m_heldCount = 0;
    bool m_hasReadOnly = false;
    bool m_hasWordsApart = false;
    Milliseconds m_shortestInterval = readOnce;
};

using DeviceMapPtr = std::shared_ptr<DeviceMap>;

// Where a table takes no writes anyway, the mark must not protect another table that overlays it.
inline bool isProtected(const Register& reg) {
    return reg.readOnly && acceptsWrites(reg.location.table);
}

// A block that is read for the registers of one map.
struct PlannedRead {
    std::shared_ptr<const DeviceMap> map;
    Block block;
};

} // namespace coilbox
