#pragma once

#include <chrono>
#include <cstdint>
#include <string>

namespace coilbox {

inline constexpr std::size_t mostAlarmRules = 1000;

enum class AlarmCause : std::uint8_t { True, Above, Below, Lost };

struct AlarmRule {
    std::string name = "Alarm";
    bool enabled = true;
    std::string device = {}; // whose registers the formula names, or which is lost; empty for the first
    AlarmCause cause = AlarmCause::True;
    std::string formula = {};
    double limit = 0;
    double hysteresis = 0;
    std::chrono::milliseconds delay{0};
    std::chrono::milliseconds clearDelay{0};
    bool keepsEvidence = false;

    bool usesFormula() const { return cause != AlarmCause::Lost; }
    bool hasLimit() const { return cause == AlarmCause::Above || cause == AlarmCause::Below; }

    bool operator==(const AlarmRule&) const = default;
};

} // namespace coilbox
