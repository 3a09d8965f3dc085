#pragma once

#include "registers/planner.h"

namespace coilbox {

struct Assignment {
    std::size_t index; // into the model's registers
    Value value;
};

// Values that are written together.
struct WriteStep {
    Block block;
    std::vector<Value> values; // one for each item
    WriteFunction function;    // never Default

    // Part of a register, without function 22: the block must be read first, so that its other bits go back as they
    // are.
    bool needsCurrentData = false;
};

// Checks every value before any is sent. Writes never cross a gap.
Result<std::vector<WriteStep>> planWrites(const DeviceModel& model, std::span<const Assignment> assignments,
                                          bool preferSingle, const ProtocolRules& rules, const PlanLimits& limits);

// Usually one request; functions 5, 6 and 22 need one for each address of a wide value.
std::vector<Request> writeRequestsFor(const DeviceModel& model, const WriteStep& step, ByteView currentData = {});

} // namespace coilbox
