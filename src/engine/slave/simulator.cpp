#include "engine/slave/simulator.h"

#include "engine/core/journal.h"

namespace coilbox {

std::optional<OutgoingResponse> Simulator::handle(const Interface& from, const Frame& request,
                                                  const std::function<ResponsePath()>&) {
    const bool broadcast = request.slaveId == broadcastId;
    const bool responds = from.alwaysResponds || !broadcast;
    const auto execute = [&](SimulatedDevice& device, bool mayRespond) {
        const Reception reception{device.config().own.over(m_policy.general).rules, broadcast, mayRespond,
                                  m_policy.writesLocked};
        return m_learner ? m_learner->answer(&device, request.slaveId, request.pdu, reception)
                         : device.execute(request.pdu, reception);
    };
    SimulatedDevice* addressed = nullptr;
    SimulatedDevice* first = nullptr;
    std::size_t served = 0;
    for (const auto& device : m_devices) {
        if (!device->config().isServedOn(from))
            continue;
        device->diagnostics.sawFrame();
        first = first ? first : device.get();
        ++served;
        const SlaveId id = device->config().slaveId;
        if (id == request.slaveId || (id == broadcastId && !addressed))
            addressed = device.get();
    }
    const bool isDirect = request.slaveId == directUnitId && from.packet == PacketType::Tcp && served == 1;
    addressed = addressed || !(broadcast || isDirect) ? addressed : first;
    if (!addressed && m_learner && !broadcast) {
        Execution done = m_learner->answer(nullptr, request.slaveId, request.pdu,
                                           {m_policy.general.rules, false, true, m_policy.writesLocked});
        if (done.pdu.empty())
            return OutgoingResponse{{}, Problem(ProblemId::ListenOnly, request.slaveId)};
        return OutgoingResponse{std::move(done.pdu), std::move(done.refusal), done.asciiDelimiter};
    }
    if (!addressed) {
        return OutgoingResponse{
            from.alwaysResponds ? exceptionResponse(request.pdu[0], ExceptionCode::GatewayTargetFailed) : Bytes(),
            Problem(ProblemId::OtherSlave, request.slaveId)};
    }

    const bool offline = addressed->config().offline;
    Execution done = offline ? Execution() : execute(*addressed, responds);
    if (broadcast && !onlyReads(request.pdu)) {
        // A master that gets an answer has no reason to think that it reached more than one.
        if (responds && served > 1)
            m_journal.report(from.name, Problem(ProblemId::AnsweredBroadcast, served));
        for (const auto& device : m_devices) {
            if (device.get() != addressed && device->config().isServedOn(from) && !device->config().offline)
                execute(*device, false);
        }
    }
    if (done.pdu.empty())
        return OutgoingResponse{
            {}, Problem(offline ? ProblemId::DeviceOffline : ProblemId::ListenOnly, addressed->config().slaveId)};
    if (!responds)
        return OutgoingResponse{
            {}, done.refusal.value_or(Problem(ProblemId::BroadcastUnanswered)), done.asciiDelimiter};
    return OutgoingResponse{std::move(done.pdu), std::move(done.refusal), done.asciiDelimiter};
}

void Simulator::overhear(const Interface& from, const Result<Frame>& frame) {
    for (const auto& device : m_devices) {
        if (!device->config().isServedOn(from))
            continue;
        if (frame)
            device->diagnostics.sawFrame();
        else
            device->diagnostics.sawDamage(frame.error().id == ProblemId::FrameTooLong ||
                                          frame.error().id == ProblemId::PduTooLarge);
    }
}

} // namespace coilbox
