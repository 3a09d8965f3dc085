#include "files/import/spellings.h"

#include "registers/address_mapping.h"
#include "registers/values/text.h"

#include <QString>
#include <algorithm>
#include <utility>

namespace coilbox {
namespace {

bool isDigit(char character) {
    return character >= '0' && character <= '9';
}

// Chinese and Japanese keyboards give digits and signs of their own.
std::string plainLower(std::string_view cell) {
    cell = trimmed(cell);
    if (cell.find("\xEF\xBC") == std::string_view::npos)
        return lowered(cell);
    return lowered(QString::fromStdString(std::string(cell)).normalized(QString::NormalizationForm_KC).toStdString());
}

bool takePrefix(std::string_view& text, std::initializer_list<std::string_view> prefixes) {
    const auto* found =
        std::ranges::find_if(prefixes, [&](std::string_view prefix) { return text.starts_with(prefix); });
    if (found != prefixes.end())
        text = trimmed(text.substr(found->size()));
    return found != prefixes.end();
}

std::optional<std::uint32_t> takeNumber(std::string_view& text, bool& hex) {
    hex = takePrefix(text, {"0x", "16#", "#", "$", "&h"}) || hex;
    std::size_t end = 0;
    while (end < text.size() && hexDigit(text[end]) >= 0)
        ++end;
    const bool suffixed = text.substr(end).starts_with('h');
    hex = hex || suffixed;
    const auto number = parseDigits(text.substr(0, end), hex ? 16 : 10);
    text = trimmed(text.substr(end + (suffixed ? 1 : 0)));
    return number && *number <= highestModelAddress ? std::optional(static_cast<std::uint32_t>(*number)) : std::nullopt;
}

// "78,80" and "0x0003+0x0002" name each word of a value.
std::optional<AddressCell> withListedWords(AddressCell address, std::string_view rest) {
    constexpr std::uint32_t farthest = 1000;
    std::vector<std::uint32_t> numbers{address.number};
    while (takePrefix(rest, {",", "&", "+", "/"}) || (!rest.empty() && isDigit(rest[0]))) {
        bool hex = address.isHex;
        const auto next = takeNumber(rest, hex);
        if (!next || numbers.size() == address.words.all.size() || std::ranges::count(numbers, *next) > 0)
            return std::nullopt;
        numbers.push_back(*next);
    }
    const auto [lowest, highest] = std::ranges::minmax(numbers);
    if (!rest.empty() || highest - lowest > farthest)
        return std::nullopt;
    address.number = lowest;
    if (std::ranges::is_sorted(numbers) && highest - lowest + 1 == numbers.size()) {
        address.last = highest;
        return address;
    }
    for (const std::uint32_t number : numbers)
        address.words.all[address.words.count++] = static_cast<std::uint16_t>(number - lowest);
    return address;
}

} // namespace

bool isPlaceholder(std::string_view cell) {
    constexpr std::array<std::string_view, 14> marks{"",  "-",  "--",  "---",  "–",  "—",    "－",
                                                     "/", "\\", "n/a", "n.a.", "na", "none", "无"};
    cell = trimmed(cell);
    return cell.empty() || (cell.size() <= 4 && !isDigit(cell[0]) && indexOfName(marks, cell));
}

bool looksGrouped(std::string_view cell) {
    cell = trimmed(cell);
    const std::size_t dot = cell.find('.');
    return dot <= 3 && cell.size() == dot + 4 && parseDigits(cell.substr(0, dot), 10) > 0U &&
           parseDigits(cell.substr(dot + 1), 10);
}

ScaleDigits scaleDigitsOf(std::string_view cell) {
    constexpr std::string_view digits = "0123456789";
    for (std::size_t mark = 1; mark + 1 < cell.size(); ++mark) {
        if (std::string_view("., ").find(cell[mark]) == std::string_view::npos || !isDigit(cell[mark - 1]) ||
            !isDigit(cell[mark + 1]))
            continue;
        const std::size_t first = cell.find_last_not_of(digits, mark - 1) + 1;
        const std::string_view rest = cell.substr(mark + 1);
        const bool hasZeros = rest.substr(0, rest.find_first_not_of(digits)) == "000";
        return hasZeros && mark - first <= 3 && cell[first] != '0' ? ScaleDigits::Thousands : ScaleDigits::Fraction;
    }
    return cell.find_first_of(digits) == std::string_view::npos ? ScaleDigits::None : ScaleDigits::Whole;
}

std::optional<std::string> withoutThousandsMark(std::string_view cell) {
    constexpr std::uint64_t nearby = 16;
    cell = trimmed(cell);
    const std::size_t digits = cell.find_first_not_of("0123456789");
    if (digits == 0 || digits > 3 || cell.size() < digits + 4 || cell[0] == '0')
        return std::nullopt;
    const std::string_view mark = cell.substr(digits, cell.size() - digits - 3);
    const std::uint64_t thousands = *parseDigits(cell.substr(0, digits), 10);
    const auto rest = parseDigits(cell.substr(cell.size() - 3), 10);
    constexpr std::array<std::string_view, 7> marks{",", ".", " ", "'", "’", "\u00a0", "\u202f"};
    if (!rest || std::ranges::count(marks, mark) == 0 || (digits == 3 && thousands % 100 > 65))
        return std::nullopt;
    const bool mayBePair =
        (mark == "," || mark == " ") && *rest >= 100 && *rest + nearby >= thousands && *rest <= thousands + nearby;
    return mayBePair ? std::nullopt : std::optional(std::to_string(1000 * thousands + *rest));
}

std::optional<AddressCell> parseAddressCell(std::string_view cell, bool hexByDefault) {
    const std::string lower = withoutThousandsMark(cell).value_or(plainLower(cell));
    std::string_view text = lower;
    AddressCell address{.isHex = hexByDefault};
    const auto first = takeNumber(text, address.isHex);
    if (!first)
        return std::nullopt;
    address.number = *first;
    // "40001 (0x0000)" says the same twice.
    if (text.starts_with("(0x") && text.ends_with(')'))
        return address;
    if (text.find_first_of(",&+/0123456789") == 0)
        return withListedWords(address, text);
    if (takePrefix(text, {"...", "..", "…", "--", "-", "–", "—", "~", "～", "to", "bis"})) {
        bool hex = address.isHex;
        address.last = takeNumber(text, hex);
        // A range has both ends in full, and is no longer than a table.
        if (!address.last || *address.last < address.number || *address.last - address.number >= addressesInTable)
            return std::nullopt;
    } else if (const bool marked = takePrefix(text, {".", ":"}); takePrefix(text, {"bit", "b"}) || marked) {
        const auto bit = parseDigits(std::exchange(text, {}), 10);
        if (!bit || *bit > 63 || looksGrouped(cell))
            return std::nullopt;
        address.bit = static_cast<std::uint8_t>(*bit);
    }
    return text.empty() ? std::optional(address) : std::nullopt;
}

std::optional<Table> parseTableWords(std::string_view cell) {
    const std::string words = wordsOf(lowered(cell));
    if (const auto own = indexOfName(tableNames, cell))
        return static_cast<Table>(*own);
    for (const auto& [term, table] : {std::pair{Term::Holding, Table::Holding},
                                      {Term::Coil, Table::Coil},
                                      {Term::InputTitle, Table::Input},
                                      {Term::Discrete, Table::Discrete},
                                      {Term::Input, Table::Input}}) {
        if (hasTerm(words, term))
            return table;
    }
    return std::nullopt;
}

std::optional<Table> parseFunctionCodes(std::string_view cell) {
    const std::string words = wordsOf(lowered(cell));
    std::optional<Table> written;
    for (std::string_view word : split(words, " ")) {
        takePrefix(word, {"function", "code", "fc", "f"});
        bool hex = false;
        const auto code = takeNumber(word, hex);
        const FunctionInfo* function =
            code && *code < exceptionBit && word.empty() ? findFunction(static_cast<std::uint8_t>(*code)) : nullptr;
        if (function && *code <= 4)
            return function->table;
        if (function && function->writes && function->table != Table::File && !written)
            written = function->table;
    }
    return written;
}

std::optional<bool> parseFlagCell(std::string_view cell) {
    const std::string words = wordsOf(cell);
    return isTerm(words, Term::Yes) ? true : isTerm(words, Term::No) ? false : parseBool(cell);
}

std::optional<bool> parseSignCell(std::string_view cell) {
    const std::string words = wordsOf(cell);
    return isTerm(words, Term::Signed) ? true : isTerm(words, Term::Unsigned) ? false : parseFlagCell(cell);
}

std::optional<Access> parseAccess(std::string_view cell) {
    const std::string words = wordsOf(lowered(cell));
    if (isTerm(words, Term::ReadOnly))
        return Access::ReadOnly;
    if (isTerm(words, Term::WriteOnly))
        return Access::WriteOnly;
    // A bare W often marks a register that can be written as well as read.
    return isTerm(words, Term::ReadWrite) ? std::optional(Access::ReadWrite) : std::nullopt;
}

std::optional<ByteOrder> parseByteOrder(std::string_view cell) {
    const std::string words = wordsOf(lowered(cell));
    constexpr std::array lettered{"abcd|ab cd", "cdab|cd ab", "badc|ba dc", "dcba|dc ba"};
    for (std::size_t order = 0; order < lettered.size(); ++order) {
        if (hasPhrase(words, lettered[order]))
            return static_cast<ByteOrder>(order);
    }
    const bool wordsSwapped = hasPhrase(
        words, "lsw first|low word first|least significant word first|word swap|word swapped|swapped words|word and "
               "byte swap|word and byte swapped|word byte swap");
    const bool bytesSwapped = hasPhrase(
        words, "byte swap|byte swapped|swapped bytes|byte and word swap|byte and word swapped|byte word swap");
    // Vendors use "little endian" for CDAB as often as for DCBA, so a swap on top of it settles nothing either.
    const bool isLittle = hasPhrase(words, "little|littleendian|le");
    if (hasPhrase(words, "no|not|non|without|kein") || (isLittle && !hasPhrase(words, "lsw first|low word first")))
        return std::nullopt;
    if (wordsSwapped || bytesSwapped)
        return !bytesSwapped ? ByteOrder::Cdab : wordsSwapped ? ByteOrder::Dcba : ByteOrder::Badc;
    return hasPhrase(words, "big|bigendian|be|msw first|high word first") ? std::optional(ByteOrder::Abcd)
                                                                          : std::nullopt;
}

bool isFixedPointFormat(std::string_view cell) {
    return cell.size() == 4 && cell.starts_with("FIX") && isDigit(cell[3]);
}

std::optional<unsigned> parseDecimalPlaces(std::string_view cell) {
    constexpr std::uint64_t most = 20;
    const auto places = cell == "TEMP" ? 1 : parseDigits(cell.substr(isFixedPointFormat(cell) ? 3 : 0), 10);
    return places.value_or(most + 1) <= most ? std::optional(static_cast<unsigned>(*places)) : std::nullopt;
}

std::string withDecimalPoint(std::string_view number, char separator) {
    std::string text(trimmed(number));
    const std::size_t comma = text.find(',');
    const bool mayBeThousands =
        separator != ';' && text.size() - comma == 4 && !text.starts_with("0,") && !text.starts_with("-0,");
    if (comma != std::string::npos && !mayBeThousands)
        text[comma] = '.';
    return text;
}

std::optional<ScaleCell> parseScaleCell(std::string_view cell, char separator) {
    const std::string lower = plainLower(cell);
    std::string_view text = lower;
    ScaleCell scale;
    if (takePrefix(text, {"1/", "1 /", "x/", "/", "÷", ":", "1:"})) {
        scale.sense = ScaleCell::Sense::Over;
    } else if (takePrefix(text, {"x", "*", "×"})) {
        scale.sense = ScaleCell::Sense::Times;
    } else if (text.ends_with('x')) {
        text.remove_suffix(1);
        scale.sense = ScaleCell::Sense::Times;
    }
    const bool power = takePrefix(text, {"10^", "10**"});
    const auto number = Decimal::parse((power ? "1e" : "") + withDecimalPoint(text, separator));
    if (!number)
        return std::nullopt;
    scale.number = *number;
    return scale;
}

bool isPowerOfTen(std::string_view cell, char separator) {
    const auto scale = parseScaleCell(cell, separator);
    const std::string digits = scale ? scale->number.toString() : "";
    return digits.find_first_not_of("-0.1") == std::string::npos && std::ranges::count(digits, '1') == 1;
}

UnitCell parseUnitCell(std::string_view cell, char separator) {
    cell = trimmed(cell);
    if (isPlaceholder(cell))
        return {};
    // In front: "0.1V", "x0.1 V", "1/10 °C". Not "1/min", "0-100%", "0=Off" or "1 000".
    std::string_view rest = cell;
    const bool marked = takePrefix(rest, {"x", "*", "×"});
    const bool fraction = rest.size() > 2 && isDigit(rest[2]) && takePrefix(rest, {"1/"});
    rest.remove_prefix(std::min(rest.find_first_not_of("0123456789.,"), rest.size()));
    const auto leading = parseScaleCell(cell.substr(0, cell.size() - rest.size()), separator);
    if (leading && !leading->number.isZero() && rest.find_first_of("=:;~") == std::string_view::npos &&
        !trimmed(rest).starts_with('-') && !rest.starts_with('/') && !trimmed(rest).starts_with("to ") &&
        !rest.starts_with(" 000"))
        return {std::string(trimmed(rest)), leading, !marked && !fraction};
    // Behind: "V x10", "°C*10", "A/100".
    const std::size_t mark = cell.find_last_of("x*/");
    const auto trailing =
        mark == std::string_view::npos || mark == 0 ? std::nullopt : parseScaleCell(cell.substr(mark), separator);
    if (trailing && !trailing->number.isZero() && cell.find('=') == std::string_view::npos)
        return {std::string(trimmed(cell.substr(0, mark))), trailing};
    return {std::string(cell)};
}

} // namespace coilbox
