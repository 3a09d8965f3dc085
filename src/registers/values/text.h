#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

// Small helpers for the text that users type. They ignore the locale.
namespace coilbox {

std::string_view trimmed(std::string_view text);
std::string lowered(std::string_view text);

// The trimmed parts; empty ones are dropped.
std::vector<std::string_view> split(std::string_view text, std::string_view separators);

std::string joined(std::span<const std::string_view> parts, std::string_view separator = ", ");

std::optional<std::uint64_t> parseDigits(std::string_view text, int base);

// Decimal, or hex after "0x".
std::optional<std::uint64_t> parseUnsigned(std::string_view text);

// true/false, yes/no, on/off, 1/0.
std::optional<bool> parseBool(std::string_view text);

// The position of a name in a list, whatever its letter case.
std::optional<std::size_t> indexOfName(std::span<const std::string_view> names, std::string_view name);

} // namespace coilbox
