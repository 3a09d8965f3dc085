#include "engine/slave/relay.h"

namespace coilbox {
namespace {

// Each master has one request at the slave at a time; only unanswered broadcasts can pile up.
constexpr std::size_t mostQueuedBroadcasts = 256;

// The relay judges nothing that it passes on, so it reads requests as tolerantly as it can.
Result<Request> understand(const DeviceState& device, ByteView pdu, const ProtocolRules& rules) {
    return parseRequest(pdu, {0xFFFF, false, false, rules.allowLongMessages}, {device.model().layout.countUnit()});
}

// Gateway exceptions mean nothing to a master that expects a serial line's silence.
Reply toMaster(const Interface& from, Reply reply) {
    const bool gatewayException = isException(reply.pdu) && reply.pdu.size() > 1 &&
                                  (ExceptionCode{reply.pdu[1]} == ExceptionCode::GatewayPathUnavailable ||
                                   ExceptionCode{reply.pdu[1]} == ExceptionCode::GatewayTargetFailed);
    if (gatewayException && !from.alwaysResponds)
        reply.pdu.clear();
    return reply;
}

Reply replyFor(const Frame& request, const Outcome& outcome) {
    const Bytes& asked = request.pdu;
    if (!outcome.response) {
        const Problem& problem = outcome.response.error();
        return {problem.is(ProblemKind::Exception) ? outcome.reply : exceptionResponse(asked[0], exceptionFor(problem)),
                problem};
    }
    if (outcome.reply.empty() && !expectsResponse(asked))
        return {{}, Problem(ProblemId::ListenOnly, request.slaveId)};
    if (outcome.reply.empty()) {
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
        asked[0] <= static_cast<std::uint8_t>(FunctionCode::ReadInputRegisters)) {
        Bytes pdu{asked[0]};
        appendByteCount(pdu, response.data.front().size());
        append(pdu, response.data.front());
        return {std::move(pdu)};
    }
    return {outcome.reply};
}

struct Observer {
    DeviceState& device;
    const Response& response;

    void saw(const Location& start, std::size_t count, std::size_t block) const {
        if (block < response.data.size())
            device.observe(start, count, response.data[block], false);
    }

    void operator()(const ReadRequest& request) const {
        saw({request.table, 0, request.range.address}, request.range.count, 0);
    }

    void operator()(const WriteRequest& request) const {
        const bool oneCell = request.single && request.table == Table::Holding;
        const std::size_t count =
            oneCell ? device.model().layout.countFor(request.data.size(), 1) : request.range.count;
        device.observe({request.table, 0, request.range.address}, count, request.data, true);
    }

    void operator()(const ReadWriteRequest& request) const {
        device.observe({Table::Holding, 0, request.write.address}, request.write.count, request.data, true);
        saw({Table::Holding, 0, request.read.address}, request.read.count, 0);
    }

    void operator()(const FileRequest& request) const {
        for (std::size_t i = 0; i < request.groups.size(); ++i) {
            const FileGroup& group = request.groups[i];
            const Location start{Table::File, group.file, group.range.address};
            if (request.writes)
                device.observe(start, group.range.count, group.data, true);
            else
                saw(start, group.range.count, i);
        }
    }

    void operator()(const MaskWriteRequest& request) const { device.observeMask(request); }

    void operator()(const QueueRequest& request) const {
        const std::size_t size = response.data.empty() ? 0 : response.data.front().size();
        if (device.model().layout.countUnit() == CountUnit::Words)
            saw({Table::Holding, 0, request.address + 1U}, size / 2, 0);
    }

    void operator()(const auto&) const {}
};

} // namespace

DeviceState* Relay::watched(const Interface& from, SlaveId slaveId) const {
    const auto found = std::ranges::find_if(m_devices, [&](const auto& device) {
        return device->config().slaveId == slaveId && device->config().isServedOn(from);
    });
    return found == m_devices.end() ? nullptr : found->get();
}

// Where the device's settings leave the size open, the master is the judge.
std::vector<std::size_t> Relay::expectedSizes(const DeviceState& device, ByteView pdu) const {
    if (device.config().polling.limits.dummyRequest)
        return {};
    const Result<Request> request = understand(device, pdu, m_policy.general.rules);
    const auto* read = request ? std::get_if<ReadRequest>(&*request) : nullptr;
    const CountUnit unit = device.model().layout.countUnit();
    if (!read || (unit == CountUnit::Values && !holdsBits(read->table)))
        return {};
    const std::size_t count = read->range.count;
    return {holdsBits(read->table) ? bytesForBits(count) : unit == CountUnit::Words ? 2 * count : count};
}

std::optional<Reply> Relay::handle(const Interface& from, const Frame& request,
                                   const std::function<ReplyPath()>& defer) {
    const DeviceState* device = watched(from, request.slaveId);
    const auto served =
        std::ranges::find_if(m_devices, [&](const auto& each) { return each->config().isServedOn(from); });
    const DeviceState* route = device ? device : served != m_devices.end() ? served->get() : m_devices.front().get();
    Channel& channel = m_channelOf(route->config());
    const Question question{request.slaveId, request.pdu, expectedSizes(*route, request.pdu)};

    // The master does not wait for this one, so its next request must not cancel it.
    if (request.slaveId == broadcastId && !from.alwaysResponds) {
        if (channel.queuedCount() >= mostQueuedBroadcasts)
            return Reply{{}, Problem(ProblemId::RequestFlood, mostQueuedBroadcasts)};
        channel.submit(
            {question, Priority::Background, m_lifetime,
             [this, &from, &channel, request](const Outcome& outcome) { note(from, channel, request, outcome); },
             true});
        return Reply{{}, Problem(ProblemId::BroadcastUnanswered)};
    }
    ReplyPath path = defer();
    channel.submit({question, Priority::Background, path.owner,
                    [this, &from, &channel, request, send = std::move(path.send)](const Outcome& outcome) {
                        send(toMaster(from, replyFor(request, outcome)));
                        note(from, channel, request, outcome);
                    },
                    true});
    return std::nullopt;
}

void Relay::note(const Interface& from, const Channel& channel, const Frame& request, const Outcome& outcome) {
    const DeviceState* addressed = watched(from, request.slaveId);
    for (const auto& device : m_devices) {
        // Where ID 0 gets an answer, it is one device's address and says nothing about the others.
        const bool reached =
            outcome.reply.empty() && request.slaveId == broadcastId && &m_channelOf(device->config()) == &channel;
        if (device.get() != addressed && !reached)
            continue;
        if (!reached)
            device->countTransaction(outcome.response, outcome.elapsed, outcome.wasSent);
        if (!outcome.response || device->registerCount() == 0)
            continue;
        if (const Result<Request> understood = understand(*device, request.pdu, m_policy.general.rules))
            std::visit(Observer{*device, *outcome.response}, *understood);
    }
}

} // namespace coilbox
