#include "registers/address_mapping.h"

namespace coilbox {

TableRange AddressMapping::range(Table table) const {
    switch (table) {
    case Table::Coil:
        return coil;
    case Table::Discrete:
        return discrete;
    case Table::Input:
        return input;
    case Table::Holding:
        return holding;
    case Table::File:
        return {0, addressesInTable};
    case Table::Computed:
        return {0, 1};
    case Table::Special:
        break;
    }
    return {0, highestModelAddress + 1};
}

MappingPreset AddressMapping::preset() const {
    for (const MappingPreset candidate : {MappingPreset::SixDigit, MappingPreset::FiveDigit, MappingPreset::Modsak}) {
        AddressMapping trial = *this;
        trial.applyPreset(candidate);
        if (trial == *this)
            return candidate;
    }
    return MappingPreset::Custom;
}

void AddressMapping::applyPreset(MappingPreset preset) {
    const auto set = [this](std::array<TableRange, 4> ranges) {
        coil = ranges[0];
        discrete = ranges[1];
        input = ranges[2];
        holding = ranges[3];
    };
    const AddressMapping standard;
    if (preset == MappingPreset::SixDigit)
        set({standard.coil, standard.discrete, standard.input, standard.holding});
    else if (preset == MappingPreset::FiveDigit)
        set({{{1, 9999}, {10001, 9999}, {30001, 9999}, {40001, 9999}}});
    else if (preset == MappingPreset::Modsak)
        set({{{0, 0}, {0, 0}, {0, addressesInTable}, {0, addressesInTable}}});
}

void AddressMapping::rearrangeBits(std::span<std::uint8_t> bytes) const {
    for (std::size_t i = 0; swapBytes && i + 1 < bytes.size(); i += 2)
        std::swap(bytes[i], bytes[i + 1]);
    for (std::size_t i = 0; reverseBits && i < bytes.size(); ++i) {
        const Bytes before{bytes[i]};
        for (std::size_t bit = 0; bit < 8; ++bit)
            setBit(bytes.subspan(i), bit, bitAt(before, 7 - bit));
    }
}

} // namespace coilbox
