#pragma once

#include <algorithm>
#include <chrono>

namespace coilbox::os {

// Waking a sleeping core can take longer than the answer of a peer on the same computer. So after a run of short
// pauses, the next one is spent awake. One long pause ends that.
template <typename Clock = std::chrono::steady_clock>
class ShortPauses {
public:
    // Both give the number of events. `look` returns at once, and `sleep` waits for them.
    template <typename Look, typename Sleep>
    int wait(const Look& look, const Sleep& sleep) {
        const auto end = Clock::now() + longest;
        int events = 0;
        if (m_inARow >= m_neededInARow) {
            while (events == 0 && Clock::now() < end)
                events = look();
            // A peer that needs this very core cannot answer while we are awake, so we try less and less often.
            m_neededInARow = events != 0 ? shortestRun : std::min(2 * m_neededInARow, longestRun);
        }
        if (events == 0)
            events = sleep();
        m_inARow = events > 0 && Clock::now() < end ? std::min(m_inARow + 1, longestRun) : 0;
        return events;
    }

private:
    static constexpr std::chrono::microseconds longest{100};
    static constexpr int shortestRun = 16;
    static constexpr int longestRun = 1024;

    int m_inARow = 0;
    int m_neededInARow = shortestRun;
};

} // namespace coilbox::os
