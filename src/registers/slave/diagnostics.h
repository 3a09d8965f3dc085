#pragma once

#include "protocol/function.h"

#include <deque>

namespace coilbox {

// The counters and the event log that a slave keeps for functions 8, 11 and 12, as the standard defines them.
class Diagnostics {
public:
    // Every intact frame on the line counts, whoever it is for.
    void sawFrame() { ++m_counters.busMessages; }
    void sawDamage(bool overrun);

    void received(bool broadcast);
    void finished(std::uint8_t function, std::optional<ExceptionCode> exception, bool responded);

    bool listenOnly() const { return m_listenOnly; }
    void enterListenOnly();
    void restart(bool clearEventLog);
    void clearCounters() { m_counters = {}; }
    void clearOverruns() { m_counters.overruns = 0; }

    // Nothing for a sub-function that is no counter.
    std::optional<std::uint16_t> counter(SubFunction which) const;
    std::uint16_t eventCount() const { return m_counters.events; }
    // The newest comes first.
    Bytes eventLog() const { return {m_events.begin(), m_events.end()}; }

private:
    struct Counters {
        std::uint16_t busMessages = 0;
        std::uint16_t busErrors = 0;
        std::uint16_t exceptions = 0;
        std::uint16_t slaveMessages = 0;
        std::uint16_t noResponses = 0;
        std::uint16_t naks = 0;
        std::uint16_t busy = 0;
        std::uint16_t overruns = 0;
        std::uint16_t events = 0;
    };

    void logEvent(unsigned event);

    Counters m_counters;
    std::deque<std::uint8_t> m_events;
    bool m_listenOnly = false;
};

} // namespace coilbox
