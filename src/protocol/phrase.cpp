#include "protocol/phrase.h"

namespace coilbox {
namespace {

template <typename TextOf>
std::string filledIn(std::string_view pattern, std::span<const Phrase> values, const TextOf& textOf) {
    std::string result;
    for (std::size_t i = 0; i < pattern.size(); ++i) {
        const bool placeholder = pattern[i] == '%' && i + 1 < pattern.size();
        const std::size_t index = placeholder ? static_cast<std::size_t>(pattern[i + 1] - '1') : values.size();
        if (index < values.size()) {
            result += textOf(values[index]);
            ++i;
        } else {
            result += pattern[i];
        }
    }
    return result;
}

} // namespace

struct Phrase::Making {
    const char* pattern; // none for a list
    std::vector<Phrase> values;
    std::string separator = {};

    template <typename TextOf>
    std::string joined(const TextOf& textOf) const {
        std::string result;
        for (const Phrase& value : values)
            result += (result.empty() ? "" : separator) + textOf(value);
        return result;
    }
};

Phrase::Phrase(const char* pattern, std::vector<Phrase> values)
    : m_english(filledIn(pattern, values, [](const Phrase& value) { return value.text(); })), m_isTerm(values.empty()) {
    if (!m_isTerm)
        m_making = std::make_shared<Making>(Making{pattern, std::move(values)});
}

Phrase Phrase::term(std::string_view english) {
    Phrase words(english);
    words.m_isTerm = !english.empty();
    return words;
}

Phrase Phrase::joining(std::span<const Phrase> parts, std::string_view separator) {
    Making making{nullptr, {parts.begin(), parts.end()}, std::string(separator)};
    std::erase_if(making.values, [](const Phrase& part) { return part.empty(); });
    Phrase whole(making.joined([](const Phrase& part) { return part.text(); }));
    whole.m_making = std::make_shared<Making>(std::move(making));
    return whole;
}

std::string Phrase::text(const Translator& translate) const {
    const auto translated = [&translate](const Phrase& part) { return part.text(translate); };
    if (!m_making)
        return m_isTerm ? translate(m_english.c_str()) : m_english;
    return m_making->pattern ? filledIn(translate(m_making->pattern), m_making->values, translated)
                             : m_making->joined(translated);
}

} // namespace coilbox
