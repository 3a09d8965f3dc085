#include "engine/alarms/alarm_watch.h"

#include "engine/core/journal.h"

#include <cmath>
#include <utility>

namespace coilbox {
namespace {

constexpr Milliseconds deviceCheckInterval{100};

// A limit's value has a unit only if it is one register.
std::string unitOfAlarm(const AlarmRule& rule, const Configuration& config, RegisterNames& names) {
    const auto inputs = names.inputsOf(config.placeOfDevice(rule.device), rule.formula);
    if (!rule.usesFormula() || !inputs || inputs->empty() || (rule.hasLimit() && tokensOf(rule.formula)->size() > 1))
        return {};
    return inputs->front().in(config).unit;
}

} // namespace

void AlarmWatch::configure(const Configuration& config, bool fresh) {
    std::vector<Watched> old = std::exchange(m_watched, {});
    RegisterNames names(config);
    for (const AlarmRule& rule : config.alarms) {
        const Device& device = config.deviceNamed(rule.device);
        const auto same = std::ranges::find_if(
            old, [&](const Watched& each) { return each.rule == rule && each.device == device.name; });
        Watched& watched = m_watched.emplace_back(
            same == old.end() ? Watched{.rule = rule, .device = device.name, .lastResponse = clockNow()} : *same);
        if (same != old.end())
            same->active.reset();
        watched.unit = unitOfAlarm(rule, config, names);
        watched.longestSilence =
            config.general.mode == Mode::Master ? std::nullopt : std::optional(device.polling.lifetime());
    }
    for (Watched& gone : old)
        end(gone, AlarmEvent::State::Stopped);
    if (fresh)
        m_events.clear();
    if (m_isRunning && !m_watched.empty())
        m_reminder.ringBy(clockNow());
}

void AlarmWatch::setRunning(bool isRunning) {
    if (std::exchange(m_isRunning, isRunning) == isRunning)
        return;
    for (Watched& watched : m_watched) {
        end(watched, AlarmEvent::State::Stopped);
        watched.usual.reset();
        watched.lastResponse = clockNow();
    }
    if (isRunning && !m_watched.empty())
        m_reminder.ringBy(clockNow());
}

void AlarmWatch::judge(std::size_t alarm, const Calculator::Verdict& verdict) {
    if (!m_isRunning)
        return;
    Watched& watched = m_watched[alarm];
    const AlarmRule& rule = watched.rule;
    if (!verdict.result)
        return follow(watched, std::nullopt);
    const double value = *verdict.result;
    const double margin = watched.active ? rule.hysteresis : 0;
    const bool holds = rule.cause == AlarmCause::Above   ? value > tidied(rule.limit - margin)
                       : rule.cause == AlarmCause::Below ? value < tidied(rule.limit + margin)
                                                         : value != 0;
    if (const std::optional<double> shown = rule.hasLimit() ? verdict.result : verdict.firstInput; shown && holds)
        noteExtreme(watched, *shown);
    else if (!watched.active)
        watched.usual = shown;
    follow(watched, holds);
}

void AlarmWatch::noteExtreme(Watched& watched, double value) {
    const auto badness = [&watched](double each) {
        return watched.rule.cause == AlarmCause::Above   ? each
               : watched.rule.cause == AlarmCause::Below ? -each
                                                         : std::abs(each - watched.usual.value_or(0));
    };
    if (watched.extreme && badness(value) <= badness(*watched.extreme))
        return;
    watched.extreme = value;
    if (watched.active) {
        watched.active->extreme = value;
        store(*watched.active);
        m_journal.worsened(*watched.active);
    }
}

void AlarmWatch::checkDevices() {
    const Instant now = clockNow();
    for (Watched& watched : m_isRunning ? std::span(m_watched) : std::span<Watched>()) {
        if (watched.rule.cause != AlarmCause::Lost || !watched.rule.enabled)
            continue;
        const DeviceStatus& status = *m_callbacks.statusOf(watched.device);
        if (std::exchange(watched.responses, status.responses) != status.responses)
            watched.lastResponse = now;
        // A gateway answers in the place of a device that does not.
        const bool isUnreached =
            status.problem && !watched.longestSilence && status.health != DeviceHealth::Responding &&
            (status.problem->id == ProblemId::GatewayNoResponse || status.problem->id == ProblemId::GatewayNoPath);
        follow(watched, status.health == DeviceHealth::Silent || status.health == DeviceHealth::BackingOff ||
                            status.health == DeviceHealth::PollingStopped || isUnreached ||
                            (watched.longestSilence && now - watched.lastResponse > *watched.longestSilence));
        m_reminder.ringBy(now + deviceCheckInterval);
    }
}

void AlarmWatch::follow(Watched& watched, std::optional<bool> holds) {
    const bool isActive = watched.active.has_value();
    const Instant now = clockNow();
    // A reading that is lost on a noisy line must not start the delay again.
    if (!holds) {
        if (watched.due)
            watched.remaining = *std::exchange(watched.due, std::nullopt) - now;
        return;
    }
    const auto remaining = std::exchange(watched.remaining, std::nullopt);
    if (*holds == isActive) {
        watched.due.reset();
        if (!isActive)
            watched.extreme.reset();
        return;
    }
    const Milliseconds delay = isActive ? watched.rule.clearDelay : watched.rule.delay;
    watched.due = watched.due.value_or(now + remaining.value_or(delay));
    if (now < *watched.due)
        m_reminder.ringBy(watched.due);
    else if (isActive)
        end(watched, AlarmEvent::State::Cleared);
    else
        raise(watched);
}

void AlarmWatch::wake() {
    checkDevices();
    for (Watched& watched : m_watched) {
        if (watched.due)
            follow(watched, !watched.active);
    }
}

void AlarmWatch::raise(Watched& watched) {
    watched.due.reset();
    // Files tell an alarm's events apart by the millisecond in which they came.
    const Timestamp now = timeOfDay();
    const bool isTooSoon =
        std::chrono::abs(now - watched.lastCame) < Milliseconds(100) && now < watched.lastCame + Milliseconds(1);
    watched.lastCame = isTooSoon ? watched.lastCame + Milliseconds(1) : now;
    watched.active = AlarmEvent{.number = ++m_lastNumber,
                                .name = watched.rule.name,
                                .device = watched.device,
                                .came = watched.lastCame,
                                .extreme = watched.extreme,
                                .unit = watched.unit,
                                .evidence = watched.rule.keepsEvidence ? m_callbacks.keepEvidence() : std::string()};
    if (m_events.size() == mostListedAlarms)
        m_events.erase(std::ranges::find_if(m_events, [](const AlarmEvent& each) { return each.went.has_value(); }));
    m_events.push_back(*watched.active);
    m_journal.alarm(*watched.active);
    m_callbacks.changed(*watched.active);
}

void AlarmWatch::end(Watched& watched, AlarmEvent::State state) {
    watched.due.reset();
    watched.remaining.reset();
    watched.extreme.reset();
    std::optional<AlarmEvent> event = std::exchange(watched.active, std::nullopt);
    if (!event)
        return;
    event->state = state;
    event->went = std::max(timeOfDay(), event->came);
    store(*event);
    m_journal.alarm(*event);
    m_callbacks.changed(*event);
}

void AlarmWatch::store(const AlarmEvent& event) {
    const auto listed = std::ranges::lower_bound(m_events, event.number, {}, &AlarmEvent::number);
    if (listed != m_events.end() && listed->number == event.number)
        *listed = event;
}

} // namespace coilbox
