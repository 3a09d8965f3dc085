#include "registers/value_names.h"

#include "registers/bits.h"
#include "registers/presentation.h"
#include "registers/values/text.h"

#include <algorithm>
#include <set>

namespace coilbox {
namespace {

constexpr std::string_view noBits = "none";
constexpr std::string_view unnamedBit = "bit ";

struct NamedValue {
    std::string_view number;
    std::string_view name;
};

std::vector<NamedValue> namedValues(std::string_view names) {
    std::vector<NamedValue> pairs;
    for (const std::string_view pair : split(names, names.find(';') == std::string_view::npos ? "," : ";")) {
        const std::size_t mark = std::min(pair.find('='), pair.size());
        pairs.push_back({trimmed(pair.substr(0, mark)), trimmed(pair.substr(std::min(mark + 1, pair.size())))});
    }
    return pairs;
}

// A list of nothing but blanks passes every check, also for a float.
bool hasBitNames(const Register& reg) {
    return !reg.bitNames.empty() && canNameBits(reg.format);
}

std::string namesOfBits(const Register& reg, const Value& value) {
    const std::vector<NamedValue> names = namedValues(reg.bitNames);
    std::string text;
    for (std::uint64_t bit = 0; bit < reg.format.width(); ++bit) {
        if (!isBitSet(value, static_cast<unsigned>(bit)))
            continue;
        const auto named =
            std::ranges::find(names, bit, [](const NamedValue& each) { return parseUnsigned(each.number); });
        text += (text.empty() ? "" : ", ") +
                (named == names.end() ? std::string(unnamedBit) + std::to_string(bit) : std::string(named->name));
    }
    return text.empty() ? std::string(noBits) : text;
}

std::optional<Value> bitsNamed(const Register& reg, const std::string& text) {
    const std::vector<NamedValue> names = namedValues(reg.bitNames);
    const unsigned width = reg.format.width();
    std::uint64_t bits = 0;
    for (const std::string_view part : split(text, ",")) {
        const auto named = std::ranges::find(names, part, [](const NamedValue& each) { return lowered(each.name); });
        const auto bit = named != names.end()           ? parseUnsigned(named->number)
                         : part.starts_with(unnamedBit) ? parseUnsigned(part.substr(unnamedBit.size()))
                                                        : std::nullopt;
        if (bit && *bit < width)
            bits |= std::uint64_t{1} << *bit;
        else if (text != noBits)
            return std::nullopt;
    }
    if (bits == 0 && text != noBits)
        return std::nullopt;
    if (reg.format.kind() == ValueKind::Signed)
        return static_cast<std::int64_t>(bits << (64 - width)) >> (64 - width);
    return bits;
}

} // namespace

std::optional<std::string> valueName(const Register& reg, const Value& value) {
    if (reg.valueNames.empty() && reg.bitNames.empty())
        return std::nullopt;
    for (const NamedValue& named : namedValues(reg.valueNames)) {
        if (parseRaw(reg.format, named.number) == value)
            return std::string(named.name);
    }
    return hasBitNames(reg) ? std::optional(namesOfBits(reg, value)) : std::nullopt;
}

std::optional<Value> valueNamed(const Register& reg, std::string_view text) {
    const std::string sought = lowered(trimmed(text));
    for (const NamedValue& named : namedValues(reg.valueNames)) {
        if (const Result<Value> value = parseRaw(reg.format, named.number); value && lowered(named.name) == sought)
            return *value;
    }
    return hasBitNames(reg) ? bitsNamed(reg, sought) : std::nullopt;
}

std::vector<Value> namedValuesOf(const Register& reg) {
    std::vector<Value> values;
    for (const NamedValue& named : namedValues(reg.valueNames)) {
        if (const Result<Value> value = parseRaw(reg.format, named.number))
            values.push_back(*value);
    }
    return values;
}

std::vector<std::string_view> valueNamesOf(const Register& reg) {
    std::vector<std::string_view> names;
    std::ranges::transform(namedValues(reg.valueNames), std::back_inserter(names), &NamedValue::name);
    return names;
}

Result<> checkValueNames(const ValueFormat& format, std::string_view names) {
    for (const NamedValue& named : namedValues(names)) {
        // A name that reads as a number would make typed input mean two things.
        if (named.name.empty() || Decimal::parse(named.name))
            return fail(ProblemId::BadValue, names, say("value names"),
                        say("pairs of a value and a word, as in 0=Off; 1=On"));
        COILBOX_TRY(parseRaw(format, named.number));
    }
    return {};
}

bool canNameBits(const ValueFormat& format) {
    return format.kind() == ValueKind::Unsigned || (format.kind() == ValueKind::Signed && !hasSignBit(format.type));
}

std::vector<std::string> bitNamesOf(const Register& reg) {
    std::vector<std::string> names(reg.format.width());
    for (const NamedValue& named : namedValues(reg.bitNames)) {
        if (const auto bit = parseUnsigned(named.number); bit && *bit < names.size())
            names[*bit] = named.name;
    }
    return names;
}

// Each shown list of names must mean one value when it is typed back.
Result<> checkBitNames(const ValueFormat& format, std::string_view names) {
    std::set<std::uint64_t> bits;
    std::set<std::string> words{"", std::string(noBits)};
    for (const NamedValue& named : namedValues(names)) {
        if (!canNameBits(format))
            return fail(ProblemId::BadValue, names, say("the bit names of a %1", typeName(format)),
                        say("none, or a plain integer type"));
        const auto bit = parseUnsigned(named.number);
        if (!bit || *bit >= format.width() || !bits.insert(*bit).second)
            return fail(ProblemId::BadValue, named.number, say("a named bit"),
                        say("each of 0 to %1 at most once, as in 0=Overheat; 3=Door open", format.width() - 1));
        const std::string word = lowered(named.name);
        const auto spelt = word.starts_with(unnamedBit) ? parseUnsigned(word.substr(unnamedBit.size())) : std::nullopt;
        if (!words.insert(word).second || word.find(',') != std::string::npos || parseRaw(format, word) ||
            Decimal::parse(word) || spelt.value_or(*bit) != *bit)
            return fail(ProblemId::BadValue, named.name, say("the name of bit %1", *bit),
                        say("words without a comma that no other bit has, other than a number or \"none\""));
    }
    return {};
}

} // namespace coilbox
