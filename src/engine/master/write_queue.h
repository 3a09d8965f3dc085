#pragma once

#include "engine/master/poll_writes.h"
#include "engine/master/write_run.h"

namespace coilbox {

// The only way to write one real device's registers. It takes what was given for what it means, refuses what must not
// be written, holds staged values back, and carries out one write after another.
class WriteQueue {
public:
    explicit WriteQueue(RemoteDevice& device);

    // These need the device's line, and end in one JobResult.
    void write(JobId job, std::vector<NewValue> values, OutsideLimits outsideLimits);
    // For addresses that need not be defined, of any slave on the device's line.
    void writeView(JobId job, SlaveId slaveId, const Register& view, const GivenValue& value, DeviceModel within = {});

    // The last value for each register, taken for what it means; or why it must not be written.
    Result<std::vector<NewValue>> vetted(std::vector<NewValue> values) const;

    // A pass's write of those of the registers that it may still write.
    void writeOnPoll(std::vector<RegisterId> ids, std::weak_ptr<const void> owner, Transfer::Done done);
    // Calls it once the writes that were asked for so far have ended. Giving them up drops the call.
    void afterEarlierWrites(std::function<void()> task);

    // Gives up that job, or all work. The line must then be told to take back what is abandoned.
    void giveUp(std::optional<JobId> job = {});
    void discardStaged(const std::set<RegisterId>& ids);
    // The device's map has been replaced.
    void redefine(const DeviceMap& earlier);
    // Another device is meant from now on.
    void dropStaged() {
        dropStagedIf([](const NewValue&) { return true; });
    }

    PollWrites pollWrites;

private:
    struct Work {
        std::optional<JobId> job;
        std::function<void()> start;
    };

    void enqueue(Work work);
    void startNext();
    void startWrite(JobId job, std::vector<NewValue> values, std::vector<Problem> warnings);
    void startRun(WriteRun::Order order, WriteRun::Callbacks callbacks);
    void confirmed(const NewValue& given, const Value& content);
    void finishJob(const TransferResult& result);
    std::vector<NewValue> withStaged(std::vector<NewValue> values) const;
    void joinStaged(std::vector<NewValue>& all) const;
    void dropStagedIf(const std::function<bool(const NewValue&)>& isVoid);
    const std::vector<NewValue>& staged() const;

    RemoteDevice& m_device;
    std::deque<Work> m_waiting;
    std::unique_ptr<WriteRun> m_run;
    bool m_isRunning = false;
    std::optional<JobResult> m_result;       // of the user's write that is running
    std::vector<NewValue> m_confirmedPolled; // of that write, the values for Write on poll registers
    std::vector<NewValue> m_sentAhead;       // and the staged ones that are confirmed
    std::vector<RegisterId> m_stagedOrder;   // when it began
    bool m_hasStandby = false;
    Reminder m_reminder{[this] { startNext(); }};
};

} // namespace coilbox
