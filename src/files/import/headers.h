#pragma once

#include "files/import/columns.h"

// Recognising a register map's header row and its words.

namespace coilbox {

inline constexpr double exactly = 2;

// From `exactly` up for a header that is one of the role's phrases, from 1 up for one that holds one, else 0.
double headerScore(const std::string& words, Role role);
std::optional<std::size_t> findHeader(const CsvTable& table);

// Without its spaces.
std::string squeezed(std::string_view words);
bool isPlainNumber(const std::string& cell);
std::size_t filledCells(const CsvRow& row);

} // namespace coilbox
