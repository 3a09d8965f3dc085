#include "engine/line/shared_port.h"

#include "transport/link_source.h"

#include <utility>

namespace coilbox {
namespace {

// Long enough for a change of speed to cost little, and short enough for a user's request not to wait noticeably.
constexpr std::chrono::milliseconds turnLength{100};

} // namespace

class SharedPort::Share final : public Link {
public:
    Share(SharedPort& port, Endpoint own, std::function<void()> turnBegins)
        : Link(own.address()), endpoint(std::move(own)), onTurn(std::move(turnBegins)), m_shared(port) {}

    void open() override { m_shared.join(*this); }

    void send(ByteView bytes) override {
        if (hasTurn())
            m_shared.m_port->send(bytes);
    }

    void setDiscardsOnClose(bool discards) override { m_discardsOnClose = discards; }
    bool discardUnsent() override { return !hasTurn() || m_shared.m_port->discardUnsent(); }

    const Endpoint endpoint;
    const std::function<void()> onTurn;
    Reminder opener{[this] { Q_EMIT opened(); }};

private:
    bool hasTurn() const { return m_shared.m_holder == this; }

    void close() override {
        opener.cancel();
        if (m_discardsOnClose)
            discardUnsent();
        m_shared.leave(*this);
    }

    SharedPort& m_shared;
    bool m_discardsOnClose = false;
};

LinkPtr SharedPort::makeLink(const Endpoint& endpoint, std::function<void()> onTurn) {
    return LinkPtr(new Share(*this, endpoint, std::move(onTurn)));
}

void SharedPort::join(Share& share) {
    m_shares.push_back(&share);
    if (m_isOpen)
        share.opener.ringBy(clockNow());
    if (m_port)
        return;
    m_tuning = share.endpoint;
    m_isTuned = true;
    m_port = linkSource().makeLink(m_tuning);
    connect(m_port.get(), &Link::opened, this, &SharedPort::opened);
    connect(m_port.get(), &Link::failed, this, &SharedPort::failed);
    connect(m_port.get(), &Link::received, this, [this](ByteView bytes) {
        if (m_holder)
            Q_EMIT m_holder->received(bytes);
    });
    connect(m_port.get(), &Link::warned, this,
            [this](const Problem& problem) { Q_EMIT(m_holder ? m_holder : m_shares.front())->warned(problem); });
    m_port->open();
}

void SharedPort::leave(Share& share) {
    std::erase(m_waiting, &share);
    if (m_holder == &share) {
        m_holder = nullptr;
        m_work = Work::None;
        m_reminder.ringBy(clockNow());
    }
    if (std::erase(m_shares, &share) > 0 && m_shares.empty()) {
        m_port.reset();
        m_isOpen = false;
    }
}

void SharedPort::opened() {
    m_isOpen = true;
    // While something is owed to an earlier holder, nobody may send.
    if (m_shares.front()->endpoint == m_tuning && clockNow() >= m_owedUntil)
        m_holder = m_shares.front();
    m_turnEnd.reset();
    for (Share* share : m_shares)
        share->opener.ringBy(clockNow());
}

void SharedPort::failed(const Problem& problem) {
    m_port.reset();
    m_isOpen = false;
    m_holder = nullptr;
    m_work = Work::None;
    m_waiting.clear();
    for (Share* share : std::exchange(m_shares, {})) {
        share->opener.cancel();
        Q_EMIT share->failed(problem);
    }
}

bool SharedPort::claim(Link& link, bool continuesWork) {
    auto* share = static_cast<Share*>(&link);
    const bool isWaiting = std::ranges::count(m_waiting, share) > 0;
    if (share == m_holder &&
        (continuesWork || m_waiting.empty() || (!isWaiting && (!m_turnEnd || clockNow() < *m_turnEnd)))) {
        if (!m_turnEnd)
            m_turnEnd = clockNow() + turnLength;
        return true;
    }
    if (!isWaiting)
        m_waiting.push_back(share);
    m_reminder.ringBy(std::max(clockNow(), m_owedUntil));
    return false;
}

void SharedPort::report(const Link& link, Work work, Instant owedUntil) {
    if (&link != m_holder)
        return;
    m_work = work;
    m_owedUntil = owedUntil;
    if (!m_waiting.empty() && work != Work::UnderWay)
        m_reminder.ringBy(std::max(clockNow(), m_owedUntil));
}

void SharedPort::passTurn() {
    const bool hasYielded = std::ranges::count(m_waiting, m_holder) > 0;
    if (m_waiting.empty() || m_work == Work::UnderWay || (m_work == Work::Queued && !hasYielded))
        return;
    if (clockNow() < m_owedUntil)
        return m_reminder.ringBy(m_owedUntil);
    Share* next = m_holder = m_waiting.front();
    m_waiting.pop_front();
    m_work = Work::Queued;
    m_turnEnd.reset();
    const bool needsTuning = std::exchange(m_tuning, next->endpoint) != next->endpoint || !m_isTuned;
    const Result<> tuned = needsTuning ? m_port->retune(m_tuning) : Result<>();
    m_isTuned = tuned.has_value();
    if (tuned)
        next->onTurn();
    else
        Q_EMIT next->failed(tuned.error());
}

} // namespace coilbox
