#include "engine/api/timing.h"

#include <QTimer>

namespace coilbox {
namespace {

class EventLoopTimer final : public Timer {
public:
    explicit EventLoopTimer(std::function<void()> ring) {
        m_timer.setSingleShot(true);
        m_timer.setTimerType(Qt::PreciseTimer);
        QObject::connect(&m_timer, &QTimer::timeout, &m_timer, std::move(ring));
    }

    void start(Instant due) override {
        // QTimer counts in an int, which ends after 24 days.
        constexpr Instant::duration longest = std::chrono::days(24);
        m_timer.start(std::chrono::ceil<std::chrono::milliseconds>(std::clamp(due - clockNow(), {}, longest)));
    }
    void stop() override { m_timer.stop(); }
    bool isActive() const override { return m_timer.isActive(); }

private:
    QTimer m_timer;
};

thread_local TimeSource* chosenTime = nullptr;

} // namespace

std::unique_ptr<Timer> TimeSource::makeTimer(std::function<void()> ring) {
    return std::make_unique<EventLoopTimer>(std::move(ring));
}

void useTimeSource(TimeSource* source) {
    chosenTime = source;
}

Instant clockNow() {
    return chosenTime ? chosenTime->now() : TimeSource().now();
}

Timestamp timeOfDay() {
    return chosenTime ? chosenTime->timeOfDay() : TimeSource().timeOfDay();
}

Reminder::Reminder(std::function<void()> ring)
    : m_timer(chosenTime ? chosenTime->makeTimer(std::move(ring)) : TimeSource().makeTimer(std::move(ring))) {}

} // namespace coilbox
