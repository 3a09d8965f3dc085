#pragma once

#include "engine/device_state.h"

// How a monitor, relaying or listening, reads a transaction between others.

namespace coilbox {

// The size of each block that the device's settings expect in the response. Empty where the master is the judge.
std::vector<std::size_t> expectedSizes(const DeviceState& device, ByteView request, const ProtocolRules& rules);

// Updates the registers that the request wrote and that its response holds.
void observeTransaction(DeviceState& device, ByteView request, const Response& response, const ProtocolRules& rules);

} // namespace coilbox
