#include "config/formula_text.h"

#include "registers/values/text.h"

#include <algorithm>

namespace coilbox {
namespace {

bool isDecimalDigit(char letter) {
    return letter >= '0' && letter <= '9';
}

bool continuesWord(char letter) {
    const auto lower = static_cast<char>(letter | 0x20);
    return isDecimalDigit(letter) || (lower >= 'a' && lower <= 'z') || letter == '_' || (letter & 0x80) != 0;
}

std::size_t lengthOfNumber(std::string_view rest) {
    const bool isHex = rest.starts_with("0x") || rest.starts_with("0X");
    std::size_t length = 1;
    for (; length < rest.size(); ++length) {
        const bool signsExponent =
            !isHex && (rest[length] == '+' || rest[length] == '-') && (rest[length - 1] | 0x20) == 'e';
        if (!continuesWord(rest[length]) && rest[length] != '.' && !signsExponent)
            break;
    }
    return length;
}

// 0 if it is none. A single = is left out, since muParser would assign with it.
std::size_t lengthOfSign(std::string_view rest) {
    constexpr std::array<std::string_view, 6> pairs{"<=", ">=", "==", "!=", "&&", "||"};
    if (std::ranges::count(pairs, rest.substr(0, 2)) > 0)
        return 2;
    return std::string_view("+-*/%^<>!?:(),").find(rest.front()) == std::string_view::npos ? 0 : 1;
}

} // namespace

std::string_view FormulaToken::registerName() const {
    return trimmed(text.substr(1, text.size() - 2));
}

Result<std::vector<FormulaToken>> tokensOf(std::string_view formula) {
    using enum FormulaToken::Kind;
    if (formula.size() > longestFormula)
        return fail(ProblemId::OverLimit, say("bytes in a formula"), longestFormula);
    std::vector<FormulaToken> tokens;
    for (std::size_t at = 0; (at = formula.find_first_not_of(' ', at)) != std::string_view::npos;
         at += tokens.back().text.size()) {
        const std::string_view rest = formula.substr(at);
        if (rest.front() == '{') {
            const std::size_t end = rest.find_first_of("{}", 1);
            if (end == std::string_view::npos || rest[end] != '}')
                return fail(mistakeAt(ProblemId::FormulaUnclosed, formula, at, "{"));
            tokens.push_back({Register, at, rest.substr(0, end + 1)});
        } else if (isDecimalDigit(rest.front()) || rest.front() == '.') {
            tokens.push_back({Number, at, rest.substr(0, lengthOfNumber(rest))});
        } else if (continuesWord(rest.front())) {
            tokens.push_back({Word, at, rest.substr(0, std::ranges::find_if_not(rest, continuesWord) - rest.begin())});
        } else if (const std::size_t length = lengthOfSign(rest)) {
            tokens.push_back({Sign, at, rest.substr(0, length)});
        } else {
            return fail(mistakeAt(ProblemId::FormulaSyntax, formula, at, rest.substr(0, 1)));
        }
    }
    return tokens;
}

std::vector<std::string> registerNamesIn(std::string_view formula) {
    std::vector<std::string> names;
    for (const FormulaToken& token : tokensOf(formula).value_or(std::vector<FormulaToken>())) {
        if (token.kind == FormulaToken::Kind::Register && std::ranges::count(names, token.registerName()) == 0)
            names.emplace_back(token.registerName());
    }
    return names;
}

bool suitsFormulas(std::string_view name) {
    return !name.empty() && name.find_first_of("{}") == std::string_view::npos;
}

Problem mistakeAt(ProblemId id, std::string_view formula, std::size_t offset, std::string_view found) {
    const auto startsCharacter = [](char byte) { return (byte & 0xC0) != 0x80; };
    return Problem(id, 1 + std::ranges::count_if(formula.substr(0, offset), startsCharacter), found);
}

std::optional<std::size_t> characterOf(const Problem& mistake) {
    const bool hasPlace = mistake.id >= ProblemId::FormulaSyntax && mistake.id <= ProblemId::FormulaNotANumber;
    return hasPlace ? parseUnsigned(mistake.values.front().text()) : std::nullopt;
}

} // namespace coilbox
