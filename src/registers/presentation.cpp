#include "registers/presentation.h"

#include "registers/values/float_text.h"
#include "registers/values/text.h"
#include "registers/values/type_codec.h"

#include <algorithm>
#include <bit>
#include <charconv>
#include <cmath>
#include <limits>

namespace coilbox {
namespace {

struct Notation {
    std::string_view prefix;
    int base;
    unsigned bitsPerDigit;
};

// In the order of Radix.
constexpr Notation notations[] = {{"", 10, 0}, {"0x", 16, 4}, {"0o", 8, 3}, {"0b", 2, 1}};

const Notation& notationOf(const Register& reg) {
    return notations[reg.format.kind() == ValueKind::Unsigned ? static_cast<std::size_t>(reg.radix) : 0];
}

bool isScaled(const Register& reg, int exponent) {
    return reg.format.kind() != ValueKind::Flag && (reg.offset != 0 || reg.scale != 1 || exponent != 0);
}

std::optional<Decimal> toDecimal(const Value& value) {
    return std::visit(
        []<typename T>(const T& content) -> std::optional<Decimal> {
            if constexpr (std::is_same_v<T, std::string>)
                return std::nullopt;
            else if constexpr (std::is_floating_point_v<T>)
                return std::isfinite(content) ? std::optional(Decimal(content)) : std::nullopt;
            else
                return Decimal(content);
        },
        value);
}

std::optional<Value> toInteger(const ValueFormat& format, const Decimal& number) {
    const Bounds bounds = integerBounds(format);
    const auto magnitude = number.wholeMagnitude();
    if (!magnitude || number < bounds.lowest || number > bounds.highest)
        return std::nullopt;
    if (format.kind() != ValueKind::Signed)
        return *magnitude;
    return static_cast<std::int64_t>(number.isNegative() ? 0 - *magnitude : *magnitude);
}

template <typename Float>
std::optional<Value> toFloat(std::string_view text) {
    if (text.starts_with('+') && !text.starts_with("+-"))
        text.remove_prefix(1);
    return parseFloating<Float>(text);
}

std::optional<Value> toFloat(const ValueFormat& format, std::string_view text) {
    if (const auto nearest = codecOf(format.type).nearest) {
        const std::optional<Value> exact = toFloat<double>(text);
        return exact ? nearest(std::get<double>(*exact)) : std::nullopt;
    }
    return format.type == ValueType::Float64 ? toFloat<double>(text) : toFloat<float>(text);
}

std::optional<std::uint64_t> prefixedBits(std::string_view text) {
    for (const Notation& notation : std::span(notations).subspan(1)) {
        if (lowered(text.substr(0, 2)) == notation.prefix)
            return parseDigits(text.substr(2), notation.base);
    }
    return std::nullopt;
}

std::optional<Value> fromBits(const ValueFormat& format, std::uint64_t bits) {
    const unsigned unused = 64 - (format.type == ValueType::StatusFloat ? 32 : format.width());
    if (bits << unused >> unused != bits)
        return std::nullopt;
    if (codecOf(format.type).nearest || hasSignBit(format.type)) {
        ValueFormat field = format;
        field.mask >>= format.isPartial() ? std::countr_zero(format.mask) : 0;
        Bytes wire(format.bytes());
        storeBits(bits, wire, ByteOrder::Abcd);
        const Value value = *codecOf(format.type).decode(field, ByteOrder::Abcd, wire);
        // Minus zero reads as 0. As a "no value" marker, it would hide every true zero.
        codecOf(format.type).encode(field, ByteOrder::Abcd, value, wire);
        return loadBits(wire, ByteOrder::Abcd) == bits || !isFinite(value) ? std::optional(value) : std::nullopt;
    }
    if (format.type == ValueType::Float64)
        return std::bit_cast<double>(bits);
    if (format.kind() == ValueKind::Float)
        return std::bit_cast<float>(static_cast<std::uint32_t>(bits));
    if (format.kind() == ValueKind::Signed)
        return static_cast<std::int64_t>(bits << unused) >> unused;
    return format.kind() == ValueKind::Bcd ? std::nullopt : toInteger(format, Decimal(bits));
}

Phrase numberBetween(const Decimal& one, const Decimal& other) {
    return say("a number from %1 to %2", std::min(one, other).toString(), std::max(one, other).toString());
}

// Nobody types all the digits of a step of 1/3 or 1/256, so those that were typed have to do.
bool standsFor(const Decimal& typed, const Decimal& step) {
    const int places = std::max(typed.decimalPlaces(), 2);
    return step == typed || (step.decimalPlaces() > 4 && step.rounded(places) == typed);
}

// A control character above 0x7F is escaped as the one byte that the device holds, not as its two in UTF-8.
std::string shownCharacters(const std::string& text) {
    Bytes bytes;
    for (const std::uint8_t byte : asBytes(text)) {
        if (byte >= 0x80 && byte < 0xA0 && !bytes.empty() && bytes.back() == 0xC2)
            bytes.pop_back();
        bytes.push_back(byte);
    }
    return printable(bytes);
}

} // namespace

Bounds integerBounds(const ValueFormat& format) {
    const std::uint64_t all = ~std::uint64_t{0} >> (64 - format.width());
    const Decimal one(std::uint64_t{1});
    if (format.kind() == ValueKind::Flag)
        return {{}, one};
    if (format.kind() == ValueKind::Bcd)
        return {{}, one.timesPowerOfTen(static_cast<int>(format.width() / 4)) - one};
    if (format.kind() == ValueKind::Signed)
        return {-Decimal(all / 2) - (hasSignBit(format.type) ? Decimal() : one), Decimal(all / 2)};
    return {{}, Decimal(all)};
}

std::string rawText(const Value& value) {
    return std::visit(
        []<typename T>(const T& content) -> std::string {
            if constexpr (std::is_same_v<T, std::string>) {
                return shownCharacters(content);
            } else if constexpr (std::is_floating_point_v<T>) {
                if (std::isnan(content))
                    return "NaN";
                const std::string sign = std::signbit(content) ? "-" : "";
                return sign + (std::isinf(content) ? "Infinity" : Decimal(std::abs(content)).toString());
            } else {
                return std::to_string(content);
            }
        },
        value);
}

Result<Value> parseRaw(const ValueFormat& format, std::string_view text) {
    if (format.kind() == ValueKind::Text)
        return codecOf(format.type).parse(format, text);
    text = trimmed(text);
    std::optional<Value> value;
    if (const auto bits = prefixedBits(text))
        value = fromBits(format, *bits);
    else if (format.kind() == ValueKind::Float)
        value = toFloat(format, text);
    else if (const auto number = Decimal::parse(text))
        value = toInteger(format, *number);
    else if (const auto flag = parseBool(text); flag && integerBounds(format).highest == Decimal(std::uint64_t{1}))
        value = toInteger(format, Decimal(std::uint64_t{*flag}));
    // It holds decimal digits, so the user can give a number that it holds exactly.
    if (const auto given = value && format.type == ValueType::Decade32 ? Decimal::parse(text) : std::nullopt;
        given && given != toDecimal(*value))
        return fail(ProblemId::ValueBetweenSteps, text, rawText(*value));
    if (value)
        return *value;
    if (format.kind() == ValueKind::Float)
        return fail(ProblemId::BadValue, text, typeName(format),
                    say("a number within its range, with a decimal point"));
    const Bounds bounds = integerBounds(format);
    return fail(ProblemId::BadValue, text, typeName(format),
                say("a whole number from %1 to %2", bounds.lowest.toString(), bounds.highest.toString()));
}

std::optional<double> parseReal(std::string_view text) {
    const auto number = Decimal::parse(text) ? toFloat<double>(trimmed(text)) : std::nullopt;
    return number ? std::optional(std::get<double>(*number)) : std::nullopt;
}

Decimal applyScale(const Register& reg, const Decimal& raw) {
    return isScaled(reg, 0) ? (raw + Decimal(reg.offset)).dividedBy(reg.scale) : raw;
}

Decimal removeScale(const Register& reg, const Decimal& shown) {
    return isScaled(reg, 0) ? shown * Decimal(reg.scale) - Decimal(reg.offset) : shown;
}

std::optional<Decimal> scaledNumber(const Register& reg, const Value& value, int exponent) {
    const auto raw = toDecimal(value);
    return raw && isScaled(reg, exponent) ? applyScale(reg, raw->timesPowerOfTen(exponent)) : raw;
}

std::optional<double> shownNumber(const Register& reg, const Value& value, int exponent) {
    const std::optional<double> raw = numberOf(value);
    if (!raw || !std::isfinite(*raw))
        return std::nullopt;
    const auto* single = std::get_if<float>(&value);
    if (!isScaled(reg, exponent) && !single)
        return raw;
    if (!isScaled(reg, exponent)) {
        std::array<char, 32> digits{};
        const char* end = std::to_chars(digits.data(), digits.data() + digits.size(), *single).ptr;
        return parseFloating<double>({digits.data(), end});
    }
    // One division of exact numbers is rounded just as their exact quotient is.
    const auto isSmallAndWhole = [](double number) { return number == std::floor(number) && std::abs(number) < 1e15; };
    if (exponent == 0 && !single && isSmallAndWhole(*raw) && isSmallAndWhole(reg.offset) && isSmallAndWhole(reg.scale))
        return (*raw + reg.offset) / reg.scale;
    return parseFloating<double>(scaledNumber(reg, value, exponent)->toString());
}

std::string shownText(const Register& reg, const Value& value, int exponent) {
    if (auto name = valueName(reg, value))
        return *name;
    const Notation& notation = notationOf(reg);
    if (const auto* bits = std::get_if<std::uint64_t>(&value); bits && notation.base != 10) {
        std::string digits((reg.format.width() + notation.bitsPerDigit - 1) / notation.bitsPerDigit, '0');
        for (std::size_t i = 0; i < digits.size(); ++i)
            digits[digits.size() - 1 - i] = "0123456789ABCDEF"[(*bits >> (i * notation.bitsPerDigit)) % notation.base];
        return std::string(notation.prefix) + digits;
    }
    const auto number = isScaled(reg, exponent) ? scaledNumber(reg, value, exponent) : std::nullopt;
    return number ? number->toString() : rawText(value);
}

std::string roundedText(const Register& reg, const Value& value, int exponent) {
    const bool isNumber =
        reg.decimals && notationOf(reg).base == 10 && reg.format.kind() != ValueKind::Flag && !valueName(reg, value);
    const std::optional<Decimal> number = isNumber ? scaledNumber(reg, value, exponent) : std::nullopt;
    if (!number)
        return shownText(reg, value, exponent);
    const Decimal rounded = number->rounded(*reg.decimals);
    std::string text = rounded.toString();
    if (text.find('e') != std::string::npos)
        return text;
    text += rounded.decimalPlaces() == 0 && *reg.decimals > 0 ? "." : "";
    return text.append(*reg.decimals - rounded.decimalPlaces(), '0');
}

bool namesContent(const Register& reg, std::string_view text) {
    return notationOf(reg).base != 10 || valueNamed(reg, text);
}

Result<Value> parseShown(const Register& reg, std::string_view text, int exponent) {
    if (std::optional<Value> named = valueNamed(reg, text))
        return std::move(*named);
    if (const Notation& notation = notationOf(reg); notation.base != 10) {
        const bool bare = parseDigits(trimmed(text), notation.base).has_value();
        if (!bare && !prefixedBits(trimmed(text)))
            return fail(ProblemId::BadValue, text, typeName(reg.format), say("digits of radix %1", notation.base));
        return parseRaw(reg.format, std::string(bare ? notation.prefix : "") + std::string(trimmed(text)));
    }
    const auto typed = Decimal::parse(text);
    if (!isScaled(reg, exponent) || reg.format.kind() == ValueKind::Text)
        return parseRaw(reg.format, text);
    if (!typed) {
        // No scale changes these. Anything else would be taken unscaled.
        Result<Value> special = parseRaw(reg.format, text);
        if (special && !toDecimal(*special))
            return special;
        return fail(ProblemId::BadValue, trimmed(text), say("this scaled %1", typeName(reg.format)),
                    say("a decimal number"));
    }

    return valueForNumber(reg, *typed, exponent);
}

Result<Value> valueForNumber(const Register& reg, const Decimal& number, int exponent) {
    const std::string text = number.toString();
    if (!isScaled(reg, exponent) || reg.format.kind() == ValueKind::Text)
        return parseRaw(reg.format, text);
    const Decimal raw = removeScale(reg, number).timesPowerOfTen(-exponent);
    if (reg.format.kind() == ValueKind::Float)
        return parseRaw(reg.format, raw.toString());
    const auto shown = [&](const Decimal& content) { return applyScale(reg, content.timesPowerOfTen(exponent)); };
    const auto value = toInteger(reg.format, raw.rounded());
    if (!value) {
        const Bounds bounds = integerBounds(reg.format);
        return fail(ProblemId::BadValue, text, say("this scaled %1", typeName(reg.format)),
                    numberBetween(shown(bounds.lowest), shown(bounds.highest)));
    }
    const Decimal nearest = shown(raw.rounded());
    if (!standsFor(number, nearest))
        return fail(ProblemId::ValueBetweenSteps, text, nearest.toString());
    return *value;
}

bool isOnOrOff(const ValueFormat& format) {
    return format.kind() == ValueKind::Flag || (format.isPartial() && format.width() == 1);
}

std::optional<std::array<Value, 2>> switchPositionsOf(const Register& reg) {
    std::vector<Value> positions;
    if (isOnOrOff(reg.format)) {
        // A signed bit holds 0 or -1.
        positions = {*fromBits(reg.format, 0), *fromBits(reg.format, 1)};
    } else {
        positions = namedValuesOf(reg);
        std::ranges::sort(positions, {}, [](const Value& content) { return std::abs(numberOf(content).value_or(0)); });
    }
    return positions.size() == 2 && positions[0] != positions[1] ? std::optional(std::array{positions[0], positions[1]})
                                                                 : std::nullopt;
}

LimitState limitState(const Register& reg, const Value& value, int exponent) {
    if (!reg.limits->minimum && !reg.limits->maximum)
        return LimitState::Within;
    auto number = scaledNumber(reg, value, exponent);
    if (const std::string text = number ? "" : rawText(value); text.ends_with("Infinity"))
        number = Decimal::parse(text.starts_with('-') == (reg.scale < 0) ? "1e400" : "-1e400");
    if (number && reg.limits->minimum && *number < *reg.limits->minimum)
        return LimitState::Below;
    return number && reg.limits->maximum && *number > *reg.limits->maximum ? LimitState::Above : LimitState::Within;
}

} // namespace coilbox
