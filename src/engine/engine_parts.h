#pragma once

#include "engine/alarms/alarm_watch.h"
#include "engine/alarms/witness.h"
#include "engine/engine.h"
#include "engine/master/command_run.h"
#include "engine/monitor/sniffer.h"
#include "engine/probing/explorer.h"
#include "engine/real_plant.h"
#include "engine/slave/animator.h"
#include "engine/slave/fault_injector.h"
#include "engine/slave/learner.h"
#include "engine/slave/server.h"
#include "engine/study/study.h"

namespace coilbox {

// Builds and takes down what a configuration needs. Members are declared so that each is destroyed before what it
// refers to.
class Engine::Parts {
public:
    explicit Parts(Engine& owner);
    ~Parts();
    void configure(std::shared_ptr<const Configuration> next, bool fresh);
    void open();
    void stop();
    void stopWith(const Problem& problem);
    void setPolling(bool on);
    SimulatedDevice* simulatedNamed(const std::string& name) const;

    // Ends the job if the device has no line.
    RealPlant::Member* memberFor(JobId job, const std::string& name);
    void refuse(JobId job);
    using ProcedureMaker = std::function<std::unique_ptr<Procedure>(const Procedure::Context&, const Device&)>;
    void begin(JobId job, const std::string& deviceName, const ProcedureMaker& make);
    using ExplorerMaker = std::function<std::unique_ptr<Explorer>(const Explorer::Setup&)>;
    void explore(JobId job, Milliseconds timeout, const ExplorerMaker& make);

    RunStatus runStatus() const;

    Engine& engine;
    TrafficStudy study;
    Journal journal;
    FaultInjector faults{journal};
    Policy policy{.faults = &faults};
    std::shared_ptr<const Configuration> config;
    SampleSink sampleSink;
    AlarmSink alarmSink;
    Witness witness;
    AlarmWatch alarms;
    ValueCache cache{study.plant, policy};
    Lines lines{journal, cache};
    RealPlant plant;
    SimulatedDevices simulated;
    Calculator calculator;
    std::optional<Learner> learner;
    std::map<std::string, std::unique_ptr<Sniffer>> sniffers;
    std::vector<std::shared_ptr<CommandRun>> commandRuns;
    std::vector<std::unique_ptr<Procedure>> procedures;
    std::optional<Animator> animator;
    RecordingSource recordings;
    std::unique_ptr<RequestHandler> handler;
    std::vector<std::unique_ptr<Server>> servers;
    std::optional<RunStatus> reported;
    std::optional<Problem> failure;
    bool running = false;
    bool polling = false;
    bool tracing = false;

private:
    void closeChangedLinks(const Configuration& before);
    void rebuildSimulated(const Configuration* before);
    void openServers();
    void openSniffers();

    // Not at once, because stopping destroys the part that is reporting.
    void stopSoon(const Problem& problem);
    std::vector<RemoteDevice*> devicesOn(const std::string& interfaceName) const;
    void record(const RemoteDevice& device);
    std::vector<Sample> simulatedSamples() const;
    void renewed(std::size_t device, const std::vector<RegisterId>& ids);
    void alarmChanged(const AlarmEvent& event);
    void passed(const RemoteDevice& device);
    void readBetweenPasses(const RemoteDevice& device, Timestamp since);

    bool m_isReconfiguring = false;
    std::optional<Problem> m_comingFailure;
    Reminder m_stopper{[this] { stopWith(*std::exchange(m_comingFailure, std::nullopt)); }};
};

} // namespace coilbox
