// The .mbc files that ModbusScope imports (https://github.com/ModbusScope/ModbusScope).
#include "files/import/spellings.h"
#include "files/maps/map_format.h"
#include "files/text_file.h"
#include "registers/values/text.h"

#include <QXmlStreamReader>

namespace coilbox {
namespace {

constexpr const char* modbusScopeName = translatable("ModbusScope's mbc");

// Holding registers go on past 49999.
Location locationOfScopeNumber(std::uint32_t number) {
    for (const auto& [first, table] :
         {std::pair{40001U, Table::Holding}, {30001U, Table::Input}, {10001U, Table::Discrete}}) {
        if (number >= first)
            return {table, 0, number - first};
    }
    return {Table::Coil, 0, number};
}

// `next` is the number that * stands for.
Result<Register> variableOf(const Fields& fields, std::optional<std::uint64_t>& next) {
    const std::string name = lowered(fields.textOr("type", "uint16"));
    const auto type =
        parseTypeCell(name.ends_with('b') ? (name.size() == 3 ? "u" : "") + name.substr(0, name.size() - 1) : name);
    const auto number = fields["reg"] == "*" && next ? *next : fields.whole("reg", 40001 + 0xFFFF);
    next.reset();
    COILBOX_TRY(number);
    // Without its size, the places of the variables that follow are not known either.
    if (!type || (type->kind != TypeCell::Kind::Sized && !name.starts_with("bin") && !name.starts_with("hex") &&
                  !name.starts_with("ascii")))
        return fail(ProblemId::BadValue, name, "type", say("one such as uint16, int32 or float32"));
    Register reg{.location = locationOfScopeNumber(static_cast<std::uint32_t>(*number)),
                 .format = type->kind == TypeCell::Kind::Sized ? type->format : ValueFormat(),
                 .name = oneLine(fields["text"], 1000)};
    next = *number + (reg.format.bytes() + 1) / 2;
    if (holdsBits(reg.location.table))
        reg.format = {ValueType::Int1};
    const auto places = fields.whole("decimals", 15, 0);
    COILBOX_TRY(places);
    reg.scale = doubleOf(Decimal(1.0).timesPowerOfTen(static_cast<int>(*places)));
    const std::string access = lowered(fields["rw"]);
    setAccess(reg, access == "w" ? Access::WriteOnly : access == "r" ? Access::ReadOnly : Access::ReadWrite);
    return reg;
}

Result<> readModbusScope(std::string_view text, StatedSheet& sheet) {
    QXmlStreamReader xml(QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size())));
    const auto content = [&xml] {
        return xml.readElementText(QXmlStreamReader::SkipChildElements).trimmed().toStdString();
    };
    std::string tab;
    std::optional<std::uint64_t> next;
    while (!xml.atEnd()) {
        if (xml.readNext() == QXmlStreamReader::DTD && !xml.entityDeclarations().isEmpty())
            return fail(Problem(ProblemId::BadMapFile, Phrase::term(modbusScopeName), say("It declares entities."))
                            .at(lineName(xml.lineNumber())));
        if (xml.isStartElement() && xml.name() == u"name")
            tab = oneLine(content(), 180);
        if (!xml.isStartElement() || xml.name() != u"var")
            continue;
        Fields fields(xml.lineNumber());
        while (xml.readNextStartElement() && fields.all.size() < mostCsvColumns) {
            std::string key = xml.name().toString().toLower().toStdString();
            fields.add(std::move(key), content());
        }
        // Empty ones only leave a gap on the screen.
        if (std::ranges::all_of(fields.all, &std::string::empty, &Fields::Field::text))
            continue;
        Result<Register> reg = variableOf(fields, next);
        if (reg)
            reg->group = tab;
        sheet.add(fields, reg);
    }
    if (xml.hasError())
        return fail(Problem(ProblemId::BadMapFile, Phrase::term(modbusScopeName), xml.errorString().toStdString())
                        .at(lineName(xml.lineNumber())));
    sheet.leaveOrderOpen(say("The file gives no word order, so the device's holds. ModbusScope's default is CDAB"));
    return {};
}

bool isModbusScope(std::string_view start) {
    return trimmed(start).starts_with('<') && lowered(start).find("<modbuscontrol") != std::string::npos;
}

} // namespace

const MapFormat modbusScopeFormat{modbusScopeName, isModbusScope, readModbusScope};

} // namespace coilbox
