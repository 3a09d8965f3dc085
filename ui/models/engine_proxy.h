#pragma once

#include "engine/engine_thread.h"
#include "files/log_file.h"
#include "models/document.h"
#include "models/value_history.h"

#include <QPointer>

#include <deque>
#include <future>

namespace coilbox::ui {

struct LiveValue {
    Reading reading;
    std::chrono::steady_clock::time_point changedAt;
    std::unique_ptr<const GivenValue> typed; // entered in a master's table and not yet written
    std::unique_ptr<ValueHistory> history;
};

// The window's side of the engine: passes the document and the user's requests to it, and keeps what it reports.
class EngineProxy : public QObject {
    Q_OBJECT
public:
    using Done = std::function<void(const JobResult&)>;

    explicit EngineProxy(const Document& document);
    ~EngineProxy() override;

    const RunStatus& status() const { return m_status; }
    void setRunning(bool running);
    void setPolling(bool polling);
    void setWritesLocked(bool locked);
    void setTracing(bool tracing);
    void setSampleSink(const SampleSink& sink);
    bool writesLocked() const { return m_writesLocked; }
    bool isTracing() const { return m_tracing; }

    const LiveValue& value(RegisterId id) const;
    void setTyped(RegisterId id, std::optional<GivenValue> typed);
    // In a large configuration, a register's history begins when it is first asked for.
    const ValueHistory& historyOf(RegisterId id);
    // The configuration with the present values in place of the saved ones, except those that polling writes.
    Configuration withLiveValues() const;

    // For the document's current device.
    void pollOnce(Done done);
    void read(const std::string& device, const std::vector<RegisterId>& ids, Done done);

    void write(const std::string& device, const std::vector<NewValue>& values, OutsideLimits outsideLimits,
               const Done& done);
    // Typed and staged values.
    void discardUnwritten(const std::set<RegisterId>& ids);
    void decidePollWrites(const std::vector<RegisterId>& ids, bool allowed);

    JobId startJob(const std::function<void(Engine&, JobId)>& start, Done done);
    void post(std::function<void(Engine&)> command) { m_thread.post(std::move(command)); }
    JobId send(const std::vector<Command>& commands, Done done);
    void cancel(JobId job);
    // The outcome of the last time that exactly this command was sent, to the slave that it would go to now.
    const CommandResult* resultOf(const Command& command) const;

    const DeviceStatus& deviceStatus(const std::string& name) const;
    const std::vector<ProblemCount>& problems() const { return m_problems; }
    void clearProblems();

    // Puts a question to the Engine in its thread, and hands the answer to `show` here, unless the asker has gone.
    template <typename Query, typename Show>
    void ask(const Query& query, QObject* asker, const Show& show) {
        auto deliver = [alive = QPointer(asker), show](auto& answer) {
            if (alive)
                show(std::move(*answer));
        };
        m_thread.post([this, query, deliver](Engine& engine) {
            const auto answer = std::make_shared<decltype(query(engine))>(query(engine));
            QMetaObject::invokeMethod(this, [deliver, answer] { deliver(answer); });
        });
    }
    // Holds up the window until the engine has answered. Nothing comes from an engine that has been shut down.
    template <typename Query>
    auto askNow(const Query& query) {
        std::optional<std::invoke_result_t<Query, Engine&>> answer;
        auto asked = std::make_shared<std::promise<void>>();
        const std::future<void> answered = asked->get_future();
        m_thread.post([&answer, &query, asked = std::move(asked)](Engine& engine) {
            answer = query(engine);
            asked->set_value();
        });
        answered.wait();
        return answer;
    }

Q_SIGNALS:
    // Before anything is moved out of it.
    void batchArrived(const coilbox::Changes& changes);
    void statusChanged();
    void switchesChanged();
    void valuesChanged();
    // The user has written registers that polling writes too.
    void pollValuesWritten(const std::string& device, const std::map<coilbox::RegisterId, coilbox::Value>& contents);
    void devicesChanged();
    // An edit has pointed a device with a password elsewhere, where nothing may be written unasked.
    void stoppedForPassword(const std::string& device);
    // Master mode has given way to Slave mode, and these values were current until then.
    void polledValuesLeft(const std::map<coilbox::RegisterId, coilbox::Value>& contents);
    void problemsChanged();
    void commandsChanged();
    // For the status bar: the latest entry above the trace level in a batch.
    void announced(const coilbox::LogEntry& entry);
    void logged(const std::vector<coilbox::LogEntry>& entries);
    void logFileFailed(const coilbox::Problem& problem);

private:
    struct SentCommand {
        Command command;
        DeviceTarget target;
        CommandResult result = {};
    };
    struct Job {
        Done done;
        std::deque<SentCommand> commands = {};
    };

    void configure(bool fresh);
    void guardPasswords(bool isEdit);
    std::map<RegisterId, Value> servableValues() const;
    DeviceTarget targetOf(const Command& command) const;
    JobId begin(Job job);
    void take(Changes& changes);
    void forgetTyped(const std::vector<NewValue>& sent, const JobResult& result);
    void takeValues(std::vector<ValueUpdate>& updates);
    void takeLog(std::vector<LogEntry>& entries);
    void takeResults(const Changes& changes);

    const Document& m_document;
    Mode m_mode = Mode::Master;
    bool m_listensOnly = false;
    RunStatus m_status;
    std::unordered_map<RegisterId, LiveValue> m_values;
    std::map<std::string, DeviceStatus> m_devices;
    std::map<std::string, DeviceTarget> m_targets;
    std::vector<DeviceTarget> m_passwordTargets;
    std::vector<ProblemCount> m_problems;
    std::map<std::string, SentCommand> m_sent;
    std::map<JobId, Job> m_jobs;
    std::uint64_t m_lastJob = 0;
    LogFile m_logFile;
    bool m_writesLocked = false;
    bool m_tracing = false;
    EngineThread m_thread;
};

} // namespace coilbox::ui
