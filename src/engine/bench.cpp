#include "engine/bench.h"

#include "engine/master/command_run.h"
#include "engine/master/poller.h"
#include "engine/slave/relay.h"
#include "engine/slave/server.h"
#include "engine/slave/simulator.h"

#include <utility>

namespace coilbox {
namespace {

// Short enough for a recording to lag less than a second behind a monitored master.
constexpr Milliseconds longestRound{400};

Question loginFor(const Device& device) {
    const Password& password = device.password;
    Bytes data = password.bytes;
    data.resize(data.size() + data.size() % 2);
    const Range range{password.address, static_cast<std::uint16_t>(data.size() / 2)};
    return {device.slaveId,
            encodeRequest(WriteRequest{Table::Holding, range, data, password.single && range.count == 1})};
}

// Whether two descriptions mean the same real device, so that its readings still hold.
bool sameTarget(const Configuration& before, const Device& was, const Configuration& after, const Device& is) {
    const Endpoint& from = before.interfaceOf(was).endpoint;
    const Endpoint& to = after.interfaceOf(is).endpoint;
    return was.slaveId == is.slaveId && from.type == to.type && from.address() == to.address() &&
           from.dialNumber == to.dialNumber;
}

} // namespace

// Members are declared so that each is destroyed before what it refers to.
class Bench::Parts {
public:
    explicit Parts(Bench& owner) : bench(owner), journal([&owner] { Q_EMIT owner.changed(); }) {
        QObject::connect(&staleTimer, &QTimer::timeout, &owner, [this] {
            for (const auto& device : devices) {
                device->markOverdue();
                device->endRoundOlderThan(longestRound);
            }
        });
    }

    void configure(std::shared_ptr<const Configuration> next, bool fresh) {
        const std::shared_ptr<const Configuration> before = std::exchange(config, std::move(next));
        fresh = fresh || !before || before->general.mode != config->general.mode;
        // A running master must not turn into a running slave by one click, nor a new file run unasked.
        if (fresh)
            stop();
        policy.general = config->general;
        journal.configure(config->logging, tracing);
        if (running)
            closeChangedLinks(*before);
        rebuildDevices(fresh ? nullptr : before.get());
        if (running)
            open();
    }

    void open() {
        if (const Result<> runnable = config->checkRunnable(); !runnable)
            return stopWith(runnable.error());
        running = true;
        failure.reset();
        journal.touch();
        const Mode mode = config->general.mode;
        if (mode != Mode::Slave) {
            openChannels();
            staleTimer.start(longestRound);
        }
        if (mode != Mode::Master && servers.empty())
            openServers();
    }

    void stop() {
        servers.clear();
        handler.reset();
        commandRuns.clear();
        pollers.clear();
        channels.clear();
        staleTimer.stop();
        for (const auto& device : devices) {
            device->endRoundOlderThan({});
            device->markStale();
            device->diagnostics = {};
            device->breaks.clear();
            device->heldWrites.clear();
            device->editStatus().health = DeviceHealth::Unknown;
            device->editStatus().problem.reset();
            device->editStatus().awaitingConsent.clear();
        }
        if (std::exchange(running, false))
            journal.inform("Stopped");
        polling = false;
        failure.reset();
        ++generation;
    }

    void stopWith(const Problem& problem) {
        running = false;
        stop();
        failure = problem;
        journal.report("", problem, LogLevel::Fatal);
    }

    void setPolling(bool on) {
        polling = on && config->general.mode != Mode::Slave;
        for (auto& [device, poller] : pollers)
            poller->setPolling(polling && !device->model().isBlank());
        journal.touch();
    }

    DeviceState* device(const std::string& name) const {
        const auto found = std::ranges::find_if(devices, [&](const auto& each) { return each->config().name == name; });
        return found == devices.end() ? nullptr : found->get();
    }

    // Ends the job if there is none.
    Poller* pollerFor(JobId job, const std::string& name) {
        const auto found = pollers.find(device(name));
        if (found != pollers.end())
            return found->second.get();
        journal.finish(JobResult{job, Problem(ProblemId::NotRunning)});
        return nullptr;
    }

    Channel& channelOf(const Device& target) const { return *channels.at(config->interfaceOf(target).name); }

    void replan() {
        for (auto& [device, poller] : pollers)
            poller->replan();
    }

    RunStatus runStatus() const {
        RunStatus status{running, polling, failure};
        for (const auto& server : servers)
            status.links.push_back(server->status());
        for (const auto& [name, channel] : channels)
            status.links.push_back(channel->status());
        return status;
    }

    Bench& bench;
    Journal journal;
    Policy policy;
    std::shared_ptr<const Configuration> config;
    std::vector<std::unique_ptr<DeviceState>> devices;
    std::map<std::string, std::unique_ptr<Channel>> channels;
    std::map<const DeviceState*, std::unique_ptr<Poller>> pollers;
    std::vector<std::shared_ptr<CommandRun>> commandRuns;
    std::unique_ptr<RequestHandler> handler;
    std::vector<std::unique_ptr<Server>> servers;
    QTimer staleTimer;
    SampleSink sampleSink;
    std::optional<RunStatus> reported;
    std::optional<Problem> failure;
    std::uint64_t generation = 0;
    bool running = false;
    bool polling = false;
    bool tracing = false;

private:
    void closeChangedLinks(const Configuration& before) {
        const auto used = [](const Configuration& in, const std::string& name) {
            return std::ranges::any_of(in.devices,
                                       [&](const Device& each) { return in.interfaceOf(each).name == name; });
        };
        const auto outdated = [&](const auto& entry) {
            const Interface* now = findByName(config->toSlaves, entry.first);
            return !now || *now != entry.second->config() || !used(*config, entry.first);
        };
        const bool channelsChange = std::ranges::any_of(channels, outdated);
        if (channelsChange || before.toMasters != config->toMasters) {
            servers.clear();
            handler.reset();
        }
        if (channelsChange) {
            commandRuns.clear();
            pollers.clear();
            std::erase_if(channels, outdated);
        }
    }

    void rebuildDevices(const Configuration* before) {
        std::vector<std::unique_ptr<DeviceState>> old = std::exchange(devices, {});
        for (const Device& wanted : config->devices) {
            // A device that was renamed is still at its place in the list.
            const Device* was = before ? findByName(before->devices, wanted.name) : nullptr;
            if (!was && before && old.size() == config->devices.size())
                was = &before->devices[devices.size()];
            std::unique_ptr<DeviceState> previous = was ? std::move(old[was - before->devices.data()]) : nullptr;
            const bool same =
                previous && (config->general.mode == Mode::Slave || sameTarget(*before, *was, *config, wanted));
            if (same && previous->matches(wanted) &&
                before->interfaceOf(*was).name == config->interfaceOf(wanted).name) {
                devices.push_back(std::move(previous));
                continue;
            }
            pollers.erase(previous.get());
            devices.push_back(std::make_unique<DeviceState>(wanted, config->general.mode, journal));
            devices.back()->onRound = [this, &state = *devices.back()] { record(state); };
            if (previous)
                devices.back()->inherit(*previous, same);
        }
        for (const auto& removed : old)
            pollers.erase(removed.get());
        journal.touch();
    }

    void openChannels() {
        std::map<Channel*, std::vector<const DeviceState*>> users;
        for (const auto& state : devices) {
            const Interface& through = config->interfaceOf(state->config());
            std::unique_ptr<Channel>& channel = channels[through.name];
            if (!channel)
                channel = std::make_unique<Channel>(through, policy, journal,
                                                    [this, name = through.name] { linkLost(name); });
            users[channel.get()].push_back(state.get());
            if (pollers.contains(state.get()))
                continue;
            auto poller =
                std::make_unique<Poller>(*state, *channel, policy, journal, [this, &state = *state] { passed(state); });
            poller->setPolling(polling && !state->model().isBlank());
            pollers.emplace(state.get(), std::move(poller));
        }
        for (const auto& [channel, states] : users) {
            std::vector<Question> logins;
            for (const DeviceState* state : states) {
                pollers.at(state)->setSharesChannel(states.size() > 1 || config->general.mode == Mode::Monitor);
                if (!state->config().password.bytes.empty())
                    logins.push_back(loginFor(state->config()));
            }
            channel->setLogins(std::move(logins));
            if (channel->status().state == LinkState::Closed && !channel->config().disconnectAfterPass)
                channel->start();
        }
        replan();
    }

    void openServers() {
        if (config->general.mode == Mode::Slave)
            handler = std::make_unique<Simulator>(devices, policy);
        else
            handler = std::make_unique<Relay>(
                devices, [this](const Device& target) -> Channel& { return channelOf(target); }, policy);
        // Queued, because stopping destroys the server that is reporting.
        const auto onFailure = [this, failed = ++generation](const Problem& problem) {
            QMetaObject::invokeMethod(
                &bench,
                [this, failed, problem] {
                    if (failed == generation)
                        stopWith(problem);
                },
                Qt::QueuedConnection);
        };
        for (const Interface& listener : config->toMasters)
            servers.emplace_back(std::make_unique<Server>(listener, *handler, policy, journal, onFailure))->start();
    }

    void linkLost(const std::string& name) {
        for (const auto& state : devices) {
            if (config->interfaceOf(state->config()).name == name)
                state->markStale();
        }
    }

    void record(DeviceState& state) const {
        if (sampleSink)
            sampleSink(state.sample());
    }

    void passed(DeviceState& state) {
        record(state);
        const auto stopped = [](const auto& entry) {
            return entry.second->hasStopped() || entry.first->model().isBlank();
        };
        if (pollers.at(&state)->hasStopped() && std::ranges::all_of(pollers, stopped))
            polling = false;
        Q_EMIT bench.passFinished(state.config().name);
    }
};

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
        return parts.journal.finish(JobResult{job, Problem(ProblemId::NotRunning)});
    std::vector<CommandRun::Item> items;
    for (const Command& command : commands) {
        const Device& target = parts.config->deviceOf(command);
        items.push_back({command, target.model.layout, &parts.channelOf(target)});
    }
    std::erase_if(parts.commandRuns, [](const auto& run) { return run->isFinished(); });
    parts.commandRuns.emplace_back(std::make_shared<CommandRun>(job, std::move(items), parts.policy, parts.journal))
        ->start();
}

void Bench::cancelSending(JobId job) {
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

void Bench::discardHeldWrites(const std::string& device) {
    if (DeviceState* state = m_parts->device(device)) {
        state->heldWrites.clear();
        state->editStatus();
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

void Bench::clearProblemCounts() {
    m_parts->journal.clearCounts();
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
