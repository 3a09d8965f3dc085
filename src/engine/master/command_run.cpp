#include "engine/master/command_run.h"

#include <utility>

namespace coilbox {

CommandRun::~CommandRun() {
    if (!m_finished)
        m_journal.finish(JobResult{m_job, Problem(ProblemId::Cancelled)});
}

void CommandRun::sendNext() {
    while (m_next < m_items.size()) {
        m_result = {m_job, m_items[m_next].command.name};
        if (submit(m_items[m_next].command))
            return;
    }
    m_finished = true;
    m_journal.finish(JobResult{m_job, m_firstProblem});
}

bool CommandRun::submit(const Command& command) {
    const Item& item = m_items[m_next];
    const Result<CommandMessage> message = buildCommand(command, item.layout, m_policy.general.rules);
    if (!message) {
        finishCommand(message.error());
        return false;
    }
    m_result.warnings.insert(m_result.warnings.end(), message->warnings.begin(), message->warnings.end());
    item.line->submit({message->request, Priority::User, weak_from_this(),
                       [this, command](const Outcome& outcome) { received(command, outcome); }, true});
    return true;
}

void CommandRun::received(const Command& command, const Outcome& outcome) {
    m_result.pdu = outcome.pdu;
    m_result.elapsed += outcome.elapsed;
    if (!outcome.response) {
        finishCommand(outcome.response.error());
        return sendNext();
    }
    const Response& response = *outcome.response;
    if (response.warning)
        m_result.warnings.push_back(*response.warning);
    const std::vector<ResultRow> rows = decodeResult(command, m_items[m_next].layout, response, outcome.pdu);
    m_result.rows.insert(m_result.rows.end(), rows.begin(), rows.end());

    std::optional<Problem> problem;
    if (command.is({43}) && response.nextObject && *response.nextObject <= command.objectId &&
        !response.objects.empty() && *response.nextObject <= response.objects.back().id) {
        problem = Problem(ProblemId::BadResponseField, "next object", toHex(Bytes{*response.nextObject}),
                          say("above the last one sent"));
    } else if (command.is({43}) && response.nextObject) {
        Command rest = command;
        rest.objectId = *response.nextObject;
        if (++m_continuations > 255)
            problem = Problem(ProblemId::OverLimit, say("responses with \"more follows\""), 255);
        else if (submit(rest))
            return;
    }
    finishCommand(problem);
    sendNext();
}

void CommandRun::finishCommand(std::optional<Problem> problem) {
    if (!m_firstProblem)
        m_firstProblem = problem;
    m_result.problem = std::move(problem);
    m_journal.finish(std::exchange(m_result, {}));
    m_continuations = 0;
    ++m_next;
}

} // namespace coilbox
