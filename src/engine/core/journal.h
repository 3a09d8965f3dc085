#pragma once

#include "engine/api/changes.h"

#include <functional>
#include <map>

namespace coilbox {

class Statistics;

// Collects log entries, problem counts and results until they are taken. It is bounded: if nobody takes them, traces
// are dropped and counted.
class Journal {
public:
    // The statistics count all traffic, traced or not. `onPending` is called when something is waiting after nothing
    // was.
    Journal(Statistics& statistics, std::function<void()> onPending)
        : m_statistics(statistics), m_onPending(std::move(onPending)) {}

    void configure(const Logging& logging, bool tracing);
    bool tracesMessages() const { return m_active.traceMessages; }
    bool tracesValues(bool written) const { return written ? m_active.traceWrites : m_active.traceReads; }

    // What a response's entry needs to know of its request.
    struct Pairing {
        std::uint64_t sequence = 0;
        std::optional<Range> asked = {};
        bool exists = false;
    };
    // Left out for what happens just now.
    using When = std::optional<Timestamp>;

    Pairing request(const LogSourcePtr& source, const Frame& frame, ByteView wire, bool outgoing, When time = {},
                    const std::optional<Problem>& problem = {});
    void response(const LogSourcePtr& source, const Frame& frame, ByteView wire, bool outgoing, const Pairing& request,
                  std::chrono::microseconds elapsed, const std::optional<Problem>& problem, When time = {});
    void discarded(const LogSourcePtr& source, ByteView wire, const Problem& problem, When time = {});
    void unanswered(const LogSourcePtr& source, SlaveId slaveId, std::uint8_t function, const Pairing& request,
                    const Problem& problem, When time = {});
    // `always` is for bytes that no message entry will show.
    void raw(const LogSourcePtr& source, ByteView bytes, bool outgoing, bool always = false);
    void value(SlaveId slaveId, const std::string& address, const std::string& text, bool written);

    void inform(const Phrase& text);
    // Counts the problem, and logs it unless its like was seen on the same link in the last minute.
    void report(const std::string& source, const Problem& problem, LogLevel level = LogLevel::Warn);
    void clearCounts() { m_tallies.clear(); }

    void finish(JobResult result);
    void finish(CommandResult result);
    void finish(TestResult result);
    void found(FoundSlave slave);
    void found(SurveyedTable table);
    void found(IdentifiedDevice device);
    void progress(Progress latest);
    void written(const std::string& master, const Frame& request);
    bool reportsWrites = false;
    void markWrite(Phrase text, When time = {});
    bool marksWrites = false;
    void alarm(const AlarmEvent& event);
    void worsened(const AlarmEvent& event);
    // Gets all traffic, traced or not.
    std::function<void(const LogEntry&)> onTraffic;

    // Marks that something outside the journal has changed.
    void touch();
    Changes take();

private:
    struct Tally {
        ProblemCount count;
        bool changed = false;
    };
    struct Kind {
        Tally all;
        std::map<std::string, Tally> cases = {};
    };

    std::uint64_t addTraffic(LogEntry entry, When time);
    std::uint64_t add(LogEntry entry, When time = {});

    Statistics& m_statistics;
    std::function<void()> m_onPending;
    Logging m_active;
    Changes m_changes;
    std::map<std::pair<std::string, ProblemId>, Kind> m_tallies;
    std::uint64_t m_sequence = 0;
    std::size_t m_pendingBytes = 0;
    std::size_t m_dropped = 0;
    bool m_pending = false;
};

} // namespace coilbox
