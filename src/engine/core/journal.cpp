#include "engine/core/journal.h"

#include "engine/study/statistics.h"
#include "protocol/dissect.h"

#include <utility>

namespace coilbox {
namespace {

constexpr std::size_t mostPendingBytes = std::size_t{32} << 20;
constexpr std::size_t mostPendingWrites = 100'000;
constexpr std::size_t mostPendingMarks = 20;
constexpr std::size_t mostCasesOfAKind = 50;

// How many of a problem's first values say which slave or which addresses it is about.
std::size_t subjectValuesOf(const Problem& problem) {
    using enum ProblemId;
    if (problem.is(ProblemKind::Exception) || problem.id == NotHeard)
        return 2;
    constexpr std::array ofOneSlave{Timeout, LateResponse, OtherSlave, Unanswered, SlaveNotHeard, DeviceOffline};
    return problem.is(ProblemKind::BadAddress) || std::ranges::count(ofOneSlave, problem.id) > 0 ? 1 : 0;
}

std::string subjectOf(const Problem& problem) {
    std::string subject;
    for (std::size_t i = 0; i < std::min(subjectValuesOf(problem), problem.values.size()); ++i)
        subject += problem.values[i].text() + '\n';
    return subject;
}

std::shared_ptr<const LogEntry::Detail> detailOf(std::optional<Problem> problem, Phrase text = {}, Bytes wire = {}) {
    return std::make_shared<LogEntry::Detail>(LogEntry::Detail{std::move(problem), std::move(text), std::move(wire)});
}

LogEntry messageEntry(LogKind kind, const LogSourcePtr& source, const Frame& frame, ByteView wire, bool outgoing,
                      const std::optional<Problem>& problem) {
    LogEntry entry{.kind = kind, .outgoing = outgoing, .source = source, .frame = frame};
    if (problem || (source->packet == PacketType::Ascii && !outgoing))
        entry.detail = detailOf(problem, {}, toBytes(wire));
    return entry;
}

} // namespace

void Journal::configure(const Logging& logging, bool tracing) {
    m_active = logging;
    if (!tracing || std::max(logging.windowLevel, logging.fileLevel) < LogLevel::Trace)
        m_active.traceRaw = m_active.traceMessages = m_active.traceReads = m_active.traceWrites = false;
}

Journal::Pairing Journal::request(const LogSourcePtr& source, const Frame& frame, ByteView wire, bool outgoing,
                                  When time, const std::optional<Problem>& problem) {
    return {addTraffic(messageEntry(LogKind::Request, source, frame, wire, outgoing, problem), time),
            rangeOf(frame.pdu), true};
}

void Journal::response(const LogSourcePtr& source, const Frame& frame, ByteView wire, bool outgoing,
                       const Pairing& request, std::chrono::microseconds elapsed, const std::optional<Problem>& problem,
                       When time) {
    LogEntry entry = messageEntry(LogKind::Response, source, frame, wire, outgoing, problem);
    entry.isPaired = request.exists;
    entry.requestSequence = request.sequence;
    entry.asked = request.asked;
    entry.responseMicros = static_cast<std::uint32_t>(std::min<std::int64_t>(elapsed.count(), UINT32_MAX));
    addTraffic(std::move(entry), time);
}

void Journal::discarded(const LogSourcePtr& source, ByteView wire, const Problem& problem, When time) {
    addTraffic(
        {.kind = LogKind::Discarded, .source = source, .frame = {0, 0, toBytes(wire)}, .detail = detailOf(problem)},
        time);
}

void Journal::unanswered(const LogSourcePtr& source, SlaveId slaveId, std::uint8_t function, const Pairing& request,
                         const Problem& problem, When time) {
    addTraffic({.kind = LogKind::Unanswered,
                .outgoing = source->side == Side::ToMaster,
                .requestSequence = request.sequence,
                .source = source,
                .frame = {0, slaveId, {function}},
                .detail = detailOf(problem)},
               time);
}

void Journal::raw(const LogSourcePtr& source, ByteView bytes, bool outgoing, bool always) {
    if (always ? tracesMessages() && !m_active.traceRaw : m_active.traceRaw)
        add({.kind = LogKind::Raw, .outgoing = outgoing, .source = source, .frame = {0, 0, toBytes(bytes)}});
}

void Journal::value(SlaveId slaveId, const std::string& address, const std::string& text, bool written) {
    add({.kind = LogKind::Value,
         .frame = {0, slaveId, {}},
         .detail = detailOf({}, (written ? "W " : "R ") + std::to_string(slaveId) + " " + address + " " + text)});
}

void Journal::inform(const Phrase& text) {
    const std::string shown = printable(asBytes(text.text()));
    add({.level = LogLevel::Info, .detail = detailOf({}, shown == text.text() ? text : shown)});
}

void Journal::report(const std::string& source, const Problem& problem, LogLevel level) {
    const Timestamp now = timeOfDay();
    Kind& kind = m_tallies.try_emplace({source, problem.id}, Kind{{{source, problem}}}).first->second;
    Tally& tally = kind.all;
    if (now - tally.count.time > std::chrono::minutes(1) || level == LogLevel::Fatal)
        add({.level = level, .detail = detailOf(problem)});
    tally = {{source, problem, tally.count.count + 1, now}, true};
    std::string subject = subjectOf(problem);
    if (kind.cases.size() >= mostCasesOfAKind && !kind.cases.contains(subject))
        subject.clear();
    Tally& own = kind.cases.try_emplace(subject, Tally{{source, problem}}).first->second;
    own = {{source, problem, own.count.count + 1, now, subject}, true};
    touch();
}

void Journal::finish(JobResult result) {
    m_changes.jobs.push_back(std::move(result));
    touch();
}

void Journal::finish(CommandResult result) {
    m_changes.commands.push_back(std::move(result));
    touch();
}

void Journal::finish(TestResult result) {
    m_changes.tests.push_back(std::move(result));
    touch();
}

void Journal::found(FoundSlave slave) {
    m_changes.slaves.push_back(std::move(slave));
    touch();
}

void Journal::found(SurveyedTable table) {
    m_changes.tables.push_back(std::move(table));
    touch();
}

void Journal::found(IdentifiedDevice device) {
    m_changes.identified.push_back(std::move(device));
    touch();
}

void Journal::progress(Progress latest) {
    m_changes.progress = std::move(latest);
    touch();
}

void Journal::written(const std::string& master, const Frame& request) {
    if (!reportsWrites || onlyReads(request.pdu) || m_changes.writes.size() >= mostPendingWrites)
        return;
    m_changes.writes.push_back({timeOfDay(), master, request});
    touch();
}

void Journal::markWrite(Phrase text, When time) {
    if (!marksWrites || m_changes.writeMarks.size() >= mostPendingMarks)
        return;
    m_changes.writeMarks.push_back({time ? *time : timeOfDay(), std::move(text)});
    touch();
}

void Journal::alarm(const AlarmEvent& event) {
    std::erase_if(m_changes.worsenedAlarms, [&event](const AlarmEvent& each) { return each.number == event.number; });
    if (m_changes.alarms.size() < 2 * mostListedAlarms)
        m_changes.alarms.push_back(event);
    inform(event.state == AlarmEvent::State::Active    ? say("Alarm %1: active", event.name)
           : event.state == AlarmEvent::State::Cleared ? say("Alarm %1: cleared", event.name)
                                                       : say("Alarm %1: stopped", event.name));
    touch();
}

void Journal::worsened(const AlarmEvent& event) {
    std::vector<AlarmEvent>& listed = m_changes.worsenedAlarms;
    const auto same = std::ranges::find(listed, event.number, &AlarmEvent::number);
    (same == listed.end() ? listed.emplace_back() : *same) = event;
    touch();
}

void Journal::touch() {
    if (!std::exchange(m_pending, true))
        m_onPending();
}

std::uint64_t Journal::addTraffic(LogEntry entry, When time) {
    time = entry.time = time ? *time : timeOfDay();
    if (!entry.source->isProbe)
        m_statistics.count(entry);
    if (onTraffic)
        onTraffic(entry);
    // A relayed write passes twice.
    if (marksWrites && entry.kind == LogKind::Request && m_changes.writeMarks.size() < mostPendingMarks &&
        (!entry.source->relayed || entry.source->side == Side::ToSlave || entry.source->overheard)) {
        if (const FunctionInfo* function = findFunction(entry.frame.pdu[0]); function && function->writes)
            markWrite(say("ID %1, %2", entry.frame.slaveId, summarize(entry.frame.pdu, Direction::Request)), time);
    }
    return tracesMessages() ? add(std::move(entry), time) : 0;
}

std::uint64_t Journal::add(LogEntry entry, When time) {
    if (m_pendingBytes > mostPendingBytes && entry.level >= LogLevel::Info) {
        ++m_dropped;
        return 0;
    }
    m_pendingBytes += sizeof(LogEntry) + entry.frame.pdu.size() + (entry.detail ? 300 : 0);
    entry.time = time ? *time : timeOfDay();
    entry.sequence = ++m_sequence;
    m_changes.log.push_back(std::move(entry));
    touch();
    return m_sequence;
}

Changes Journal::take() {
    m_pendingBytes = 0;
    if (const std::size_t dropped = std::exchange(m_dropped, 0))
        inform(say("%1 log entries were dropped: they came faster than they could be shown", dropped));
    for (auto& [key, kind] : m_tallies) {
        if (!std::exchange(kind.all.changed, false))
            continue;
        m_changes.problems.push_back(kind.all.count);
        for (auto& [subject, tally] : kind.cases) {
            if (std::exchange(tally.changed, false))
                m_changes.problemCases.push_back(tally.count);
        }
    }
    m_pending = false;
    return std::exchange(m_changes, {});
}

} // namespace coilbox
