#pragma once

#include "registers/address_mapping.h"
#include "registers/identification.h"
#include "registers/register.h"
#include "registers/values/value_layout.h"

namespace coilbox {

inline constexpr std::size_t mostRegisters = 1'000'000;

// A model address, or for a file register the file number above the record number.
using MemoryKey = std::uint64_t;

// What a device holds and where: the same whether it is polled, simulated or watched.
struct DeviceModel {
    AddressMapping mapping;
    ValueLayout layout;
    std::vector<Register> registers; // sorted by location
    Identification identification;

    MemoryKey keyOf(const Register& reg) const;
    // For one of its words that lie apart.
    MemoryKey keyOfWord(const Register& reg, std::uint16_t address) const {
        return keyOf(reg) - reg.location.address + address;
    }

    // The model addresses that a value takes from its own on. That is one, if its words lie apart.
    std::uint32_t cellsOf(const ValueFormat& format) const;
    // The message addresses that a value takes in a table.
    std::uint32_t addressesOf(Table table, const ValueFormat& format) const;
    // The bits of a bit table that one model address holds when it is of this format.
    std::uint32_t bitsPerCell(const ValueFormat& format) const;

    // The first table that has this model address, in the order holding, input, coil, discrete.
    Result<Location> locate(ModelAddress address, const ValueFormat& format) const;

    // Whether this one register can exist in the device.
    Result<> checkPlacement(const Register& reg) const;
    // Whether all of them can, together.
    Result<> check() const;
    // Registers that share memory without being bit fields of one value: allowed, but often a mistake.
    std::optional<Problem> findOverlap() const;

    // For each bit table, the bits that one model address holds: 1 unless it overlays wider registers.
    Result<std::uint32_t> bitsPerCell(Table table) const;

    // They come last among the registers.
    std::span<const Register> computed() const;

    // With no registers defined, a slave serves four full tables of zeros.
    bool isBlank() const;

    // Adds registers. One replaces an older register at its location that covers the same bits, and a
    // computed value its namesake.
    void merge(std::vector<Register> added);
    void sortRegisters();

    bool operator==(const DeviceModel&) const = default;
};

} // namespace coilbox
