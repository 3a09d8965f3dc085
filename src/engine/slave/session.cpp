#include "engine/slave/session.h"

#include "engine/slave/fault_injector.h"
#include "protocol/response.h"

#include <utility>

namespace coilbox {
namespace {

using namespace std::chrono_literals;

// Past these, a stream is not read until there is room again; a datagram is dropped.
constexpr std::size_t mostWaitingRequests = 64;
constexpr std::size_t mostUnsentBytes = std::size_t{64} << 10;
// How much later than the line time an adapter may hand its echo back.
constexpr Milliseconds echoLatency = 30ms;
// A slower echo looks just like a master that repeats one write. Leaving one unanswered ends the loop.
constexpr std::size_t mostQuickRepeats = 20;
// Closing the sending side looks just like leaving. A master that gives up has waited for longer than this.
constexpr Milliseconds promptFinish = 100ms;

} // namespace

MasterSession::MasterSession(Link& link, const Interface& config, RequestHandler& handler, const Policy& policy,
                             Journal& journal, Closer close)
    : m_link(link), m_config(config), m_handler(handler), m_policy(policy), m_journal(journal),
      m_close(std::move(close)), m_source(std::make_shared<LogSource>(sourceOn(config, Side::ToMaster, link.peer(),
                                                                               policy.general.mode == Mode::Monitor))),
      m_framer(Framer::create({config.packet, 0, config.longestPause()})) {
    if (config.echo != EchoMode::Detect)
        m_lineEchoes = config.echo == EchoMode::On;
    connect(&link, &Link::drained, this, [this] {
        if (m_paused || m_hasFinished)
            m_reminder.ringBy(clockNow());
    });
    connect(&link, &Link::finished, this, [this] {
        m_hasFinished = true;
        m_hasFinishedLate = clockNow() > m_lastRequest + promptFinish;
        m_framer->endMessage();
        work();
    });
    if (config.idleTimeout > 0s)
        m_reminder.ringBy(m_lastResponse + config.idleTimeout);
}

void MasterSession::receive(ByteView bytes) {
    m_journal.raw(m_source, bytes, false);
    ++m_deliveries;
    m_framer->feed(bytes, clockNow());
    if (m_link.isDatagram())
        m_framer->endMessage();
    work();
}

void MasterSession::sendAside(ByteView bytes) {
    m_lastAside = clockNow();
    if (bytes.empty() || !m_heldBack.empty() || m_link.unsentSize() > 0)
        return;
    m_journal.raw(m_source, bytes, true);
    m_journal.raw(m_source, bytes, true, true);
    m_link.send(bytes);
}

MasterStatus MasterSession::status() const {
    const auto sinceRequest = std::chrono::duration_cast<Timestamp::duration>(clockNow() - m_lastRequest);
    const PeerIdentity identity = m_link.identity();
    return {m_config.name, m_link.peer(), m_since, m_requestCount, m_requests.size(), timeOfDay() - sinceRequest,
            identity.name, identity.role};
}

void MasterSession::work() {
    m_framer->options().maxPduSize = m_policy.general.rules.maxPduSize;
    serve();
    readPieces();
    // One write for the whole batch: pipelined requests cost one system call, not one each.
    if (!m_output.empty()) {
        m_journal.raw(m_source, m_output, true);
        m_link.send(m_output);
        m_output.clear();
    }
    if (!m_requests.empty() || !m_heldBack.empty() || m_paused || m_link.unsentSize() > 0)
        m_link.outlastPeersSending();
    else if (m_hasFinished)
        return m_close(translatable("Master %1 left"));
    m_link.setReading(!m_paused);
    if (!m_paused)
        m_reminder.ringBy(m_framer->deadline());
    else if (m_link.unsentSize() == 0 && m_requests.size() < mostWaitingRequests)
        m_reminder.ringBy(clockNow());
    if (m_config.idleTimeout == 0s)
        return;
    if (clockNow() < m_lastResponse + m_config.idleTimeout)
        m_reminder.ringBy(m_lastResponse + m_config.idleTimeout);
    else
        m_close(translatable("Master %1 was closed after the idle timeout"));
}

void MasterSession::readPieces() {
    // Time spent not reading is no silence on the line.
    if (std::exchange(m_paused, false))
        m_framer->restartSilence(clockNow());
    const Instant now = clockNow();
    while (true) {
        const bool full =
            m_requests.size() >= mostWaitingRequests || m_link.unsentSize() + m_output.size() > mostUnsentBytes;
        m_paused = full && !m_link.isDatagram();
        std::optional<Piece> piece = m_paused ? std::nullopt : m_framer->next(now);
        if (!piece)
            return;
        take(std::move(*piece), now);
        serve();
    }
}

void MasterSession::take(Piece piece, Instant now) {
    if (isOwnEcho(piece)) {
        const Problem echo(ProblemId::AdapterEcho);
        m_journal.discarded(m_source, piece.wire, echo);
        return m_journal.report(m_config.name, echo);
    }
    if (!piece.frame) {
        m_journal.discarded(m_source, piece.wire, piece.frame.error());
        m_journal.report(m_config.name, piece.frame.error());
        return m_handler.overhear(m_config, piece.frame);
    }
    if (piece.direction == Direction::Response ||
        (isException(piece.frame->pdu) && m_config.packet != PacketType::Tcp)) {
        m_journal.response(m_source, *piece.frame, piece.wire, false, {}, 0us, std::nullopt);
        return m_handler.overhear(m_config, piece.frame);
    }
    const Journal::Pairing pairing = m_journal.request(m_source, *piece.frame, piece.wire, false);
    Pending request{std::move(*piece.frame), pairing, now, m_deliveries};
    ++m_requestCount;
    m_lastRequest = request.arrived;
    if (makeRoomFor(request))
        m_requests.push_back(std::move(request));
}

// The response to a single write equals its request, so answering its echo would go on for ever.
bool MasterSession::isOwnEcho(const Piece& piece) {
    const Bytes sent = std::exchange(m_lastSent, {});
    if (sent.empty() || !piece.frame) {
        m_quickRepeats = 0;
        return false;
    }
    const bool same = sent == piece.wire;
    if (m_config.echo == EchoMode::Detect &&
        (!same || differsFromEcho(piece.frame->pdu) || isException(piece.frame->pdu)))
        m_lineEchoes = same;
    const Endpoint& line = m_config.endpoint;
    const bool tooSoonForAMaster =
        line.hasSerialLine() && clockNow() < m_lastResponse + line.lineTime(sent.size()) + echoLatency;
    m_quickRepeats = same && clockNow() < m_lastResponse + m_config.endOfMessage ? m_quickRepeats + 1 : 0;
    return same && m_lineEchoes.value_or(tooSoonForAMaster || m_quickRepeats > mostQuickRepeats);
}

// Without transaction ids, a master that asks again has given up, and would take the old response for the new one.
bool MasterSession::makeRoomFor(const Pending& request) {
    if (m_requests.size() >= mostWaitingRequests) {
        drop(request, Problem(ProblemId::RequestFlood, mostWaitingRequests));
        return false;
    }
    if (m_config.packet == PacketType::Tcp || m_requests.empty() || m_requests.back().delivery == request.delivery)
        return true;
    if (m_requests.size() == 1 && m_requests.front().frame == request.frame) {
        drop(request, Problem(ProblemId::DuplicateRequest));
        return false;
    }
    for (const Pending& overtaken : std::exchange(m_requests, {}))
        drop(overtaken, Problem(ProblemId::RequestOvertaken));
    m_deferred.reset();
    m_response.reset();
    return true;
}

void MasterSession::drop(const Pending& request, const Problem& why) {
    m_journal.unanswered(m_source, request.frame.slaveId, request.frame.pdu[0], request.pairing, why);
    if (why.id != ProblemId::BroadcastUnanswered)
        m_journal.report(m_config.name, why);
}

void MasterSession::serve() {
    const auto accept = [this](OutgoingResponse outgoing) {
        const auto gap = m_config.packet == PacketType::Rtu ? m_config.endpoint.frameGap() : 0us;
        m_responseDue = std::max(clockNow(), m_requests.front().arrived + gap) + m_policy.general.responseDelay;
        if (const auto& fault = m_requests.front().fault; fault && fault->effect == FaultEffect::Delay)
            m_responseDue += fault->delay;
        // Now, since the master may be gone before a delayed response is due.
        if (!outgoing.why || outgoing.why->id == ProblemId::BroadcastUnanswered)
            m_journal.written(m_source->name, m_requests.front().frame);
        m_response = std::move(outgoing);
    };
    while (!m_isDropped) {
        if (!m_heldBack.empty() && clockNow() < m_responseDue)
            return m_reminder.ringBy(m_responseDue);
        if (!m_heldBack.empty())
            transmit(std::exchange(m_heldBack, {}));
        if (m_requests.empty() || m_deferred)
            return;
        if (!m_response) {
            std::optional<OutgoingResponse> outgoing = answer(m_requests.front(), [this, accept] {
                m_deferred = std::make_shared<char>();
                return ResponsePath{m_deferred,
                                    [this, accept](OutgoingResponse late) {
                                        m_deferred.reset();
                                        accept(std::move(late));
                                        work();
                                    },
                                    [this] { return mayHaveGivenUp(); }};
            });
            if (!outgoing)
                return;
            accept(std::move(*outgoing));
        }
        const Instant now = clockNow();
        if (!m_response->pdu.empty() && now < m_responseDue)
            return m_reminder.ringBy(m_responseDue);
        respond(now);
    }
}

Result<> MasterSession::checkRole(ByteView pdu) const {
    const std::vector<std::string>& roles = m_config.endpoint.tls.writeRoles;
    // On a serial line behind the monitor, a slave could take what follows a read for a frame of its own.
    if (roles.empty() || (onlyReads(pdu) && pdu.size() <= pduSize(pdu, Direction::Request).value_or(0)))
        return {};
    const auto [name, role] = m_link.identity();
    if (std::ranges::count(roles, role) > 0)
        return {};
    return fail(ProblemId::RoleMayNotWrite, say("%1 at %2", name, m_link.peer()),
                role.empty() ? say("no role") : say("the role \"%1\"", role));
}

std::optional<OutgoingResponse> MasterSession::answer(Pending& request, const std::function<ResponsePath()>& defer) {
    if (mayHaveGivenUp() && !onlyReads(request.frame.pdu))
        return OutgoingResponse{{}, Problem(ProblemId::Cancelled)};
    if (const Result<> allowed = checkRole(request.frame.pdu); !allowed) {
        const bool responds = request.frame.slaveId != broadcastId || m_config.alwaysResponds;
        return OutgoingResponse{responds ? exceptionResponse(request.frame.pdu[0], exceptionFor(allowed.error()))
                                         : Bytes(),
                                allowed.error()};
    }
    request.fault = m_policy.faults->faultFor(m_config, request.frame);
    if (!request.fault || request.fault->letsRequestThrough())
        return m_handler.handle(m_config, request.frame, defer);
    const bool refuses = request.fault->effect == FaultEffect::Exception &&
                         (request.frame.slaveId != broadcastId || m_config.alwaysResponds);
    return OutgoingResponse{refuses ? exceptionResponse(request.frame.pdu[0], ExceptionCode{request.fault->exception})
                                    : Bytes(),
                            Problem(ProblemId::InjectedFault, request.fault->name, request.fault->effectText())};
}

void MasterSession::transmit(ByteView wire) {
    if (m_link.isDatagram()) {
        m_journal.raw(m_source, wire, true);
        m_link.send(wire);
    } else {
        append(m_output, wire);
    }
}

void MasterSession::respond(Instant now) {
    OutgoingResponse outgoing = *std::exchange(m_response, std::nullopt);
    const Pending request = std::move(m_requests.front());
    m_requests.pop_front();
    if (outgoing.asciiDelimiter)
        m_framer->options().asciiDelimiter = *outgoing.asciiDelimiter;
    const std::optional<FaultRule>& fault = request.fault;
    if (fault && fault->effect == FaultEffect::DropConnection) {
        m_isDropped = true;
        m_close(translatable("Master %1 was dropped by a fault"));
    }
    if (outgoing.pdu.empty())
        return drop(request, *outgoing.why);

    Frame response{request.frame.transactionId, request.frame.slaveId, std::move(outgoing.pdu)};
    Bytes wire = fault ? spoiledWire(*fault, m_config.packet, response) : wrap(m_config.packet, response);
    if (fault)
        outgoing.why = Problem(ProblemId::InjectedFault, fault->name, fault->effectText());
    m_lastResponse = now;
    m_journal.response(m_source, response, wire, true, request.pairing,
                       std::chrono::duration_cast<std::chrono::microseconds>(m_lastResponse - request.arrived),
                       outgoing.why);
    // What the relay met with on the other side has been counted there.
    if (outgoing.why && (!m_policy.general.asks() || fault || outgoing.why->id == ProblemId::NoRoute ||
                         outgoing.why->id == ProblemId::RoleMayNotWrite))
        m_journal.report(m_config.name, *outgoing.why);
    if (fault && fault->effect == FaultEffect::Split) {
        m_heldBack = toBytes(ByteView(wire).subspan(wire.size() / 2));
        m_responseDue = m_lastResponse + fault->delay;
    }
    transmit(ByteView(wire).first(wire.size() - m_heldBack.size()));
    if (m_config.packet != PacketType::Tcp || m_config.endpoint.hasSerialLine())
        m_lastSent = std::move(wire);
}

} // namespace coilbox
