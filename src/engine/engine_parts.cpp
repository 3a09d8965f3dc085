#include "engine/engine_parts.h"

#include "config/endpoint_url.h"
#include "config/renaming.h"
#include "engine/monitor/mirror.h"
#include "engine/monitor/relay.h"
#include "engine/slave/simulator.h"

namespace coilbox {

Engine::Parts::Parts(Engine& owner)
    : engine(owner), journal(study.statistics, [&owner] { Q_EMIT owner.changed(); }),
      witness(journal, std::bind_front(&Parts::simulatedSamples, this)),
      alarms(journal, {std::bind_front(&Engine::deviceStatus, &owner), std::bind_front(&Witness::keep, &witness),
                       std::bind_front(&Parts::alarmChanged, this)}),
      plant(policy, journal, cache, lines,
            {std::bind_front(&Parts::record, this), std::bind_front(&Parts::passed, this),
             std::bind_front(&Parts::readBetweenPasses, this)}),
      calculator(journal, {std::bind_front(&AlarmWatch::judge, &alarms), std::bind_front(&Parts::renewed, this)}) {}

// The links that close now would raise alarms, with nobody left to ask about the devices.
Engine::Parts::~Parts() {
    alarms.setRunning(false);
    witness.configure(nullptr);
}

void Engine::Parts::configure(std::shared_ptr<const Configuration> next, bool fresh) {
    const std::shared_ptr<const Configuration> before = config;
    fresh = fresh || !before || before->general.mode != next->general.mode ||
            before->general.listensOnly() != next->general.listensOnly();
    // A running master must not turn into a running slave by one click, nor a new file run unasked.
    if (fresh) {
        stop();
        study = {};
        learner.reset();
    }
    config = std::move(next);
    policy.general = config->general;
    faults.configure(config->faults, config->general.seed);
    journal.configure(config->logging, tracing);
    calculator.suspend();
    m_isReconfiguring = true;
    if (running)
        closeChangedLinks(*before);
    const auto polled = config->general.asks() ? withInputsInStep(config) : config;
    plant.configure(polled, fresh ? nullptr : before.get());
    rebuildSimulated(fresh ? nullptr : before.get());
    m_isReconfiguring = false;
    std::vector<FormulaDevice*> devices;
    for (RemoteDevice* device : plant.devices())
        devices.push_back(&device->values);
    for (const auto& device : simulated)
        devices.push_back(device.get());
    witness.configure(running ? config : nullptr);
    alarms.configure(*config, fresh);
    calculator.configure(*polled, std::move(devices));
    if (learner)
        learner->handOver(simulated);
    journal.touch();
    if (running)
        open();
}

void Engine::Parts::open() {
    if (const Result<> runnable = config->checkRunnable(); !runnable)
        return stopWith(runnable.error());
    witness.configure(config);
    alarms.setRunning(true);
    calculator.setRunning(true);
    if (config->general.mode == Mode::Slave) {
        if (!animator || animator->seed() != config->general.seed)
            animator.emplace(config->general.seed, recordings, calculator, journal);
        if (const Result<> moving = animator->animate(*config, simulated); !moving)
            return stopWith(moving.error());
    }
    if (!std::exchange(running, true))
        faults.restart();
    failure.reset();
    journal.touch();
    const General& general = config->general;
    if (general.asks())
        plant.openLines(*config, polling);
    if (general.listensOnly())
        openSniffers();
    if (general.uses(Side::ToMaster) && servers.empty())
        openServers();
}

void Engine::Parts::stop() {
    servers.clear();
    handler.reset();
    animator.reset();
    procedures.clear();
    commandRuns.clear();
    for (const auto& [name, sniffer] : sniffers)
        sniffer->finish();
    // A master's last round is recorded as it was, not as Stop leaves it.
    for (RemoteDevice* device : plant.devices())
        device->values.endRoundOlderThan({});
    alarms.setRunning(false);
    witness.configure(nullptr);
    calculator.setRunning(false);
    for (const auto& [name, sniffer] : std::exchange(sniffers, {}))
        cache.interrupt(sniffer->config());
    plant.closeLines();
    plant.stop();
    for (const auto& device : simulated) {
        device->diagnostics = {};
        device->tally.forgetHealth();
    }
    if (std::exchange(running, false))
        journal.inform(say("Stopped"));
    polling = false;
    failure.reset();
    m_stopper.cancel();
    m_comingFailure.reset();
}

void Engine::Parts::stopWith(const Problem& problem) {
    running = false;
    stop();
    failure = problem;
    journal.report("", problem, LogLevel::Fatal);
}

void Engine::Parts::setPolling(bool on) {
    polling = on && config->general.asks();
    plant.setPolling(polling);
    journal.touch();
}

SimulatedDevice* Engine::Parts::simulatedNamed(const std::string& name) const {
    const auto found = std::ranges::find_if(simulated, [&](const auto& each) { return each->config().name == name; });
    return found == simulated.end() ? nullptr : found->get();
}

RealPlant::Member* Engine::Parts::memberFor(JobId job, const std::string& name) {
    RealPlant::Member* member = plant.find(name);
    if (member && member->poller)
        return member;
    refuse(job);
    return nullptr;
}

void Engine::Parts::refuse(JobId job) {
    journal.finish(
        JobResult{job, Problem(config->general.listensOnly() ? ProblemId::ListeningOnly : ProblemId::NotRunning)});
}

void Engine::Parts::begin(JobId job, const std::string& deviceName, const ProcedureMaker& make) {
    const RealPlant::Member* member = memberFor(job, deviceName);
    if (!member)
        return;
    std::erase_if(procedures, std::mem_fn(&Procedure::isFinished));
    procedures.emplace_back(make({job, member->device.line, policy, journal}, member->device.config()))->start();
}

void Engine::Parts::explore(JobId job, Milliseconds timeout, const ExplorerMaker& make) {
    if (running)
        return journal.finish(JobResult{job, Problem(ProblemId::StillRunning)});
    General general = config->general;
    general.responseTimeout = timeout;
    procedures.clear();
    procedures.emplace_back(make({job, general, journal, lines}))->start();
}

RunStatus Engine::Parts::runStatus() const {
    RunStatus status{running, polling, failure};
    for (const auto& server : servers)
        status.links.push_back(server->status());
    for (const auto& [name, line] : plant.lines())
        status.links.push_back(line->status());
    for (const auto& [name, sniffer] : sniffers)
        status.links.push_back(sniffer->status());
    return status;
}

void Engine::Parts::closeChangedLinks(const Configuration& before) {
    std::erase_if(sniffers, [&](const auto& entry) {
        const auto usesIt = [&](const Device& device) { return config->interfaceOf(device) == entry.second->config(); };
        const bool stays = std::ranges::any_of(config->devices, usesIt) &&
                           before.general.responseTimeout == config->general.responseTimeout;
        if (!stays)
            cache.interrupt(entry.second->config());
        return !stays;
    });
    const bool linesChange = plant.closesLines(*config);
    if (linesChange || before.toMasters != config->toMasters || !config->general.uses(Side::ToMaster)) {
        servers.clear();
        handler.reset();
    }
    if (linesChange) {
        procedures.clear();
        commandRuns.clear();
        plant.closeLines(config.get());
        lines.takeBackAbandoned();
    }
}

void Engine::Parts::rebuildSimulated(const Configuration* before) {
    SimulatedDevices old = std::exchange(simulated, {});
    for (const Device& wanted : config->general.mode == Mode::Slave ? config->devices : std::span<const Device>()) {
        const std::shared_ptr<const Device> shared(config, &wanted);
        const auto place = earlierPlaceOf(simulated.size(), *config, before);
        SimulatedDevice& device = *simulated.emplace_back(
            place ? std::move(old[*place])
                  : std::make_unique<SimulatedDevice>(std::make_shared<DeviceMap>(shared), journal));
        if (place && !device.map().adoptIfSame(shared))
            device.redefine(std::make_shared<DeviceMap>(shared));
        if (device.tally.status().name != wanted.name)
            device.tally.edit().name = wanted.name;
    }
}

void Engine::Parts::openServers() {
    if (config->general.mode == Mode::Slave)
        handler = std::make_unique<Simulator>(simulated, learner, policy, journal);
    else if (config->general.listensOnly())
        handler = std::make_unique<Mirror>(cache, policy);
    else
        handler = std::make_unique<Relay>(plant.devices(), policy);
    m_stopper.cancel();
    m_comingFailure.reset();
    for (const Interface& listener : config->toMasters) {
        const auto namesIds = [](const Interface& each) { return !each.passedIds.empty(); };
        if (config->general.asks() && listener.endpoint.hasSerialLine() && !namesIds(listener) &&
            std::ranges::none_of(config->toSlaves, namesIds))
            journal.report(listener.name, Problem(ProblemId::PassesAllIds, listener.endpoint.address()));
        lines.freePort(listener.endpoint);
        servers
            .emplace_back(
                std::make_unique<Server>(listener, *handler, policy, journal, std::bind_front(&Parts::stopSoon, this)))
            ->start();
    }
}

void Engine::Parts::openSniffers() {
    for (const Device& device : config->devices) {
        const Interface& through = config->interfaceOf(device);
        if (sniffers.contains(through.name))
            continue;
        const Result<std::vector<Interface>> taps = tapsOf(through);
        for (const Interface& tap : *taps)
            lines.freePort(tap.endpoint);
        sniffers.emplace(through.name, std::make_unique<Sniffer>(
                                           through, policy, journal, cache,
                                           Sniffer::Callbacks{std::bind_front(&Parts::devicesOn, this, through.name),
                                                              std::bind_front(&Parts::stopSoon, this)}));
    }
}

void Engine::Parts::stopSoon(const Problem& problem) {
    m_comingFailure = m_comingFailure.value_or(problem);
    m_stopper.ringBy(clockNow());
}

std::vector<RemoteDevice*> Engine::Parts::devicesOn(const std::string& interfaceName) const {
    std::vector<RemoteDevice*> found;
    std::ranges::copy_if(plant.devices(), std::back_inserter(found), [&](const RemoteDevice* device) {
        return config->interfaceOf(device->config()).name == interfaceName;
    });
    return found;
}

void Engine::Parts::record(const RemoteDevice& device) {
    if (sampleSink)
        sampleSink(device.values.sample());
    if (witness.isOn())
        witness.take(device.values.sample());
    if (!m_isReconfiguring)
        alarms.checkDevices();
}

std::vector<Sample> Engine::Parts::simulatedSamples() const {
    std::vector<Sample> samples;
    for (const auto& device : simulated)
        samples.push_back(device->sample());
    return samples;
}

// A device with only computed values has no passes of its own.
void Engine::Parts::renewed(std::size_t device, const std::vector<RegisterId>& ids) {
    const RemoteDevice& owner = *plant.devices()[device];
    if (owner.config().model.isBlank())
        record(owner);
    Q_EMIT engine.computedRenewed(owner.config().name, ids);
}

void Engine::Parts::alarmChanged(const AlarmEvent& event) {
    witness.take(event);
    if (alarmSink)
        alarmSink(event);
}

void Engine::Parts::readBetweenPasses(const RemoteDevice& device, Timestamp since) {
    // An exception has ended the polling, as it would have in a pass.
    if (device.tally.status().health == DeviceHealth::PollingStopped)
        return passed(device);
    Q_EMIT engine.readBetweenPasses(device.config().name, since);
}

void Engine::Parts::passed(const RemoteDevice& device) {
    if (device.tally.status().health == DeviceHealth::PollingStopped && plant.hasPollingStopped())
        polling = false;
    Q_EMIT engine.passFinished(device.config().name);
}

} // namespace coilbox
