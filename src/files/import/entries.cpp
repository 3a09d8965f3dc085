#include "files/import/entries.h"

#include "files/import/headers.h"
#include "files/import/name_lists.h"
#include "files/import/ranges.h"
#include "files/import/sections.h"
#include "files/text_file.h"
#include "registers/values/text.h"

#include <ranges>
#include <set>
#include <unordered_map>

namespace coilbox {
namespace {

// A column repeats a few spellings many times.
template <typename Meaning>
class Remembered {
public:
    explicit Remembered(std::function<Meaning(std::string_view)> parse) : m_parse(std::move(parse)) {}
    const Meaning& operator()(const std::string& cell) {
        const auto found = m_known.find(cell);
        return found != m_known.end() ? found->second : m_known.emplace(cell, m_parse(cell)).first->second;
    }

private:
    std::function<Meaning(std::string_view)> m_parse;
    std::unordered_map<std::string_view, Meaning> m_known;
};

// What a column of sizes counts.
enum class SizeUnit : std::uint8_t { Registers, Bytes, Bits, Values };

class EntryReader {
public:
    explicit EntryReader(const MapSource& source)
        : m_source(source), m_rows(source.table.rows), m_layout(source.result.layout), m_sections(source) {}

    std::vector<MapEntry> read() {
        studyAddresses();
        studySizes();
        studyOtherColumns();
        m_entries.reserve(m_rows.size());
        for (std::size_t row = m_layout.firstRow(); row < m_rows.size(); ++row) {
            if (continuesEntry(row) || !m_sections.isRegister(row, hasAddress(row)))
                continue;
            if (const Result<> done = readRow(row); !done)
                m_source.skip(row, done.error());
            else
                m_lastRowOfEntry = row;
        }
        if (m_inheritedTable)
            m_source.assume(Ambiguity::Topic::Table,
                            say("Rows without a table take it from the row, the title or the sheet's name above them"));
        if (m_ignoredDecimals)
            m_source.assume(Ambiguity::Topic::Scale,
                            say("Where a row has a scale of 1, its decimal places are for display only"));
        return std::move(m_entries);
    }

private:
    const std::string& cell(std::size_t row, Role role) const { return m_source.cell(row, role); }
    auto dataRows() const { return std::views::iota(m_layout.firstRow(), m_rows.size()); }

    void studyAddresses() {
        std::size_t plain = 0;
        std::size_t dotted = 0;
        std::size_t whole = 0;
        std::size_t tags = 0;
        std::size_t hexWords = 0;
        std::string grouped;
        for (const std::size_t row : dataRows()) {
            const std::string& text = cell(row, Role::Address);
            if (parseDigits(text, 10)) {
                ++plain;
                continue;
            }
            const bool isTag = text.find('.') != std::string::npos && parseTag(text, m_source.device);
            if (grouped.empty() && (!isTag || (m_layout.column(Role::Type) && !m_layout.isOwnFormat)) &&
                withoutThousandsMark(text))
                grouped = text;
            if (text.find('.') != std::string::npos) {
                ++dotted;
                whole += text.ends_with(".0") ? 1 : 0;
                tags += isTag ? 1 : 0;
            } else if (parseDigits(text, 16) && text.find_first_of("0123456789") != std::string::npos) {
                ++hexWords;
            }
        }
        // "3.1" is a tag among tags, bit 1 of register 3 among numbers; "3049.0" has been through a spreadsheet.
        m_dotsGroupAddresses = grouped.find('.') != std::string::npos;
        m_dotsMakeTags = 2 * tags > plain + dotted && !m_layout.column(Role::Table) && !m_layout.column(Role::Type) &&
                         !m_dotsGroupAddresses;
        m_dotsMakeBits = whole < dotted || plain > 0;
        if (!grouped.empty())
            m_source.assume(Ambiguity::Topic::Other,
                            say("The address %1 and its like are read as having a mark for thousands", grouped));
        for (const Layout* layout : m_layout.all()) {
            if (hasTerm(wordsOf(layout->heading(layout->column(Role::Address))), Term::Hexadecimal))
                m_hexLayouts.insert(layout);
        }
        m_isAllHex = m_hexLayouts.empty() && hexWords > 0 && 20 * hexWords >= plain && !m_layout.isOwnFormat;
        if (m_isAllHex)
            m_source.assume(Ambiguity::Topic::Other,
                            say("Some addresses have the digits A to F, so all are read as hex"));
    }

    bool isHex(std::size_t row) const { return m_isAllHex || m_hexLayouts.contains(&m_layout.at(row)); }

    // The rows whose type has a size show what the column counts.
    void studySizes() {
        const std::string header = m_source.headerWords(Role::Count);
        if (std::ranges::none_of(m_layout.all(),
                                 [](const Layout* each) { return each->column(Role::Count).has_value(); }))
            return;
        std::array<std::size_t, 4> votes{};
        for (const std::size_t row : dataRows()) {
            const std::optional<TypeCell>& type = m_types(cell(row, Role::Type));
            const std::size_t bytes = type && type->kind == TypeCell::Kind::Sized ? infoOf(type->format.type).bytes : 0;
            const auto count = parseUnsigned(cell(row, Role::Count));
            if (bytes < 2 || !count)
                continue;
            const auto here = parseAddressCell(cell(row, Role::Address), isHex(row));
            const auto next =
                row + 1 < m_rows.size() ? parseAddressCell(cell(row + 1, Role::Address), isHex(row)) : here;
            const bool hasRoom = here && next && next->number == here->number + bytes / 2;
            const std::array fits{*count == bytes / 2, *count == bytes, *count == 8 * bytes,
                                  *count == 1 && (bytes == 2 || hasRoom)};
            std::ranges::transform(votes, fits, votes.begin(), std::plus());
        }
        // One float in one register is no proof that the column counts values.
        votes.back() -= std::min<std::size_t>(votes.back(), 1);
        m_sizeUnit = std::ranges::max(votes) > 0
                         ? static_cast<SizeUnit>(std::ranges::max_element(votes) - votes.begin())
                     : hasTerm(header, Term::Bytes)  ? SizeUnit::Bytes
                     : hasPhrase(header, "bit|bits") ? SizeUnit::Bits
                                                     : SizeUnit::Registers;
    }

    void studyOtherColumns() {
        const std::string accessHeader = squeezed(m_source.headerWords(Role::Access));
        m_hasOwnWritable = m_layout.isOwnFormat && hasPhrase(" " + accessHeader + " ", "writable|write|rw");
        m_dotsMayGroup = m_source.table.separator == ';' && !m_layout.isExport();
        bool hasWholeScales = false;
        bool hasFractions = false;
        for (const std::size_t row : dataRows()) {
            const std::string& scale = cell(row, Role::Scale);
            if (scale.find('.') != std::string::npos && !looksGrouped(scale))
                m_dotsMayGroup = false;
            const ScaleDigits digits = scaleDigitsOf(scale);
            hasWholeScales |= digits == ScaleDigits::Whole;
            hasFractions |= digits == ScaleDigits::Fraction;
            m_decimalsAreFormats |= isFixedPointFormat(cell(row, Role::Decimals));
        }
        m_zerosMayBeThousands = hasWholeScales && !hasFractions && !m_layout.isOwnFormat;
        const std::string scaleHeader = m_source.headerWords(Role::Scale);
        m_scalesAreAddresses = (hasPhrase(scaleHeader, "register") && !scaleHeader.starts_with(" register ")) ||
                               hasPhrase(scaleHeader, "address|addr|adresse");
    }

    bool hasAddress(std::size_t row) const {
        const std::string& address = cell(row, Role::Address);
        const bool startsWithNumber =
            !address.empty() && (address[0] >= '0' && address[0] <= '9') && address.find(' ') == std::string::npos &&
            std::ranges::none_of(address, [](char character) { return (character & 0x80) != 0; });
        return startsWithNumber || parseAddressCell(address, isHex(row)) ||
               (m_dotsMakeTags && address.find('.') != std::string::npos);
    }

    // A register's states often stand one to a row, beside cells that are merged or left empty.
    bool continuesEntry(std::size_t row) {
        if (m_entries.empty() || m_lastRowOfEntry + 1 != row || m_layout.isExport())
            return false;
        MapEntry& entry = m_entries.back();
        const CsvRow& first = m_rows[entry.row];
        const auto repeats = [&](Role role) {
            return cell(row, role).empty() || cell(row, role) == cell(entry.row, role);
        };
        if (!std::ranges::all_of(
                std::array{Role::Address, Role::Bit, Role::Table, Role::Type, Role::SlaveId, Role::Scale}, repeats) ||
            (!cell(row, Role::Address).empty() && !repeats(Role::Name)))
            return false;
        std::vector<std::size_t> own;
        for (std::size_t column = 0; column < m_rows[row].cells.size(); ++column) {
            if (!m_rows[row].cells[column].empty() && m_rows[row].cells[column] != first.cell(column))
                own.push_back(column);
        }
        const auto textOf = [&own](const CsvRow& from) {
            return own.size() == 1 ? from.cell(own[0]) : from.cell(own[0]) + "=" + from.cell(own[1]);
        };
        if (own.empty() || own.size() > 2 || parseNameList(textOf(m_rows[row])).names.empty() ||
            (!cell(row, Role::Address).empty() && parseNameList(textOf(m_rows[row])).names.size() > 1))
            return false;
        entry.linesBelow += (entry.linesBelow.empty() ? textOf(first) : "") + "\n" + textOf(m_rows[row]);
        m_source.result.joinedRows.push_back(m_lastRowOfEntry = row);
        return true;
    }

    Result<> readRow(std::size_t row) {
        const Layout& layout = m_layout.at(row);
        const std::vector<std::string>& cells = m_rows[row].cells;
        const std::size_t headed = layout.header ? layout.headings.size() : cells.size();
        const auto isLast = [&](const auto& taken) {
            return taken.second + 1 == headed && taken.first != Role::Description;
        };
        if (cells.size() > headed && m_source.table.separator != '\t' && std::ranges::any_of(layout.columns, isLast) &&
            std::any_of(cells.begin() + static_cast<std::ptrdiff_t>(headed), cells.end(),
                        std::not_fn(&std::string::empty)))
            return fail(ProblemId::BadCsv,
                        say("The row has more fields than the header; a field that holds the separator needs quotes"));

        MapEntry entry{row, m_sections.section()};
        const std::string& name = cell(row, Role::Name);
        const bool isNamed =
            m_layout.isOwnFormat ? !name.empty() || m_layout.column(Role::Simulation) : !isPlaceholder(name);
        entry.name = isNamed ? name : cell(row, Role::Description);
        if (isReserved(entry))
            return fail(ProblemId::NotARegister, say("Left out, because it is marked as reserved"));
        COILBOX_TRY(readAddress(entry));
        COILBOX_TRY(readSlaveId(entry));
        COILBOX_TRY(readTable(entry));
        COILBOX_TRY(readType(entry));
        COILBOX_TRY(readBits(entry));
        COILBOX_TRY(readScale(entry));
        COILBOX_TRY(readAccess(entry));
        noteScaleInProse(entry);
        m_entries.push_back(std::move(entry));
        return {};
    }

    void noteScaleInProse(const MapEntry& entry) const {
        const Layout& layout = m_layout.at(entry.row);
        if (entry.scale || layout.isOwnFormat || layout.column(Role::Scale) || layout.column(Role::Decimals) ||
            (entry.type && entry.type->format.kind() == ValueKind::Float))
            return;
        const std::vector<std::string>& cells = m_rows[entry.row].cells;
        const auto mention = std::ranges::find_if(cells, [&](const std::string& text) {
            return &text != &cell(entry.row, Role::Address) && mentionsScale(text);
        });
        if (mention != cells.end())
            m_source.ignored.add(Role::Description, *mention, m_rows[entry.row].line);
    }

    bool isReserved(const MapEntry& entry) {
        constexpr std::size_t longestMark = 40;
        const std::optional<TypeCell>& type = m_types(cell(entry.row, Role::Type));
        if (m_layout.isOwnFormat || entry.name.size() > longestMark)
            return type && type->kind == TypeCell::Kind::Reserved;
        // Without a name, any cell may say so.
        if (entry.name.empty() && std::ranges::any_of(m_rows[entry.row].cells, [](const std::string& text) {
                return text.size() > 2 && text.size() <= longestMark && text[0] > '9' &&
                       isTerm(wordsOf(text), Term::Reserved);
            }))
            return true;
        std::string name = entry.name;
        std::erase_if(name, [](char character) { return character >= '0' && character <= '9'; });
        return (type && type->kind == TypeCell::Kind::Reserved) || isTerm(wordsOf(name), Term::Reserved);
    }

    Result<> readSlaveId(MapEntry& entry) {
        const std::string& text = cell(entry.row, Role::SlaveId);
        if (isPlaceholder(text)) {
            entry.device = m_entries.empty() ? 0 : m_entries.back().device;
            return {};
        }
        const auto id = parseUnsigned(text);
        if (!id || *id > std::numeric_limits<SlaveId>::max())
            return fail(ProblemId::BadValue, text, say("the slave ID"), say("0 to 255"));
        std::vector<MapDevice>& devices = m_source.result.devices;
        if (m_entries.empty() && !devices.front().slaveId)
            devices.clear();
        const MapDevice device{.slaveId = static_cast<SlaveId>(*id)};
        entry.device = std::ranges::find(devices, device.slaveId, &MapDevice::slaveId) - devices.begin();
        if (entry.device == devices.size())
            devices.push_back(device);
        return {};
    }

    Result<> readAccess(MapEntry& entry) {
        const std::string& access = cell(entry.row, Role::Access);
        entry.access = m_accesses(access);
        if (!entry.access && !isPlaceholder(access))
            m_source.ignored.add(Role::Access, access, m_rows[entry.row].line);
        entry.readOnly = entry.access == Access::ReadOnly && !(m_hasOwnWritable && parseFlagCell(access).has_value());
        if (const std::string& text = cell(entry.row, Role::ReadOnly); !isPlaceholder(text)) {
            const std::optional<bool> flag = parseFlagCell(text);
            if (!flag)
                COILBOX_TRY(m_source.ignore(entry.row, Role::ReadOnly));
            entry.readOnly = entry.readOnly || flag.value_or(true);
        }
        return {};
    }

    Result<> readAddress(MapEntry& entry) {
        const std::string& text = cell(entry.row, Role::Address);
        std::optional<AddressCell> address = parseAddressCell(text, isHex(entry.row));
        if (looksGrouped(text) && !m_dotsGroupAddresses)
            address.reset();
        if (text.find('.') != std::string::npos &&
            (m_dotsMakeTags || (!address && (m_layout.isOwnFormat || parseTag(text, m_source.device))))) {
            const Result<Tag> tag = parseTag(text, m_source.device);
            COILBOX_TRY(tag);
            entry.tag = std::make_shared<Tag>(*tag);
            return {};
        }
        // A spreadsheet's merged cell leaves the address to the first of a register's bits.
        if (text.empty() && !isPlaceholder(cell(entry.row, Role::Bit)) && !m_entries.empty() &&
            m_lastRowOfEntry + 1 == entry.row)
            address = m_entries.back().address;
        if (!address)
            return fail(ProblemId::BadValue, text, say("the address"), say("a number, a range or a tag address"));
        entry.address = *address;
        if (!m_dotsMakeBits && text.ends_with(".0"))
            entry.address.bit.reset();
        if (const auto last = parseAddressCell(cell(entry.row, Role::EndAddress), address->isHex);
            last && last->number >= address->number)
            entry.address.last = last->number;
        if (entry.address.last)
            entry.count = *entry.address.last - address->number + 1;
        else if (address->words.count > 0)
            entry.count = address->words.count;
        else if (const auto count = parseUnsigned(cell(entry.row, Role::Count));
                 count && *count <= std::uint64_t{8} * addressesInTable)
            entry.count = registersFor(*count, m_types(cell(entry.row, Role::Type)));
        return {};
    }

    // 0 where the size says nothing about the registers.
    std::size_t registersFor(std::size_t size, const std::optional<TypeCell>& type) const {
        if (m_sizeUnit == SizeUnit::Values)
            return type && type->kind == TypeCell::Kind::Text ? size : 0;
        return m_sizeUnit == SizeUnit::Bytes ? (size + 1) / 2 : m_sizeUnit == SizeUnit::Bits ? (size + 15) / 16 : size;
    }

    Result<> readTable(MapEntry& entry) {
        const std::string& text = cell(entry.row, Role::Table);
        if (std::exchange(m_titledTable, entry.section.table) != entry.section.table)
            m_tableAbove = entry.section.table;
        if (!isPlaceholder(text)) {
            entry.table = m_tableAbove = m_tables(text);
            entry.hasUnknownTable = !entry.table;
            if (!entry.table && m_layout.isExport())
                return fail(ProblemId::BadValue, text, say("the table"),
                            say("coil, discrete, input, holding or a function code"));
        } else if (!cell(entry.row, Role::File).empty()) {
            entry.table = Table::File;
        } else if (m_tableAbove && !m_source.choices.table && !m_layout.isExport()) {
            entry.table = m_tableAbove;
            m_inheritedTable = true;
        }
        return {};
    }

    Result<> readType(MapEntry& entry) {
        const std::string& text = cell(entry.row, Role::Type);
        if (!isPlaceholder(text)) {
            entry.type = m_types(text);
            if (!entry.type || (m_layout.isOwnFormat && entry.type->kind == TypeCell::Kind::Unknown)) {
                COILBOX_TRY(m_source.ignore(entry.row, Role::Type));
                const auto has = [&text](const char* bits) { return text.find(bits) != std::string::npos; };
                entry.type = TypeCell{TypeCell::Kind::Unread,
                                      {has("64")   ? ValueType::Uint64
                                       : has("32") ? ValueType::Uint32
                                                   : ValueType::Uint16}};
            }
        }
        if (entry.tag && entry.type && typeName(entry.type->format) != typeName(entry.tag->first.format))
            return fail(ProblemId::BadValue, text, say("the type"),
                        say("none, or that of the tag address: %1", typeName(entry.tag->first.format)));
        if (const std::string& sign = cell(entry.row, Role::Sign); !isPlaceholder(sign)) {
            entry.isSigned = parseSignCell(sign);
            if (!entry.isSigned)
                COILBOX_TRY(m_source.ignore(entry.row, Role::Sign));
        }
        return {};
    }

    Result<> readBits(MapEntry& entry) const {
        std::string bits = entry.address.bit ? std::to_string(*entry.address.bit) : "";
        if (const std::string& given = cell(entry.row, Role::Bit); !isPlaceholder(given)) {
            const std::string lower = lowered(given);
            const std::vector<std::string_view> numbers = split(lower, "bits.-~: ");
            const auto first = numbers.empty() ? std::nullopt : parseDigits(numbers.front(), 10);
            const auto last = numbers.empty() ? std::nullopt : parseDigits(numbers.back(), 10);
            if (!first || !last || numbers.size() > 2 || std::max(*first, *last) > 63)
                return fail(ProblemId::BadValue, given, say("the bit"), say("a bit's number, or a range"));
            bits = std::to_string(std::min(*first, *last)) + "-" + std::to_string(std::max(*first, *last));
            entry.address.bit = static_cast<std::uint8_t>(std::max(*first, *last));
        }
        if (bits.empty())
            return {};
        const bool isSized = entry.type && entry.type->kind == TypeCell::Kind::Sized;
        const std::size_t bytes = isSized ? infoOf(entry.type->format.type).bytes : 2;
        if (isSized && bytes >= 2 && bits == "0-" + std::to_string(8 * bytes - 1))
            return {};
        if (isSized && bytes >= 2 && (*entry.address.bit >= 8 * bytes || entry.type->format.kind() == ValueKind::Float))
            return fail(ProblemId::BadValue, bits, say("the bits of a %1", typeName(entry.type->format)),
                        say("those of an integer, from 0 to its highest"));
        const Result<ValueFormat> part = parseType(
            "uint" + std::to_string(8 * std::max<std::size_t>(bytes, *entry.address.bit > 15 ? 4 : 2)) + ":" + bits);
        COILBOX_TRY(part);
        entry.type = TypeCell{TypeCell::Kind::Sized, *part};
        return {};
    }

    Result<> readScale(MapEntry& entry) {
        const std::string& text = cell(entry.row, Role::Scale);
        if (!isPlaceholder(text)) {
            entry.scale = m_scales(text);
            if (!entry.scale && !m_layout.isOwnFormat && m_units(text).scale) { // "0.1 V" under Resolution
                entry.scale = m_units(text).scale;
                entry.scaleMultiplies = m_units(text).multiplies;
                entry.unit = m_units(text).unit;
            }
            entry.hasUnknownScale = !entry.scale || (m_dotsMayGroup && looksGrouped(text)) ||
                                    (m_zerosMayBeThousands && scaleDigitsOf(text) == ScaleDigits::Thousands) ||
                                    (m_scalesAreAddresses && isPlainNumber(text));
            if (entry.hasUnknownScale)
                entry.scale.reset();
        }
        COILBOX_TRY(readDecimals(entry));
        const std::string& unitText = cell(entry.row, Role::Unit);
        const Layout& layout = m_layout.at(entry.row);
        const UnitCell unit = layout.unitsFollowRanges
                                  ? parseRangeCell(unitText, m_source.table.separator)
                                        .value_or(UnitCell{parseNameList(unitText).names.empty() ? "" : unitText})
                                  : m_units(unitText);
        // An export's unit is text, whatever it looks like.
        const bool takesScale = unit.scale && !m_layout.isExport() && (!entry.scale || entry.scale->isNeutral());
        if (takesScale) {
            entry.scale = unit.scale;
            entry.scaleMultiplies = unit.multiplies;
        }
        if (layout.unitsFollowRanges && unitText.find('(') != std::string::npos && unit.unit.empty() && !entry.scale)
            m_source.ignored.add(Role::Scale, unitText, m_rows[entry.row].line);
        // "10 mA" beside a unit of "A" counts milliamperes.
        if (!unitText.empty() && (entry.unit.empty() || takesScale))
            entry.unit = m_layout.isExport() ? unitText : unit.unit;
        if (!entry.scale && !layout.scalingLimits.empty())
            readLimits(entry, layout.scalingLimits);
        return {};
    }

    void readLimits(MapEntry& entry, std::span<const std::size_t> columns) const {
        std::array<std::string_view, 4> limits;
        std::ranges::transform(columns, limits.begin(),
                               [&](std::size_t column) { return std::string_view(m_rows[entry.row].cell(column)); });
        if (const auto stated = scaleOfLimits(limits, m_source.table.separator)) {
            entry.scale = stated->scale;
            entry.unit = entry.unit.empty() ? stated->unit : entry.unit;
        } else if (limits[0] != limits[2] || limits[1] != limits[3]) {
            m_source.ignored.add(Role::Scale, say("%1 to %2", limits[2], limits[3]), m_rows[entry.row].line);
            entry.unit.clear();
        }
    }

    Result<> readDecimals(MapEntry& entry) {
        const std::string& given = cell(entry.row, Role::Decimals);
        const auto places = isPlaceholder(given) ? std::nullopt : parseDecimalPlaces(given);
        // Other formats, such as ENUM or RAW, have no decimals.
        if (isPlaceholder(given) || (!places && m_decimalsAreFormats))
            return {};
        if (entry.scale || (entry.type && entry.type->format.kind() == ValueKind::Float)) {
            m_ignoredDecimals |= entry.scale && entry.scale->isNeutral() && given != "0";
            entry.shownDecimals = places;
        } else if (places) {
            entry.scale = ScaleCell{Decimal(1.0).timesPowerOfTen(static_cast<int>(*places)), ScaleCell::Sense::Over};
        } else {
            entry.hasUnknownDecimals = true;
            return m_source.ignore(entry.row, Role::Decimals);
        }
        return {};
    }

    const MapSource& m_source;
    const std::vector<CsvRow>& m_rows;
    const Layout& m_layout;
    SectionTracker m_sections;
    std::vector<MapEntry> m_entries;
    std::size_t m_lastRowOfEntry = 0;
    Remembered<std::optional<TypeCell>> m_types{parseTypeCell};
    Remembered<std::optional<Table>> m_tables{
        [](std::string_view text) { return parseTableWords(text) ? parseTableWords(text) : parseFunctionCodes(text); }};
    Remembered<std::optional<ScaleCell>> m_scales{
        [this](std::string_view text) { return parseScaleCell(text, m_source.table.separator); }};
    Remembered<UnitCell> m_units{
        [this](std::string_view text) { return parseUnitCell(text, m_source.table.separator); }};
    Remembered<std::optional<Access>> m_accesses{[this](std::string_view text) {
        const auto flag = parseFlagCell(text);
        const bool inverted = hasPhrase(m_source.headerWords(Role::Access), "read only|readonly");
        return flag ? *flag != inverted ? Access::ReadWrite : Access::ReadOnly : parseAccess(text);
    }};
    std::optional<Table> m_tableAbove;
    std::optional<Table> m_titledTable;
    std::set<const Layout*> m_hexLayouts;
    SizeUnit m_sizeUnit = SizeUnit::Registers;
    bool m_isAllHex = false;
    bool m_dotsMakeTags = false;
    bool m_dotsMakeBits = false;
    bool m_dotsGroupAddresses = false;
    bool m_dotsMayGroup = false;        // in scales, as where the decimal mark is a comma
    bool m_zerosMayBeThousands = false; // since nobody writes a scale of 1 as 1.000 and then one of 10 as 10
    bool m_scalesAreAddresses = false;
    bool m_decimalsAreFormats = false;
    bool m_hasOwnWritable = false; // which says what a simulation accepts, and nothing about the real device
    bool m_inheritedTable = false;
    bool m_ignoredDecimals = false;
};

} // namespace

std::vector<MapEntry> readEntries(const MapSource& source) {
    return EntryReader(source).read();
}

} // namespace coilbox
