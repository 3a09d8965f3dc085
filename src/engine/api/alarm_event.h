#pragma once

#include "engine/api/timing.h"

#include <optional>
#include <string>

namespace coilbox {

inline constexpr std::size_t mostListedAlarms = 10'000;

// One time that an alarm came.
struct AlarmEvent {
    enum class State : std::uint8_t {
        Active,
        Cleared,
        Stopped, // the watching ended first: by Stop, or by an edit of the rule
    };

    std::uint64_t number = 0; // counts up while the program runs
    std::string name;
    std::string device;
    State state = State::Active;
    Timestamp came;
    std::optional<Timestamp> went = {};
    std::optional<double> extreme = {};
    std::string unit = {};
    std::string evidence = {}; // how the names of its files begin

    std::string_view stateName() const;
};

inline constexpr std::array<std::string_view, 3> alarmStateNames{"active", "cleared", "stopped"};

inline std::string_view AlarmEvent::stateName() const {
    return alarmStateNames[static_cast<std::size_t>(state)];
}

// These are called in the engine's thread, so they must not block.
using AlarmSink = std::function<void(const AlarmEvent&)>;

} // namespace coilbox
