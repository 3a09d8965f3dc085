#include "engine/api/discovery.h"

#include "config/setting.h"
#include "registers/values/text.h"

namespace coilbox {
namespace {

template <typename Item>
Result<std::vector<Item>> parseList(std::string_view list, std::string_view setting, Item Endpoint::*field) {
    std::vector<Item> items;
    for (const std::string_view text : split(list, ",; ")) {
        Interface trial;
        COILBOX_TRY(findSetting(interfaceSettings(), setting)->set(trial, text));
        if (std::ranges::count(items, trial.endpoint.*field) == 0)
            items.push_back(trial.endpoint.*field);
    }
    return items;
}

} // namespace

Result<std::vector<std::uint32_t>> parseSpeeds(std::string_view list) {
    return parseList(list, "baud", &Endpoint::baud);
}

Result<std::vector<Parity>> parseParities(std::string_view list) {
    return parseList(list, "parity", &Endpoint::parity);
}

Device deviceOfSurvey(SlaveId slaveId, std::span<const SurveyedTable> tables) {
    Device device{.name = "Slave " + std::to_string(slaveId), .slaveId = slaveId};
    device.polling.continueAfterException = true;
    std::uint16_t& limit = device.polling.limits.maxCount;
    std::vector<Register> registers;
    for (const SurveyedTable& table : tables) {
        if (table.isLimit && !holdsBits(table.table) && table.largestBlock < readCapacity(table.table).countLimit)
            limit = limit == 0 ? table.largestBlock : std::min(limit, table.largestBlock);
        const ValueType type = holdsBits(table.table) ? ValueType::Int1
                               : table.inPairs        ? ValueType::Uint32
                                                      : ValueType::Uint16;
        for (const TableSpan& range : table.ranges) {
            for (std::uint32_t address = range.first; address <= range.last; address += table.inPairs ? 2 : 1)
                registers.push_back({.location = {table.table, 0, address}, .format = {type}});
        }
    }
    device.model.merge(std::move(registers));
    return device;
}

Phrase summaryOf(const SurveyedTable& table) {
    using enum SurveyedTable::Support;
    if (table.support != Answers)
        return table.support == Refuses
                   ? say("not supported (exception 1)")
                   : say("no response at its first addresses, so it was skipped; try reading one that you know");
    if (table.ranges.empty())
        return say("supported, but no readable address was found");
    if (table.inPairs)
        return table.isLimit ? say("largest block %1; readable only in pairs", table.largestBlock)
                             : say("largest block at least %1; readable only in pairs", table.largestBlock);
    return table.isLimit ? say("largest block %1", table.largestBlock)
                         : say("largest block at least %1", table.largestBlock);
}

} // namespace coilbox
