#pragma once

#include "protocol/problem.h"

#include <optional>

// The words of a formula. muParser has the grammar, but knows neither names in braces nor where they stand.
namespace coilbox {

inline constexpr std::size_t longestFormula = 2000; // bytes

struct FormulaToken {
    enum class Kind : std::uint8_t { Register, Number, Word, Sign };

    Kind kind;
    std::size_t start;
    std::string_view text; // of a register, with its braces

    std::string_view registerName() const;
};

// Fails at the first character that no formula can have there.
Result<std::vector<FormulaToken>> tokensOf(std::string_view formula);

// Each once, in the order of their first use.
std::vector<std::string> registerNamesIn(std::string_view formula);

// Whether it can stand in braces.
bool suitsFormulas(std::string_view name);

// `offset` counts bytes; the problem counts characters, from 1.
Problem mistakeAt(ProblemId id, std::string_view formula, std::size_t offset, std::string_view found);
std::optional<std::size_t> characterOf(const Problem& mistake);

} // namespace coilbox
