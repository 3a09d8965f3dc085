#pragma once

#include "engine/master/channel.h"
#include "engine/slave/request_handler.h"
#include "protocol/framing/framer.h"

namespace coilbox {

// One master's connection, or one serial line. Requests are answered in their order, one at a time.
class MasterSession : public QObject {
public:
    // `onIdle` is called when the idle timeout has passed.
    MasterSession(Link& link, const Interface& config, RequestHandler& handler, const Policy& policy, Journal& journal,
                  std::function<void()> onIdle);

    void receive(ByteView bytes);
    MasterStatus status() const;

private:
    struct Pending {
        Frame frame;
        Journal::Pairing pairing;
        Instant arrived;
        std::uint64_t delivery;
    };

    void work();
    void readPieces();
    void take(const Piece& piece);
    bool isOwnEcho(const Piece& piece);
    bool makeRoomFor(const Pending& request);
    void drop(const Pending& request, const Problem& why);
    void serve();
    void respond();

    Link& m_link;
    const Interface& m_config;
    RequestHandler& m_handler;
    const Policy& m_policy;
    Journal& m_journal;
    std::function<void()> m_onIdle;
    LogSourcePtr m_source;
    std::unique_ptr<Framer> m_framer;
    Alarm m_alarm{[this] { work(); }};

    std::deque<Pending> m_requests;
    std::shared_ptr<const void> m_deferred; // set while the handler works on the first request
    std::optional<Reply> m_reply;           // to the first request, waiting for its time
    Instant m_replyDue;
    Bytes m_output;
    Instant m_lastResponse = clockNow();
    std::uint64_t m_deliveries = 0;
    bool m_paused = false;
    Timestamp m_since = std::chrono::system_clock::now();
    std::uint64_t m_requestCount = 0;
    Instant m_lastRequest;

    Bytes m_lastSent;
    std::optional<bool> m_lineEchoes;
    std::size_t m_quickRepeats = 0;
};

} // namespace coilbox
