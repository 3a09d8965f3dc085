#include "engine/engine.h"

#include "engine/engine_parts.h"
#include "engine/probing/explorer.h"
#include "engine/probing/procedures.h"
#include "registers/bits.h"
#include "registers/value_names.h"

#include <QCoreApplication>

namespace coilbox {
namespace {

JobResult resultOf(JobId job, const Result<>& result) {
    return {job, result ? std::nullopt : std::optional(result.error())};
}

} // namespace

Engine::Engine() : m_parts(std::make_unique<Parts>(*this)) {
    configure(std::make_shared<Configuration>());
    takeChanges();
}

Engine::~Engine() {
    blockSignals(true);
}

void Engine::configure(std::shared_ptr<const Configuration> configuration, bool fresh) {
    m_parts->configure(std::move(configuration), fresh);
}

void Engine::start() {
    if (m_parts->running)
        return;
    m_parts->procedures.clear();
    m_parts->reported.reset(); // so that failing the same way again is reported again
    m_parts->open();
}

void Engine::stop() {
    m_parts->stop();
}

void Engine::setPolling(bool polling) {
    m_parts->setPolling(polling);
}

void Engine::limitPasses(std::uint64_t passesOfEachDevice) {
    m_parts->policy.passLimit = passesOfEachDevice;
}

void Engine::setWritesLocked(bool locked) {
    m_parts->policy.writesLocked = locked;
    m_parts->plant.replan();
}

void Engine::setTracing(bool tracing) {
    m_parts->tracing = tracing;
    m_parts->journal.configure(m_parts->config->logging, tracing);
}

void Engine::setSampleSink(SampleSink sink) {
    m_parts->sampleSink = std::move(sink);
}

void Engine::setAlarmSink(AlarmSink sink) {
    m_parts->alarmSink = std::move(sink);
    for (const AlarmEvent& event : alarms()) {
        if (!event.went && m_parts->alarmSink)
            m_parts->alarmSink(event);
    }
}

void Engine::setEvidenceSink(EvidenceSink sink) {
    m_parts->witness.setSink(std::move(sink));
}

const std::deque<AlarmEvent>& Engine::alarms() const {
    return m_parts->alarms.events();
}

void Engine::setLearning(bool learns) {
    if (learns != m_parts->learner.has_value())
        m_parts->learner = learns ? std::optional(Learner()) : std::nullopt;
}

Learned Engine::learned() const {
    return m_parts->learner ? m_parts->learner->learned(m_parts->simulated) : Learned();
}

void Engine::pollOnce(JobId job, const std::string& device) {
    if (RealPlant::Member* member = m_parts->memberFor(job, device))
        member->poller->pollOnce(job);
}

void Engine::read(JobId job, const std::string& device, const std::vector<RegisterId>& ids) {
    if (RealPlant::Member* member = m_parts->memberFor(job, device))
        member->poller->read(job, m_parts->calculator.withInputs(m_parts->config->placeOfDevice(device), ids));
}

void Engine::write(JobId job, const std::string& device, std::vector<NewValue> values, OutsideLimits outsideLimits) {
    if (SimulatedDevice* simulated = m_parts->simulatedNamed(device)) {
        JobResult result = resultOf(job, simulated->write(values));
        if (!result.problem)
            std::ranges::transform(values, std::back_inserter(result.written), &NewValue::id);
        if (!result.written.empty())
            m_parts->journal.markWrite(device + ", " +
                                       simulated->map().at(*simulated->map().indexOf(values.front().id)).label());
        m_parts->journal.finish(std::move(result));
    } else if (RealPlant::Member* member = m_parts->memberFor(job, device)) {
        member->writes.write(job, std::move(values), outsideLimits);
    }
}

void Engine::writeView(JobId job, const std::string& device, SlaveId slaveId, const Register& view,
                       const GivenValue& value) {
    const Configuration& config = *m_parts->config;
    if (config.general.mode == Mode::Slave) {
        const Device* simulated = config.simulatedAs(device, slaveId);
        m_parts->journal.finish(
            resultOf(job, poke(simulated ? simulated->name : "ID " + std::to_string(slaveId), view, value)));
    } else if (RealPlant::Member* member = m_parts->memberFor(job, config.deviceNamed(device).name)) {
        member->writes.writeView(job, slaveId, view, value);
    }
}

void Engine::writeBit(JobId job, const std::string& device, RegisterId id, unsigned bit, bool isSet) {
    const Device& owner = m_parts->config->deviceNamed(device);
    const auto reg = std::ranges::find(owner.model.registers, id, &Register::id);
    if (reg == owner.model.registers.end() || !canNameBits(reg->format) || bit >= reg->format.width())
        return m_parts->journal.finish(JobResult{job, Problem(ProblemId::Cancelled)});
    const auto [view, content] = bitWriteFor(*reg, owner.model.layout, bit, isSet);
    if (const Result<> fits = owner.model.checkPlacement(view); !fits)
        m_parts->journal.finish(resultOf(job, fits));
    else if (m_parts->config->general.mode == Mode::Slave)
        m_parts->journal.finish(resultOf(job, poke(owner.name, view, RegisterContent{content})));
    else if (RealPlant::Member* member = m_parts->memberFor(job, owner.name))
        member->writes.writeView(job, owner.slaveId, view, RegisterContent{content},
                                 {owner.model.mapping, owner.model.layout});
}

void Engine::send(JobId job, const std::vector<Command>& commands) {
    Parts& parts = *m_parts;
    if (parts.plant.lines().empty())
        return parts.refuse(job);
    std::vector<CommandRun::Item> items;
    for (const Command& command : commands) {
        const Device& target = parts.config->deviceOf(command);
        items.push_back({command, target.model.layout, parts.plant.find(target.name)->device.line});
    }
    std::erase_if(parts.commandRuns, [](const auto& run) { return run->isFinished(); });
    parts.commandRuns.emplace_back(std::make_shared<CommandRun>(job, std::move(items), parts.policy, parts.journal))
        ->start();
}

void Engine::runScript(JobId job, const std::string& device, const std::vector<ScriptStep>& steps) {
    m_parts->begin(job, device, [&](const auto& context, const Device&) { return makeScriptRun(context, steps); });
}

void Engine::checkConformance(JobId job, const std::string& device, const ConformancePlan& plan) {
    m_parts->begin(job, device, [&](const auto& context, const Device& target) {
        return makeConformanceCheck(context, target.slaveId, plan);
    });
}

void Engine::scan(JobId job, const ScanPlan& plan, Milliseconds timeout) {
    m_parts->explore(job, timeout, [&plan](const Explorer::Setup& setup) { return makeScan(setup, plan); });
}

void Engine::survey(JobId job, const SurveyPlan& plan, Milliseconds timeout) {
    m_parts->explore(job, timeout, [&plan](const Explorer::Setup& setup) { return makeSurvey(setup, plan); });
}

void Engine::identify(JobId job, const IdentifyPlan& plan, Milliseconds timeout) {
    m_parts->explore(job, timeout, [&plan](const Explorer::Setup& setup) { return makeIdentify(setup, plan); });
}

void Engine::cancel(JobId job) {
    for (const auto& procedure : m_parts->procedures) {
        if (procedure->job() == job)
            procedure->cancel();
    }
    std::erase_if(m_parts->commandRuns, [job](const auto& run) { return run->job() == job; });
    m_parts->plant.cancel(job);
    m_parts->lines.takeBackAbandoned();
}

void Engine::decidePollWrites(const std::vector<RegisterId>& ids, bool allowed) {
    for (const auto& member : m_parts->plant.members())
        member->writes.pollWrites.decide(ids, allowed);
}

void Engine::discardHeldWrites(const std::set<RegisterId>& ids) {
    for (const auto& member : m_parts->plant.members())
        member->writes.discardStaged(ids);
}

Result<> Engine::checkWrite(const std::string& device, const std::vector<NewValue>& values) const {
    const RealPlant::Member* member = m_parts->plant.find(device);
    return member ? member->writes.vetted(values).map([](const auto&) {})
                  : fail(ProblemId::UnknownName, say("device"), device);
}

Result<> Engine::poke(const std::string& device, const Register& view, const GivenValue& value) {
    SimulatedDevice* simulated = m_parts->simulatedNamed(device);
    return simulated ? simulated->poke(view, value) : fail(ProblemId::UnknownName, say("simulated device"), device);
}

Result<Reading> Engine::reading(const std::string& device, const Register& reg) {
    if (const SimulatedDevice* simulated = m_parts->simulatedNamed(device))
        return simulated->peek(reg);
    RealPlant::Member* member = m_parts->plant.find(device);
    const auto index = member ? member->device.map()->indexOf(reg.id) : std::nullopt;
    if (!index)
        return fail(ProblemId::Cancelled);
    m_parts->cache.expire(member->device.values);
    m_parts->calculator.expire();
    return member->device.values.reading(*index);
}

std::optional<Sample> Engine::sample(const std::string& device) {
    if (const SimulatedDevice* simulated = m_parts->simulatedNamed(device))
        return simulated->sample();
    RealPlant::Member* member = m_parts->plant.find(device);
    if (!member)
        return std::nullopt;
    m_parts->cache.expire(member->device.values);
    m_parts->calculator.expire();
    return member->device.values.sample();
}

const DeviceStatus* Engine::deviceStatus(const std::string& device) const {
    if (const SimulatedDevice* simulated = m_parts->simulatedNamed(device))
        return &simulated->tally.status();
    const RealPlant::Member* member = m_parts->plant.find(device);
    return member ? &member->device.tally.status() : nullptr;
}

void Engine::setRecordingSource(RecordingSource source) {
    m_parts->recordings = std::move(source);
}

void Engine::reportMasterWrites() {
    m_parts->journal.reportsWrites = true;
}

void Engine::reportWriteMarks() {
    m_parts->journal.marksWrites = true;
}

RunStatus Engine::status() const {
    return m_parts->runStatus();
}

const Configuration& Engine::configuration() const {
    return *m_parts->config;
}

bool Engine::writesLocked() const {
    return m_parts->policy.writesLocked;
}

std::uint64_t Engine::strikesOf(const std::string& fault) const {
    return m_parts->faults.strikesOf(fault);
}

std::vector<SeenWord> Engine::words(const WordsQuery& query) const {
    const Configuration& config = *m_parts->config;
    std::vector<TableSpan> spans;
    for (const Table table : standardTables) {
        if (query.only ? query.only->table == table : !holdsBits(table))
            spans.push_back(query.only.value_or(TableSpan{table, 0, 0xFFFF}));
    }
    const Device& device = config.deviceNamed(query.device);
    if (config.general.mode != Mode::Slave)
        return m_parts->cache.words(device, config.interfaceOf(device), query, spans);
    const Device* simulated = config.simulatedAs(query.device, query.slaveId);
    return simulated ? m_parts->simulatedNamed(simulated->name)->words(spans) : std::vector<SeenWord>();
}

void Engine::clearProblemCounts() {
    m_parts->journal.clearCounts();
}

TrafficStudy& Engine::study() {
    return m_parts->study;
}

std::vector<MasterStatus> Engine::masters() const {
    std::vector<MasterStatus> all;
    for (const auto& server : m_parts->servers)
        std::ranges::move(server->masters(), std::back_inserter(all));
    return all;
}

Instant Engine::owedUntil() const {
    return m_parts->lines.owedUntil();
}

void Engine::awaitWhatIsOwed() {
    const Instant latest = owedUntil();
    Reminder waker([] {});
    while (clockNow() < std::min(latest, owedUntil())) {
        waker.ringBy(std::min(latest, owedUntil()));
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
    }
}

Changes Engine::takeChanges() {
    Changes changes = m_parts->journal.take();
    for (RemoteDevice* device : m_parts->plant.devices()) {
        device->values.report(changes);
        device->tally.report(changes);
    }
    for (const auto& device : m_parts->simulated)
        device->report(changes);
    if (RunStatus status = m_parts->runStatus(); status != m_parts->reported)
        changes.run = m_parts->reported = std::move(status);
    return changes;
}

} // namespace coilbox
