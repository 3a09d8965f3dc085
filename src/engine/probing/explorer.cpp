#include "engine/probing/explorer.h"

#include "protocol/dissect.h"

namespace coilbox {

Explorer::Explorer(const Setup& setup)
    : Procedure({setup.job, nullptr, m_policy, setup.journal, setup.onEnd}),
      m_lines(setup.lines), m_policy{setup.general, true} {
    m_policy.general.mode = Mode::Master;
    m_policy.explores = true;
}

Task<Result<>> Explorer::run() {
    const Result<> result = co_await explore();
    // A port or a device that takes one link at a time must be free for whatever the user does next.
    co_await pause();
    m_line.reset();
    if (!m_context.onEnd && m_requests > 0)
        journal().inform(say("Probes sent: %1. They do not count in the statistics", m_requests));
    co_return result;
}

void Explorer::open(Interface link) {
    link.disconnectAfterPass = false;
    m_line.reset();
    m_line = m_lines.open(link, m_policy);
    m_context.line = m_line.get();
}

void Explorer::reportProgress(double share, Phrase doing) {
    if (!m_context.onEnd)
        journal().progress({job(), share, std::move(doing)});
}

Task<Outcome> Explorer::probe(SlaveId slaveId, Bytes request) {
    Outcome outcome = co_await ask(slaveId, request);
    m_requests += outcome.wasSent ? 1 : 0;
    const bool pairsByOrder = line().config().packet != PacketType::Tcp || !general().rules.strict;
    if (pairsByOrder && outcome.wasSent && !wasAnswered(outcome.response) && rangeOf(request))
        m_mayAnswerLate.insert(slaveId);
    // One such frame may be a late response to the search for the slave.
    if (m_yieldsToOtherMasters && line().strangersHeard() > 1)
        end(Problem(ProblemId::LineInUse, line().config().endpoint.address()));
    co_return outcome;
}

Task<Outcome> Explorer::probePatiently(SlaveId slaveId, Bytes request) {
    constexpr Milliseconds longestWait{1500};
    for (Milliseconds wait{5};; wait *= 2) {
        Outcome outcome = co_await probe(slaveId, request);
        if (exceptionOf(outcome) != ExceptionCode::DeviceBusy || ending())
            co_return outcome;
        if (wait > longestWait) {
            end(outcome.response.error());
            co_return outcome;
        }
        co_await pause(wait);
    }
}

Task<Result<Bytes>> Explorer::read(SlaveId slaveId, Table table, Range range) {
    if (ending())
        co_return fail(*ending());
    const Bytes request = encodeRequest(ReadRequest{table, range});
    // A slave answers in order. Once something has come and the line has fallen silent, it owes nothing more.
    for (int tries = 0; tries < 3 && !ending(); ++tries) {
        const bool isInDoubt = m_mayAnswerLate.contains(slaveId);
        const Outcome outcome = co_await probePatiently(slaveId, request);
        if (!isInDoubt || !wasAnswered(outcome.response))
            co_return outcome.response.map([](const Response& response) { return response.data.front(); });
        const bool isSilent = co_await awaitSilence();
        if (isSilent)
            m_mayAnswerLate.erase(slaveId);
    }
    co_return fail(ending().value_or(Problem(ProblemId::UnexpectedFrame)));
}

Task<bool> Explorer::awaitSilence() {
    for (int tries = 0; tries < 5 && !ending(); ++tries) {
        const std::uint64_t before = line().bytesHeard();
        co_await pause(general().responseTimeout);
        if (line().bytesHeard() == before)
            co_return true;
    }
    co_return false;
}

Task<std::string> Explorer::identificationOf(SlaveId slaveId) {
    const Bytes basic = encodeRequest(IdentificationRequest{IdentificationAccess::Basic, 0});
    const Outcome objects = co_await probe(slaveId, basic);
    std::string text;
    for (const IdentificationObject& object : objects.response.value_or(Response()).objects)
        text += (text.empty() ? "" : ", ") + printable(object.value);
    if (!text.empty() || ending())
        co_return text;
    const Bytes report = encodeRequest(StatusRequest{FunctionCode::ReportSlaveId});
    const Outcome reported = co_await probe(slaveId, report);
    co_return reported.response ? slaveIdText(reported.response->data.front()) : "";
}

} // namespace coilbox
