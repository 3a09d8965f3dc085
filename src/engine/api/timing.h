#pragma once

#include "protocol/frame.h"

#include <functional>
#include <memory>

namespace coilbox {

using Timestamp = std::chrono::system_clock::time_point;

// Rings once for each start.
class Timer {
public:
    virtual ~Timer() = default;

    virtual void start(Instant due) = 0;
    virtual void stop() = 0;
    virtual bool isActive() const = 0;
};

// Where the engine gets the time. This one is the system's; a simulation has its own.
class TimeSource {
public:
    virtual ~TimeSource() = default;

    virtual Instant now() const { return std::chrono::steady_clock::now(); }
    virtual Timestamp timeOfDay() const { return std::chrono::system_clock::now(); }
    virtual std::unique_ptr<Timer> makeTimer(std::function<void()> ring);
};

// For the calling thread. Null goes back to the system's.
void useTimeSource(TimeSource* source);

Instant clockNow();
// For people to read. It can jump, so nothing is timed by it.
Timestamp timeOfDay();

// Calls back at a monotonic deadline, or a little before one that was put off: the callback must look at the clock.
// Restarting a timer is costly, and most deadlines are cancelled long before they are due.
class Reminder {
public:
    explicit Reminder(std::function<void()> ring);

    void ringBy(std::optional<Instant> deadline) {
        if (!deadline || (m_timer->isActive() && m_due <= *deadline))
            return;
        m_due = *deadline;
        m_timer->start(m_due);
    }

    void cancel() { m_timer->stop(); }

private:
    std::unique_ptr<Timer> m_timer;
    Instant m_due;
};

} // namespace coilbox
