#include "engine/monitor/transcriber.h"

#include "protocol/request.h"

namespace coilbox {
namespace {

// What is wrong with a request for any slave. Its counts and addresses are for the slave to judge.
std::optional<Problem> malformationOf(ByteView pdu, const ProtocolRules& rules) {
    // The size of a file's records is the slave's own business too.
    if (FunctionCode{pdu[0]} == FunctionCode::WriteFileRecord)
        return std::nullopt;
    const Result<Request> request = parseRequest(pdu, rules, {.unit = CountUnit::Values, .fileGroupSize = {}});
    if (request || (request.error().id != ProblemId::RequestSize && request.error().id != ProblemId::BadCoilValue))
        return std::nullopt;
    return request.error();
}

} // namespace

Transcriber::Transcriber(const DialogueOptions& options, std::array<LogSourcePtr, 2> sources,
                         const ProtocolRules& rules, Journal& journal, Sink sink, Timestamp epoch)
    : dialogue(options, *this), m_sources(std::move(sources)), m_rules(rules), m_journal(journal),
      m_sink(std::move(sink)), m_epoch(epoch) {}

Timestamp Transcriber::stampOf(Instant time) const {
    return m_epoch + std::chrono::duration_cast<Timestamp::duration>(time.time_since_epoch());
}

std::uint64_t Transcriber::request(const Frame& frame, ByteView wire, Instant time) {
    const std::uint64_t sequence =
        m_journal.request(source(), frame, wire, false, stampOf(time), malformationOf(frame.pdu, m_rules)).sequence;
    if (onFrame)
        onFrame();
    if (frame.slaveId == broadcastId && source()->packet != PacketType::Tcp)
        m_sink({source()->line, std::nullopt, frame.pdu, {Response(), {}, {}, true}, {time, time, stampOf(time)}});
    return sequence;
}

void Transcriber::response(const Frame& frame, ByteView wire, Instant time, const Asked* asked,
                           std::optional<Problem> remark) {
    if (onFrame)
        onFrame();
    if (remark)
        m_journal.report(source()->line, *remark);
    if (!asked)
        return m_journal.response(source(), frame, wire, false, {}, {}, remark, stampOf(time));

    // Registers wider than 16 bits are no fault in a device that we know nothing about.
    const ByteView request = asked->frame.pdu;
    std::optional<std::size_t> size = standardDataSize(request);
    if (size && FunctionCode{request[0]} > FunctionCode::ReadDiscreteInputs && frame.pdu.size() > 2 &&
        registerWidth(frame.pdu.size() - 2, *size / 2))
        size.reset();
    Result<Response> checked =
        checkResponse(asked->frame, frame.pdu, size ? std::span(&*size, 1) : std::span<std::size_t>(), m_rules);
    if (!checked)
        remark = checked.error();
    const auto elapsed =
        std::chrono::duration_cast<std::chrono::microseconds>(std::max(time, asked->time) - asked->time);
    m_journal.response(source(), frame, wire, false, {asked->token, rangeOf(request), true}, elapsed, remark,
                       stampOf(time));
    m_sink({source()->line,
            asked->frame.slaveId,
            request,
            {std::move(checked), frame.pdu, elapsed, true},
            {asked->time, time, stampOf(time)}});
}

void Transcriber::discarded(ByteView wire, Instant time, const Problem& why) {
    m_journal.discarded(source(), wire, why, stampOf(time));
    m_journal.report(source()->line, why);
}

void Transcriber::unanswered(const Asked& asked, Instant time) {
    const Problem silence(ProblemId::Unanswered, asked.frame.slaveId);
    m_journal.unanswered(source(), asked.frame.slaveId, asked.frame.pdu[0], {asked.token}, silence, stampOf(time));
    m_journal.report(source()->line, silence);
    m_sink({source()->line,
            asked.frame.slaveId,
            asked.frame.pdu,
            {fail(silence), {}, {}, true},
            {asked.time, time, stampOf(time)}});
}

void Transcriber::mayHaveWritten(const Frame& write, Instant time) {
    m_sink({.host = source()->line,
            .slaveId = write.slaveId,
            .request = write.pdu,
            .outcome = {fail(ProblemId::Unanswered, write.slaveId), {}, {}, true},
            .stamp = {time, time, stampOf(time)},
            .isWarning = true});
}

} // namespace coilbox
