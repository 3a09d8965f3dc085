#pragma once

#include "engine/values/calculator.h"

namespace coilbox {

// Raises and clears alarms. While a condition cannot be judged, its alarm stays as it is.
class AlarmWatch {
public:
    struct Callbacks {
        std::function<const DeviceStatus*(const std::string& device)> statusOf;
        // Returns the name of the files that are kept for it.
        std::function<std::string()> keepEvidence;
        AlarmSink changed;
    };

    AlarmWatch(Journal& journal, Callbacks callbacks) : m_journal(journal), m_callbacks(std::move(callbacks)) {}

    // An alarm whose rule has changed is stopped. `fresh` empties the list too.
    void configure(const Configuration& config, bool fresh);
    void setRunning(bool isRunning);
    void judge(std::size_t alarm, const Calculator::Verdict& verdict);
    // Looks for lost devices. It does so by itself too, but a short loss could pass between two looks.
    void checkDevices();

    // The latest ones, oldest first.
    const std::deque<AlarmEvent>& events() const { return m_events; }

private:
    struct Watched {
        AlarmRule rule;
        std::string device;
        std::string unit = {};
        std::optional<Milliseconds> longestSilence = {}; // where it is not we who ask
        std::optional<Instant> due = {};                 // when it comes or goes, unless the condition changes
        std::optional<Instant::duration> remaining = {}; // of that wait, while the condition cannot be judged
        std::optional<AlarmEvent> active = {};
        std::optional<double> extreme = {};
        std::optional<double> usual = {}; // the first register's value while the condition was false
        std::uint64_t responses = 0;
        Instant lastResponse = {};
        Timestamp lastCame = {};
    };

    void follow(Watched& watched, std::optional<bool> holds);
    void noteExtreme(Watched& watched, double value);
    void raise(Watched& watched);
    void end(Watched& watched, AlarmEvent::State state);
    void store(const AlarmEvent& event);
    void wake();

    Journal& m_journal;
    Callbacks m_callbacks;
    std::vector<Watched> m_watched; // one for each rule
    std::deque<AlarmEvent> m_events;
    std::uint64_t m_lastNumber = 0;
    bool m_isRunning = false;
    Reminder m_reminder{[this] { wake(); }};
};

} // namespace coilbox
