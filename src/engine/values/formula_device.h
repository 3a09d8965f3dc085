#pragma once

#include "engine/api/changes.h"
#include "engine/values/device_map.h"

namespace coilbox {

// A real or a simulated device, as computed values see it. Nothing here can reach the real one.
class FormulaDevice {
public:
    struct Input {
        Reading reading;
        Instant seenAt;
        Instant expires = Instant::max();
    };
    struct Listener {
        std::function<void(std::size_t index)> changed = {};
        // What was read after `since` belongs together. There is no such time for a watched master's round.
        std::function<void(std::optional<Instant> since)> settled = {};
    };

    virtual ~FormulaDevice() = default;

    virtual const DeviceMapPtr& sharedMap() const = 0;
    virtual Input inputAt(std::size_t index) const = 0;
    virtual void setComputed(std::size_t index, const Reading& reading) = 0;

    Listener listener;
};

} // namespace coilbox
