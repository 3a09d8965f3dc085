// The configuration of modpoll (https://github.com/gavinying/modpoll): lines for devices, their polls and their values.
#include "config/tag_address.h"
#include "files/import/spellings.h"
#include "files/maps/map_format.h"
#include "files/text_file.h"
#include "registers/values/text.h"

namespace coilbox {
namespace {

struct ModpollPoll {
    Table table;
    std::uint64_t start;
    std::uint64_t size;
    ByteOrder order;
};

Result<ModpollPoll> pollIn(const CsvRow& row) {
    const Fields poll({0, {"line", "table", "start", "size", "order"}}, row);
    const auto table = poll.choice<Table>("table", "",
                                          {{"coil", Table::Coil},
                                           {"discrete_input", Table::Discrete},
                                           {"input_register", Table::Input},
                                           {"holding_register", Table::Holding}});
    // The bytes' order, then the words'.
    const auto order = poll.choice<ByteOrder>("order", "BE_BE",
                                              {{"BE_BE", ByteOrder::Abcd},
                                               {"BE_LE", ByteOrder::Cdab},
                                               {"LE_BE", ByteOrder::Badc},
                                               {"LE_LE", ByteOrder::Dcba}});
    const auto start = poll.whole("start", 0xFFFF);
    const auto size = poll.whole("size", 0xFFFF);
    COILBOX_TRY(table);
    COILBOX_TRY(order);
    COILBOX_TRY(start);
    COILBOX_TRY(size);
    return ModpollPoll{*table, *start, *size, *order};
}

Result<std::vector<Register>> valuesOfRef(const Fields& ref, const ModpollPoll& poll, char separator) {
    const std::string& place = ref["address"];
    const std::size_t colon = std::min(place.find(':'), place.size());
    const auto address = parseUnsigned(place.substr(0, colon));
    if (address.value_or(addressesInTable) >= addressesInTable)
        return fail(ProblemId::BadValue, place, say("the address"), say("0 to 65535"));
    Register reg{.location = {poll.table, 0, static_cast<std::uint32_t>(*address)},
                 .format = {ValueType::Int1},
                 .name = oneLine(ref["name"], 1000),
                 .unit = oneLine(ref["unit"], 100)};
    const std::string access = lowered(ref["access"]);
    setAccess(reg, access == "w" ? Access::WriteOnly : access == "rw" ? Access::ReadWrite : Access::ReadOnly);
    const std::string type = lowered(ref["type"]);
    if (holdsBits(poll.table)) {
        // A group's address counts bytes from the start of its poll.
        const std::uint64_t bits = type == "bool8" ? 8 : type == "bool16" ? 16 : 1;
        const std::uint64_t skipped = (*address - poll.start) * (bits > 1 ? 8 : 1);
        if (!type.starts_with("bool") || *address < poll.start || skipped >= poll.size)
            return fail(ProblemId::BadValue, place, say("a value in a table of bits"), say("a bool within its poll"));
        reg.location.address = static_cast<std::uint32_t>(poll.start + skipped);
        Result<std::vector<Register>> group =
            repeatRegister(reg, static_cast<std::uint32_t>(std::min(bits, poll.size - skipped)), {});
        for (std::size_t i = 0; group && bits > 1 && i < group->size(); ++i)
            (*group)[i].name += "[" + std::to_string(i) + "]";
        return group;
    }
    const Result<ValueFormat> format = parseType(colon < place.size()         ? "uint16" + place.substr(colon)
                                                 : type.starts_with("string") ? "text:" + type.substr(6)
                                                 : type.starts_with("bool")   ? "uint16"
                                                                              : type);
    const auto scale = Decimal::parse(withDecimalPoint(ref.textOr("scale", "1"), separator));
    COILBOX_TRY(format);
    if (!scale)
        return fail(ProblemId::BadValue, ref["scale"], "scale", say("a number"));
    reg.format = *format;
    if (hasWordOrder(*format))
        reg.format.order = poll.order;
    else if (swapsBytes(poll.order) && format->kind() != ValueKind::Text)
        reg.format.order = ByteOrder::Badc;
    if (!scale->isZero())
        COILBOX_TRY(setLinearScale(reg, *scale, {}));
    return std::vector{reg};
}

Result<> readModpoll(std::string_view text, StatedSheet& sheet) {
    const Result<CsvTable> table = parseCsv(text);
    COILBOX_TRY(table);
    const auto noPoll = fail(ProblemId::BadCsv, say("No poll line stands above it"));
    Result<ModpollPoll> poll = noPoll;
    MapDevice device;
    for (const CsvRow& row : table->rows) {
        const std::string kind = lowered(row.cells.front());
        if (kind == "device") {
            const auto id = parseUnsigned(row.cell(2));
            if (!id || *id > 255)
                return fail(
                    Problem(ProblemId::BadValue, row.cell(2), say("the slave id"), say("a whole number up to %1", 255))
                        .at(lineName(row.line)));
            device = {oneLine(row.cell(1), 100), static_cast<SlaveId>(*id)};
            poll = noPoll;
        } else if (kind == "poll") {
            poll = pollIn(row);
        } else {
            const Fields ref({0, {"line", "name", "address", "type", "access", "unit", "scale"}}, row);
            sheet.add(ref,
                      lowered(ref["line"]) != "ref"
                          ? fail(ProblemId::NotARegister, say("Left out, because it is no device, poll or ref"))
                      : poll ? valuesOfRef(ref, *poll, table->separator)
                             : fail(poll.error()),
                      sheet.device(device));
        }
    }
    return {};
}

bool isModpoll(std::string_view start) {
    const std::string lower = "\n" + lowered(start);
    const auto hasLine = [&lower](const std::string& kind) {
        return std::ranges::any_of(
            std::array{"\n" + kind + ",", "\n" + kind + ";", "\n" + kind + "\t", "\n\"" + kind + "\""},
            [&lower](const std::string& form) { return lower.find(form) != std::string::npos; });
    };
    return hasLine("device") && hasLine("poll");
}

} // namespace

const MapFormat modpollFormat{translatable("modpoll's CSV"), isModpoll, readModpoll};

} // namespace coilbox
