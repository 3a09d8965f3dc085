#include "engine/core/connector.h"

#include "transport/link_source.h"

#include <utility>

namespace coilbox {
namespace {

constexpr Milliseconds shortestBackOff{200};
constexpr Milliseconds longestBackOff{3200};
constexpr std::size_t timeoutsBeforeFailover = 2;
constexpr std::size_t resetsThatMeanTaken = 3;

} // namespace

Connector::Connector(const Interface& config, Side side, Journal& journal, Callbacks callbacks)
    : m_config(config), m_endpoints(config.endpoint.withStandbys()), m_journal(journal),
      m_callbacks(std::move(callbacks)), m_status{side, config.name, config.phrase()} {}

void Connector::demand(bool impatient) {
    if (m_status.state == LinkState::Closed || m_status.state == LinkState::Resting)
        attempt();
    else if (impatient && !m_link && m_config.endpoint.dialNumber.empty())
        m_retry.ringBy(m_lastFailure + shortestBackOff);
}

void Connector::rest() {
    m_retry.cancel();
    m_link.reset();
    m_status.problem.reset();
    setState(LinkState::Resting);
}

void Connector::confirm() {
    m_confirmed = true;
    m_backOff = {};
    m_mutedConnections = m_timeouts = m_failedHosts = 0;
}

void Connector::distrust() {
    if (m_endpoints.size() < 2 || ++m_timeouts < timeoutsBeforeFailover)
        return;
    const Problem problem(ProblemId::ConnectionClosed, m_config.endpoint.address());
    moveToNextHost();
    attempt();
    m_callbacks.lost(problem, false);
}

void Connector::attempt() {
    m_retry.cancel();
    m_confirmed = false;
    m_link.reset();
    m_link = m_callbacks.makeLink ? m_callbacks.makeLink(m_config.endpoint) : linkSource().makeLink(m_config.endpoint);
    connect(m_link.get(), &Link::opened, this, &Connector::opened);
    connect(m_link.get(), &Link::failed, this, &Connector::failed);
    connect(m_link.get(), &Link::received, this, m_callbacks.received);
    connect(m_link.get(), &Link::warned, this,
            [this](const Problem& problem) { m_journal.report(m_config.name, problem); });
    setState(m_status.problem ? LinkState::Retrying : LinkState::Opening);
    m_link->open();
}

void Connector::opened() {
    if (!m_isQuiet && !m_config.disconnectAfterPass && !m_config.disconnectAfterRequest && m_mutedConnections == 0)
        m_journal.inform(say("Connected: %1", m_status.description));
    m_openedAt = clockNow();
    m_status.problem.reset();
    setState(LinkState::Open);
    m_callbacks.opened(*m_link);
}

void Connector::failed(Problem problem) {
    m_link.reset();
    m_lastFailure = clockNow();
    if (m_status.state == LinkState::Open && m_lastFailure - m_openedAt > longestBackOff &&
        problem.id != ProblemId::UdpUnreachable)
        confirm();
    if (problem.id == ProblemId::ConnectionClosed && !m_confirmed && ++m_mutedConnections >= resetsThatMeanTaken)
        problem = Problem(ProblemId::ConnectionTaken, m_config.endpoint.address(), m_mutedConnections);
    m_status.problem = problem;
    if (!m_isQuiet)
        m_journal.report(m_config.name, problem, LogLevel::Error);
    setState(LinkState::Retrying);

    // A link that was working gets one more try at once; each standby host gets one before any back-off.
    const bool wasWorking = std::exchange(m_confirmed, false);
    const bool hostsRemain = !wasWorking && ++m_failedHosts < m_endpoints.size();
    if (!wasWorking && m_endpoints.size() > 1)
        moveToNextHost();
    if (!wasWorking && !hostsRemain) {
        m_failedHosts = 0;
        // Telephone calls cost money, and exchanges bar callers that redial quickly.
        const int factor = m_config.endpoint.dialNumber.empty() ? 1 : 50;
        m_backOff = std::clamp(m_backOff * 2, shortestBackOff * factor, longestBackOff * factor);
    }
    m_retry.ringBy(m_lastFailure + (hostsRemain ? Milliseconds(0) : m_backOff));
    m_callbacks.lost(problem, !hostsRemain && !wasWorking);
}

void Connector::moveToNextHost() {
    const std::string from = m_config.endpoint.address();
    m_timeouts = 0;
    m_current = (m_current + 1) % m_endpoints.size();
    m_config.endpoint = m_endpoints[m_current];
    m_host = m_config.endpoint.address();
    m_status.description = m_config.phrase();
    m_journal.report(m_config.name, Problem(ProblemId::FailedOver, from, m_config.endpoint.address()));
}

void Connector::setState(LinkState state) {
    m_status.state = state;
    m_journal.touch();
}

} // namespace coilbox
