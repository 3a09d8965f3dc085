#include "engine/slave/server.h"

#include "transport/link_source.h"

namespace coilbox {

Server::Server(Interface config, RequestHandler& handler, const Policy& policy, Journal& journal,
               std::function<void(const Problem&)> onFailure)
    : m_config(std::move(config)), m_handler(handler), m_policy(policy), m_journal(journal),
      m_onFailure(std::move(onFailure)) {}

void Server::start() {
    if (!m_config.listens(Side::ToMaster)) {
        const auto received = [this](ByteView bytes) {
            if (!m_lineSession)
                return;
            m_line->confirm();
            m_lineSession->receive(bytes);
        };
        m_line = std::make_unique<Connector>(
            m_config, Side::ToMaster, m_journal,
            Connector::Callbacks{[this](Link& link) { lineOpened(link); }, received,
                                 [this](const Problem& problem, bool) { lineLost(problem); }});
        m_line->demand(false);
        return;
    }
    m_listener = linkSource().makeListener(
        m_config.endpoint, {[this](const Result<std::uint16_t>& port) { listening(port); },
                            [this](LinkPtr link) { accept(std::move(link)); },
                            [this](const Problem& problem) { m_journal.report(m_config.name, problem); }});
    m_listener->start();
}

LinkStatus Server::status() const {
    if (m_line)
        return m_line->status();
    const bool counts = m_config.endpoint.acceptsConnections();
    return {Side::ToMaster,        m_config.name,
            m_config.phrase(),     m_listening ? LinkState::Open : LinkState::Opening,
            std::nullopt,          counts ? std::optional(m_clients.size()) : std::nullopt,
            m_config.endpoint.port};
}

std::vector<MasterStatus> Server::masters() const {
    std::vector<MasterStatus> all;
    for (const auto& [link, client] : m_clients)
        all.push_back(client.session->status());
    std::ranges::sort(all, {}, &MasterStatus::since);
    if (m_lineSession)
        all.push_back(m_lineSession->status());
    return all;
}

void Server::listening(const Result<std::uint16_t>& port) {
    if (!port)
        return m_onFailure(port.error());
    m_listening = true;
    m_config.endpoint.port = *port;
    m_journal.inform(say("Listening: %1", m_config.phrase()));
}

void Server::accept(LinkPtr link) {
    if (m_clients.size() >= mostConnections)
        return m_journal.report(m_config.name, Problem(ProblemId::TooManyConnections, mostConnections));
    Link* key = link.get();
    // Not at once, because the session is still at work.
    const auto close = [this, key](const char* why) {
        m_closing.try_emplace(key, why);
        m_closer.ringBy(clockNow());
    };
    auto session = std::make_unique<MasterSession>(*key, m_config, m_handler, m_policy, m_journal, close);
    connect(key, &Link::received, session.get(), &MasterSession::receive);
    connect(key, &Link::failed, this, [this, key] { remove(key, translatable("Master %1 left")); });
    if (const auto [name, role] = key->identity(); !key->isDatagram()) {
        const Phrase connected = name.empty() ? say("Master %1 connected", key->peer())
                                              : say("Master %1 connected as %2", key->peer(), name);
        m_journal.inform(Phrase::joining(std::array{connected, Phrase(role)}));
    }
    m_clients.emplace(key, Client{std::move(link), std::move(session)});
}

void Server::remove(Link* link, const char* why) {
    if (!m_clients.contains(link))
        return;
    if (!link->isDatagram())
        m_journal.inform(Phrase(why, {link->peer()}));
    m_closing.erase(link);
    m_clients.erase(link);
}

void Server::closeDue() {
    for (const auto& [link, why] : std::exchange(m_closing, {}))
        remove(link, why);
}

// Nobody can reconnect to a serial port, so an idle one is closed and opened again, which clears a stuck driver.
void Server::reopenLine() {
    m_lineSession.reset();
    m_line->rest();
    m_line->demand(false);
}

void Server::lineOpened(Link& link) {
    m_lineWasOpen = true;
    const auto onIdle = [this](const char*) { m_reopener.ringBy(clockNow()); };
    m_lineSession = std::make_unique<MasterSession>(link, m_config, m_handler, m_policy, m_journal, onIdle);
    if (!m_config.endpoint.isOpenedBySlave)
        return;
    m_lineSession->sendAside(m_config.endpoint.registration);
    beat();
}

void Server::beat() {
    const Endpoint& endpoint = m_config.endpoint;
    if (!m_lineSession || endpoint.heartbeat.empty())
        return;
    if (clockNow() >= m_lineSession->lastSending() + endpoint.heartbeatInterval)
        m_lineSession->sendAside(endpoint.heartbeat);
    m_heart.ringBy(m_lineSession->lastSending() + endpoint.heartbeatInterval);
}

void Server::lineLost(const Problem& problem) {
    m_lineSession.reset();
    // A modem goes on calling until its master is there.
    if (!m_lineWasOpen && !m_config.endpoint.isOpenedBySlave)
        m_onFailure(problem);
}

} // namespace coilbox
