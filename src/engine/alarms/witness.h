#pragma once

#include "engine/api/sample.h"

#include <deque>
#include <variant>

namespace coilbox {

class Journal;

// Remembers the last minute of traffic and values. For an alarm it hands that over, and then the minute after.
class Witness {
public:
    // `sampleAll` is for simulated devices, which have no passes.
    Witness(Journal& journal, std::function<std::vector<Sample>()> sampleAll)
        : m_journal(journal), m_sampleAll(std::move(sampleAll)) {}
    ~Witness();

    void setSink(EvidenceSink sink);
    // Null while nothing runs.
    void configure(std::shared_ptr<const Configuration> config);
    bool isOn() const { return m_isOn; }

    void take(Sample sample);
    void take(const AlarmEvent& event);
    // An alarm within the minute after another goes into the same files. Returns their name.
    std::string keep();

private:
    struct Item {
        std::variant<LogEntry, Sample> content;
        Instant time;
        std::size_t bytes;
    };
    struct Incident {
        Evidence waiting;
        Instant start;
        Instant end;
        std::size_t bytes = 0;
    };

    std::size_t budget() const;
    bool isFull() const;
    void remember(Item item);
    void openIncident(Instant end);
    void addToIncident(const Item& item);
    void handOver(bool isLast);
    void wake();

    Journal& m_journal;
    std::function<std::vector<Sample>()> m_sampleAll;
    EvidenceSink m_sink;
    std::shared_ptr<const Configuration> m_config;
    std::size_t m_columns = 0;
    std::deque<Item> m_recent;
    std::size_t m_recentBytes = 0;
    std::optional<Instant> m_lastCut; // the time of the newest item that had no room
    std::optional<Incident> m_incident;
    Timestamp m_lastOpened;
    bool m_isOn = false;
    Reminder m_reminder{[this] { wake(); }};
};

} // namespace coilbox
