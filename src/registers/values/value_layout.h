#pragma once

#include "protocol/request.h"
#include "registers/values/value.h"

namespace coilbox {

enum class RegisterMode : std::uint8_t {
    Standard,
    Byte,           // an address holds one byte and requests count bytes
    VariableBig,    // an address holds one value of any size and requests count values
    VariableLittle, // the same, least significant byte first
};

// How a device transfers values that are not 16 bits wide.
struct ValueLayout {
    RegisterMode mode = RegisterMode::Standard;
    bool littleEndian = false;
    bool wordRegisters = true;
    bool wordCount = true;
    bool wholeValuesOnly = false;

    // The bytes at one address, or 0 where an address holds a whole value of any size.
    std::size_t cellSize() const {
        if (mode == RegisterMode::Standard)
            return wordRegisters ? 2 : 0;
        return mode == RegisterMode::Byte ? 1 : 0;
    }

    CountUnit countUnit() const {
        if (mode == RegisterMode::Standard)
            return wordCount ? CountUnit::Words : CountUnit::Values;
        return mode == RegisterMode::Byte ? CountUnit::Octets : CountUnit::Values;
    }

    // The count that a request carries for this many bytes in this many values.
    std::size_t countFor(std::size_t bytes, std::size_t values) const {
        const CountUnit unit = countUnit();
        return unit == CountUnit::Values ? values : unit == CountUnit::Words ? bytes / 2 : bytes;
    }

    ByteOrder order() const {
        if (mode == RegisterMode::VariableLittle)
            return ByteOrder::Dcba;
        return littleEndian && mode != RegisterMode::VariableBig ? ByteOrder::Cdab : ByteOrder::Abcd;
    }

    bool operator==(const ValueLayout&) const = default;
};

} // namespace coilbox
