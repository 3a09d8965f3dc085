#pragma once

#include "engine/changes.h"

namespace coilbox {

// A device's readings after one pass: ours, or in Monitor mode a master's round through the registers.
struct Sample {
    Timestamp time;
    std::shared_ptr<const Device> device;
    std::vector<Reading> readings; // one for each of its registers
};

// Called in the engine's thread, so it must not block.
using SampleSink = std::function<void(Sample)>;

} // namespace coilbox
