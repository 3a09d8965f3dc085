#pragma once

#include "files/maps/map_format.h"

namespace coilbox {

inline constexpr std::size_t largestYaml = std::size_t{8} << 20;
inline constexpr std::size_t mostYamlNodes = 1'000'000;
inline constexpr std::size_t deepestYaml = 40;

// YAML or JSON, with its aliases and merge keys written out. No tag is followed: "!secret host" is that text.
struct YamlNode {
    enum class Kind : std::uint8_t { Text, List, Map };

    Kind kind = Kind::Text;
    std::string key = {}; // in its map
    std::string text = {};
    std::size_t line = 0;
    std::vector<YamlNode> children = {};

    // An empty text if there is none.
    const YamlNode& operator[](std::string_view wanted) const;
    // A list's items. Anything else that is there stands for a list of one.
    std::span<const YamlNode> items() const;
    // A map's entries. Those that hold more than a text are there as "…".
    Fields fields() const;
};

// `format` is for the message.
Result<YamlNode> parseYaml(std::string_view text, const Phrase& format);

// Whether a line begins with these words, after its indentation and the dash of a list.
bool hasYamlLine(std::string_view text, std::string_view start);

} // namespace coilbox
