#pragma once

#include "engine/api/changes.h"
#include "engine/master/schedule.h"
#include "engine/master/transfer.h"

namespace coilbox {

class WriteQueue;

// Reads one device's registers, while it has a line: in passes, and on the user's request.
class Poller {
public:
    struct Callbacks {
        std::function<void()> passed;
        // Registers with an interval of their own have been read since that time.
        std::function<void(Timestamp since)> readBetweenPasses;
    };

    Poller(RemoteDevice& device, WriteQueue& writes, Callbacks callbacks);
    // Reports unfinished jobs as cancelled.
    ~Poller();

    void setPolling(bool polling);
    // A silent device backs off only where it would keep others waiting.
    void setSharesLine(bool shares) { m_sharesLine = shares; }
    bool hasStopped() const;
    bool hasReachedLimit() const;

    void pollOnce(JobId job);
    void read(JobId job, const std::vector<RegisterId>& ids);
    void cancel(JobId job);

    // The settings or the write lock changed.
    void replan() { m_tasks.reset(); }
    // The registers changed, so a pass that is under way begins again.
    void redefine();

private:
    struct Read {
        JobId job;
        std::shared_ptr<Transfer> transfer;
    };

    // What polling does with each register.
    struct Tasks {
        std::vector<std::size_t> everyPass;
        std::set<std::size_t> written;
        TransferPlan plan;                             // for those of every pass
        std::pair<std::size_t, std::uint64_t> madeFor; // the number of breaks, and the revision of consent
    };

    const Tasks& tasks();
    TransferPlan planFor(std::span<const std::size_t> indices, const std::set<std::size_t>& written) const;
    void wake();
    void startPass();
    void passFinished(const TransferResult& result);
    void readBetweenPasses();
    void transfer(const TransferPlan& plan, Transfer::Done done);
    void judge(const TransferResult& result);
    void awaitNext();

    RemoteDevice& m_device;
    WriteQueue& m_writes;
    Callbacks m_callbacks;

    std::optional<Tasks> m_tasks;
    Schedule m_schedule;
    std::set<RegisterId> m_written; // by the latest tasks
    std::uint64_t m_connection = 0;
    bool m_waitsForPass = false; // the device was not reached, so nothing is read between passes
    Instant m_nextPass;
    std::shared_ptr<Transfer> m_pass;
    std::vector<JobId> m_awaitingThisPass;
    std::vector<JobId> m_awaitingNextPass;
    Reminder m_reminder{[this] { wake(); }};
    Instant m_passStart;
    std::size_t m_silentPasses = 0;
    bool m_polling = false;
    bool m_sharesLine = false;

    std::vector<Read> m_reads;
};

} // namespace coilbox
