#pragma once

#include "engine/core/policy.h"
#include "engine/slave/learner.h"
#include "engine/slave/request_handler.h"

namespace coilbox {

// Slave mode: finds the simulated devices that a request is for.
class Simulator final : public RequestHandler {
public:
    Simulator(const SimulatedDevices& devices, std::optional<Learner>& learner, const Policy& policy, Journal& journal)
        : m_devices(devices), m_learner(learner), m_policy(policy), m_journal(journal) {}

    std::optional<OutgoingResponse> handle(const Interface& from, const Frame& request,
                                           const std::function<ResponsePath()>& defer) override;
    void overhear(const Interface& from, const Result<Frame>& frame) override;

private:
    const SimulatedDevices& m_devices;
    std::optional<Learner>& m_learner;
    const Policy& m_policy;
    Journal& m_journal;
};

} // namespace coilbox
