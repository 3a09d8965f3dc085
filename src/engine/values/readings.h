#pragma once

#include "engine/api/decoding.h"

// What real and simulated devices share: how readings are reported.
namespace coilbox {

class DeviceMap;
class Journal;

void traceReading(Journal& journal, const DeviceMap& map, std::size_t index, const Reading& reading, bool written);

// The registers whose readings have changed since they were last reported.
class ChangedRegisters {
public:
    using Observer = std::function<void(std::size_t index)>;

    // The observer hears of each change at once, for as long as it is set.
    ChangedRegisters(Journal& journal, const Observer& observer) : m_journal(journal), m_observer(observer) {}

    // All of them count as changed.
    void reset(std::size_t count);
    void add(std::size_t index) {
        if (!m_isListed[index])
            list(index);
        if (m_observer)
            m_observer(index);
    }
    std::vector<std::size_t> take();

private:
    void list(std::size_t index);

    Journal& m_journal;
    const Observer& m_observer;
    std::vector<bool> m_isListed;
    std::vector<std::size_t> m_listed;
};

} // namespace coilbox
