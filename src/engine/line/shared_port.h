#pragma once

#include "engine/api/timing.h"
#include "transport/link.h"

#include <deque>

namespace coilbox {

// One serial port, on which the lines that name it take turns, each with its own speed and parity. It stays open from
// one turn to the next. A turn never ends while a response is owed, or inside a write.
class SharedPort : public QObject {
public:
    // What the line whose turn it is has left to do.
    enum class Work : std::uint8_t { None, Queued, UnderWay };

    explicit SharedPort(Endpoint first) : m_tuning(std::move(first)) {}

    const Endpoint& endpoint() const { return m_tuning; }
    // `onTurn` is called when a turn that was asked for begins. The link must not outlast this object.
    LinkPtr makeLink(const Endpoint& endpoint, std::function<void()> onTurn);

    // Whether it may send now. If not, it waits for its turn.
    bool claim(Link& link, bool continuesWork);
    void report(const Link& link, Work work, Instant owedUntil);

private:
    class Share;

    void join(Share& share);
    void leave(Share& share);
    void opened();
    void failed(const Problem& problem);
    void passTurn();

    Endpoint m_tuning;
    bool m_isTuned = true;
    LinkPtr m_port;
    bool m_isOpen = false;
    std::vector<Share*> m_shares;
    std::deque<Share*> m_waiting;
    Share* m_holder = nullptr;
    Work m_work = Work::None;
    Instant m_owedUntil;
    std::optional<Instant> m_turnEnd; // from the turn's first request on
    Reminder m_reminder{[this] { passTurn(); }};
};

} // namespace coilbox
