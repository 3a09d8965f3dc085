#include "files/vocabulary.h"

#include "registers/values/text.h"

#include <QString>

#include <algorithm>
#include <array>
#include <set>

namespace coilbox {
namespace {

enum class Language : std::uint8_t {
    English,
    German,
    French,
    Spanish,
    Italian,
    Portuguese,
    Russian,
    Chinese,
    Japanese
};

constexpr std::array<std::string_view, 9> spelledTerms[] = {
#define TERM(id, ...) {__VA_ARGS__},
#include "files/vocabulary.def"
#undef TERM
};

struct KnownWords {
    std::string spaced; // as it stands among other words
    std::string tight;
    Language language;
    double rank;
};

std::span<const KnownWords> phrasesOf(std::size_t term) {
    static const auto all = [] {
        std::array<std::vector<KnownWords>, std::size(spelledTerms)> made;
        for (std::size_t each = 0; each < made.size(); ++each) {
            for (std::size_t language = 0; language < spelledTerms[each].size(); ++language) {
                // A word that English has too, such as "index", means first what it means there.
                double rank = language == 0 ? 0.9 : 0.84;
                for (const std::string_view text : split(spelledTerms[each][language], "|")) {
                    const std::string words = wordsOf(text);
                    made[each].push_back({words, squeezed(words), static_cast<Language>(language), rank});
                    rank -= 0.03;
                }
            }
        }
        return made;
    }();
    return all[term];
}

std::span<const KnownWords> phrasesOf(Term term) {
    return phrasesOf(static_cast<std::size_t>(term));
}

bool isAscii(std::string_view text) {
    return std::ranges::none_of(text, [](char character) { return (character & 0x80) != 0; });
}

// Leaves only letters, digits and spaces outside ASCII.
std::string withPlainLetters(std::string_view text) {
    constexpr char16_t firstIdeograph = 0x2E80;
    QString plain;
    const QString parts = QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()))
                              .normalized(QString::NormalizationForm_KD)
                              .replace(u'ß', "ss");
    for (const QChar character : parts) {
        if (character.unicode() < 0x80)
            plain += character;
        else if (character.isLetter() && character.unicode() >= firstIdeograph)
            plain += QString(u' ') + character + u' ';
        else if (character.isLetter() || character == u'°')
            plain += character.toLower();
        else if (!character.isMark())
            plain += u' ';
    }
    return plain.toStdString();
}

} // namespace

std::string wordsOf(std::string_view text) {
    const std::string folded = isAscii(text) ? std::string() : withPlainLetters(text);
    std::string words = " ";
    char previous = ' ';
    for (const char character : isAscii(text) ? text : folded) {
        const bool upper = character >= 'A' && character <= 'Z';
        const bool inWord = upper || (character >= '0' && character <= '9') || (character >= 'a' && character <= 'z') ||
                            (character & 0x80) != 0;
        if ((!inWord || (upper && previous >= 'a' && previous <= 'z')) && words.back() != ' ')
            words += ' ';
        if (inWord)
            words += upper ? static_cast<char>(character | 0x20) : character;
        previous = character;
    }
    return words.back() == ' ' ? words : words + ' ';
}

std::string squeezed(std::string_view words) {
    std::string text(words);
    std::erase(text, ' ');
    return text;
}

bool hasPhrase(std::string_view words, std::string_view phrases) {
    return std::ranges::any_of(split(phrases, "|"), [&](std::string_view phrase) {
        return words.find(" " + std::string(phrase) + " ") != std::string_view::npos;
    });
}

double termScore(std::string_view words, Term term) {
    constexpr std::size_t longestHeader = 120;
    constexpr std::size_t shortestEnding = 4;
    if (words.size() > longestHeader)
        return 0;
    const std::string tight = squeezed(words);
    double best = 0;
    for (const KnownWords& phrase : phrasesOf(term)) {
        if (tight == phrase.tight)
            best = std::max(best, exactly + phrase.rank);
        else if (words.find(phrase.spaced) != std::string_view::npos)
            best = std::max(best, 1 + phrase.rank);
        // German joins words: Skalierungsfaktor.
        else if (phrase.language == Language::German && phrase.tight.size() >= shortestEnding &&
                 words.find(std::string_view(phrase.spaced).substr(1)) != std::string_view::npos)
            best = std::max(best, 1 + phrase.rank / 2);
    }
    return best;
}

bool hasTerm(std::string_view words, Term term) {
    return std::ranges::any_of(phrasesOf(term), [words](const KnownWords& phrase) {
        return words.find(phrase.spaced) != std::string_view::npos;
    });
}

std::string withoutTerm(std::string_view words, Term term) {
    std::string_view longest;
    for (const KnownWords& phrase : phrasesOf(term)) {
        if (phrase.spaced.size() > longest.size() && words.find(phrase.spaced) != std::string_view::npos)
            longest = phrase.spaced;
    }
    std::string rest(words);
    return longest.empty() ? rest : rest.replace(rest.rfind(longest), longest.size(), " ");
}

std::size_t countNonLatinTerms(std::string_view text) {
    constexpr std::size_t shortestProof = 6; // bytes: two characters, or three Cyrillic letters
    const std::string words = wordsOf(text);
    std::set<std::string_view> found;
    for (std::size_t term = 0; term < std::size(spelledTerms); ++term) {
        for (const KnownWords& phrase : phrasesOf(term)) {
            if (phrase.language >= Language::Russian && phrase.tight.size() >= shortestProof &&
                words.find(phrase.spaced) != std::string::npos)
                found.insert(phrase.spaced);
        }
    }
    return found.size();
}

} // namespace coilbox
