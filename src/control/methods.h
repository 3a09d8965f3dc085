#pragma once

#include "config/setting.h"
#include "control/call.h"
#include "control/host.h"

#include <unordered_map>

namespace coilbox {

// What the control socket's methods do.
class Methods {
public:
    explicit Methods(ControlHost& host);
    ~Methods();

    // False if there is no such method.
    bool call(const QString& method, const Call& call);

    void takeResults(const Changes& changes);
    // The parameters of a `changed` notification, if a value or a quality differs from what was last reported.
    std::optional<std::string> changesIn(const Changes& changes);

private:
    // A register that a call names. One that is not defined is a view on a simulated device's memory.
    struct Target {
        Register reg;
        bool isDefined;
    };
    struct Job {
        std::function<void(const JobResult&, const std::optional<CommandResult>&)> done;
        std::optional<CommandResult> command = {};
    };
    struct Mailbox;

    Result<> status(const Call& call);
    Result<> alarms(const Call& call);
    Result<> open(const Call& call);
    Result<> run(const Call& call);
    Result<> stop(const Call& call);
    Result<> subscribe(const Call& call);
    Result<> send(const Call& call);
    Result<> setDevice(const Call& call);
    Result<> setFault(const Call& call);
    Result<> deleteFault(const Call& call);
    Result<> createPoll(const Call& call);
    Result<> changePoll(const Call& call);
    Result<> deletePoll(const Call& call);
    Result<> read(const Call& call);
    Result<> write(const Call& call);

    static Result<> allowOnly(const Call& call, std::initializer_list<std::string_view> names);
    static std::vector<NamedText> textsOf(const Call& call, std::initializer_list<std::string_view> except = {});
    static Result<bool> flagIn(const Call& call, const char* name, bool usual);
    Result<std::size_t> deviceIn(const Call& call) const;
    Result<std::size_t> pollIn(const Call& call) const;
    Result<std::vector<Target>> targetsIn(const Call& call, const Device& device) const;
    void awaitLinks(const Call& call);
    void answerValues(const Call& call, const Device& device, const std::vector<Target>& targets);
    Result<> editAndAnswer(const Call& call, const ControlHost::Change& change, const std::string& json = "true");

    // `question` runs in the engine's thread, and `then` back in this one.
    void ask(std::function<Result<std::string>(Engine&)> question,
             std::function<void(const Result<std::string>&)> then);
    JobId begin(Job job);

    ControlHost& m_host;
    QObject m_context;
    std::shared_ptr<Mailbox> m_mailbox;
    std::map<JobId, Job> m_jobs;
    // Clear of the host's own jobs.
    std::uint64_t m_lastJob = std::uint64_t{1} << 63;
    std::set<std::string> m_polls;
    std::unordered_map<RegisterId, Reading> m_reported;
};

std::string jsonOf(const Device& device, const Register& reg, const Reading& reading);
std::string jsonOf(const MasterWrite& write);

} // namespace coilbox
