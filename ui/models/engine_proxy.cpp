#include "models/engine_proxy.h"

#include "files/recording/reader.h"

#include <cmath>

namespace coilbox::ui {

EngineProxy::EngineProxy(const Document& document) : m_document(document) {
    connect(&m_thread, &EngineThread::changed, this, &EngineProxy::take);
    const auto followFile = [this] {
        m_thread.post(
            [source = recordingsBeside(m_document.path())](Engine& engine) { engine.setRecordingSource(source); });
    };
    followFile();
    connect(&document, &Document::fileStateChanged, this, followFile);
    connect(&document, &Document::replaced, this, [this] { configure(true); });
    connect(&document, &Document::edited, this, [this] { configure(false); });
    configure(true);
}

// The last entries still belong in the log file, but no page is left to show them.
EngineProxy::~EngineProxy() {
    blockSignals(true);
    m_jobs.clear();
    m_thread.shutDown();
}

void EngineProxy::configure(bool fresh) {
    const Configuration& config = m_document.config();
    guardPasswords(!fresh && m_mode == config.general.mode);
    const bool beginsToServe = !fresh && m_mode == Mode::Master && config.general.mode == Mode::Slave;
    const std::map<RegisterId, Value> polled = beginsToServe ? servableValues() : std::map<RegisterId, Value>();
    const bool changesRole = std::exchange(m_listensOnly, config.general.listensOnly()) != config.general.listensOnly();
    const bool forgets = std::exchange(m_mode, config.general.mode) != config.general.mode || changesRole || fresh;
    std::unordered_map<RegisterId, LiveValue> kept;
    std::map<std::string, DeviceTarget> before = std::exchange(m_targets, {});
    for (const Device& device : config.devices) {
        const bool isSameSlave = before[device.name] == (m_targets[device.name] = config.targetOf(device));
        for (const Register& reg : device.model.registers) {
            const auto old = forgets ? m_values.end() : m_values.find(reg.id);
            LiveValue& live =
                kept.emplace(reg.id, old == m_values.end() ? LiveValue() : std::move(old->second)).first->second;
            if (!isSameSlave)
                live = {.reading = std::move(live.reading), .changedAt = live.changedAt};
        }
    }
    m_values = std::move(kept);
    std::erase_if(m_devices, [&](const auto& entry) { return forgets || !findByName(config.devices, entry.first); });
    m_thread.post([shared = m_document.shared(), fresh](Engine& engine) { engine.configure(shared, fresh); });
    if (forgets) {
        m_sent.clear();
        clearProblems();
    }
    if (const Result<> opened = m_logFile.configure(config.logging); !opened)
        Q_EMIT logFileFailed(opened.error());
    if (!polled.empty())
        Q_EMIT polledValuesLeft(polled);
}

void EngineProxy::guardPasswords(bool isEdit) {
    const Configuration& config = m_document.config();
    const std::vector<DeviceTarget> before = std::exchange(m_passwordTargets, {});
    const Device* moved = nullptr;
    for (const Device& device : config.devices) {
        if (!device.password.bytes.empty() &&
            std::ranges::count(before, m_passwordTargets.emplace_back(config.targetOf(device))) == 0)
            moved = &device;
    }
    if (!moved || !isEdit || !m_status.running || !config.general.asks())
        return;
    setRunning(false);
    Q_EMIT stoppedForPassword(moved->name);
}

// The saved value of a register that polling writes is what goes to the real device, and must stay.
std::map<RegisterId, Value> EngineProxy::servableValues() const {
    std::map<RegisterId, Value> contents;
    for (const Device& device : m_document.config().devices) {
        const std::vector<Register>& registers = device.model.registers;
        for (const Register& reg : registers) {
            const Reading& reading = value(reg.id).reading;
            const auto* text = reading.value ? std::get_if<std::string>(&*reading.value) : nullptr;
            const bool hasFactor =
                reading.exponent == 0 ||
                std::ranges::binary_search(registers, Location{reg.location.table, 0, reg.scaleRegister.value_or(0)},
                                           {}, &Register::location);
            if (reading.value && hasFactor && !reg.writeOnPoll && !reg.isComputed() &&
                (!text || printable(asBytes(*text)) == *text))
                contents.emplace(reg.id, *reading.value);
        }
    }
    return contents;
}

void EngineProxy::setRunning(bool running) {
    m_thread.post(running ? &Engine::start : &Engine::stop);
}

void EngineProxy::setPolling(bool polling) {
    if (polling)
        setRunning(true);
    m_thread.post([polling](Engine& engine) { engine.setPolling(polling); });
}

void EngineProxy::setWritesLocked(bool locked) {
    m_writesLocked = locked;
    m_thread.post([locked](Engine& engine) { engine.setWritesLocked(locked); });
    Q_EMIT switchesChanged();
}

void EngineProxy::setTracing(bool tracing) {
    m_tracing = tracing;
    m_thread.post([tracing](Engine& engine) { engine.setTracing(tracing); });
    Q_EMIT switchesChanged();
}

void EngineProxy::setSampleSink(const SampleSink& sink) {
    m_thread.post([sink](Engine& engine) { engine.setSampleSink(sink); });
}

const LiveValue& EngineProxy::value(RegisterId id) const {
    static const LiveValue none;
    const auto found = m_values.find(id);
    return found == m_values.end() ? none : found->second;
}

void EngineProxy::setTyped(RegisterId id, std::optional<GivenValue> typed) {
    if (const auto found = m_values.find(id); found != m_values.end())
        found->second.typed = typed ? std::make_unique<GivenValue>(std::move(*typed)) : nullptr;
    Q_EMIT valuesChanged();
}

const ValueHistory& EngineProxy::historyOf(RegisterId id) {
    static const ValueHistory none;
    const auto found = m_values.find(id);
    if (found != m_values.end() && !found->second.history)
        found->second.history = std::make_unique<ValueHistory>();
    return found == m_values.end() ? none : *found->second.history;
}

Configuration EngineProxy::withLiveValues() const {
    Configuration config = m_document.config();
    for (Device& device : config.devices) {
        for (Register& reg : device.model.registers) {
            const Reading& reading = value(reg.id).reading;
            // A simulated register without a saved value starts at zero; that zero is nothing to save.
            const bool untouched =
                m_mode == Mode::Slave && !reg.value && value(reg.id).changedAt == LiveValue().changedAt;
            // What a device sent may be text that no file can hold.
            const auto* text = reading.value ? std::get_if<std::string>(&*reading.value) : nullptr;
            const bool moves = m_mode == Mode::Slave && reg.motion->kind != MotionKind::None; // its runs are to repeat
            // A reading that has failed or gone stale keeps its last value, which may have been the no-value marker.
            const bool hasValue = reading.value && !(reg.sentinel && sameValue(*reading.value, *reg.sentinel));
            if (hasValue && !moves && !reg.writeOnPoll && !reg.isComputed() && !untouched &&
                (!text || printable(asBytes(*text)) == *text))
                reg.value = reading.value;
        }
    }
    return config;
}

JobId EngineProxy::begin(Job job) {
    return m_jobs.emplace(JobId{++m_lastJob}, std::move(job)).first->first;
}

JobId EngineProxy::startJob(const std::function<void(Engine&, JobId)>& start, Done done) {
    const JobId job = begin({std::move(done)});
    m_thread.post([start, job](Engine& engine) { start(engine, job); });
    return job;
}

void EngineProxy::pollOnce(Done done) {
    m_thread.post([job = begin({std::move(done)}), name = m_document.device().name](Engine& engine) {
        engine.pollOnce(job, name);
    });
}

void EngineProxy::read(const std::string& device, const std::vector<RegisterId>& ids, Done done) {
    m_thread.post([job = begin({std::move(done)}), device, ids](Engine& engine) { engine.read(job, device, ids); });
}

void EngineProxy::write(const std::string& device, const std::vector<NewValue>& values, OutsideLimits outsideLimits,
                        const Done& done) {
    const JobId job = begin({[this, device, values, done](const JobResult& result) {
        forgetTyped(values, result);
        if (!result.pollValues.empty())
            Q_EMIT pollValuesWritten(device, result.pollValues);
        done(result);
    }});
    m_thread.post([=](Engine& engine) { engine.write(job, device, values, outsideLimits); });
}

// What has been typed since is still not written.
void EngineProxy::forgetTyped(const std::vector<NewValue>& sent, const JobResult& result) {
    const std::set<RegisterId> written(result.written.begin(), result.written.end());
    for (const NewValue& each : sent) {
        if (written.contains(each.id) && value(each.id).typed && *value(each.id).typed == each.value)
            setTyped(each.id, std::nullopt);
    }
}

void EngineProxy::discardUnwritten(const std::set<RegisterId>& ids) {
    for (const RegisterId id : ids)
        setTyped(id, std::nullopt);
    m_thread.post([ids](Engine& engine) { engine.discardHeldWrites(ids); });
}

void EngineProxy::decidePollWrites(const std::vector<RegisterId>& ids, bool allowed) {
    m_thread.post([ids, allowed](Engine& engine) { engine.decidePollWrites(ids, allowed); });
}

JobId EngineProxy::send(const std::vector<Command>& commands, Done done) {
    std::deque<SentCommand> waiting;
    for (const Command& command : commands) {
        m_sent.erase(command.name);
        waiting.push_back({command, targetOf(command)});
    }
    const JobId job = begin({std::move(done), std::move(waiting)});
    m_thread.post([job, commands](Engine& engine) { engine.send(job, commands); });
    Q_EMIT commandsChanged();
    return job;
}

void EngineProxy::cancel(JobId job) {
    m_thread.post([job](Engine& engine) { engine.cancel(job); });
}

DeviceTarget EngineProxy::targetOf(const Command& command) const {
    return m_document.config().targetOf(m_document.config().deviceOf(command));
}

const CommandResult* EngineProxy::resultOf(const Command& command) const {
    const auto found = m_sent.find(command.name);
    if (found == m_sent.end())
        return nullptr;
    Command sent = found->second.command;
    sent.description = command.description;
    return sent == command && found->second.target == targetOf(command) ? &found->second.result : nullptr;
}

const DeviceStatus& EngineProxy::deviceStatus(const std::string& name) const {
    static const DeviceStatus unknown;
    const auto found = m_devices.find(name);
    return found == m_devices.end() ? unknown : found->second;
}

void EngineProxy::clearProblems() {
    m_problems.clear();
    m_thread.post(&Engine::clearProblemCounts);
    Q_EMIT problemsChanged();
}

void EngineProxy::take(Changes& changes) {
    Q_EMIT batchArrived(changes);
    takeLog(changes.log);
    takeValues(changes.values);
    // Anybody's write takes the staged values along.
    for (const JobResult& result : changes.jobs) {
        for (const auto& [name, status] : m_devices) {
            if (!status.held.empty())
                forgetTyped(status.held, result);
        }
    }
    for (DeviceStatus& status : changes.devices)
        m_devices[status.name] = status;
    if (!changes.devices.empty())
        Q_EMIT devicesChanged();
    for (const ProblemCount& count : changes.problemCases) {
        const auto known = std::ranges::find_if(m_problems, [&](const ProblemCount& each) {
            return each.source == count.source && each.latest.id == count.latest.id && each.subject == count.subject;
        });
        if (known == m_problems.end())
            m_problems.push_back(count);
        else
            *known = count;
    }
    if (!changes.problems.empty())
        Q_EMIT problemsChanged();
    if (changes.run) {
        m_status = *changes.run;
        Q_EMIT statusChanged();
    }
    takeResults(changes);
}

void EngineProxy::takeValues(std::vector<ValueUpdate>& updates) {
    constexpr std::size_t mostHistoriesUnasked = 10'000;
    const auto now = std::chrono::steady_clock::now();
    for (ValueUpdate& update : updates) {
        const auto found = m_values.find(update.id);
        if (found == m_values.end())
            continue;
        LiveValue& live = found->second;
        const std::optional<Value>& next = update.reading.value;
        if (next && live.reading.value && !sameValue(*next, *live.reading.value))
            live.changedAt = now;
        live.reading = std::move(update.reading);
        if (!live.history && m_values.size() > mostHistoriesUnasked)
            continue;
        if (!live.history)
            live.history = std::make_unique<ValueHistory>();
        const bool isGood = live.reading.isCurrent() && live.reading.quality != Quality::NotFinite;
        const std::optional<double> number = isGood ? numberOf(*live.reading.value) : std::nullopt;
        live.history->add(number && live.reading.exponent != 0 ? *number * std::pow(10, live.reading.exponent) : number,
                          now);
    }
    if (!updates.empty())
        Q_EMIT valuesChanged();
}

void EngineProxy::takeLog(std::vector<LogEntry>& entries) {
    if (const Result<> written = m_logFile.write(entries); !written)
        Q_EMIT logFileFailed(written.error());
    const auto notable = std::find_if(entries.rbegin(), entries.rend(),
                                      [](const LogEntry& entry) { return entry.level < LogLevel::Trace; });
    if (notable != entries.rend())
        Q_EMIT announced(*notable);
    std::erase_if(entries, [level = m_document.config().logging.windowLevel](const LogEntry& entry) {
        return entry.level > level;
    });
    if (!entries.empty())
        Q_EMIT logged(entries);
}

void EngineProxy::takeResults(const Changes& changes) {
    for (const CommandResult& result : changes.commands) {
        const auto job = m_jobs.find(result.job);
        if (job == m_jobs.end() || job->second.commands.empty())
            continue;
        m_sent.insert_or_assign(result.name, job->second.commands.front()).first->second.result = result;
        job->second.commands.pop_front();
    }
    if (!changes.commands.empty())
        Q_EMIT commandsChanged();
    for (const JobResult& result : changes.jobs) {
        if (const auto job = m_jobs.extract(result.job))
            job.mapped().done(result);
    }
}

} // namespace coilbox::ui
