// From the queue to the link.
#include "engine/line/line.h"

#include "protocol/dissect.h"

#include <numeric>
#include <utility>

namespace coilbox {
namespace {

using namespace std::chrono_literals;

// Slaves need time to act on a broadcast; the serial line standard suggests 100 to 200 ms.
constexpr Milliseconds turnaroundDelay = 100ms;

// Raw bytes count as a write unless they are exactly one request that only reads.
bool changesSomething(const OutgoingRequest& request, PacketType packet) {
    if (!request.raw)
        return !onlyReads(request.pdu);
    const Result<Frame> frame = unwrap(packet, request.pdu);
    return !frame || !onlyReads(frame->pdu) || pduSize(frame->pdu, Direction::Request) != frame->pdu.size();
}

} // namespace

General Line::generalFor(SlaveId slaveId) const {
    const auto own = m_ownSettings.find(slaveId);
    return own == m_ownSettings.end() ? m_policy->general : own->second.over(m_policy->general);
}

General Line::generalFor(const Entry& entry) const {
    const Transaction& transaction = entry.transaction;
    return transaction.own ? transaction.own->over(m_policy->general) : generalFor(transaction.request.slaveId);
}

void Line::submit(Transaction transaction) {
    const bool writes = !transaction.knownToRead && changesSomething(transaction.request, m_config.packet);
    transaction.exclusive |= writes || transaction.request.raw;
    auto place = m_queue.end();
    while (place != m_queue.begin() && std::prev(place)->transaction.priority > transaction.priority)
        --place;
    const Entry& entry = *m_queue.insert(place, {std::move(transaction), writes, clockNow()});
    if (m_working)
        return;
    // Sending at once saves a turn of the event loop.
    const auto& check = entry.transaction.checkBeforeSending;
    const bool direct = m_queue.size() == 1 && m_inFlight.empty() && m_connector.link() && checkAllowed(entry) &&
                        clockNow() >= readyAt() && claimPort() && (!check || check());
    if (direct)
        send(*m_connector.link());
    m_reminder.ringBy(direct ? m_conversation.deadline() : clockNow());
}

Result<> Line::checkAllowed(const Entry& entry) const {
    const OutgoingRequest& request = entry.transaction.request;
    // On a serial line, a slave could take what follows a read for a frame of its own.
    const bool carriesMore = !request.raw && request.pdu.size() > pduSize(request.pdu, Direction::Request).value_or(0);
    if ((entry.writes || carriesMore) && m_policy->writesLocked)
        return fail(ProblemId::WritesLocked,
                    request.raw ? say("raw data that may be a write") : summarize(request.pdu, Direction::Request));
    if (!request.raw && !entry.writes && isUnansweredBroadcast(request.slaveId))
        return fail(ProblemId::BroadcastRead);
    // What a master sends through the monitor is its own business.
    if (!entry.writes || entry.transaction.isRelayed)
        return {};
    const Result<Frame> frame =
        request.raw ? unwrap(m_config.packet, request.pdu) : Frame{0, request.slaveId, request.pdu};
    return frame ? m_cache.checkNotReadOnly(host(), addresseeOf(frame->slaveId), frame->pdu, senderOf(entry))
                 : Result<>();
}

std::optional<Milliseconds> Line::ownDelayOf(const Entry& entry) const {
    if (entry.transaction.own)
        return entry.transaction.own->requestDelay;
    const auto own = m_ownSettings.find(entry.transaction.request.slaveId);
    return own == m_ownSettings.end() ? std::nullopt : own->second.requestDelay;
}

// A device's own delay counts from its own last request, and the general one from anybody's.
Instant Line::restedAt(const Entry& entry) const {
    const auto own = ownDelayOf(entry);
    return own ? m_lastBusyWith[entry.transaction.request.slaveId] + *own : m_lastBusy + m_policy->general.requestDelay;
}

// Only the requests of one write must not have others between them.
void Line::passRestingDevices() {
    const Entry& first = m_queue.front();
    if (!ownDelayOf(first) || first.transaction.priority <= Priority::Continuation || clockNow() >= restedAt(first))
        return;
    std::set<SlaveId> resting;
    for (auto entry = m_queue.begin(); entry != m_queue.end(); ++entry) {
        const SlaveId slaveId = entry->transaction.request.slaveId;
        if (ownDelayOf(*entry) && clockNow() < restedAt(*entry))
            resting.insert(slaveId);
        else if (!resting.contains(slaveId) && slaveId != broadcastId)
            return m_queue.splice(m_queue.begin(), m_queue, entry);
    }
}

Instant Line::readyAt() const {
    const General general = generalFor(m_queue.front());
    const auto silence = m_config.endpoint.frameGap() + m_config.silenceBefore +
                         (ownDelayOf(m_queue.front()) ? 0ms : general.requestDelay);
    const Instant earliest = std::max({m_holdUntil, restedAt(m_queue.front()), m_conversation.readyAt()});
    // A line that never falls silent must not hold a request back for ever.
    const Instant latest = std::max(earliest, m_queue.front().submitted) + silence + general.responseTimeout;
    return std::clamp(m_lastHeard + silence, earliest, latest);
}

void Line::awaitLink() {
    const Entry& first = m_queue.front();
    if (!m_isHeld)
        m_connector.demand(first.transaction.impatient);
    if (!m_shared.extension || !first.transaction.impatient)
        return;
    // The slave may call in an hour, when nobody expects this request any longer.
    const Instant end = first.submitted + m_config.endpoint.connectTimeout;
    if (clockNow() >= end)
        finish(m_queue, m_queue.begin(), {fail(ProblemId::NoCall, host())});
    m_reminder.ringBy(std::max(end, clockNow()));
}

bool Line::claimPort() {
    return !m_shared.port ||
           m_shared.port->claim(*m_connector.link(), m_queue.front().transaction.priority <= Priority::Continuation);
}

void Line::reportToPort() {
    using enum SharedPort::Work;
    if (!m_shared.port || !m_connector.link())
        return;
    const bool continues = !m_queue.empty() && m_queue.front().transaction.priority <= Priority::Continuation;
    m_shared.port->report(*m_connector.link(),
                          continues || !m_inFlight.empty() ? UnderWay
                          : m_queue.empty()                ? None
                                                           : Queued,
                          owedUntil());
}

void Line::sendWhatIsDue() {
    // Bounded, so that callbacks which submit what is refused again cannot keep the event loop from running.
    for (std::size_t turns = 0; !m_queue.empty(); ++turns) {
        passRestingDevices();
        const auto entry = m_queue.begin();
        const Transaction& transaction = entry->transaction;
        if (transaction.owner.expired()) {
            m_queue.pop_front();
        } else if (turns > 256) {
            return m_reminder.ringBy(clockNow());
        } else if (const Result<> allowed = checkAllowed(*entry); !allowed) {
            m_journal.report(m_config.name, allowed.error());
            finish(m_queue, entry, {fail(allowed.error())});
        } else if (!m_connector.link()) {
            return awaitLink();
        } else if (!m_inFlight.empty() && (m_inFlight.size() >= window() || transaction.exclusive ||
                                           m_inFlight.front().transaction.exclusive)) {
            return;
        } else if (const Instant ready = readyAt(); clockNow() < ready) {
            return m_reminder.ringBy(ready);
        } else if (!claimPort()) {
            break;
        } else if (const Result<> wanted =
                       transaction.checkBeforeSending ? transaction.checkBeforeSending() : Result<>();
                   !wanted) {
            finish(m_queue, entry, {fail(wanted.error())});
        } else {
            send(*m_connector.link());
        }
    }
}

void Line::send(Link& link) {
    const auto entry = m_queue.begin();
    m_inFlight.splice(m_inFlight.end(), m_queue, entry);
    const General general = generalFor(*entry);
    OutgoingRequest& request = entry->transaction.request;
    request.strict = general.rules.strict;
    const bool isOwn = !request.raw && !entry->transaction.isRelayed && !entry->transaction.isProbe;
    if (const auto past = isOwn && general.rules.strict ? recordPastStandard(request.pdu) : std::nullopt)
        m_journal.report(m_config.name, *past);
    const Endpoint& end = m_config.endpoint;
    const bool answered = request.raw || (!isUnansweredBroadcast(request.slaveId) && expectsResponse(request.pdu));
    const auto sending = end.lineTime(wireSize(m_config.packet, request.pdu.size())) + end.rtsBefore;
    const std::size_t replySize =
        request.dataSizes.empty() ? m_policy->general.rules.maxPduSize
                                  : std::accumulate(request.dataSizes.begin(), request.dataSizes.end(), std::size_t{2});
    const TimeLimit limit =
        answered ? TimeLimit{general.responseTimeout, sending + end.lineTime(wireSize(m_config.packet, replySize))}
                 : TimeLimit{turnaroundDelay, sending, false};

    const Instant now = clockNow();
    entry->ticket = ++m_lastTicket;
    entry->wasSent = m_wasUsed = true;
    entry->sentAt = now;
    if (entry->writes)
        link.setDiscardsOnClose(true);
    const Bytes wire = m_conversation.ask(entry->ticket, request, now, limit);
    m_journal.raw(m_source, wire, true);
    if (request.raw)
        m_journal.raw(m_source, wire, true, true);
    else
        entry->pairing = m_journal.request(
            m_source,
            {m_config.packet == PacketType::Tcp ? wordAt(wire, 0) : std::uint16_t{0}, request.slaveId, request.pdu},
            wire, true);
    link.send(wire);

    // A response proves that the line is free again, so the line time matters only for a silence that is asked for.
    m_holdUntil =
        m_config.silenceAfter > 0ms ? now + m_policy->general.requestDelay + sending + m_config.silenceAfter : now;
    m_lastBusy = m_lastBusyWith[request.slaveId] = now;
    reportToPort();
}

} // namespace coilbox
