#pragma once

#include "engine/core/connector.h"
#include "engine/slave/session.h"
#include "transport/listener.h"

#include <unordered_map>

namespace coilbox {

// One interface to masters: a listening port with a session for each master, or one session on a serial line or on a
// connection that it opens itself.
class Server : public QObject {
public:
    // `onFailure` is called if the interface cannot be opened at all. A serial port that is lost later is reopened.
    Server(Interface config, RequestHandler& handler, const Policy& policy, Journal& journal,
           std::function<void(const Problem&)> onFailure);

    void start();
    LinkStatus status() const;
    std::vector<MasterStatus> masters() const;

private:
    struct Client {
        LinkPtr link;
        std::unique_ptr<MasterSession> session;
    };

    void listening(const Result<std::uint16_t>& port);
    void accept(LinkPtr link);
    void remove(Link* link, const char* why);
    void closeDue();
    void reopenLine();
    void lineOpened(Link& link);
    void lineLost(const Problem& problem);
    void beat();

    Interface m_config;
    RequestHandler& m_handler;
    const Policy& m_policy;
    Journal& m_journal;
    std::function<void(const Problem&)> m_onFailure;

    std::unique_ptr<Listener> m_listener;
    std::unordered_map<Link*, Client> m_clients;
    std::unordered_map<Link*, const char*> m_closing; // with the reason
    Reminder m_closer{[this] { closeDue(); }};
    bool m_listening = false;

    std::unique_ptr<Connector> m_line;
    std::unique_ptr<MasterSession> m_lineSession;
    Reminder m_reopener{[this] { reopenLine(); }};
    Reminder m_heart{[this] { beat(); }};
    bool m_lineWasOpen = false;
};

} // namespace coilbox
