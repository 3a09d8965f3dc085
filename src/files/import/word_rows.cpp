// Maps that give each word of a wide value a row of its own.
#include "files/import/entries.h"

#include "registers/values/text.h"

namespace coilbox {
namespace {

enum class Half : std::uint8_t { High, Low };

struct HalfName {
    Half half;
    std::string stem;
    bool saysWord; // "high word" leaves no doubt, but "high" may be a limit's
};

std::optional<HalfName> halfNamed(const std::string& name) {
    const std::string words = wordsOf(name);
    for (const auto& [term, half] : {std::pair{Term::HighWord, Half::High},
                                     {Term::LowWord, Half::Low},
                                     {Term::High, Half::High},
                                     {Term::Low, Half::Low}}) {
        if (std::string stem = withoutTerm(words, term); stem != words)
            return HalfName{half, std::move(stem), term == Term::HighWord || term == Term::LowWord};
    }
    return std::nullopt;
}

// "Energy_high" and "Energy_low" give "Energy".
std::string commonName(std::string_view one, std::string_view other) {
    constexpr std::string_view marks = " _-.,:()[]/";
    const auto isCut = [&](std::string_view text, std::size_t at) {
        const auto byte = [text](std::size_t index) { return static_cast<std::uint8_t>(text[index]); };
        return at == 0 || at == text.size() || marks.find(text[at]) != std::string_view::npos ||
               marks.find(text[at - 1]) != std::string_view::npos || byte(at) >= 0xE0 ||
               (byte(at) >= 'A' && byte(at) <= 'Z');
    };
    auto front = static_cast<std::size_t>(std::ranges::mismatch(one, other).in1 - one.begin());
    while (!isCut(one, front))
        --front;
    auto back = static_cast<std::size_t>(
        std::mismatch(one.rbegin(), one.rend(), other.rbegin(), other.rend()).first.base() - one.begin());
    while (!isCut(one, back))
        ++back;
    std::string_view name = front > 0 ? one.substr(0, front) : one.substr(back);
    name.remove_prefix(std::min(name.find_first_not_of(marks), name.size()));
    return std::string(name.substr(0, name.find_last_not_of(" _-.,:([/") + 1));
}

std::size_t bytesOf(const MapEntry& entry) {
    return entry.type && entry.type->kind != TypeCell::Kind::Text ? entry.type->format.bytes() : entry.type ? 0 : 2;
}

bool isWholeWord(const MapEntry& entry) {
    return !entry.tag && !entry.address.bit && entry.address.words.count == 0 && !entry.isBit() &&
           !(entry.type && entry.type->format.isPartial()) && !(entry.table && holdsBits(*entry.table));
}

// A row within a wide value that only repeats it, as beside merged cells, or says nothing.
bool liesWithin(const MapSource& source, const MapEntry& wide, const MapEntry& entry) {
    const std::string& type = source.cell(entry.row, Role::Type);
    return entry.address.number > wide.address.number &&
           std::size_t{2} * (entry.address.number - wide.address.number) < bytesOf(wide) &&
           (entry.name.empty() || entry.name == wide.name) &&
           (type.empty() || type == source.cell(wide.row, Role::Type)) && (!entry.name.empty() || type.empty());
}

// If the two rows are halves of one value, `first` becomes that.
bool joinHalves(MapEntry& first, const MapEntry& second) {
    const std::size_t bytes = bytesOf(first);
    if (second.address.number != first.address.number + 1 || first.count > 2 || (bytes != 2 && bytes != 4) ||
        (second.type && bytesOf(second) != bytes) ||
        !(first.unit.empty() || second.unit.empty() || first.unit == second.unit))
        return false;
    // Cheap, and true of nearly every pair of rows.
    if (first.name == second.name || first.name.size() + 6 < second.name.size() ||
        second.name.size() + 6 < first.name.size())
        return false;
    const auto one = halfNamed(first.name);
    const auto other = one ? halfNamed(second.name) : std::nullopt;
    if (!other || one->half == other->half || one->stem != other->stem)
        return false;
    const bool isLetter = wordsOf(first.name).ends_with(" h ") || wordsOf(first.name).ends_with(" l ");
    if (bytes == 2 && !one->saysWord &&
        (hasTerm(one->stem, Term::Limit) || !(isLetter || hasTerm(one->stem, Term::Counter))))
        return false;
    const MapEntry& high = one->half == Half::High ? first : second;
    const MapEntry& low = one->half == Half::High ? second : first;
    // The high word's scale is the low word's, or 65536 times that. With another, they count in different steps.
    if (high.scale && low.scale && high.scale->number != low.scale->number &&
        high.scale->number != low.scale->number * Decimal(65536.0) &&
        low.scale->number != high.scale->number * Decimal(65536.0))
        return false;
    if (bytes == 2) {
        const ValueKind kind = high.type ? high.type->format.kind() : ValueKind::Unsigned;
        if (kind != ValueKind::Signed && kind != ValueKind::Unsigned)
            return false;
        first.type =
            TypeCell{TypeCell::Kind::Sized, {kind == ValueKind::Signed ? ValueType::Int32 : ValueType::Uint32}};
    }
    const MapEntry& scaled = low.scale ? low : high;
    std::tie(first.scale, first.scaleMultiplies) = std::pair(scaled.scale, scaled.scaleMultiplies);
    first.hasUnknownScale |= second.hasUnknownScale;
    first.order = one->half == Half::High ? ByteOrder::Abcd : ByteOrder::Cdab;
    first.unit = first.unit.empty() ? second.unit : first.unit;
    first.name = commonName(first.name, second.name);
    first.count = 2;
    return true;
}

} // namespace

void joinWords(const MapSource& source, std::vector<MapEntry>& entries) {
    if (source.result.layout.isExport() || entries.empty())
        return;
    std::size_t joined = 0;
    std::string example;
    auto last = entries.begin();
    for (auto entry = last + 1; entry != entries.end(); ++entry) {
        const bool areNeighbours =
            last->table == entry->table && last->device == entry->device && isWholeWord(*last) && isWholeWord(*entry);
        if (areNeighbours && (liesWithin(source, *last, *entry) || joinHalves(*last, *entry))) {
            source.result.joinedRows.push_back(entry->row);
            if (joined++ == 0)
                example = oneLine(last->name, 60);
        } else if (++last != entry) {
            *last = std::move(*entry);
        }
    }
    entries.erase(last + 1, entries.end());
    if (joined > 0)
        source.assume(Ambiguity::Topic::Other,
                      say("Rows for the words of one value, such as \"%1\", are joined into one register (rows: %2)",
                          example, joined));
}

} // namespace coilbox
