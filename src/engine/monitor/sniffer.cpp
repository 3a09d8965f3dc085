#include "engine/monitor/sniffer.h"

#include "config/endpoint_url.h"
#include "engine/master/remote_device.h"
#include "engine/values/value_cache.h"

#include <QMetaObject>

namespace coilbox {

Sniffer::Sniffer(const Interface& config, const Policy& policy, Journal& journal, ValueCache& cache,
                 Callbacks callbacks)
    : m_config(config), m_policy(policy), m_journal(journal), m_cache(cache), m_callbacks(std::move(callbacks)),
      m_taps(*tapsOf(config)), m_reminder([this] {
          m_transcriber->dialogue.advance(clockNow());
          m_reminder.ringBy(m_transcriber->dialogue.deadline());
      }) {
    if (config.findsLineSettings && config.endpoint.hasSerialLine())
        m_search.emplace(config);
    openTaps();
}

void Sniffer::openTaps() {
    const Interface& first = m_taps.front();
    LogSource source = sourceOn(first, Side::ToSlave, first.endpoint.address(), false);
    source.overheard = true;
    m_source = std::make_shared<LogSource>(std::move(source));
    m_transcriber.emplace(
        DialogueOptions{first.packet, m_taps.size() > 1, m_policy.general.responseTimeout, first.longestPause()},
        std::array{m_source, m_source}, m_policy.general.rules, m_journal, std::bind_front(&Sniffer::note, this));
    m_transcriber->onFrame = [this] {
        if (m_search)
            m_search->heardFrame();
    };
    m_connectors.clear();
    for (const Interface& tap : m_taps) {
        const Lane lane = m_connectors.empty() ? Lane::First : Lane::Second;
        const auto opened = [this, lane](Link&) { m_wasOpen[static_cast<std::size_t>(lane)] = true; };
        m_connectors.push_back(
            std::make_unique<Connector>(tap, Side::ToSlave, m_journal,
                                        Connector::Callbacks{opened, std::bind_front(&Sniffer::hear, this, lane),
                                                             std::bind_front(&Sniffer::lost, this, lane)}));
        m_connectors.back()->demand(false);
    }
}

void Sniffer::finish() {
    m_transcriber->dialogue.finish(clockNow());
}

LinkStatus Sniffer::status() const {
    LinkStatus status = m_connectors.front()->status();
    if (m_connectors.size() > 1) {
        const LinkStatus& second = m_connectors.back()->status();
        status.description = say("%1 and %2", status.description, m_taps.back().endpoint.address());
        if (status.state == LinkState::Open) {
            status.state = second.state;
            status.problem = second.problem;
        }
    }
    if (m_search && !m_search->hasFound() && status.state == LinkState::Open)
        status.state = LinkState::Searching;
    return status;
}

void Sniffer::hear(Lane lane, ByteView bytes) {
    const Instant now = clockNow();
    const bool wasFound = m_search && m_search->hasFound();
    if (m_search)
        m_search->heardBytes(bytes.size(), now - m_lastHeard > m_config.endOfMessage / 4);
    m_lastHeard = now;
    m_connectors[static_cast<std::size_t>(lane)]->confirm();
    m_journal.raw(m_source, bytes, false);
    m_transcriber->setEpoch(timeOfDay() - std::chrono::duration_cast<Timestamp::duration>(now.time_since_epoch()));
    m_transcriber->dialogue.feed(lane, bytes, now);
    m_reminder.ringBy(m_transcriber->dialogue.deadline());
    if (m_search && !wasFound && m_search->hasFound())
        m_journal.inform(say("Frames check out on %1", m_taps.front().phrase()));
    searchOn();
}

void Sniffer::searchOn() {
    Endpoint& first = m_taps.front().endpoint;
    if (!m_search || !m_search->moveOn(first))
        return;
    Endpoint& second = m_taps.back().endpoint;
    std::tie(second.baud, second.parity, second.dataBits) = std::tuple(first.baud, first.parity, first.dataBits);
    // Queued, because the link that is to go is still delivering.
    QMetaObject::invokeMethod(
        this,
        [this] {
            finish();
            openTaps();
        },
        Qt::QueuedConnection);
}

void Sniffer::lost(Lane lane, const Problem& problem, bool conclusive) {
    m_transcriber->dialogue.interrupt(lane);
    m_cache.interrupt(m_config);
    if (conclusive && !m_wasOpen[static_cast<std::size_t>(lane)])
        m_callbacks.failed(problem);
}

void Sniffer::note(const SeenTransaction& seen) {
    m_cache.take(seen, {m_config.name, true});
    if (seen.isWarning)
        return;
    const ProtocolRules& rules = m_policy.general.rules;
    for (RemoteDevice* device : m_callbacks.devices()) {
        if (device->config().slaveId != seen.slaveId)
            continue;
        Outcome outcome = seen.outcome;
        if (seen.isConfirmed())
            outcome.response = checkResponse({0, *seen.slaveId, toBytes(seen.request)}, outcome.pdu,
                                             expectedSizes(device->config(), seen.request, rules), rules);
        device->tally.count(outcome);
    }
}

} // namespace coilbox
