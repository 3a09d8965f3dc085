#pragma once

// What every kind of map needs to make a register.
#include "registers/register.h"

namespace coilbox {

// Empty text leaves the setting as it is.
Result<> setIfGiven(Register& reg, std::string_view setting, std::string_view text);

// Lines are joined, and what no file of ours could hold is dropped.
std::string oneLine(std::string_view text, std::size_t mostBytes = std::string::npos);
// It stays translatable unless that changes it.
Phrase oneLinePhrase(const Phrase& phrase, std::size_t mostBytes);

double doubleOf(const Decimal& number);
// The scale that multiplies by this.
double divisorFor(const Decimal& multiplier);
// Shown value = register value * multiplier + addend.
Result<> setLinearScale(Register& reg, const Decimal& multiplier, const Decimal& addend);

enum class Access : std::uint8_t { ReadOnly, ReadWrite, WriteOnly };
void setAccess(Register& reg, Access access);

// Whether it is a number of several words.
bool hasWordOrder(const ValueFormat& format);

struct NamedNumber {
    std::string number;
    std::string name;
};
// These leave out the pairs that the register cannot have.
void setValueNames(Register& reg, std::span<const NamedNumber> names);
void setBitNames(Register& reg, std::span<const NamedNumber> names);

} // namespace coilbox
