// A line's links, and its turns of work. line_sending.cpp and line_outcomes.cpp have the way of a request.
#include "engine/line/line.h"

#include "transport/link_source.h"

#include <utility>

namespace coilbox {
namespace {

using namespace std::chrono_literals;

constexpr unsigned mostResends = 2;

ConversationOptions optionsFor(const Interface& config, const ProtocolRules& rules) {
    const Endpoint& end = config.endpoint;
    ConversationOptions options{config.packet, rules, config.echo, config.longestPause(), config.guardTime};
    // A UART hands its bytes over in groups of up to 16, which is no pause on the line.
    options.splitThreshold = end.lineTime(16) + 5ms;
    options.pipelines = config.maxInFlight > 1;
    return options;
}

} // namespace

Line::Line(const Interface& config, const Policy& policy, Journal& journal, ValueCache& cache, Shared shared,
           std::function<void()> onSettled)
    : m_config(config), m_policy(&policy), m_journal(journal), m_cache(cache), m_onSettled(std::move(onSettled)),
      m_conversation(optionsFor(config, policy.general.rules)), m_shared(std::move(shared)),
      m_connector(config, Side::ToSlave, journal,
                  {[this](Link& link) { opened(link); }, [this](ByteView bytes) { received(bytes); },
                   [this](const Problem& problem, bool conclusive) { lost(problem, conclusive); },
                   std::bind_front(&Line::makeLink, this)}),
      m_host(m_connector.host()) {
    if (policy.explores)
        m_connector.keepQuiet();
}

LinkPtr Line::makeLink(const Endpoint& endpoint) {
    if (m_shared.extension)
        return m_shared.extension->makeLink();
    if (!m_shared.port)
        return linkSource().makeLink(endpoint);
    return m_shared.port->makeLink(endpoint, [this] {
        m_lastHeard = clockNow(); // the line must be silent at this speed too
        work();
    });
}

void Line::start() {
    m_startsWhenFree = m_isHeld;
    if (!m_isHeld && m_connector.status().state == LinkState::Closed)
        m_connector.demand(false);
}

void Line::setHeld(bool held) {
    if (std::exchange(m_isHeld, held) == held || held)
        return;
    if (m_startsWhenFree)
        start();
    m_reminder.ringBy(clockNow());
}

LinkStatus Line::status() const {
    LinkStatus status = m_connector.status();
    if (const auto port = m_shared.extension ? m_shared.extension->port() : std::nullopt) {
        Interface listening = m_config;
        status.port = listening.endpoint.port = *port;
        status.description = listening.phrase();
    }
    if (m_isHeld)
        status.state = LinkState::Opening;
    return status;
}

std::size_t Line::window() const {
    return m_config.packet == PacketType::Tcp && !m_config.endpoint.hasSerialLine() && !m_config.disconnectAfterRequest
               ? m_config.maxInFlight
               : 1;
}

void Line::opened(Link& link) {
    LogSource source = sourceOn(m_config, Side::ToSlave, link.peer(), m_policy->general.mode == Mode::Monitor);
    source.isProbe = m_policy->explores;
    m_source = std::make_shared<LogSource>(std::move(source));
    if (m_shared.extension)
        m_conversation.setAsides({m_config.endpoint.heartbeat, m_shared.extension->greeting()});
    m_lastResponse = clockNow();
    m_holdUntil = std::max(m_holdUntil, m_lastResponse + m_config.connectDelay);
    if (!std::exchange(m_wasClosedAsPlanned, false) || m_host != host())
        ++m_connections;
    m_responsesHere = 0;
    catchUp();
    m_host = host();
    m_station = m_shared.extension ? m_host + " " + printable(m_shared.extension->greeting()) : m_host;
    m_loginOwner = std::make_shared<char>();
    for (const OutgoingRequest& login : m_logins) {
        submit({login, Priority::Login, m_loginOwner, [this](const Outcome& outcome) {
                    if (!outcome.response)
                        m_journal.report(m_config.name, outcome.response.error().at(say("Writing the password")),
                                         LogLevel::Error);
                }});
    }
    work();
}

void Line::received(ByteView bytes) {
    Link* link = m_connector.link();
    if (!link)
        return;
    m_journal.raw(m_source, bytes, false);
    m_bytesHeard += bytes.size();
    m_lastHeard = clockNow();
    m_conversation.feed(bytes, m_lastHeard);
    if (link->isDatagram())
        m_conversation.endMessage();
    work();
}

void Line::lost(const Problem& problem, bool conclusive) {
    if (m_lastPolicy)
        return closeLink();
    const bool wasWorking = std::exchange(m_working, true);
    m_conversation.endMessage();
    listen();
    catchUp();
    noticeShortConnection(problem);
    m_wasClosedAsPlanned = false;
    m_conversation.reset();
    m_loginOwner.reset();
    // What the callbacks submit waits for the next attempt.
    Entries failed = conclusive ? std::exchange(m_queue, {}) : Entries();
    // A read is harmless to repeat, and an idle connection is often found closed only by using it.
    const bool mayRecover = !conclusive || problem.id == ProblemId::ConnectionClosed;
    while (!m_inFlight.empty()) {
        const auto entry = std::prev(m_inFlight.end());
        if (!entry->writes && !entry->transaction.request.raw && mayRecover && entry->resends++ < mostResends)
            requeue(entry);
        else
            failed.splice(failed.begin(), m_inFlight, entry);
    }
    // Nothing can hasten the next call.
    if (conclusive || m_shared.extension)
        m_cache.interrupt(m_config);
    while (!failed.empty())
        finish(failed, failed.begin(), {fail(problem)});
    m_working = wasWorking;
    m_reminder.ringBy(clockNow());
}

void Line::noticeShortConnection(const Problem& loss) {
    const bool isShort = !m_shared.extension && loss.id == ProblemId::ConnectionClosed &&
                         std::exchange(m_responsesHere, 0) == 1 && clockNow() < m_lastResponse + 500ms;
    m_shortConnections = isShort ? m_shortConnections + 1 : 0;
    if (m_shortConnections > 1 || (isShort && !m_inFlight.empty() && m_inFlight.front().writes))
        m_journal.report(m_config.name, Problem(ProblemId::ClosesAfterResponse, m_host));
}

void Line::disconnect() {
    m_loginOwner.reset();
    m_conversation.reset();
    m_connector.rest();
    m_reminder.ringBy(clockNow());
}

void Line::retire() {
    catchUp();
    m_policy = &m_lastPolicy.emplace(*m_policy);
    m_cache.interrupt(m_config);
    const bool isWriting = !m_inFlight.empty() && m_inFlight.front().writes;
    if (isWriting)
        note(m_inFlight.front(), {fail(ProblemId::Cancelled), {}, {}, true});
    m_queue.clear();
    m_inFlight.clear();
    reportToPort();
    Link* link = m_connector.link();
    if (!link || owedUntil() <= clockNow() || (isWriting && !link->discardUnsent()))
        closeLink();
}

void Line::closeLink() {
    m_connector.rest();
    m_shared.extension.reset();
    m_reminder.cancel();
}

Instant Line::owedUntil() const {
    // A connection's responses end with it, unless they come from a serial line behind it.
    const Endpoint& end = m_config.endpoint;
    const bool outlastsLink =
        m_config.packet != PacketType::Tcp || end.hasSerialLine() || (end.type == LinkType::Udp && end.localPort != 0);
    return outlastsLink ? m_conversation.owedUntil() : Instant();
}

void Line::work() {
    if (std::exchange(m_working, true))
        return;
    m_conversation.setRules(m_policy->general.rules);
    listen();
    sendWhatIsDue();
    catchUp();
    reportToPort();
    if (m_lastPolicy)
        m_onSettled();
    else
        restIfIdle();
    m_working = false;
    m_reminder.ringBy(m_conversation.deadline());
}

void Line::restIfIdle() {
    if (!m_connector.link() || !m_inFlight.empty())
        return;
    const bool passOver = m_config.disconnectAfterPass && m_wasUsed && m_queue.empty();
    const bool timesOut = m_config.idleTimeout > 0s;
    if (passOver || (timesOut && clockNow() >= m_lastResponse + m_config.idleTimeout)) {
        if (!passOver)
            m_journal.inform(say("Closed after the idle timeout: %1", status().description));
        m_wasUsed = false;
        m_wasClosedAsPlanned = passOver;
        disconnect();
    } else if (timesOut) {
        m_reminder.ringBy(m_lastResponse + m_config.idleTimeout);
    }
}

} // namespace coilbox
