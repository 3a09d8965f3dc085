#pragma once

#include <chrono>
#include <cstdint>
#include <optional>
#include <string>

namespace coilbox {

enum class MotionKind : std::uint8_t { None, CountUp, CountDown, Random, Toggle, Sine, Ramp, Replay, Formula };

// How a simulated register changes by itself. Limits and step are shown values.
struct Motion {
    MotionKind kind = MotionKind::None;
    std::chrono::milliseconds period{1000};
    std::optional<double> low;
    std::optional<double> high;
    double step = 1;
    std::string recording;
    std::string recordedAs; // a register's name in the recording; empty for the one at the same address

    bool operator==(const Motion&) const = default;
};

} // namespace coilbox
