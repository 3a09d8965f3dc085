#include "registers/register.h"

#include "registers/values/text.h"

#include <atomic>
#include <tuple>

namespace coilbox {

std::optional<Table> standardTableNamed(std::string_view name) {
    const auto index = indexOfName(std::span(tableNames).first(standardTables.size()), name);
    return index ? std::optional(standardTables.at(*index)) : std::nullopt;
}

std::string describe(const Location& location) {
    if (location.table == Table::Computed)
        return std::string(nameOf(location.table));
    const std::string file = location.table == Table::File ? " " + std::to_string(location.file) + " record" : "";
    return std::string(nameOf(location.table)) + file + " " + std::to_string(location.address);
}

Register plainRegister(const Location& at) {
    return {.location = at, .format = {holdsBits(at.table) ? ValueType::Int1 : ValueType::Uint16}};
}

Register asComputed(const Register& reg) {
    return {.id = reg.id,
            .location = {Table::Computed},
            .format = {ValueType::Float64},
            .name = reg.name,
            .unit = reg.unit,
            .description = reg.description,
            .group = reg.group,
            .limits = reg.limits,
            .decimals = reg.decimals,
            .formula = reg.formula};
}

RegisterId newRegisterId() {
    static std::atomic<std::uint32_t> last = 0;
    return RegisterId{++last};
}

// The id is no part of the definition: a configuration equals its saved and reopened copy.
bool Register::operator==(const Register& other) const {
    const auto fields = [](const Register& reg) {
        return std::tie(reg.location, reg.format, reg.name, reg.unit, reg.description, reg.group, reg.radix, reg.offset,
                        reg.scale, reg.scaleRegister, reg.limits, reg.valueNames, reg.bitNames, reg.decimals,
                        reg.writable, reg.readOnly, reg.writeOnPoll, reg.writeOnly, reg.staged, reg.writeFunction,
                        reg.interval, reg.motion, reg.formula);
    };
    return fields(*this) == fields(other) && sameValue(value, other.value) && sameValue(sentinel, other.sentinel);
}

} // namespace coilbox
