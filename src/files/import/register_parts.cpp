#include "files/import/register_parts.h"

#include "config/setting.h"
#include "files/vocabulary.h"
#include "registers/presentation.h"
#include "registers/values/text.h"

#include <cmath>
#include <set>

namespace coilbox {
namespace {

constexpr std::size_t longestName = 100;
constexpr std::size_t longestNameList = 20'000;

std::string usableNames(const ValueFormat& format, std::span<const NamedNumber> names, char replaced,
                        decltype(&checkValueNames) check) {
    std::string list;
    std::set<std::string> numbers;
    std::set<std::string> words;
    for (const NamedNumber& each : names) {
        std::string name = oneLine(each.name, longestName);
        std::ranges::replace(name, ';', ',');
        std::ranges::replace(name, replaced, ' ');
        const std::string pair = each.number + "=" + name + ";";
        // A name that stands twice could not be typed to write its value.
        if (list.size() + pair.size() < longestNameList && !isTerm(wordsOf(name), Term::Reserved) &&
            check(format, pair) && numbers.insert(each.number).second && words.insert(lowered(name)).second)
            list += (list.empty() ? "" : " ") + pair;
    }
    // Without a semicolon, a comma would separate pairs.
    if (!list.empty() && (numbers.size() > 1 || list.find(',') == std::string::npos))
        list.pop_back();
    return check(format, list) ? list : "";
}

} // namespace

Result<> setIfGiven(Register& reg, std::string_view setting, std::string_view text) {
    return text.empty() ? Result<>() : findSetting(registerSettings(), setting)->set(reg, text);
}

std::string oneLine(std::string_view text, std::size_t mostBytes) {
    std::size_t end = std::min(text.size(), mostBytes);
    while (end > 0 && end < text.size() && (text[end] & 0xC0) == 0x80)
        --end;
    std::string line(text.substr(0, end));
    std::ranges::replace_if(
        line, [](char character) { return (character >= 0 && character < ' ') || character == 0x7F; }, ' ');
    return printable(asBytes(trimmed(line)));
}

Phrase oneLinePhrase(const Phrase& phrase, std::size_t mostBytes) {
    const Phrase line = oneLine(phrase.text(), mostBytes);
    return line == phrase ? phrase : line;
}

double doubleOf(const Decimal& number) {
    return std::get<double>(parseRaw({ValueType::Float64}, number.toString()).value_or(0.0));
}

// In decimal where that is exact, so that 0.00001 gives 100000 and not its neighbour.
double divisorFor(const Decimal& multiplier) {
    const double given = doubleOf(multiplier);
    if (given == 0)
        return 0;
    const Decimal inverse = Decimal(1.0).dividedBy(given);
    return inverse * multiplier == Decimal(1.0) ? doubleOf(inverse) : 1 / given;
}

Result<> setLinearScale(Register& reg, const Decimal& multiplier, const Decimal& addend) {
    reg.scale = divisorFor(multiplier);
    if (!std::isnormal(reg.scale))
        return fail(ProblemId::BadValue, multiplier.toString(), say("the scale"),
                    say("a number of ordinary size, other than 0"));
    reg.offset = doubleOf(addend * Decimal(reg.scale));
    if (reg.offset == 0 && !addend.isZero())
        return fail(ProblemId::BadValue, addend.toString(), say("the offset"), say("a number of ordinary size"));
    return {};
}

void setAccess(Register& reg, Access access) {
    reg.writable = access != Access::ReadOnly;
    reg.writeOnly = access == Access::WriteOnly && acceptsWrites(reg.location.table);
    reg.readOnly = access == Access::ReadOnly && acceptsWrites(reg.location.table);
}

bool hasWordOrder(const ValueFormat& format) {
    const TypeInfo& type = infoOf(format.type);
    return type.bytes > 2 && type.order == UsualOrder::Device;
}

void setValueNames(Register& reg, std::span<const NamedNumber> names) {
    if (reg.format.kind() < ValueKind::Float)
        reg.valueNames = usableNames(reg.format, names, '\n', checkValueNames);
}

void setBitNames(Register& reg, std::span<const NamedNumber> names) {
    reg.bitNames = usableNames(reg.format, names, ',', checkBitNames);
}

} // namespace coilbox
