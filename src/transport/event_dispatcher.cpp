#include "transport/event_dispatcher.h"

#include <QThread>

#ifdef Q_OS_LINUX

#include "system/epoll.h"

#include <QAbstractEventDispatcher>
#include <QCoreApplication>
#include <QSocketNotifier>

#include <atomic>
#include <utility>

namespace coilbox {
namespace {

// Every timer is precise here, whatever its type allows.
class TimerQueue {
public:
    using Clock = std::chrono::steady_clock;
    using Info = QAbstractEventDispatcher::TimerInfo;

    void add(const Info& info, QObject* receiver) {
        const Turn turn{Clock::now() + std::chrono::milliseconds(info.interval), ++m_lastNumber};
        m_timers.insert_or_assign(info.timerId, Entry{info, receiver, turn});
        m_order[turn] = info.timerId;
    }

    bool remove(int id) {
        const auto removed = m_timers.extract(id);
        if (removed)
            m_order.erase(removed.mapped().turn);
        return !removed.empty();
    }

    QList<Info> of(const QObject* receiver) const {
        QList<Info> infos;
        for (const auto& [id, timer] : m_timers) {
            if (timer.receiver == receiver)
                infos << timer.info;
        }
        return infos;
    }

    std::optional<std::chrono::milliseconds> timeLeft(int id) const {
        const auto found = m_timers.find(id);
        return found == m_timers.end() ? std::nullopt : std::optional(timeUntil(found->second.turn));
    }

    std::optional<std::chrono::milliseconds> timeToFirst() const {
        return m_order.empty() ? std::nullopt : std::optional(timeUntil(m_order.begin()->first));
    }

    // Each rings once at most, so that a timer without an interval leaves the sockets their turn.
    bool ringDue() {
        if (m_order.empty())
            return false;
        const Clock::time_point now = Clock::now();
        const std::uint64_t lastNumber = m_lastNumber;
        bool rang = false;
        while (!m_order.empty() && m_order.begin()->first.due <= now && m_order.begin()->first.number <= lastNumber) {
            // Out of the order, it cannot ring again in an event loop within its own handler.
            const auto first = m_order.extract(m_order.begin());
            const int id = first.mapped();
            QTimerEvent event(id);
            QCoreApplication::sendEvent(m_timers.at(id).receiver, &event);
            rang = true;
            if (const auto kept = m_timers.find(id); kept != m_timers.end() && kept->second.turn == first.key()) {
                const std::chrono::milliseconds interval(kept->second.info.interval);
                const Clock::time_point next = first.key().due + interval;
                kept->second.turn = {next > now ? next : now + interval, ++m_lastNumber};
                m_order[kept->second.turn] = id;
            }
        }
        return rang;
    }

private:
    struct Turn {
        Clock::time_point due;
        std::uint64_t number;

        auto operator<=>(const Turn&) const = default;
    };
    struct Entry {
        Info info;
        QObject* receiver;
        Turn turn;
    };

    static std::chrono::milliseconds timeUntil(const Turn& turn) {
        return std::chrono::ceil<std::chrono::milliseconds>(std::max(turn.due - Clock::now(), Clock::duration(0)));
    }

    std::unordered_map<int, Entry> m_timers;
    std::map<Turn, int> m_order;
    std::uint64_t m_lastNumber = 0;
};

class EpollDispatcher final : public QAbstractEventDispatcher {
public:
    bool isUsable() const { return m_epoll.isUsable(); }

    bool processEvents(QEventLoop::ProcessEventsFlags flags) override {
        m_isInterrupted = false;
        Q_EMIT awake();
        QCoreApplication::sendPostedEvents();
        const bool mayWait = flags.testFlag(QEventLoop::WaitForMoreEvents) && m_pending.empty();
        if (mayWait)
            Q_EMIT aboutToBlock();
        if (m_isInterrupted)
            return false;
        // wakeUp() sets its flag before it looks at ours, and we do the reverse, so one of us sees the other.
        m_isWaiting = true;
        const auto ready = m_epoll.wait(mayWait && !m_isWoken ? m_timers.timeToFirst() : std::chrono::milliseconds(0));
        m_isWaiting = false;
        const bool wasWoken = m_isWoken.exchange(false);
        const bool notified = !flags.testFlag(QEventLoop::ExcludeSocketNotifiers) && notify(ready);
        return m_timers.ringDue() || notified || wasWoken;
    }

    void registerSocketNotifier(QSocketNotifier* notifier) override { setNotifier(*notifier, notifier); }
    void unregisterSocketNotifier(QSocketNotifier* notifier) override { setNotifier(*notifier, nullptr); }

    void offer(std::size_t descriptor, FirstReader& reader) {
        if (descriptor < m_watchers.size() && m_watchers[descriptor][QSocketNotifier::Read].notifier)
            m_watchers[descriptor][QSocketNotifier::Read].firstReader = &reader;
    }

    void registerTimer(int id, qint64 interval, Qt::TimerType type, QObject* receiver) override {
        m_timers.add({id, static_cast<int>(interval), type}, receiver);
    }
    bool unregisterTimer(int id) override { return m_timers.remove(id); }
    bool unregisterTimers(QObject* receiver) override {
        const QList<TimerInfo> infos = m_timers.of(receiver);
        for (const TimerInfo& info : infos)
            m_timers.remove(info.timerId);
        return !infos.isEmpty();
    }
    QList<TimerInfo> registeredTimers(QObject* receiver) const override { return m_timers.of(receiver); }
    int remainingTime(int id) override {
        return static_cast<int>(m_timers.timeLeft(id).value_or(std::chrono::milliseconds(-1)).count());
    }

    void wakeUp() override {
        if (!m_isWoken.exchange(true) && m_isWaiting)
            m_epoll.wake();
    }
    void interrupt() override {
        m_isInterrupted = true;
        wakeUp();
    }

private:
    struct Watcher {
        QSocketNotifier* notifier = nullptr;
        FirstReader* firstReader = nullptr;
        bool isPending = false;
    };
    using Watchers = std::array<Watcher, 3>; // by QSocketNotifier::Type

    static os::Readiness wantedBy(const Watchers& watchers) {
        const auto has = [&watchers](QSocketNotifier::Type type) { return watchers[type].notifier != nullptr; };
        return {has(QSocketNotifier::Read), has(QSocketNotifier::Write), has(QSocketNotifier::Exception)};
    }

    // It is no longer pending either: its descriptor's number may be another socket's before its turn comes.
    void setNotifier(const QSocketNotifier& place, QSocketNotifier* notifier) {
        const auto descriptor = static_cast<std::size_t>(place.socket());
        m_watchers.resize(std::max(m_watchers.size(), descriptor + 1));
        Watchers& watchers = m_watchers[descriptor];
        if (!notifier && watchers[place.type()].notifier != &place)
            return;
        const os::Readiness before = wantedBy(watchers);
        watchers[place.type()] = {notifier};
        m_epoll.watch(static_cast<int>(descriptor), before, wantedBy(watchers));
    }

    // The queue is shared with event loops within a handler, so nothing is delivered twice.
    bool notify(std::span<const os::Epoll::Ready> ready) {
        for (const auto& [descriptor, readiness] : ready) {
            for (const auto& [type, isReady] :
                 {std::pair(QSocketNotifier::Read, readiness.read), std::pair(QSocketNotifier::Write, readiness.write),
                  std::pair(QSocketNotifier::Exception, readiness.urgent)}) {
                Watcher& watcher = m_watchers[descriptor][type];
                if (isReady && watcher.notifier && !std::exchange(watcher.isPending, true))
                    m_pending.emplace_back(descriptor, type);
            }
        }
        const bool any = !m_pending.empty();
        while (!m_pending.empty()) {
            const auto [descriptor, type] = m_pending.front();
            m_pending.pop_front();
            Watcher& watcher = m_watchers[descriptor][type];
            if (!std::exchange(watcher.isPending, false) ||
                (watcher.firstReader && watcher.firstReader->readFirst(descriptor)))
                continue;
            watcher.firstReader = nullptr;
            QEvent event(QEvent::SockAct);
            QCoreApplication::sendEvent(watcher.notifier, &event);
        }
        return any;
    }

    os::Epoll m_epoll;
    TimerQueue m_timers;
    std::vector<Watchers> m_watchers; // by descriptor
    std::deque<std::pair<int, QSocketNotifier::Type>> m_pending;
    std::atomic<bool> m_isWaiting = false;
    std::atomic<bool> m_isWoken = false;
    std::atomic<bool> m_isInterrupted = false;
};

} // namespace

void useFastDispatcher(QThread& thread) {
    if (auto dispatcher = std::make_unique<EpollDispatcher>(); dispatcher->isUsable())
        thread.setEventDispatcher(dispatcher.release());
}

void offerFirstReader(std::intptr_t socket, FirstReader& reader) {
    if (auto* dispatcher = dynamic_cast<EpollDispatcher*>(QAbstractEventDispatcher::instance()))
        dispatcher->offer(socket, reader);
}

} // namespace coilbox

#else

void coilbox::useFastDispatcher(QThread&) {}
void coilbox::offerFirstReader(std::intptr_t, FirstReader&) {}

#endif
