#include "engine/probing/procedures.h"
#include "protocol/dissect.h"

namespace coilbox {
namespace {

using Expect = ScriptStep::Expect;

std::vector<std::uint16_t> valuesIn(ByteView request, ByteView data) {
    Bytes response{request[0], 0};
    append(response, data);
    return carriedValues(response, Direction::Response, wordAt(request, 3));
}

std::string listOf(std::span<const std::uint16_t> values) {
    std::string text;
    for (const std::uint16_t value : values)
        text += (text.empty() ? "" : " ") + std::to_string(value);
    return text;
}

Phrase expectedText(const ScriptStep& step) {
    if (step.expect == Expect::Exception)
        return say("exception %1 (%2)", static_cast<unsigned>(step.exception), exceptionName(step.exception));
    if (step.expect != Expect::Data && step.expect != Expect::Quantity)
        return say("no response");
    if (!onlyReads(step.request))
        return say("a confirmation");
    return step.expect == Expect::Data ? listOf(valuesIn(step.request, step.data))
                                       : say("%1 values", wordAt(step.request, 3));
}

void judge(const ScriptStep& step, const Outcome& outcome, TestResult& result) {
    result.elapsed = outcome.elapsed;
    result.received = outcomeText(outcome);
    bool passed = false;
    if (step.expect == Expect::Exception) {
        passed = exceptionOf(outcome) == step.exception;
    } else if (step.expect != Expect::Data && step.expect != Expect::Quantity) {
        passed = isSilence(outcome);
    } else if (outcome.response && outcome.response->data.empty()) {
        passed = true;
        result.received = outcome.pdu.empty() ? say("no response, as after any broadcast") : say("a confirmation");
    } else if (outcome.response) {
        const std::vector<std::uint16_t> values = valuesIn(step.request, outcome.response->data.front());
        const std::vector<std::uint16_t> wanted =
            step.expect == Expect::Data ? valuesIn(step.request, step.data) : values;
        const auto difference = std::ranges::mismatch(values, wanted).in1;
        passed = difference == values.end();
        result.received = listOf(values);
        if (!passed)
            result.note = say("The first difference is at address %1, counted from 1.",
                              wordAt(step.request, 1) + (difference - values.begin()) + 1);
    }
    result.verdict = passed ? Verdict::Passed : Verdict::Failed;
}

class ScriptRun final : public TestProcedure {
public:
    ScriptRun(const Context& context, std::vector<ScriptStep> steps)
        : TestProcedure(context), m_steps(std::move(steps)) {}

private:
    Phrase obstacleTo(const ScriptStep& step) const {
        if (step.expect == Expect::SilenceAfterBadChecksum && m_context.line->config().packet == PacketType::Tcp)
            return say("TCP packets have no checksum.");
        if (onlyReads(step.request) && m_context.line->isUnansweredBroadcast(step.slaveId))
            return say("A broadcast cannot read.");
        return {};
    }

    Asking send(const ScriptStep& step) {
        if (step.expect != Expect::SilenceAfterBadChecksum)
            return ask(step.slaveId, step.request);
        return sendRaw(wrapWithBadChecksum(m_context.line->config().packet, {0, step.slaveId, step.request}),
                       onlyReads(step.request) ? Content::KnownToRead : Content::AsItLooks);
    }

    Task<Result<>> run() override {
        const auto writing =
            std::ranges::find_if(m_steps, [](const ScriptStep& step) { return !onlyReads(step.request); });
        if (m_context.policy.writesLocked && writing != m_steps.end())
            co_return fail(ProblemId::WritesLocked, say("the script, which writes in line %1", writing->line));
        for (const ScriptStep& step : m_steps) {
            TestResult result{.name = step.name, .expected = expectedText(step), .line = step.line};
            if (const Phrase obstacle = obstacleTo(step); !obstacle.empty()) {
                result.note = obstacle;
            } else {
                const Outcome outcome = co_await send(step);
                if (ending() && !outcome.wasSent)
                    break;
                judge(step, outcome, result);
            }
            report(std::move(result));
            if (ending())
                break;
        }
        co_return verdict();
    }

    std::vector<ScriptStep> m_steps;
};

} // namespace

std::unique_ptr<Procedure> makeScriptRun(const Procedure::Context& context, std::vector<ScriptStep> steps) {
    return std::make_unique<ScriptRun>(context, std::move(steps));
}

} // namespace coilbox
