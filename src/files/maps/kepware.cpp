// The CSV export of the tags of a Modbus device in Kepware's KEPServerEX.
#include "config/tag_address.h"
#include "files/import/spellings.h"
#include "files/maps/map_format.h"
#include "registers/values/text.h"

#include <QRegularExpression>
#include <cmath>

namespace coilbox {
namespace {

struct KepwareAddress {
    Location location;
    std::string part; // after the dot: a bit, or a string's length and byte order
    std::uint32_t quantity = 1;
};

// The first digit is the table and the others count from 1: 40001, 400001, H4000A, 400001.3, 400001.20H, 400001[5].
Result<KepwareAddress> kepwareAddressIn(const std::string& text) {
    static const QRegularExpression form(QStringLiteral(
        R"(^(h?)([0134])([0-9a-f]{1,5})(?:\.(\d{1,3}[hl]?))? *(?:\[(\d{1,3})\])? *(?:\[(\d{1,3})\])?$)"));
    const QRegularExpressionMatch match = form.match(QString::fromStdString(lowered(text)));
    const bool isHex = match.capturedLength(1) > 0;
    const auto number = parseDigits(match.captured(3).toStdString(), isHex ? 16 : 10);
    // A spreadsheet takes the zeros off a coil's 000012, which leaves no way to tell it from discrete input 2.
    if (!number || *number == 0 || *number > addressesInTable ||
        (!isHex && match.capturedLength(3) < 3 && text[0] != '0'))
        return fail(ProblemId::BadValue, text, say("the address"),
                    say("a reference with all its digits, such as 400001 or 000012"));
    constexpr std::array tables{Table::Coil, Table::Discrete, Table::Special, Table::Input, Table::Holding};
    return KepwareAddress{{tables[match.captured(2).toUInt()], 0, static_cast<std::uint32_t>(*number - 1)},
                          match.captured(4).toStdString(),
                          std::max(1U, match.captured(5).toUInt()) * std::max(1U, match.captured(6).toUInt())};
}

Result<ValueFormat> kepwareFormatOf(const Fields& tag, const KepwareAddress& address) {
    const std::string& part = address.part;
    if (holdsBits(address.location.table))
        return ValueFormat{ValueType::Int1};
    if (part.ends_with('h') || part.ends_with('l'))
        return parseType("text:" + part.substr(0, part.size() - 1)).map([&part](ValueFormat format) {
            format.order = part.ends_with('l') ? std::optional(ByteOrder::Badc) : std::nullopt;
            return format;
        });
    if (!part.empty())
        return parseType("uint16:" + part);
    using enum ValueType;
    return tag
        .choice<ValueType>("data type", "default",
                           {{"default", Uint16},
                            {"word", Uint16},
                            {"short", Int16},
                            {"dword", Uint32},
                            {"long", Int32},
                            {"qword", Uint64},
                            {"llong", Int64},
                            {"float", Float32},
                            {"double", Float64},
                            {"bcd", Bcd16},
                            {"lbcd", Bcd32},
                            {"boolean", Bool16}})
        .map([](ValueType type) { return ValueFormat{type}; });
}

Result<> scaleLinearly(const Fields& tag, char separator, Register& reg) {
    std::array<Decimal, 4> ends;
    constexpr std::array keys{"raw low", "raw high", "scaled low", "scaled high"};
    for (std::size_t i = 0; i < keys.size(); ++i) {
        const auto number = Decimal::parse(withDecimalPoint(tag[keys[i]], separator));
        if (!number)
            return fail(ProblemId::BadValue, tag[keys[i]], keys[i], say("a number"));
        ends[i] = *number;
    }
    const auto& [rawLow, rawHigh, low, high] = ends;
    const double span = doubleOf(high - low);
    const double scale = span == 0 ? 0 : doubleOf(rawHigh - rawLow) / span;
    if (!std::isnormal(scale))
        return fail(ProblemId::BadValue, tag["raw high"], say("a linear scaling"),
                    say("two ranges that are not empty"));
    reg.offset = doubleOf(low * Decimal(scale) - rawLow);
    reg.scale = tag["negate value"] == "1" ? -scale : scale;
    return {};
}

Result<std::vector<Register>> kepwareTag(const Fields& tag, char separator, StatedSheet& sheet) {
    const Result<KepwareAddress> address = kepwareAddressIn(tag["address"]);
    COILBOX_TRY(address);
    const Result<ValueFormat> format = kepwareFormatOf(tag, *address);
    COILBOX_TRY(format);
    const std::string& path = tag["tag name"];
    const std::size_t nameStart = path.rfind('.') + 1;
    Register reg{.location = address->location,
                 .format = *format,
                 .name = oneLine(path.substr(nameStart), 1000),
                 .unit = oneLine(tag["eng units"], 100),
                 .description = oneLine(tag["description"], 1800),
                 .group = oneLine(path.substr(0, std::max<std::size_t>(nameStart, 1) - 1), 180)};
    setAccess(reg, parseAccess(tag["client access"]).value_or(Access::ReadWrite));
    if (const std::string scaling = lowered(tag["scaling"]); scaling == "linear")
        COILBOX_TRY(scaleLinearly(tag, separator, reg));
    else if (!isPlaceholder(scaling))
        sheet.showRaw(reg, say("the scaling \"%1\"", oneLine(tag["scaling"], 40)), tag.line);
    Result<std::vector<Register>> registers = repeatRegister(reg, std::min(address->quantity, 2000U), {});
    for (std::size_t i = 0; registers && address->quantity > 1 && i < registers->size(); ++i)
        (*registers)[i].name += "[" + std::to_string(i) + "]";
    return registers;
}

Result<> readKepware(std::string_view text, StatedSheet& sheet) {
    const Result<CsvTable> table = parseCsv(text);
    COILBOX_TRY(table);
    const CsvRow* header = nullptr;
    for (const CsvRow& row : table->rows) {
        if (row.cells.front().starts_with(';'))
            continue;
        if (std::ranges::count(row.cells, "tag name", lowered) > 0) {
            header = &row;
        } else if (header) {
            const Fields tag(*header, row);
            sheet.add(tag, kepwareTag(tag, table->separator, sheet));
        }
    }
    sheet.leaveOrderOpen(
        say("The file gives no word order, so the device's holds. Kepware's default, First Word Low, is CDAB"));
    return {};
}

bool isKepware(std::string_view start) {
    const std::string words = wordsOf(lowered(start.substr(0, 1000)));
    return hasPhrase(words, "tag name") && hasPhrase(words, "respect data type|raw low raw high scaled low");
}

} // namespace

const MapFormat kepwareFormat{translatable("Kepware's CSV"), isKepware, readKepware};

} // namespace coilbox
