#pragma once

#include "engine/api/discovery.h"
#include "engine/api/sample.h"
#include "registers/inspector.h"

#include <QObject>
#include <deque>

namespace coilbox {

struct Learned;
struct TrafficStudy;

// Runs a configuration. All that the window and the command line can do is a call here. It lives in one thread and
// never blocks; what comes of a call is collected for takeChanges().
class Engine : public QObject {
    Q_OBJECT

public:
    Engine();
    ~Engine() override;

    // Takes effect at once, also while running: only links whose settings changed are reopened. `fresh` forgets all
    // values. The configuration must have passed its check().
    void configure(std::shared_ptr<const Configuration> configuration, bool fresh = false);

    void start();
    void stop();
    void setPolling(bool polling);
    void limitPasses(std::uint64_t passesOfEachDevice);
    void setWritesLocked(bool locked);
    void setTracing(bool tracing);
    // Gets every pass, which takeChanges() does not: it keeps only the latest value of each register.
    void setSampleSink(SampleSink sink);
    // Gets each alarm when it comes and when it goes, and at once those that are active.
    void setAlarmSink(AlarmSink sink);
    void setEvidenceSink(EvidenceSink sink);
    // For replays. It is asked when running starts.
    void setRecordingSource(RecordingSource source);
    // From now on, the changes include what masters write.
    void reportMasterWrites();
    void reportWriteMarks();
    // In Slave mode: answers whatever is asked. Another configuration or mode ends it.
    void setLearning(bool learns);
    Learned learned() const;

    // Each of these ends in one JobResult.
    void pollOnce(JobId job, const std::string& device);
    void read(JobId job, const std::string& device, const std::vector<RegisterId>& ids);
    // In the order given. In Slave mode, running or not, they change what masters will read.
    void write(JobId job, const std::string& device, std::vector<NewValue> values,
               OutsideLimits outsideLimits = OutsideLimits::Warn);
    // To addresses that need not be defined, of any slave on the device's interface.
    void writeView(JobId job, const std::string& device, SlaveId slaveId, const Register& view,
                   const GivenValue& value);
    // One bit of an integer register. The others keep what the device holds at that moment.
    void writeBit(JobId job, const std::string& device, RegisterId id, unsigned bit, bool isSet);
    void send(JobId job, const std::vector<Command>& commands);
    void runScript(JobId job, const std::string& device, const std::vector<ScriptStep>& steps);
    void checkConformance(JobId job, const std::string& device, const ConformancePlan& plan);
    // These open a link of their own, so only while stopped. Starting cancels them.
    void scan(JobId job, const ScanPlan& plan, Milliseconds timeout);
    void survey(JobId job, const SurveyPlan& plan, Milliseconds timeout);
    void identify(JobId job, const IdentifyPlan& plan, Milliseconds timeout);
    // Its result says how far it got. A write that is under way is not delivered later.
    void cancel(JobId job);

    // Until this says yes for a register marked Write on poll, passes read it.
    void decidePollWrites(const std::vector<RegisterId>& ids, bool allowed);
    void discardHeldWrites(const std::set<RegisterId>& ids);

    // What a write to a real device would be refused for before anything is sent.
    Result<> checkWrite(const std::string& device, const std::vector<NewValue>& values) const;
    // For a simulated device, at once and through any view on its memory, defined or not.
    Result<> poke(const std::string& device, const Register& view, const GivenValue& value);

    // These give the state of this moment. A real device has only the registers that are defined.
    Result<Reading> reading(const std::string& device, const Register& reg);
    std::optional<Sample> sample(const std::string& device);
    const DeviceStatus* deviceStatus(const std::string& device) const;
    // Sorted: what a simulated slave holds, or what traffic on the device's interface has last shown of that slave.
    std::vector<SeenWord> words(const WordsQuery& query) const;

    void clearProblemCounts();
    // Of the traffic since the configuration was opened or its mode changed.
    TrafficStudy& study();
    std::vector<MasterStatus> masters() const;
    const std::deque<AlarmEvent>& alarms() const;

    // Until then, a response may come that the next program on a line would take for its own.
    Instant owedUntil() const;
    // Runs the thread's event loop until that is over, or nothing is owed any longer. Call it before the program ends.
    void awaitWhatIsOwed();

    Changes takeChanges();
    RunStatus status() const;
    const Configuration& configuration() const;
    bool writesLocked() const;
    std::uint64_t strikesOf(const std::string& fault) const;

Q_SIGNALS:
    // Once, until the changes are taken. Connect it queued: it comes from the middle of the engine's work.
    void changed();
    // For callers in the engine's thread that want every pass. They may read the state and call setPolling().
    void passFinished(const std::string& device);
    // Some registers with an interval of their own have readings from that time on.
    void readBetweenPasses(const std::string& device, coilbox::Timestamp since);
    // Another device's pass has renewed these of its computed values.
    void computedRenewed(const std::string& device, const std::vector<coilbox::RegisterId>& ids);

private:
    class Parts;
    std::unique_ptr<Parts> m_parts;
};

} // namespace coilbox
