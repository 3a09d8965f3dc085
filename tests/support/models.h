#pragma once

// Registers without the config layer, which needs Qt.

#include "registers/device_model.h"
#include "support/frames.h"

namespace coilbox::test {

// The type may be followed by a byte order: "uint32 CDAB". `rest` has the other settings.
Register registerAt(const Location& location, std::string_view type, Register rest = {});

inline Register holding(std::uint32_t address, std::string_view type = "uint16", Register rest = {}) {
    return registerAt({Table::Holding, 0, address}, type, std::move(rest));
}

inline Register coil(std::uint32_t address, Register rest = {}) {
    return registerAt({Table::Coil, 0, address}, "int1", std::move(rest));
}

inline Register typed(std::string_view type, Register rest = {}) {
    return holding(0, type, std::move(rest));
}

// An unsigned value.
inline Register startingAt(std::uint64_t value) {
    return {.value = value};
}

// The value of these bytes as people read it, and the bytes for a typed text. Either may be a problem's key instead.
std::string readingOf(const Register& reg, std::string_view wire);
std::string writingOf(const Register& reg, std::string_view text);

DeviceModel modelOf(std::vector<Register> registers, DeviceModel rest = {});

} // namespace coilbox::test
