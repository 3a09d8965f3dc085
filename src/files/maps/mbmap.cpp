// .mbmap and .mbmap.json, after SPEC.md and SPEC-v2.md of https://github.com/nobrega8/mbmap-library
#include "files/maps/yaml_tree.h"
#include "files/text_file.h"
#include "registers/presentation.h"
#include "registers/values/text.h"

namespace coilbox {
namespace {

constexpr const char* mbmapName = translatable("an mbmap file");

using NameTable = std::vector<NamedNumber>;

// What both versions hold.
struct Mbmap {
    Fields about;
    std::map<std::string, NameTable> enums;
    std::map<std::string, NameTable> sentinels;
    std::vector<Fields> rows;
    std::map<std::size_t, NameTable> ownEnums; // of rows
};

NameTable pairsIn(std::string_view text) {
    NameTable table;
    for (const std::string_view pair : split(text, "|")) {
        const std::size_t mark = std::min(pair.find('='), pair.size() - 1);
        table.push_back({std::string(trimmed(pair.substr(0, mark))), std::string(trimmed(pair.substr(mark + 1)))});
    }
    return table;
}

NameTable pairsIn(const YamlNode& node) {
    NameTable table;
    for (const YamlNode& pair : node.children)
        table.push_back({pair.key, pair.text});
    return table;
}

Result<Mbmap> parseVersion1(std::string_view text) {
    Mbmap map;
    std::string rows; // with empty lines for the others, so that each keeps its number
    for (std::size_t at = 0; at < text.size();) {
        const std::size_t end = std::min(text.find('\n', at), text.size());
        std::string_view line = trimmed(text.substr(at, end - at));
        at = end + 1;
        rows.append(line.starts_with('@') || line.starts_with('#') ? "" : line).append("\n");
        const std::size_t mark = line.find('=');
        if (!line.starts_with('@') || mark == std::string_view::npos)
            continue;
        // A spreadsheet fills the line up with separators.
        line = line.substr(0, line.find_last_not_of(",;") + 1);
        const std::string key(trimmed(line.substr(1, mark - 1)));
        const std::string_view value = trimmed(line.substr(mark + 1));
        if (key.starts_with("enum_"))
            map.enums[key.substr(5)] = pairsIn(value);
        else if (key.starts_with("sentinel_"))
            map.sentinels[key.substr(9)] = pairsIn(value);
        else if (map.about.all.size() < mostCsvColumns)
            map.about.add(key, std::string(value));
    }
    const Result<CsvTable> table = parseCsv(rows);
    COILBOX_TRY(table);
    for (std::size_t row = 1; row < table->rows.size(); ++row) {
        const Fields& fields = map.rows.emplace_back(table->rows.front(), table->rows[row]);
        if (fields["enum"].find('=') != std::string::npos)
            map.ownEnums[row - 1] = pairsIn(fields["enum"]);
    }
    return map;
}

Result<Mbmap> parseVersion2(std::string_view text) {
    const Result<YamlNode> root = parseYaml(text, Phrase::term(mbmapName));
    COILBOX_TRY(root);
    Mbmap map{root->fields()};
    for (const YamlNode& table : (*root)["enums"].children)
        map.enums[table.key] = pairsIn(table);
    for (const YamlNode& table : (*root)["sentinels"].children)
        map.sentinels[table.key] = pairsIn(table);
    for (const YamlNode& row : (*root)["registers"].items()) {
        if (row["enum"].kind == YamlNode::Kind::Map)
            map.ownEnums[map.rows.size()] = pairsIn(row["enum"]);
        map.rows.push_back(row.fields());
    }
    return map;
}

// Version 1 has four letters; version 2 has one word for the bytes and one for the words.
Result<ByteOrder> orderIn(const Fields& fields, ByteOrder usual) {
    const std::string& bytes = fields["byte_order"];
    if (const auto lettered = indexOfName(byteOrderNames, bytes))
        return static_cast<ByteOrder>(*lettered);
    const std::map<std::string_view, bool> isLittle{{"big", false}, {"little", true}};
    const auto swaps = fields.choice("byte_order", swapsBytes(usual) ? "little" : "big", isLittle);
    const auto reverses = fields.choice("word_order", reversesWords(usual) ? "little" : "big", isLittle);
    COILBOX_TRY(swaps);
    COILBOX_TRY(reverses);
    return *swaps ? (*reverses ? ByteOrder::Dcba : ByteOrder::Badc) : *reverses ? ByteOrder::Cdab : ByteOrder::Abcd;
}

class MbmapReader {
public:
    MbmapReader(const Mbmap& map, StatedSheet& sheet, ByteOrder order, std::uint64_t base)
        : m_map(map), m_sheet(sheet), m_order(order), m_base(base) {
        for (const Fields& row : map.rows)
            m_named.emplace(row["name"], &row);
    }

    Result<Register> read(std::size_t index) const {
        const Fields& row = m_map.rows[index];
        const Result<Location> location = locationOf(row);
        COILBOX_TRY(location);
        const Result<ValueFormat> format = formatOf(row, location->table);
        const auto access = row.choice<Access>(
            "access", "r", {{"r", Access::ReadOnly}, {"rw", Access::ReadWrite}, {"w", Access::WriteOnly}});
        COILBOX_TRY(format);
        COILBOX_TRY(access);
        Register reg{.location = *location,
                     .format = *format,
                     .name = oneLine(row["name"], 1000),
                     .unit = oneLine(row["unit"], 100),
                     .description = oneLine(row["description"], 1800),
                     .group = oneLine(row["group"], 180)};
        setAccess(reg, *access);
        if (format->kind() != ValueKind::Text)
            COILBOX_TRY(scale(row, reg));
        COILBOX_TRY(nameValues(index, reg));
        return reg;
    }

private:
    Result<Location> locationOf(const Fields& row) const {
        const auto table = indexOfWord("area", row["area"], std::span(tableNames).first(standardTables.size()));
        const auto address = row.whole("address", 0xFFFF + m_base);
        COILBOX_TRY(table);
        COILBOX_TRY(address);
        if (*address < m_base)
            return fail(ProblemId::BadValue, *address, say("an address that counts from 1"), say("1 to 65536"));
        return Location{static_cast<Table>(*table), 0, static_cast<std::uint32_t>(*address - m_base)};
    }

    Result<ValueFormat> formatOf(const Fields& row, Table table) const {
        const std::string type = lowered(row["type"]);
        if (holdsBits(table))
            return type == "bool" ? Result<ValueFormat>(ValueFormat{ValueType::Int1})
                                  : fail(ProblemId::BadValue, type, "type", "bool");
        const bool hasBits = type == "bool" || !row["bits"].empty();
        const auto bit = row.whole("bit", 15, hasBits ? std::nullopt : std::optional(0));
        const auto bits = row.whole("bits", 16, 1);
        const auto length = row.whole("length", longestText / 2, type == "string" ? std::nullopt : std::optional(0));
        const Result<ByteOrder> order = orderIn(row, m_order);
        COILBOX_TRY(bit);
        COILBOX_TRY(bits);
        COILBOX_TRY(length);
        COILBOX_TRY(order);
        Result<ValueFormat> format =
            parseType(type == "string" ? "text:" + std::to_string(2 * *length)
                      : hasBits        ? (type == "bool" ? "uint16" : type) + ":" + std::to_string(*bit) + "-" +
                                      std::to_string(*bit + *bits - 1)
                                : type);
        if (format)
            format->order = hasWordOrder(*format) ? *order
                            : swapsBytes(*order)  ? std::optional(ByteOrder::Badc)
                                                  : std::nullopt;
        return format;
    }

    Result<> scale(const Fields& row, Register& reg) const {
        const Result<Decimal> multiplier = row.number("scale", 1);
        const Result<Decimal> addend = row.number("offset", 0);
        COILBOX_TRY(multiplier);
        COILBOX_TRY(addend);
        COILBOX_TRY(setLinearScale(reg, *multiplier, *addend));
        COILBOX_TRY(setIfGiven(reg, "min", row["write_min"]));
        COILBOX_TRY(setIfGiven(reg, "max", row["write_max"]));
        const std::string& name = row["scale_factor"];
        if (name.empty())
            return {};
        const auto factor = m_named.find(name);
        const auto location = factor == m_named.end()
                                  ? std::nullopt
                                  : std::optional(locationOf(*factor->second).value_or(Location{Table::Special}));
        if (!location || location->table != reg.location.table || lowered((*factor->second)["type"]) != "int16")
            return fail(ProblemId::BadValue, name, "scale_factor", say("the name of an int16 in the same area"));
        reg.scaleRegister = static_cast<std::uint16_t>(location->address);
        return {};
    }

    Result<> nameValues(std::size_t index, Register& reg) const {
        const Fields& row = m_map.rows[index];
        const std::string& given = row["enum"];
        const auto own = m_map.ownEnums.find(index);
        const auto shared = m_map.enums.find(given.substr(given.starts_with('@') ? 1 : 0));
        NameTable names = own != m_map.ownEnums.end()   ? own->second
                          : shared != m_map.enums.end() ? shared->second
                                                        : NameTable();
        if (names.empty() && !given.empty())
            m_sheet.assume(say("The enum %1 is not in the file, so its values have no names", oneLine(given, 40)));
        const auto markers = m_map.sentinels.find(lowered(row["type"]));
        for (const NamedNumber& marker :
             markers == m_map.sentinels.end() || reg.format.isPartial() ? NameTable() : markers->second) {
            const auto isSame = [&](const NamedNumber& each) {
                return parseRaw(reg.format, each.number) == parseRaw(reg.format, marker.number);
            };
            if (std::ranges::any_of(names, isSame))
                continue;
            if (!reg.sentinel) {
                COILBOX_TRY(setIfGiven(reg, "sentinel", marker.number));
                continue;
            }
            names.push_back(marker);
            m_sheet.assume(
                say("A register has one \"no value\" marker. The file's other sentinels are shown by their names, "
                    "but are recorded as numbers"));
        }
        setValueNames(reg, names);
        return {};
    }

    const Mbmap& m_map;
    StatedSheet& m_sheet;
    ByteOrder m_order;
    std::uint64_t m_base;
    std::map<std::string_view, const Fields*> m_named;
};

Result<> readMbmap(std::string_view text, StatedSheet& sheet) {
    const bool isJson = trimmed(text).starts_with('{');
    const Result<Mbmap> map = isJson ? parseVersion2(text) : parseVersion1(text);
    COILBOX_TRY(map);
    const Fields& about = map->about;
    if (about["mbmap"] != (isJson ? "2" : "1"))
        return fail(ProblemId::BadMapFile, Phrase::term(mbmapName),
                    say("it has version %1, and versions 1 and 2 are known", oneLine(about["mbmap"], 20)));
    const Result<ByteOrder> order = orderIn(about, ByteOrder::Abcd);
    const auto base = about.whole("address_base", 1, 0);
    const auto id = about.whole("unit_id", 255, 1);
    const auto most = about.whole("max_read_registers", 125, 0);
    COILBOX_TRY(order);
    COILBOX_TRY(base);
    COILBOX_TRY(id);
    COILBOX_TRY(most);
    sheet.device({oneLine(about["vendor"] + " " + about["model"], 100),
                  about["unit_id"].empty() ? std::nullopt : std::optional(static_cast<SlaveId>(*id)),
                  {},
                  static_cast<std::uint16_t>(*most)});
    if (!about["baudrate"].empty())
        sheet.assume(oneLinePhrase(
            say("The file names no port. The device's serial line comes with %1 bit/s, %2", about["baudrate"],
                about.textOr("databits", "8") + about.textOr("parity", "E") + about.textOr("stopbits", "1")),
            200));
    const MbmapReader reader(*map, sheet, *order, *base);
    for (std::size_t row = 0; row < map->rows.size(); ++row)
        sheet.add(map->rows[row], reader.read(row));
    return {};
}

bool isMbmap(std::string_view start) {
    return hasYamlLine(start, "@mbmap") ||
           (trimmed(start).starts_with('{') && start.find("\"mbmap\"") != std::string_view::npos);
}

} // namespace

const MapFormat mbmapFormat{mbmapName, isMbmap, readMbmap};

} // namespace coilbox
