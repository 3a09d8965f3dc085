#pragma once

#include "engine/api/timing.h"
#include "engine/core/journal.h"
#include "transport/link.h"

namespace coilbox {

// Keeps one outgoing link open: reopens it with back-off, and moves on to standby hosts.
class Connector : public QObject {
public:
    struct Callbacks {
        std::function<void(Link&)> opened;
        std::function<void(ByteView)> received;
        // `conclusive` is false when a link that worked is first lost, and while standby hosts remain to be tried.
        std::function<void(const Problem&, bool conclusive)> lost;
        // In place of a link of its own.
        std::function<LinkPtr(const Endpoint&)> makeLink = {};
    };

    Connector(const Interface& config, Side side, Journal& journal, Callbacks callbacks);

    // Opens the link unless it is open. Impatient callers cut the back-off short, though never to a busy loop.
    void demand(bool impatient);
    // Closes the link until it is demanded again.
    void rest();

    // The peer has answered, so the next loss starts with a short back-off.
    void confirm();
    // Requests go unanswered; a standby host may do better.
    void distrust();
    // A scan expects to be refused, so its links are neither logged nor counted as problems.
    void keepQuiet() { m_isQuiet = true; }

    Link* link() const { return m_status.state == LinkState::Open ? m_link.get() : nullptr; }
    // The address of the host in use.
    const std::string& host() const { return m_host; }
    const LinkStatus& status() const { return m_status; }

private:
    void attempt();
    void opened();
    void failed(Problem problem);
    void moveToNextHost();
    void setState(LinkState state);

    Interface m_config;
    std::vector<Endpoint> m_endpoints;
    std::size_t m_current = 0;
    std::string m_host = m_config.endpoint.address();
    Journal& m_journal;
    Callbacks m_callbacks;
    LinkStatus m_status;
    LinkPtr m_link;
    Reminder m_retry{[this] { attempt(); }};
    Instant m_openedAt;
    Instant m_lastFailure;
    Milliseconds m_backOff{0};
    std::size_t m_failedHosts = 0;
    std::size_t m_mutedConnections = 0;
    std::size_t m_timeouts = 0;
    bool m_confirmed = false;
    bool m_isQuiet = false;
};

} // namespace coilbox
