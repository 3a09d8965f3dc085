#pragma once

#include "protocol/function.h"

namespace coilbox {

using ModelAddress = std::uint32_t;
inline constexpr ModelAddress highestModelAddress = 0x7FFFFFFF;
inline constexpr std::uint32_t addressesInTable = 65536;

struct TableRange {
    ModelAddress base = 0; // the model address of message address 0
    std::uint32_t size = 0;

    bool operator==(const TableRange&) const = default;
};

enum class MappingPreset : std::uint8_t { SixDigit, FiveDigit, Modsak, Custom };

// Places the four tables in one space of model addresses. Tables that overlap there share their registers.
struct AddressMapping {
    TableRange coil{1, addressesInTable};
    TableRange discrete{100001, addressesInTable};
    TableRange input{300001, addressesInTable};
    TableRange holding{400001, addressesInTable};
    bool swapBytes = false; // for bits that overlay wider registers
    bool reverseBits = false;
    std::optional<ModelAddress> exceptionStatus;
    std::optional<ModelAddress> diagnosticRegister;

    TableRange range(Table table) const;

    MappingPreset preset() const;
    // Sets the four ranges; Custom leaves them as they are.
    void applyPreset(MappingPreset preset);

    // Turns a wide register's bytes into packed bits, and back again.
    void rearrangeBits(std::span<std::uint8_t> bytes) const;

    bool operator==(const AddressMapping&) const = default;
};

} // namespace coilbox
