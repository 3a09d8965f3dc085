#pragma once

#include "registers/register.h"

namespace coilbox {

// Names a register in a file. It follows a change of name, type or scale, but not of address.
struct RegisterRef {
    std::string device;
    Location location;
    std::uint64_t mask = 0;
    std::string name = {}; // only of a computed value, which has no address

    // "Meter: input 0", "Meter: holding 5 0x10", "Meter: {Power}"
    std::string text() const;
    static Result<RegisterRef> parse(std::string_view text);

    auto operator<=>(const RegisterRef&) const = default;
};

} // namespace coilbox
