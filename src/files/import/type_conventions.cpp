// The sizes, signs and byte orders that a map's types leave open.
#include "files/import/entries.h"

#include "files/import/ranges.h"
#include "files/text_file.h"
#include "registers/values/text.h"

namespace coilbox {
namespace {

// "string[8]" counts characters in some maps and registers in others; the room before the next address tells.
bool textsCountRegisters(const MapSource& source, std::span<const MapEntry> entries) {
    bool fillsTheGap = false;
    for (const MapEntry& entry : entries) {
        const std::optional<TypeCell>& type = entry.type;
        if (!type || type->kind != TypeCell::Kind::Text || type->length < 2 ||
            entry.row + 1 == source.table.rows.size())
            continue;
        // The next row, not the next entry: a reserved row also ends the text.
        const auto next = parseAddressCell(source.cell(entry.row + 1, Role::Address), entry.address.isHex);
        const std::uint32_t gap = next ? next->number - entry.address.number : 0;
        if (gap == 0)
            continue;
        if (gap < type->length)
            return false;
        fillsTheGap |= gap == type->length;
    }
    return fillsTheGap;
}

class TypeSettler {
public:
    TypeSettler(const MapSource& source, std::span<const MapEntry> entries)
        : m_source(source), m_textsInRegisters(textsCountRegisters(source, entries)) {}

    void settle(MapEntry& entry, const MapEntry* next) {
        TypeCell type = entry.type.value_or(TypeCell{Kind::Unsized});
        const std::uint32_t gap = next && !next->tag ? next->address.number - entry.address.number : 0;
        if (type.kind == Kind::Text)
            sizeText(entry, type);
        else if (type.kind == Kind::Sized || type.kind == Kind::Flag)
            checkSize(entry, type);
        else
            sizeNumber(entry, type, gap);
        sign(entry, type);
        if (entry.type || type.format != ValueFormat())
            entry.type = type;
    }

    void report() const {
        for (const auto& [text, use] : m_assumptions)
            m_source.assume(Ambiguity::Topic::Other, say("%1 (rows: %2)", Phrase::term(use.pattern), use.rows));
    }

private:
    using Kind = TypeCell::Kind;

    void assume(const char* what) { ++m_assumptions.try_emplace(what, Assumed{what}).first->second.rows; }

    void sizeText(const MapEntry& entry, TypeCell& type) {
        const bool counted =
            entry.count > 0 && (type.length == 0 || entry.count == type.length || entry.count <= (type.length + 1) / 2);
        const std::size_t length = counted && entry.count == type.length && !m_textsInRegisters && !entry.address.last
                                       ? type.length
                                   : counted ? 2 * entry.count
                                             : type.length * (m_textsInRegisters ? 2 : 1);
        type.format.length = static_cast<std::uint8_t>(std::clamp<std::size_t>(length, 2, longestText));
        if (length == 0 || type.length > 0)
            assume(length == 0             ? translatable("Texts without a length are read as one register")
                   : length <= type.length ? translatable("A text's length counts characters")
                                           : translatable("A text's length counts registers of two characters"));
    }

    static bool takeAsRun(MapEntry& entry, std::size_t cellsOfOne) {
        if (std::vector<std::string> names = namesInRange(entry.name); names.size() * cellsOfOne == entry.count)
            entry.runNames = std::move(names);
        return !entry.runNames.empty();
    }

    void checkSize(MapEntry& entry, TypeCell& type) {
        const std::size_t cells = m_source.device.model.cellsOf(type.format);
        if (type.format.type == ValueType::Float32 && !type.spellsSize && (entry.count == 1 || entry.count == 4)) {
            type.format.type = entry.count == 1 ? ValueType::Float16 : ValueType::Float64;
            assume(entry.count == 1 ? translatable("Floats of one register are assumed to be float16")
                                    : translatable("Floats of four registers are assumed to be float64"));
        } else if (entry.count > cells && entry.address.words.count == 0 && !entry.isBit()) {
            if (!takeAsRun(entry, cells))
                assume(translatable("Of a range that is longer than its type, only the first value is taken"));
        } else if (entry.count > 0 && entry.count < cells) {
            assume(translatable("Where a row has fewer registers than its type needs, the type holds"));
        }
    }

    void sizeNumber(MapEntry& entry, TypeCell& type, std::uint32_t gap) {
        if (entry.count > 1 && takeAsRun(entry, 1))
            return;
        const bool isUntyped = !entry.type && !m_source.result.layout.isExport();
        if (isUntyped && entry.section.holdsFloats && (entry.count == 2 || (entry.count == 0 && gap != 1))) {
            type = {Kind::Sized, {ValueType::Float32}};
            assume(translatable("Rows without a type under a title that speaks of floats are read as float32"));
        } else if (entry.count >= 2 && entry.count <= 4) {
            type.format.type =
                parseType((type.format.kind() == ValueKind::Signed ? "int" : "uint") + std::to_string(16 * entry.count))
                    ->type;
            assume(translatable("Rows that span two to four registers and give no size are read as one integer"));
        } else if (type.kind == Kind::Unknown) {
            assume(translatable("Types that are a vendor's codes are read as unsigned and unscaled: see its manual"));
        } else if (!entry.type && !m_source.result.layout.isOwnFormat) {
            assume(gap == 2
                       ? translatable("Registers without a type are read as uint16, though there is room for 32 bits")
                       : translatable("Registers without a type are read as uint16"));
        } else if (entry.count > 4) {
            assume(translatable("Of a range that is longer than its type, only the first value is taken"));
        }
    }

    void sign(const MapEntry& entry, TypeCell& type) {
        const bool isOpen = !entry.type || type.kind == Kind::Unknown || type.kind == Kind::Unread;
        const std::string& lowest =
            m_source.table.rows[entry.row].cell(m_source.result.layout.at(entry.row).lowerLimit);
        const std::size_t digits = lowest.find_first_of("123456789");
        // With an offset, a negative value can come from an unsigned register.
        const bool goesNegative =
            isOpen && digits != std::string::npos && std::min(lowest.find('-'), lowest.find("−")) < digits &&
            lowest.find_first_not_of("-−0., [(") >= digits &&
            m_source.cell(entry.row, Role::Offset).find_first_of("123456789") == std::string::npos;
        const ValueKind kind = type.format.kind();
        const bool isSigned = entry.isSigned.value_or(goesNegative || kind == ValueKind::Signed);
        const std::string name = typeName(type.format);
        if (type.format.isPartial() || isSigned == (kind == ValueKind::Signed) ||
            !(name.starts_with("int") || name.starts_with("uint")) || kind == ValueKind::Flag)
            return;
        type.format.type = parseType(isSigned ? name.substr(1) : "u" + name)->type;
        if (!entry.isSigned)
            assume(translatable("Rows without a known type whose minimum is negative are read as signed"));
    }

    const MapSource& m_source;
    bool m_textsInRegisters;
    struct Assumed {
        const char* pattern;
        std::size_t rows = 0;
    };
    std::map<std::string_view, Assumed> m_assumptions;
};

// What a sentence says of the byte order. It may speak of one and leave it open.
struct OrderInProse {
    std::size_t row;
    std::string_view text;
    std::optional<ByteOrder> order;
};

std::optional<OrderInProse> orderIn(const Remark& remark) {
    if (!hasPhrase(remark.words, "cdab|badc|dcba|lsw first|low word first|least significant word first|word swap|word "
                                 "swapped|swapped words|byte swap|byte swapped|swapped bytes|little endian"))
        return std::nullopt;
    const bool namesSeveral = hasPhrase(remark.words, "abcd|msw first|high word first|or|if|default");
    return OrderInProse{remark.row, remark.text, namesSeveral ? std::nullopt : parseByteOrder(remark.text)};
}

std::optional<OrderInProse> orderInRemarks(const MapSource& source) {
    std::optional<OrderInProse> found;
    for (const Remark& remark : source.remarks()) {
        const std::optional<OrderInProse> said = orderIn(remark);
        if (said && found && said->order != found->order)
            found->order.reset();
        found = found ? found : said;
    }
    return found;
}

std::optional<OrderInProse> orderInDescription(const MapSource& source, std::size_t row) {
    const std::string& text = source.cell(row, Role::Description);
    return text.empty() || source.result.layout.isOwnFormat ? std::nullopt
                                                            : orderIn({row, text, wordsOf(lowered(text))});
}

} // namespace

void settleTypes(const MapSource& source, std::span<MapEntry> entries) {
    TypeSettler settler(source, entries);
    for (MapEntry& entry : entries) {
        if (!entry.tag && !(entry.table && holdsBits(*entry.table) && !source.result.layout.isOwnFormat))
            settler.settle(entry, &entry == &entries.back() ? nullptr : &entry + 1);
    }
    settler.report();
}

void settleOrder(const MapSource& source, std::span<MapEntry> entries) {
    const std::optional<OrderInProse> general = orderInRemarks(source);
    std::optional<OrderInProse> firstUnknown;
    std::optional<OrderInProse> firstFollowed;
    std::size_t unknown = 0;
    for (MapEntry& entry : entries) {
        const ValueFormat format = entry.tag    ? entry.tag->first.format
                                   : entry.type ? entry.type->format
                                                : ValueFormat();
        const std::string& text = source.cell(entry.row, Role::Order);
        const bool isSaid = !isPlaceholder(text) && text != "device";
        const bool isWide = infoOf(format.type).bytes > 2;
        // To a vendor, the order is that of the words in wide numbers.
        if (const auto known = isSaid ? parseByteOrder(text) : std::nullopt;
            known && (isWide || source.result.layout.isOwnFormat))
            entry.order = known;
        if (entry.order || !isWide || (!isSaid && (format.order || !hasWordOrder(format))))
            continue;
        const std::optional<OrderInProse> own =
            isSaid ? OrderInProse{entry.row, text, {}} : orderInDescription(source, entry.row);
        const std::optional<OrderInProse>& said = own ? own : general;
        if (said && said->order && (own || !source.choices.order)) {
            entry.order = said->order;
            firstFollowed = firstFollowed ? firstFollowed : said;
            continue;
        }
        entry.order = source.choices.order;
        source.result.order = entry.order.value_or(source.device.model.layout.order());
        if (said && unknown++ == 0)
            firstUnknown = said;
    }
    const auto quoted = [](const OrderInProse& said) { return oneLine(said.text, 80); };
    if (firstFollowed)
        source.assume(Ambiguity::Topic::Other, say("The byte order follows the remark \"%1\"", quoted(*firstFollowed)));
    if (!source.result.order || source.choices.order)
        return;
    if (firstUnknown)
        source.ask(Ambiguity::Topic::Order, Problem(ProblemId::AmbiguousOrder, quoted(*firstUnknown), unknown)
                                                .at(lineName(source.table.rows[firstUnknown->row].line)));
    else if (!source.result.layout.isOwnFormat)
        source.assume(Ambiguity::Topic::Order,
                      say("Values of several words that name no byte order have the device's, %1",
                          byteOrderNames[static_cast<std::size_t>(*source.result.order)]));
}

} // namespace coilbox
