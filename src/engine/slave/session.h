#pragma once

#include "engine/api/timing.h"
#include "engine/core/journal.h"
#include "engine/core/policy.h"
#include "engine/slave/request_handler.h"
#include "protocol/framing/framer.h"
#include "transport/link.h"

#include <deque>

namespace coilbox {

// One master's connection, or one serial line. Requests are answered in their order, one at a time.
class MasterSession : public QObject {
public:
    // Called when the connection is to be closed, with the reason as a pattern in which %1 is the master.
    using Closer = std::function<void(const char* why)>;

    MasterSession(Link& link, const Interface& config, RequestHandler& handler, const Policy& policy, Journal& journal,
                  Closer close);

    void receive(ByteView bytes);
    MasterStatus status() const;
    // A modem's registration or heartbeat. It is left out rather than put inside a response.
    void sendAside(ByteView bytes);
    Instant lastSending() const { return std::max(m_lastResponse, m_lastAside); }

private:
    struct Pending {
        Frame frame;
        Journal::Pairing pairing;
        Instant arrived;
        std::uint64_t delivery;
        std::optional<FaultRule> fault = {};
    };

    void work();
    void readPieces();
    void take(Piece piece, Instant now);
    bool isOwnEcho(const Piece& piece);
    bool makeRoomFor(const Pending& request);
    void drop(const Pending& request, const Problem& why);
    void serve();
    // No further write is begun for such a master.
    bool mayHaveGivenUp() const { return m_hasFinished && (m_hasFinishedLate || !m_link.hasPeer()); }
    Result<> checkRole(ByteView pdu) const;
    std::optional<OutgoingResponse> answer(Pending& request, const std::function<ResponsePath()>& defer);
    void respond(Instant now);
    void transmit(ByteView wire);

    Link& m_link;
    const Interface& m_config;
    RequestHandler& m_handler;
    const Policy& m_policy;
    Journal& m_journal;
    Closer m_close;
    LogSourcePtr m_source;
    std::unique_ptr<Framer> m_framer;
    Reminder m_reminder{[this] { work(); }};

    std::deque<Pending> m_requests;
    std::shared_ptr<const void> m_deferred;     // set while the handler works on the first request
    std::optional<OutgoingResponse> m_response; // to the first request, waiting for its time
    Instant m_responseDue;
    Bytes m_output;
    Bytes m_heldBack; // the second half of a split response, until m_replyDue
    bool m_isDropped = false;
    bool m_hasFinished = false; // the master sends no more, and may still be listening
    bool m_hasFinishedLate = false;
    Instant m_lastResponse = clockNow();
    std::uint64_t m_deliveries = 0;
    bool m_paused = false;
    Timestamp m_since = timeOfDay();
    std::uint64_t m_requestCount = 0;
    Instant m_lastRequest;
    Instant m_lastAside;

    Bytes m_lastSent;
    std::optional<bool> m_lineEchoes;
    std::size_t m_quickRepeats = 0;
};

} // namespace coilbox
