#pragma once

#include <functional>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

namespace coilbox {

// Gives a pattern in the user's language.
using Translator = std::function<std::string(const char* pattern)>;

// Text for people. Files, JSON and the command line take its English; only the window translates it. It is made by
// say(). Any other text becomes a phrase that stays as it is, which is right for names, paths and numbers.
class Phrase {
public:
    Phrase() = default;
    Phrase(std::string verbatim) : m_english(std::move(verbatim)) {}
    Phrase(std::string_view verbatim) : m_english(verbatim) {}
    Phrase(const char* verbatim) : m_english(verbatim) {}
    // %1 to %9 in the pattern stand for the values.
    Phrase(const char* pattern, std::vector<Phrase> values);

    // For words from a table or a built-in file, where scripts/translations.py finds them.
    static Phrase term(std::string_view english);

    template <typename Value>
    static Phrase of(const Value& value) {
        if constexpr (std::is_integral_v<Value>)
            return std::to_string(value);
        else
            return value;
    }
    // For whole sentences, and for the items of a list. Empty ones are left out.
    static Phrase joining(std::span<const Phrase> parts, std::string_view separator = ", ");

    const std::string& text() const { return m_english; }
    std::string text(const Translator& translate) const;
    bool empty() const { return m_english.empty(); }

    bool operator==(const Phrase& other) const { return m_english == other.m_english; }

private:
    struct Making;

    std::string m_english;
    std::shared_ptr<const Making> m_making; // none if it has no parts
    bool m_isTerm = false;
};

// The pattern must be a literal, where scripts/translations.py finds it: say("the row has %1 fields", count).
template <std::size_t size, typename... Values>
Phrase say(const char (&pattern)[size], const Values&... values) {
    return {pattern, {Phrase::of(values)...}};
}

// Marks a literal in a table for translation. Phrase::term() makes a phrase of it.
constexpr const char* translatable(const char* text) {
    return text;
}

} // namespace coilbox
