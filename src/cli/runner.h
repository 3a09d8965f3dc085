#pragma once

#include "cli/console.h"
#include "engine/api/timing.h"
#include "engine/engine.h"

#include <QCoreApplication>

namespace coilbox::cli {

// Runs a master in this thread. Nobody waits on a master, so a slow reader of its output may slow it down.
class Runner {
public:
    Runner(bool trace, Console::Warnings warnings);
    ~Runner();

    // For jobs that open a link of their own, or that start later.
    Result<> prepare(Configuration configuration, const std::optional<std::string>& capture);
    Result<> start(Configuration configuration, const std::optional<std::string>& capture);

    // Runs until finish() or a signal. The result of job 0 finishes too.
    Result<> run(Result<> ifInterrupted = {});
    // For a job that has to tidy up: a signal cancels it, and only a second one ends the program.
    Result<> runToItsEnd();
    void finish(Result<> verdict);

    Engine engine;
    Console console;
    std::function<void(const Changes&)> onChanges;

private:
    void takeChanges();
    Result<> leave(Result<> verdict, bool wasInterrupted);

    std::optional<Result<>> m_verdict;
    bool m_polls = false;
    Instant m_nextTake;
    Reminder m_taking{[this] { takeChanges(); }};
    Reminder m_leaving{[] { QCoreApplication::exit(); }};
};

// For jobs whose results so far are worth having when a signal ends them.
Result<> unlessCancelled(Result<> verdict);

} // namespace coilbox::cli
