#pragma once

#include "coilbox/coilbox.h"
#include "registers/register.h"

// From what callers pass to the engine's types, and from its problems to their exceptions.
namespace coilbox {

[[noreturn]] void raise(const Problem& problem);

template <typename T>
T valueOrRaise(Result<T> result) {
    if (!result)
        raise(result.error());
    if constexpr (!std::is_void_v<T>)
        return std::move(*result);
}

// One uint16 or bit for each address.
std::vector<Register> plainRegisters(Coilbox::Table table, int address, std::size_t count);
std::vector<Register> registersHolding(Coilbox::Table table, int address, const Coilbox::Values& values);

std::uint8_t checkedSlaveId(int slaveId);

} // namespace coilbox
