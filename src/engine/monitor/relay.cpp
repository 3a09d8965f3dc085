#include "engine/monitor/relay.h"

#include "engine/line/line.h"
#include "engine/master/remote_device.h"
#include "protocol/dissect.h"

namespace coilbox {
namespace {

// Each master has one request at the slave at a time; only unanswered broadcasts can pile up.
constexpr std::size_t mostQueuedBroadcasts = 256;

// Gateway exceptions mean nothing to a master that expects a serial line's silence.
OutgoingResponse toMaster(const Interface& from, OutgoingResponse outgoing) {
    if (!from.alwaysResponds && isException(outgoing.pdu) && outgoing.pdu.size() > 1 &&
        isGatewayException(ExceptionCode{outgoing.pdu[1]}))
        outgoing.pdu.clear();
    return outgoing;
}

OutgoingResponse responseFor(const Frame& request, const Outcome& outcome) {
    const Bytes& asked = request.pdu;
    if (!outcome.response) {
        const Problem& problem = outcome.response.error();
        return {problem.is(ProblemKind::Exception) ? outcome.pdu : exceptionResponse(asked[0], exceptionFor(problem)),
                problem};
    }
    if (outcome.pdu.empty() && !expectsResponse(asked))
        return {{}, Problem(ProblemId::ListenOnly, request.slaveId)};
    if (outcome.pdu.empty()) {
        // A broadcast that the slaves did not answer, for a master that expects an answer.
        const FunctionCode function{asked[0]};
        if (!isEchoedWhole(asked) && function != FunctionCode::WriteMultipleCoils &&
            function != FunctionCode::WriteMultipleRegisters)
            return {exceptionResponse(asked[0], ExceptionCode::GatewayTargetFailed), Problem(ProblemId::BroadcastRead)};
        return {toBytes(
            ByteView(asked).first(isEchoedWhole(asked) ? asked.size() : std::min<std::size_t>(5, asked.size())))};
    }
    // What lenient checking let through is passed on as the standard wants it.
    const Response& response = *outcome.response;
    if (response.warning && response.data.size() == 1 &&
        asked[0] <= static_cast<std::uint8_t>(FunctionCode::ReadInputRegisters))
        return {readResponse(asked[0], response.data.front())};
    return {outcome.pdu};
}

} // namespace

RemoteDevice* Relay::watched(const Interface& from, SlaveId slaveId) const {
    const auto found = std::ranges::find_if(m_devices, [&](const auto& device) {
        return device->config().slaveId == slaveId && device->config().isServedOn(from);
    });
    return found == m_devices.end() ? nullptr : *found;
}

// With one way to go, every ID goes there. With several, a guess could take a write to another line's slave.
const RemoteDevice* Relay::routeFor(const Interface& from, SlaveId slaveId) const {
    if (const RemoteDevice* device = watched(from, slaveId))
        return device;
    const bool anyServed =
        std::ranges::any_of(m_devices, [&](const auto& each) { return each->config().isServedOn(from); });
    const RemoteDevice* first = nullptr;
    for (const auto& device : m_devices) {
        if (anyServed && !device->config().isServedOn(from))
            continue;
        if (first && first->line != device->line)
            return nullptr;
        first = first ? first : device;
    }
    return first;
}

std::optional<OutgoingResponse> Relay::handle(const Interface& from, const Frame& request,
                                              const std::function<ResponsePath()>& defer) {
    const RemoteDevice* route = routeFor(from, request.slaveId);
    // On a shared bus, a broadcast is also for the slaves behind the monitor.
    const auto passes = [&](const Interface& at) {
        return at.passedIds.empty() || at.passedIds.contains(request.slaveId) ||
               (request.slaveId == broadcastId && !from.alwaysResponds);
    };
    if (!passes(from) || (route && !passes(route->line->config())))
        return toMaster(from, {exceptionResponse(request.pdu[0], ExceptionCode::GatewayPathUnavailable),
                               Problem(ProblemId::OtherSlave, request.slaveId)});
    if (!route)
        return toMaster(from, {exceptionResponse(request.pdu[0], ExceptionCode::GatewayPathUnavailable),
                               Problem(ProblemId::NoRoute, request.slaveId,
                                       say("no device has this ID, and there are several interfaces"))});
    Line& line = *route->line;
    Transaction transaction{
        .request = {request.slaveId, request.pdu, expectedSizes(route->config(), request.pdu, m_policy.general.rules)},
        .impatient = true,
        .isRelayed = true};

    // The master does not wait for this one, so its next request must not cancel it.
    if (request.slaveId == broadcastId && !from.alwaysResponds) {
        if (m_policy.writesLocked && !onlyReads(request.pdu))
            return OutgoingResponse{{}, Problem(ProblemId::WritesLocked, summarize(request.pdu, Direction::Request))};
        if (line.queuedCount() >= mostQueuedBroadcasts)
            return OutgoingResponse{{}, Problem(ProblemId::RequestFlood, mostQueuedBroadcasts)};
        transaction.owner = m_lifetime;
        transaction.done = [](const Outcome&) {};
        line.submit(std::move(transaction));
        return OutgoingResponse{{}, Problem(ProblemId::BroadcastUnanswered)};
    }
    ResponsePath path = defer();
    transaction.owner = path.owner;
    if (!onlyReads(request.pdu))
        transaction.checkBeforeSending = [hasLeft = std::move(path.mayHaveGivenUp)] {
            return hasLeft() ? fail(ProblemId::Cancelled) : Result<>();
        };
    transaction.done = [this, &from, request, send = std::move(path.send)](const Outcome& outcome) {
        send(toMaster(from, responseFor(request, outcome)));
        if (RemoteDevice* device = watched(from, request.slaveId))
            device->tally.count(outcome);
    };
    line.submit(std::move(transaction));
    return std::nullopt;
}

} // namespace coilbox
