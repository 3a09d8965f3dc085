#include "engine/alarms/witness.h"

#include "engine/api/log_text.h"
#include "engine/core/journal.h"

#include <utility>

namespace coilbox {
namespace {

constexpr std::chrono::seconds witnessedSpan{60};
// An alarm that comes again and again gets new files from time to time, so that old ones can be deleted.
constexpr std::chrono::minutes longestIncident{10};
// As counted for files. In memory, the same items take about four times as much.
constexpr std::size_t mostRememberedBytes = std::size_t{64} << 20;
// No less than each takes in its file.
constexpr std::size_t bytesForAnAlarm = 300;
constexpr std::size_t bytesForAPacket = 120;
constexpr std::size_t bytesForARow = 50;
constexpr std::size_t bytesForANumber = 26;
constexpr std::size_t bytesForAQuality = 50;
constexpr std::size_t bytesForAHeading = 100;

bool haveSameColumns(const Configuration& one, const Configuration& other) {
    return std::ranges::equal(one.devices, other.devices, [](const Device& first, const Device& second) {
        return first.name == second.name && std::ranges::equal(first.model.registers, second.model.registers,
                                                               [](const Register& a, const Register& b) {
                                                                   return a.id == b.id && a.name == b.name &&
                                                                          a.unit == b.unit;
                                                               });
    });
}

} // namespace

Witness::~Witness() {
    m_journal.onTraffic = nullptr;
}

void Witness::setSink(EvidenceSink sink) {
    handOver(true);
    m_sink = std::move(sink);
    configure(m_config);
}

void Witness::configure(std::shared_ptr<const Configuration> config) {
    const auto keeps = [](const AlarmRule& rule) { return rule.enabled && rule.keepsEvidence; };
    const bool needsNewFiles = m_incident && config && !haveSameColumns(*m_config, *config);
    m_isOn = m_sink && config && std::ranges::any_of(config->alarms, keeps);
    m_config = std::move(config);
    if (!m_isOn) {
        handOver(true);
        m_journal.onTraffic = nullptr;
        m_recent.clear();
        m_recentBytes = 0;
        return;
    }
    m_columns = registerCountOf(*m_config);
    m_journal.onTraffic = [this](const LogEntry& entry) {
        if (entry.isMessage() || entry.kind == LogKind::Discarded)
            remember({entry, clockNow(), bytesForAPacket + entry.frame.pdu.size()});
    };
    if (needsNewFiles) {
        const Instant end = m_incident->end;
        handOver(true);
        openIncident(end);
    }
    m_reminder.ringBy(clockNow());
}

std::size_t Witness::budget() const {
    return std::size_t{m_config->logging.alarmMegabytes} * 1'000'000;
}

bool Witness::isFull() const {
    return m_incident && m_incident->bytes > budget() / 2;
}

void Witness::take(Sample sample) {
    // A row of the file has a comma for each register of the plant.
    std::size_t bytes = bytesForARow + sample.device->name.size() + m_columns;
    for (const Reading& reading : sample.readings) {
        bytes += bytesForANumber + (reading.quality == Quality::Good ? 0 : bytesForAQuality);
        if (const auto* text = reading.value ? std::get_if<std::string>(&*reading.value) : nullptr)
            bytes += 4 * text->size();
    }
    remember({std::move(sample), clockNow(), bytes});
}

void Witness::take(const AlarmEvent& event) {
    if (!m_incident || isFull())
        return;
    m_incident->waiting.alarms.push_back(event);
    m_incident->waiting.bytes += bytesForAnAlarm;
    m_incident->bytes += bytesForAnAlarm;
}

void Witness::remember(Item item) {
    addToIncident(item);
    const Instant oldest = item.time - witnessedSpan;
    m_recentBytes += m_recent.emplace_back(std::move(item)).bytes;
    while (!m_recent.empty() &&
           (m_recent.front().time < oldest || m_recentBytes > std::min(budget() / 4, mostRememberedBytes))) {
        m_lastCut = m_recent.front().time;
        m_recentBytes -= m_recent.front().bytes;
        m_recent.pop_front();
    }
}

void Witness::addToIncident(const Item& item) {
    if (!m_incident || isFull())
        return;
    m_incident->bytes += item.bytes;
    if (isFull())
        return m_journal.report(m_incident->waiting.name, Problem(ProblemId::EvidenceCut));
    Evidence& waiting = m_incident->waiting;
    waiting.bytes += item.bytes;
    if (const auto* entry = std::get_if<LogEntry>(&item.content))
        waiting.traffic.push_back(*entry);
    else
        waiting.samples.push_back(std::get<Sample>(item.content));
}

std::string Witness::keep() {
    if (!m_isOn)
        return {};
    const Instant now = clockNow();
    for (Sample& sample : m_sampleAll())
        take(std::move(sample));
    if (m_incident &&
        (now - m_incident->start > longestIncident || (isFull() && now - m_incident->start > witnessedSpan)))
        handOver(true);
    const bool wasFull = isFull();
    if (!m_incident) {
        openIncident(now);
        for (const Item& item : m_recent) {
            if (item.time >= now - witnessedSpan)
                addToIncident(item);
        }
        if (m_lastCut > now - witnessedSpan)
            m_journal.report(m_incident->waiting.name, Problem(ProblemId::EvidenceCut));
    }
    m_incident->end = now + witnessedSpan;
    return wasFull ? std::string() : m_incident->waiting.name;
}

void Witness::openIncident(Instant end) {
    // The time is the files' name, and must differ from that of the last ones.
    m_lastOpened = std::max(timeOfDay(), m_lastOpened + Milliseconds(1));
    std::string time = isoText(m_lastOpened);
    std::erase_if(time, [](char letter) { return letter == '-' || letter == ':' || letter == '.'; });
    const std::size_t header = m_columns * bytesForAHeading;
    m_incident = Incident{{.name = "alarm-" + time, .config = m_config, .bytes = header}, clockNow(), end, header};
}

void Witness::handOver(bool isLast) {
    if (!m_incident)
        return;
    Evidence& waiting = m_incident->waiting;
    waiting.isLast = isLast;
    m_sink(std::exchange(waiting, {waiting.name, waiting.config}));
    if (isLast)
        m_incident.reset();
}

void Witness::wake() {
    if (!m_isOn)
        return;
    for (Sample& sample : m_sampleAll())
        take(std::move(sample));
    handOver(m_incident && clockNow() >= m_incident->end);
    m_reminder.ringBy(clockNow() + std::chrono::seconds(1));
}

} // namespace coilbox
