#pragma once

#include "engine/core/connector.h"
#include "engine/core/policy.h"
#include "engine/line/shared_port.h"
#include "engine/line/switchboard.h"
#include "engine/line/transaction.h"
#include "engine/values/value_cache.h"

#include <list>

namespace coilbox {

// All that a master does on one interface. Every request passes through here, and so through the write lock and into
// the value cache. A line outlasts its use for as long as a response may still come; Lines sees to that.
class Line {
public:
    // What it has in common with other lines, if anything.
    struct Shared {
        std::shared_ptr<SharedPort> port;
        std::unique_ptr<Switchboard::Extension> extension = {};
    };

    // `onSettled` is called when a retired line may be owed less than before.
    Line(const Interface& config, const Policy& policy, Journal& journal, ValueCache& cache, Shared shared,
         std::function<void()> onSettled);

    // Opens the link before there is anything to send.
    void start();
    // `done` is never called from inside this call.
    void submit(Transaction transaction);
    // A read's values reach the cache once the next request is out, so that the work overlaps with the slave's. A
    // `done` that needs them calls this.
    void storeValues();
    // Makes sure that a write whose owner has gone is not delivered later.
    void takeBackAbandoned();

    // Sent first on each new connection.
    void setLogins(std::vector<OutgoingRequest> logins) { m_logins = std::move(logins); }
    void setOwnSettings(std::map<SlaveId, OwnSettings> bySlaveId) { m_ownSettings = std::move(bySlaveId); }
    General generalFor(SlaveId slaveId) const;

    // While it is held, nothing is opened or sent.
    void setHeld(bool held);
    // Drops all work without reporting it, and from then on only listens for what is owed.
    void retire();
    // Of a retired line. What is owed stays so until its time is over.
    void closeLink();
    // Until then, a response may come that the next user of the line would take for its own.
    Instant owedUntil() const;

    const Interface& config() const { return m_config; }
    LinkStatus status() const;
    // Where the next request goes.
    const std::string& host() const { return m_connector.host(); }
    // Who is at the other end of the latest connection: a host, or a modem that has called.
    const std::string& station() const { return m_station; }
    // Counts the connections, but not those that follow one which was closed as planned.
    std::uint64_t connection() const { return m_connections; }
    std::size_t window() const;
    bool sharesPort() const { return m_shared.port.use_count() > 1; }
    std::size_t queuedCount() const { return m_queue.size(); }
    std::uint64_t bytesHeard() const { return m_bytesHeard; }
    // Frames of slaves that this line has never asked.
    std::uint64_t strangersHeard() const { return m_strangersHeard; }
    bool isUnansweredBroadcast(SlaveId slaveId) const { return slaveId == broadcastId && !m_config.alwaysResponds; }

private:
    struct Entry {
        Transaction transaction;
        bool writes;
        Instant submitted;
        Instant sentAt = {};
        Ticket ticket = 0;
        Journal::Pairing pairing = {};
        unsigned retries = 0;
        unsigned resends = 0;
        bool wasSent = false;
        bool mayHaveWritten = false; // in an earlier attempt
    };
    using Entries = std::list<Entry>;

    // A read that has succeeded, and is not yet wholly in the cache.
    struct PutOff {
        Entry entry;
        Outcome outcome;
        Stamp stamp;
        bool areValuesStored = false;
    };

    LinkPtr makeLink(const Endpoint& endpoint);
    void opened(Link& link);
    void received(ByteView bytes);
    void lost(const Problem& problem, bool conclusive);
    void disconnect();
    void noticeShortConnection(const Problem& loss);

    void work();
    void listen();
    void hear(Arrival& arrival);
    void conclude(Entries::iterator entry, Outcome outcome);
    void takeBack();
    void sendWhatIsDue();
    Result<> checkAllowed(const Entry& entry) const;
    std::optional<Milliseconds> ownDelayOf(const Entry& entry) const;
    Instant restedAt(const Entry& entry) const;
    void passRestingDevices();
    Instant readyAt() const;
    bool claimPort();
    void awaitLink();
    void reportToPort();
    void send(Link& link);
    void finish(Entries& from, Entries::iterator entry, Outcome outcome);
    void requeue(Entries::iterator entry);
    void restIfIdle();

    General generalFor(const Entry& entry) const;
    ValueCache::Sender senderOf(const Entry& entry) const;
    std::optional<SlaveId> addresseeOf(SlaveId slaveId) const;
    SeenTransaction seen(const PutOff& read) const;
    void note(const Entry& entry, const Outcome& outcome);
    void catchUp();

    Interface m_config;
    const Policy* m_policy;
    std::optional<Policy> m_lastPolicy; // once it is retired
    Journal& m_journal;
    ValueCache& m_cache;
    std::function<void()> m_onSettled;
    Conversation m_conversation;
    Shared m_shared;
    Connector m_connector;
    LogSourcePtr m_source;
    std::string m_host; // of the latest connection
    std::string m_station;
    std::vector<OutgoingRequest> m_logins;
    std::map<SlaveId, OwnSettings> m_ownSettings;
    std::shared_ptr<const void> m_loginOwner;
    Entries m_queue;
    Entries m_inFlight;
    std::list<PutOff> m_putOff;
    Reminder m_reminder{[this] { work(); }};
    Ticket m_lastTicket = 0;
    std::uint64_t m_connections = 0;
    std::uint64_t m_bytesHeard = 0;
    std::uint64_t m_strangersHeard = 0;
    Instant m_lastHeard;
    Instant m_lastResponse;
    Instant m_holdUntil;
    Instant m_lastBusy;                        // a request was sent, or has ended
    std::array<Instant, 256> m_lastBusyWith{}; // by slave ID
    std::size_t m_responsesHere = 0;           // on this connection
    std::size_t m_shortConnections = 0;        // in a row, closed after their first response
    bool m_wasClosedAsPlanned = false;
    bool m_working = false;
    bool m_wasUsed = false;
    bool m_isHeld = false;
    bool m_startsWhenFree = false;
};

} // namespace coilbox
