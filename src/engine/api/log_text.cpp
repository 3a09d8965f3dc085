#include "engine/api/log_text.h"

#include "protocol/dissect.h"

#include <QDateTime>

#include <utility>

namespace coilbox {
namespace {

constexpr std::size_t tracedBodyBytes = 10;

// Qt's formatting would take a third of decoding a capture, and most times share their second with the last one.
class TimeFormat {
public:
    explicit TimeFormat(QString (*secondText)(std::chrono::seconds)) : m_secondText(secondText) {}

    std::string withMilliseconds(Timestamp time) {
        const auto second = std::chrono::floor<std::chrono::seconds>(time.time_since_epoch());
        if (std::exchange(m_second, second) != second)
            m_text = m_secondText(second).toStdString() + '.';
        const auto fraction = std::chrono::duration_cast<Milliseconds>(time.time_since_epoch() - second);
        return m_text + std::to_string(1000 + fraction.count()).substr(1);
    }

private:
    QString (*m_secondText)(std::chrono::seconds);
    std::optional<std::chrono::seconds> m_second;
    std::string m_text;
};

std::string messageLine(const LogEntry& entry) {
    const Frame& frame = entry.frame;
    const ByteView body = ByteView(frame.pdu).subspan(1);
    std::string line =
        entry.source->packet == PacketType::Tcp ? "transid " + std::to_string(frame.transactionId) + " " : "";
    line += "slave " + std::to_string(frame.slaveId) + " pdulen " + std::to_string(frame.pdu.size()) + " func " +
            std::to_string(frame.pdu[0]) + ":";
    if (!body.empty())
        line += " " + toHex(body.first(std::min(body.size(), tracedBodyBytes)));
    return body.size() > tracedBodyBytes ? line + " ..." : line;
}

std::string meaningLine(const LogEntry& entry) {
    const Bytes& pdu = entry.frame.pdu;
    const Problem* problem = entry.problem();
    const bool explains = problem && !problem->is(ProblemKind::Exception);
    const std::string reason = explains ? " - " + problem->text() : "";
    if (entry.kind == LogKind::Request)
        return "Request: " + entryText(entry) + reason;
    if (!isException(pdu) || pdu.size() < 2)
        return "Response: " + entryText(entry) + reason;
    std::string name = exceptionName(ExceptionCode{pdu[1]}).text();
    name[0] = static_cast<char>(name[0] & ~0x20);
    return "Error response: " + name + " (" + std::to_string(pdu[1]) + ")" + reason;
}

} // namespace

std::string clockText(Timestamp time) {
    thread_local TimeFormat local([](std::chrono::seconds second) {
        return QDateTime::fromSecsSinceEpoch(second.count()).time().toString(Qt::ISODate);
    });
    return local.withMilliseconds(time);
}

std::string isoText(Timestamp time) {
    thread_local TimeFormat universal([](std::chrono::seconds second) -> QString {
        const auto day = std::chrono::floor<std::chrono::days>(second);
        const QDate date = QDate(1970, 1, 1).addDays(day.count());
        const QTime clock = QTime(0, 0).addSecs(static_cast<int>((second - day).count()));
        return date.toString(Qt::ISODate) + u'T' + clock.toString(Qt::ISODate);
    });
    return universal.withMilliseconds(time) + 'Z';
}

std::string peerText(const LogSource& source) {
    return source.overheard && source.name != source.line ? source.name + " ⇄ " + source.line : source.name;
}

std::string entryText(const LogEntry& entry) {
    return entryPhrase(entry).text();
}

Phrase entryPhrase(const LogEntry& entry) {
    switch (entry.kind) {
    case LogKind::Request:
    case LogKind::Response:
        return summarize(entry.frame.pdu, entry.direction());
    case LogKind::Discarded:
        return say("Discarded %1 bytes", entry.frame.pdu.size());
    case LogKind::Unanswered:
        return entry.outgoing ? say("Response not sent") : say("No valid response");
    case LogKind::Raw:
        return toHex(entry.frame.pdu);
    default:
        return entry.detail->text;
    }
}

std::vector<std::uint16_t> valuesOf(const LogEntry& entry) {
    if (!entry.isMessage())
        return {};
    return carriedValues(entry.frame.pdu, entry.direction(),
                         entry.asked ? std::optional(entry.asked->count) : std::nullopt);
}

std::string valuesText(const LogEntry& entry, std::size_t most) {
    const std::vector<std::uint16_t> values = valuesOf(entry);
    std::string text;
    for (std::size_t i = 0; i < std::min(values.size(), most); ++i)
        text.append(i == 0 ? "" : " ").append(std::to_string(values[i]));
    return values.size() > most ? text + " ..." : text;
}

std::string traceLines(const LogEntry& entry) {
    std::string lead = clockText(entry.time) + ": ";
    if (entry.source && entry.source->relayed && entry.kind != LogKind::Event)
        lead += entry.source->side == Side::ToMaster ? "M " : "S ";
    const std::string first = lead + (entry.outgoing ? "> " : "< ");
    const std::string second = lead + "  ";
    const std::string reason = entry.problem() ? entry.problem()->text() : "";
    switch (entry.kind) {
    case LogKind::Request:
    case LogKind::Response:
        return first + messageLine(entry) + "\n" + second + meaningLine(entry) + "\n";
    case LogKind::Discarded:
        return first + toHex(entry.frame.pdu) + "\n" + second + entryText(entry) + ": " + reason + "\n";
    case LogKind::Unanswered:
        return second + entryText(entry) + ": " + reason + "\n";
    case LogKind::Raw:
        return first + entryText(entry) + "\n";
    case LogKind::Value:
        return second + entryText(entry) + "\n";
    case LogKind::Event:
        break;
    }
    constexpr std::array levels{"", "Fatal: ", "Error: ", "Warn: ", "Info: ", ""};
    return lead + levels[static_cast<std::size_t>(entry.level)] + entryText(entry) + reason + "\n";
}

} // namespace coilbox
