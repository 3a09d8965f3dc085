#include "engine/probing/procedure.h"

#include "protocol/listen/shape.h"

namespace coilbox {

Procedure::~Procedure() {
    if (!isFinished() && !m_context.onEnd)
        m_context.journal.finish(JobResult{job(), Problem(ProblemId::Cancelled)});
}

void Procedure::start() {
    m_task.emplace(runAndReport()).start();
}

Task<bool> Procedure::runAndReport() {
    const Result<> result = co_await run();
    if (m_context.onEnd)
        m_context.onEnd(result);
    else
        m_context.journal.finish(JobResult{job(), result ? std::nullopt : std::optional(result.error())});
    co_return true;
}

std::optional<Problem> Procedure::takeLinkFailure() {
    return m_ending && m_ending->is(ProblemKind::Link) ? std::exchange(m_ending, std::nullopt) : std::nullopt;
}

void Procedure::Asking::await_suspend(std::coroutine_handle<> asker) {
    m_transaction.owner = m_owner.m_lifetime;
    m_transaction.impatient = true;
    m_transaction.done = [this, asker](const Outcome& outcome) {
        m_outcome = outcome;
        if (!outcome.response && outcome.response.error().is(ProblemKind::Link) && !outcome.wasSent)
            m_owner.end(outcome.response.error());
        asker.resume();
    };
    m_owner.m_context.line->submit(std::move(m_transaction));
}

void Procedure::Pause::await_suspend(std::coroutine_handle<> waiter) const {
    owner.m_paused = waiter;
    owner.m_reminder.ringBy(clockNow() + length);
}

Procedure::Asking Procedure::ask(SlaveId slaveId, const Bytes& pdu) {
    OutgoingRequest request{slaveId, pdu};
    if (const auto size = standardDataSize(pdu))
        request.dataSizes = {*size};
    return {*this, {.request = std::move(request), .isProbe = true}};
}

Procedure::Asking Procedure::sendRaw(const Bytes& wire, Content content) {
    return {*this, {.request = {0, wire, {}, true}, .isProbe = true, .knownToRead = content == Content::KnownToRead}};
}

std::optional<ExceptionCode> exceptionOf(const Outcome& outcome) {
    if (outcome.response || !outcome.response.error().is(ProblemKind::Exception) || outcome.pdu.size() < 2)
        return std::nullopt;
    return ExceptionCode{outcome.pdu[1]};
}

bool isSilence(const Outcome& outcome) {
    if (outcome.response)
        return outcome.pdu.empty();
    const auto exception = exceptionOf(outcome);
    const Problem& problem = outcome.response.error();
    return problem.is(ProblemKind::Silence) || problem.id == ProblemId::ConnectionClosed ||
           (exception && isGatewayException(*exception));
}

Phrase outcomeText(const Outcome& outcome) {
    if (const auto exception = exceptionOf(outcome))
        return say("exception %1 (%2)", outcome.pdu[1], exceptionName(*exception));
    if (isSilence(outcome))
        return say("no response");
    if (!outcome.response)
        return outcome.response.error().phrase();
    return outcome.response->warning ? outcome.response->warning->phrase() : say("the response %1", toHex(outcome.pdu));
}

} // namespace coilbox
