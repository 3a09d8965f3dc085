#include "engine/bench.h"

#include "engine/bench_parts.h"
#include "engine/device/words.h"
#include "engine/probing/explorer.h"
#include "engine/probing/procedures.h"

namespace coilbox {

Bench::Bench() : m_parts(std::make_unique<Parts>(*this)) {
    configure(std::make_shared<Configuration>());
    takeChanges();
}

Bench::~Bench() {
    blockSignals(true);
}

void Bench::configure(std::shared_ptr<const Configuration> configuration, bool fresh) {
    m_parts->configure(std::move(configuration), fresh);
}

void Bench::start() {
    if (m_parts->running)
        return;
    m_parts->procedures.clear();
    m_parts->reported.reset(); // so that failing the same way again is reported again
    m_parts->open();
}

void Bench::stop() {
    m_parts->stop();
}

void Bench::setPolling(bool polling) {
    m_parts->setPolling(polling);
}

void Bench::limitPasses(std::uint64_t passesOfEachDevice) {
    m_parts->policy.passLimit = passesOfEachDevice;
}

void Bench::setWritesLocked(bool locked) {
    m_parts->policy.writesLocked = locked;
    m_parts->replan();
}

void Bench::setTracing(bool tracing) {
    m_parts->tracing = tracing;
    m_parts->journal.configure(m_parts->config->logging, tracing);
}

void Bench::setSampleSink(SampleSink sink) {
    m_parts->sampleSink = std::move(sink);
}

void Bench::pollOnce(JobId job, const std::string& device) {
    if (Poller* poller = m_parts->pollerFor(job, device))
        poller->pollOnce(job);
}

void Bench::read(JobId job, const std::string& device, const std::vector<RegisterId>& ids) {
    if (Poller* poller = m_parts->pollerFor(job, device))
        poller->read(job, ids);
}

void Bench::write(JobId job, const std::string& device, std::vector<NewValue> values) {
    if (Poller* poller = m_parts->pollerFor(job, device))
        poller->write(job, std::move(values));
}

void Bench::send(JobId job, const std::vector<Command>& commands) {
    Parts& parts = *m_parts;
    if (parts.channels.empty())
        return parts.refuse(job);
    std::vector<CommandRun::Item> items;
    for (const Command& command : commands) {
        const Device& target = parts.config->deviceOf(command);
        items.push_back({command, target.model.layout, &parts.channelOf(target)});
    }
    std::erase_if(parts.commandRuns, [](const auto& run) { return run->isFinished(); });
    parts.commandRuns.emplace_back(std::make_shared<CommandRun>(job, std::move(items), parts.policy, parts.journal))
        ->start();
}

void Bench::runScript(JobId job, const std::string& device, const std::vector<ScriptStep>& steps) {
    m_parts->begin(job, device, [&](const auto& context, const Device&) { return makeScriptRun(context, steps); });
}

void Bench::checkConformance(JobId job, const std::string& device, const ConformancePlan& plan) {
    m_parts->begin(job, device, [&](const auto& context, const Device& target) {
        return makeConformanceCheck(context, target.slaveId, plan);
    });
}

void Bench::scan(JobId job, const ScanPlan& plan, Milliseconds timeout) {
    m_parts->explore(job, timeout,
                     [&](const General& general) { return makeScan(job, plan, general, m_parts->journal); });
}

void Bench::survey(JobId job, const SurveyPlan& plan, Milliseconds timeout) {
    m_parts->explore(job, timeout,
                     [&](const General& general) { return makeSurvey(job, plan, general, m_parts->journal); });
}

void Bench::cancel(JobId job) {
    for (const auto& procedure : m_parts->procedures) {
        if (procedure->job() == job)
            procedure->cancel();
    }
    std::erase_if(m_parts->commandRuns, [job](const auto& run) { return run->job() == job; });
}

void Bench::decidePollWrites(const std::vector<RegisterId>& ids, bool allowed) {
    for (const auto& device : m_parts->devices) {
        for (const RegisterId id : ids) {
            if (device->indexOf(id))
                device->consent[id] = allowed;
        }
        std::erase_if(device->editStatus().awaitingConsent,
                      [&](RegisterId id) { return device->consent.contains(id); });
    }
    m_parts->replan();
}

void Bench::discardHeldWrites(const std::set<RegisterId>& ids) {
    for (const auto& device : m_parts->devices) {
        if (std::erase_if(device->heldWrites, [&](const NewValue& held) { return ids.contains(held.id); }) > 0)
            device->editStatus();
    }
}

void Bench::setValues(const std::vector<NewValue>& values) {
    if (m_parts->config->general.mode != Mode::Slave)
        return;
    for (const auto& device : m_parts->devices) {
        for (const NewValue& value : values) {
            if (const auto index = device->indexOf(value.id))
                device->setValue(*index, value.value);
        }
    }
}

Result<> Bench::poke(const std::string& device, const Register& view, const Value& value) {
    DeviceState* state = m_parts->config->general.mode == Mode::Slave ? m_parts->device(device) : nullptr;
    return state ? state->poke(view, value) : fail(ProblemId::UnknownName, "simulated device", device);
}

void Bench::setRecordingSource(RecordingSource source) {
    m_parts->recordings = std::move(source);
}

void Bench::reportMasterWrites() {
    m_parts->journal.reportsWrites = true;
}

RunStatus Bench::status() const {
    return m_parts->runStatus();
}

const Configuration& Bench::configuration() const {
    return *m_parts->config;
}

bool Bench::writesLocked() const {
    return m_parts->policy.writesLocked;
}

std::uint64_t Bench::strikesOf(const std::string& fault) const {
    return m_parts->faults.strikesOf(fault);
}

std::vector<SeenWord> Bench::wordsOf(const std::string& device, SlaveId slaveId, std::optional<TableSpan> only) const {
    const Configuration& config = *m_parts->config;
    std::vector<TableSpan> spans;
    for (const Table table : standardTables) {
        if (only ? only->table == table : !holdsBits(table))
            spans.push_back(only.value_or(TableSpan{table, 0, 0xFFFF}));
    }
    if (config.general.mode != Mode::Slave)
        return heardWords(m_parts->journal.study.plant, config.interfaceOf(config.deviceNamed(device)), slaveId, spans);
    const Device* simulated = config.simulatedAs(device, slaveId);
    return simulated ? simulatedWords(*m_parts->device(simulated->name), spans) : std::vector<SeenWord>();
}

void Bench::clearProblemCounts() {
    m_parts->journal.clearCounts();
}

TrafficStudy& Bench::study() {
    return m_parts->journal.study;
}

std::vector<MasterStatus> Bench::masters() const {
    std::vector<MasterStatus> all;
    for (const auto& server : m_parts->servers)
        std::ranges::move(server->masters(), std::back_inserter(all));
    return all;
}

Instant Bench::guardedUntil() const {
    Instant latest;
    for (const auto& [name, channel] : m_parts->channels)
        latest = std::max(latest, channel->guardedUntil());
    return latest;
}

Changes Bench::takeChanges() {
    Changes changes = m_parts->journal.take();
    for (const auto& device : m_parts->devices)
        device->takeUpdates(changes);
    if (RunStatus status = m_parts->runStatus(); status != m_parts->reported)
        changes.run = m_parts->reported = std::move(status);
    return changes;
}

const DeviceState* Bench::device(const std::string& name) const {
    return m_parts->device(name);
}

} // namespace coilbox
