#include "files/import/import.h"

#include "files/import/entries.h"
#include "files/import/register_parts.h"
#include "files/text_file.h"

namespace coilbox {
namespace {

constexpr std::size_t mostOverlapsListed = 100;

void findOverlaps(const MapSource& source) {
    Import& result = source.result;
    const DeviceModel& model = source.device.model;
    struct Placed {
        std::size_t device;
        MemoryKey key;
        std::size_t index;
        auto operator<=>(const Placed&) const = default;
    };
    std::vector<Placed> order;
    for (std::size_t i = 0; i < result.registers.size(); ++i) {
        if (!result.registers[i].isComputed())
            order.push_back({result.origins[i].device, model.keyOf(result.registers[i]), i});
    }
    std::ranges::sort(order);
    std::size_t count = 0;
    for (std::size_t i = 1; i < order.size(); ++i) {
        const Register& before = result.registers[order[i - 1].index];
        const Register& reg = result.registers[order[i].index];
        const bool fields = order[i - 1].key == order[i].key && before.format.mask != reg.format.mask;
        if (!fields && order[i - 1].device == order[i].device &&
            order[i - 1].key + model.cellsOf(before.format) > order[i].key && ++count <= mostOverlapsListed)
            result.overlaps.push_back(Problem(ProblemId::RegistersOverlap, before.label(), reg.label())
                                          .at(lineName(source.table.rows[result.origins[order[i].index].row].line)));
    }
    if (count > mostOverlapsListed)
        result.overlaps.emplace_back(ProblemId::RegistersOverlap, say("%1 more registers", count - mostOverlapsListed),
                                     say("their neighbours"));
}

void takeStated(const MapSource& source, const StatedMap& stated) {
    Import& result = source.result;
    result.layout = {.header = HeaderRows(),
                     .headings = source.table.rows.front().cells,
                     .width = source.table.rows.front().cells.size()};
    result.devices = stated.devices;
    for (const Problem& remark : stated.remarks)
        result.ambiguities.push_back({Ambiguity::Topic::Other, weightOf(remark), remark});
    for (std::size_t row = 1; row <= stated.rows.size(); ++row) {
        const auto& [registers, device] = stated.rows[row - 1];
        Result<> fits = registers.map([](const std::vector<Register>&) {});
        for (std::size_t i = 0; fits && i < registers->size(); ++i)
            fits = source.device.model.checkPlacement((*registers)[i]);
        if (!fits) {
            source.skip(row, fits.error());
            continue;
        }
        result.registers.insert(result.registers.end(), registers->begin(), registers->end());
        result.origins.resize(result.registers.size(), {row, device});
    }
    for (Register& reg : result.registers) {
        if (reg.format.order || !hasWordOrder(reg.format))
            continue;
        result.order = source.choices.order.value_or(source.device.model.layout.order());
        reg.format.order = source.choices.order;
    }
    if (result.order && !source.choices.order && stated.orderRemark)
        result.ambiguities.push_back({Ambiguity::Topic::Order, Ambiguity::Weight::Warning, *stated.orderRemark});
}

void guessTable(const MapSource& source) {
    source.result.layout = detectLayout(source.table, source.choices.columns);
    if (!source.result.layout.column(Role::Address))
        return source.ask(Ambiguity::Topic::Columns,
                          Problem(ProblemId::AmbiguousColumns, say("No column looks like addresses")));
    noteColumns(source);
    std::vector<MapEntry> entries = readEntries(source);
    settleAddresses(source, entries);
    settleTable(source, entries);
    settleScale(source, entries);
    joinWords(source, entries);
    settleTypes(source, entries);
    settleOrder(source, entries);
    buildRegisters(source, entries);
    source.ignored.report(source.result);
    noteUnusedColumns(source);
}

} // namespace

Ambiguity::Weight weightOf(const Problem& remark) {
    using enum ProblemId;
    const std::array warnings{NumbersUnused, CellIgnored, CodeNotRun, StrayBytes};
    return std::ranges::count(warnings, remark.id) > 0 ? Ambiguity::Weight::Warning : Ambiguity::Weight::Assumption;
}

std::size_t Import::rowsRead() const {
    std::size_t count = joinedRows.size();
    for (std::size_t i = 0; i < origins.size(); ++i)
        count += i == 0 || origins[i].row != origins[i - 1].row ? 1 : 0;
    return count;
}

Import interpretMap(const MapSheet& sheet, const Device& device, const ImportChoices& choices) {
    Import result;
    IgnoredCells ignored;
    const MapSource source{sheet, device, choices, result, ignored};
    if (sheet.stated)
        takeStated(source, *sheet.stated);
    else
        guessTable(source);
    std::ranges::stable_sort(result.skipped, {}, &SkippedRow::row);
    std::ranges::sort(result.joinedRows);
    findOverlaps(source);
    return result;
}

} // namespace coilbox
