#pragma once

#include "engine/bench.h"

#include <QThread>

#include <future>

namespace coilbox {

// A Bench in a thread of its own, for callers that have no event loop and wait for each result.
class BlockingBench {
public:
    struct Finished {
        JobResult job;
        Bytes reply;
    };

    BlockingBench();
    ~BlockingBench();

    // Runs it in the engine's thread and waits; directly, if that is the caller's.
    void call(const std::function<void(Bench&)>& command);
    // Waits for the job that `start` begins. Not from the engine's thread.
    Finished await(const std::function<void(Bench&, JobId)>& start);

    // Called in the engine's thread. Set it from there too.
    std::function<void(const Changes&)> onChanges;

private:
    struct Waiter {
        std::promise<Finished> promise;
        Bytes reply;
    };

    void takeChanges();

    QThread m_thread;
    QObject m_context;
    std::unique_ptr<Bench> m_bench;
    std::map<JobId, Waiter> m_waiters;
    std::uint64_t m_lastJob = 0;
};

} // namespace coilbox
