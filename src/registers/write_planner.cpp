#include "registers/write_planner.h"

#include "registers/values/codec.h"

#include <algorithm>
#include <map>

namespace coilbox {
namespace {

WriteFunction functionFor(const Register& reg, bool preferSingle) {
    if (reg.location.table == Table::File)
        return WriteFunction::Multiple;
    const bool cannotMask = reg.writeFunction == WriteFunction::Mask && reg.location.table != Table::Holding;
    if (reg.writeFunction != WriteFunction::Default && !cannotMask)
        return reg.writeFunction;
    // What cannot be read cannot be modified and written back.
    if (reg.writeOnly && reg.format.isPartial())
        return WriteFunction::Mask;
    return preferSingle ? WriteFunction::Single : WriteFunction::Multiple;
}

std::vector<Request> requestsByAddress(const DeviceModel& model, const WriteStep& step, ByteView data) {
    const Block& block = step.block;
    const bool coils = block.start.table == Table::Coil;
    const std::size_t width = model.layout.cellSize() == 0 ? data.size() : model.layout.cellSize();
    const Bytes owned = ownedBits(model.registers[block.items.front().index].format, model.layout);
    std::vector<Request> requests;
    for (std::size_t i = 0; i < (coils ? block.amount : data.size() / width); ++i) {
        const auto address = static_cast<std::uint16_t>(block.start.address + i);
        Bytes part = coils ? Bytes{bitAt(data, i)} : toBytes(data.subspan(i * width, width));
        Bytes kept = coils ? Bytes{0} : toBytes(ByteView(owned).subspan(i * width, width));
        if (!coils && std::ranges::all_of(kept, [](std::uint8_t bits) { return bits == 0; }))
            continue;
        std::ranges::transform(kept, kept.begin(), std::bit_not<std::uint8_t>());
        if (step.function == WriteFunction::Mask)
            requests.emplace_back(MaskWriteRequest{address, std::move(kept), std::move(part)});
        else
            requests.emplace_back(WriteRequest{block.start.table, {address, 1}, std::move(part), true});
    }
    return requests;
}

} // namespace

Result<std::vector<WriteStep>> planWrites(const DeviceModel& model, std::span<const Assignment> assignments,
                                          bool preferSingle, const ProtocolRules& rules, const PlanLimits& limits) {
    std::vector<WriteStep> steps;
    std::vector<Wanted> together;
    std::map<std::size_t, const Value*> values;
    for (const Assignment& assignment : assignments)
        values[assignment.index] = &assignment.value;
    for (const auto& [index, value] : values) {
        const Register& reg = model.registers[index];
        if (!acceptsWrites(reg.location.table))
            return fail(ProblemId::NotWritable, reg.label());
        const WriteFunction function = functionFor(reg, preferSingle);
        if (function == WriteFunction::Multiple && !reg.format.isPartial()) {
            together.push_back({index});
            continue;
        }
        const std::array alone{Wanted{index}};
        steps.push_back({packBlocks(model, alone, true, rules, limits, {}).front(),
                         {*value},
                         function,
                         reg.format.isPartial() && function != WriteFunction::Mask});
    }
    for (Block& block : packBlocks(model, together, true, rules, limits, {})) {
        COILBOX_TRY(checkBlock(block, true, rules));
        steps.push_back({std::move(block), {}, WriteFunction::Multiple});
        for (const Block::Item& item : steps.back().block.items)
            steps.back().values.push_back(*values[item.index]);
    }
    // A bit field goes after the whole register at its address, or the whole would undo it.
    std::ranges::stable_sort(steps, {}, [&](const WriteStep& step) {
        return std::pair(step.block.start, model.registers[step.block.items.front().index].format.isPartial());
    });
    return steps;
}

std::vector<Request> writeRequestsFor(const DeviceModel& model, const WriteStep& step, ByteView currentData) {
    const Block& block = step.block;
    Bytes data = step.needsCurrentData ? toBytes(currentData) : Bytes(block.dataSize());
    for (std::size_t i = 0; i < block.items.size(); ++i) {
        Bytes wire = bytesOfItem(model, block.items[i], data);
        encodeValue(model.registers[block.items[i].index].format, model.layout, step.values[i], wire);
        placeItem(model, block.items[i], std::move(wire), data);
    }
    if (block.start.table == Table::File)
        return {FileRequest{true, {{block.start.file, block.range(), std::move(data)}}}};
    if (step.function == WriteFunction::Multiple)
        return {WriteRequest{block.start.table, block.range(), std::move(data)}};
    return requestsByAddress(model, step, data);
}

} // namespace coilbox
