#include "registers/values/value.h"

#include "registers/values/text.h"

#include <algorithm>
#include <bit>
#include <charconv>
#include <cmath>

namespace coilbox {
namespace {

constexpr TypeInfo types[] = {
#define TYPE(id, name, kind, bytes, detail, order, since, codec)                                                       \
    {ValueType::id, name, ValueKind::kind, bytes, TypeDetail::detail, UsualOrder::order, since},
#include "registers/values/types.def"
#undef TYPE
};

constexpr std::pair<std::string_view, std::string_view> aliases[] = {
    {"discrete", "int1"}, {"disc/coil", "int1"}, {"high-byte", "uint16:8-15"}, {"low-byte", "uint16:0-7"}};

Result<ValueFormat> withBits(ValueFormat format, std::string_view text, std::string_view detail) {
    const std::size_t dash = detail.find('-');
    const auto first = parseUnsigned(detail.substr(0, dash));
    const auto last = dash == std::string_view::npos ? first : parseUnsigned(detail.substr(dash + 1));
    const unsigned width = format.width();
    if (!first || !last || *first > *last || *last >= width)
        return fail(ProblemId::BadValue, text, "type",
                    say("a bit or a rising range of bits from 0 to %1 after the colon", width - 1));
    const std::uint64_t count = *last - *first + 1;
    if (format.kind() == ValueKind::Bcd && count % 4 != 0)
        return fail(ProblemId::BadValue, text, "type", say("a range of whole BCD digits, four bits each"));
    if (hasSignBit(format.type) && count < 2)
        return fail(ProblemId::BadValue, text, "type", say("at least two bits, of which the highest is the sign"));
    if (count < width)
        format.mask = ((std::uint64_t{1} << count) - 1) << *first;
    return format;
}

// Only M and m differ by their case.
Result<ValueFormat> withTimeFields(ValueFormat format, std::string_view text) {
    std::string letters(text.substr(text.find(':') + 1));
    for (const std::string_view pair : {"yY", "dD", "Hh", "Ss"})
        std::ranges::replace(letters, pair[0], pair[1]);
    if (!std::ranges::is_permutation(letters, usualTimeFields))
        return fail(ProblemId::BadValue, text, "type",
                    say("the letters YMDhms in the order of the bytes, where M is the month and m the minute"));
    std::ranges::copy(letters, format.timeFields.begin());
    return format;
}

} // namespace

std::span<const TypeInfo> valueTypes() {
    return types;
}

const TypeInfo& infoOf(ValueType type) {
    return types[static_cast<std::size_t>(type)];
}

std::string WordAddresses::text() const {
    std::string text;
    for (const std::uint16_t address : list())
        text += (text.empty() ? "" : ",") + std::to_string(address);
    return text;
}

Result<WordAddresses> WordAddresses::parse(std::string_view text) {
    WordAddresses words;
    const auto bad = [&] {
        return fail(ProblemId::BadValue, text, "words", say("2 to 4 different message addresses, as in 80,78"));
    };
    for (const std::string_view part : split(text, ",; ")) {
        const auto address = parseUnsigned(part);
        if (!address || *address > 0xFFFF || words.count == words.all.size() ||
            std::ranges::count(words.list(), *address) > 0)
            return bad();
        words.all[words.count++] = static_cast<std::uint16_t>(*address);
    }
    return words.count == 1 ? Result<WordAddresses>(bad()) : words;
}

unsigned ValueFormat::width() const {
    return isPartial() ? std::popcount(mask) : static_cast<unsigned>(8 * bytes());
}

Result<ValueFormat> parseType(std::string_view text) {
    std::string spelling = lowered(trimmed(text));
    for (const auto& [alias, meaning] : aliases) {
        if (spelling == alias)
            spelling = meaning;
    }
    const std::size_t colon = spelling.find(':');
    const auto* info = std::ranges::find(types, std::string_view(spelling).substr(0, colon), &TypeInfo::name);
    if (info == std::end(types)) {
        std::vector<std::string_view> names;
        for (const TypeInfo& known : types)
            names.push_back(known.name);
        return fail(ProblemId::BadValue, text, "type", say("one of %1", joined(names)));
    }
    ValueFormat format{info->type};
    const std::string detail = colon == std::string::npos ? "" : spelling.substr(colon + 1);
    const std::uint64_t number = parseUnsigned(detail).value_or(0);
    if (info->detail == TypeDetail::Length) {
        const std::size_t longest = longestText / info->bytes;
        if (number == 0 || number > longest)
            return fail(ProblemId::BadValue, text, "type",
                        say("a length of 1 to %1 characters, as in text:10", longest));
        format.length = static_cast<std::uint8_t>(number);
        return format;
    }
    if (info->detail == TypeDetail::Words) {
        if (number < 2 || number > 4)
            return fail(ProblemId::BadValue, text, "type", say("2 to 4 words after the colon, as in mod10000:3"));
        format.length = static_cast<std::uint8_t>(number);
        return format;
    }
    if (colon == std::string::npos)
        return format;
    if (info->detail == TypeDetail::TimeFields)
        return withTimeFields(format, trimmed(text));
    if (info->detail == TypeDetail::Mask) {
        const std::uint64_t all = (std::uint64_t{1} << format.width()) - 1;
        if (number == 0 || number > all)
            return fail(ProblemId::BadValue, text, "type", say("a mask that fits the type, as in bool16:0x00f0"));
        format.mask = number == all ? 0 : number;
        return format;
    }
    if (info->detail == TypeDetail::None)
        return fail(ProblemId::BadValue, text, "type", say("nothing after %1", info->name));
    return withBits(format, text, detail);
}

std::string typeName(const ValueFormat& format) {
    std::string name(infoOf(format.type).name);
    if (format.length != 0)
        return name + ":" + std::to_string(format.length);
    if (format.timeFields != usualTimeFields)
        return name + ":" + std::string(format.timeFields.begin(), format.timeFields.end());
    if (!format.isPartial())
        return name;
    if (infoOf(format.type).detail == TypeDetail::Mask) {
        std::array<char, 16> digits{};
        char* end = std::to_chars(digits.data(), digits.data() + digits.size(), format.mask, 16).ptr;
        return name + ":0x" + std::string(digits.data(), end);
    }
    const unsigned first = std::countr_zero(format.mask);
    name += ":" + std::to_string(first);
    return format.width() == 1 ? name : name + "-" + std::to_string(first + format.width() - 1);
}

unsigned versionOfType(std::string_view text) {
    const ValueFormat format = parseType(text).value_or(ValueFormat());
    return format.timeFields == usualTimeFields ? infoOf(format.type).since : 2;
}

Result<> checkFormat(const ValueFormat& format) {
    if (ValueFormat tried = format; dropIdleOrder(tried))
        return fail(ProblemId::BadValue, "CDAB", say("the byte order of a text"),
                    say("ABCD, or BADC to swap each pair of bytes"));
    if (format.encoding && format.type != ValueType::Text)
        return fail(ProblemId::BadValue, format.encoding->name(), say("the encoding of a %1", typeName(format)),
                    say("none, since only the type text has one"));
    if (!format.liesApart())
        return {};
    if (format.isPartial() || (format.bytes() + 1) / 2 != format.words.count)
        return fail(ProblemId::BadValue, format.words.text(), say("the words of a %1", typeName(format)),
                    say("one address for each word of a whole value of 2 to 4 words"));
    if (reversesWords(format.order))
        return fail(ProblemId::BadValue, byteOrderNames[static_cast<std::size_t>(*format.order)],
                    say("the byte order of a value whose words are listed"),
                    say("ABCD or BADC, since the list gives their order"));
    return {};
}

bool dropIdleOrder(ValueFormat& format) {
    const bool isIdle = format.isCharacters() && format.order == ByteOrder::Cdab;
    if (isIdle)
        format.order.reset();
    return isIdle;
}

std::optional<double> numberOf(const Value& value) {
    return std::visit(
        []<typename Held>(const Held& held) -> std::optional<double> {
            if constexpr (std::is_arithmetic_v<Held>)
                return static_cast<double>(held);
            return std::nullopt;
        },
        value);
}

bool isFinite(const Value& value) {
    const auto* single = std::get_if<float>(&value);
    const auto* wide = std::get_if<double>(&value);
    return single ? std::isfinite(*single) : !wide || std::isfinite(*wide);
}

bool sameValue(const Value& left, const Value& right) {
    const auto isNan = [](const Value& value) {
        const auto* single = std::get_if<float>(&value);
        const auto* wide = std::get_if<double>(&value);
        return (single && std::isnan(*single)) || (wide && std::isnan(*wide));
    };
    return left == right || (isNan(left) && isNan(right));
}

bool sameValue(const std::optional<Value>& left, const std::optional<Value>& right) {
    return left && right ? sameValue(*left, *right) : left.has_value() == right.has_value();
}

} // namespace coilbox
