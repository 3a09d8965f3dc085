#include "registers/values/text.h"

#include <algorithm>
#include <array>
#include <charconv>

namespace coilbox {

std::string_view trimmed(std::string_view text) {
    constexpr std::string_view blanks = " \t\r\n";
    constexpr std::string_view noBreakSpace = "\xC2\xA0";
    for (std::size_t before = text.size() + 1; text.size() < before;) {
        before = text.size();
        text.remove_prefix(std::min(text.find_first_not_of(blanks), text.size()));
        text = text.substr(0, text.find_last_not_of(blanks) + 1);
        if (text.starts_with(noBreakSpace))
            text.remove_prefix(noBreakSpace.size());
        if (text.ends_with(noBreakSpace))
            text.remove_suffix(noBreakSpace.size());
    }
    return text;
}

std::string lowered(std::string_view text) {
    std::string result(text);
    for (char& character : result) {
        if (character >= 'A' && character <= 'Z')
            character = static_cast<char>(character | 0x20);
    }
    return result;
}

std::vector<std::string_view> split(std::string_view text, std::string_view separators) {
    std::vector<std::string_view> parts;
    while (!text.empty()) {
        const std::size_t end = std::min(text.find_first_of(separators), text.size());
        if (const std::string_view part = trimmed(text.substr(0, end)); !part.empty())
            parts.push_back(part);
        text.remove_prefix(std::min(end + 1, text.size()));
    }
    return parts;
}

std::string joined(std::span<const std::string_view> parts, std::string_view separator) {
    std::string text;
    for (const std::string_view& part : parts) {
        if (&part != parts.data())
            text += separator;
        text += part;
    }
    return text;
}

std::optional<std::uint64_t> parseDigits(std::string_view text, int base) {
    std::uint64_t value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value, base);
    return error == std::errc() && end == text.data() + text.size() ? std::optional(value) : std::nullopt;
}

std::optional<std::uint64_t> parseUnsigned(std::string_view text) {
    text = trimmed(text);
    const bool hex = text.starts_with("0x") || text.starts_with("0X");
    return hex ? parseDigits(text.substr(2), 16) : parseDigits(text, 10);
}

std::optional<bool> parseBool(std::string_view text) {
    constexpr std::array<std::string_view, 8> words{"false", "true", "no", "yes", "off", "on", "0", "1"};
    const auto index = indexOfName(words, text);
    return index ? std::optional(*index % 2 == 1) : std::nullopt;
}

std::optional<std::size_t> indexOfName(std::span<const std::string_view> names, std::string_view name) {
    const std::string wanted = lowered(trimmed(name));
    for (std::size_t i = 0; i < names.size(); ++i) {
        if (names[i].size() == wanted.size() && lowered(names[i]) == wanted)
            return i;
    }
    return std::nullopt;
}

} // namespace coilbox
