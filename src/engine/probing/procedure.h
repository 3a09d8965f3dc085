#pragma once

#include "engine/core/task.h"
#include "engine/line/line.h"

namespace coilbox {

// A job of many requests, each of which depends on the answers so far.
class Procedure {
public:
    struct Context {
        JobId job;
        Line* line;
        const Policy& policy;
        Journal& journal;
        // For a part of another procedure, in place of the job's result.
        std::function<void(const Result<>&)> onEnd = {};
    };

    explicit Procedure(const Context& context) : m_context(context) {}
    Procedure(const Procedure&) = delete;
    Procedure& operator=(const Procedure&) = delete;
    // Reports an unfinished job as cancelled.
    virtual ~Procedure();

    void start();
    // It ends at its next step, after putting back what it has changed.
    virtual void cancel() { end(Problem(ProblemId::Cancelled)); }
    JobId job() const { return m_context.job; }
    bool isFinished() const { return m_task && m_task->isDone(); }

protected:
    enum class Content { AsItLooks, KnownToRead };

    class Asking {
    public:
        Asking(Procedure& owner, Transaction transaction) : m_owner(owner), m_transaction(std::move(transaction)) {}
        bool await_ready() const { return false; }
        void await_suspend(std::coroutine_handle<> asker);
        Outcome await_resume() { return std::move(m_outcome); }

    private:
        Procedure& m_owner;
        Transaction m_transaction;
        Outcome m_outcome;
    };

    struct Pause : std::suspend_always {
        Procedure& owner;
        Milliseconds length;

        void await_suspend(std::coroutine_handle<> waiter) const;
    };

    virtual Task<Result<>> run() = 0;

    // It goes on from the event loop, outside any call of the channel's.
    Pause pause(Milliseconds length = {}) { return {{}, *this, length}; }
    // Ends the present pause early.
    void wake() { m_reminder.ringBy(clockNow()); }

    Asking ask(SlaveId slaveId, const Bytes& pdu);
    // A damaged read is no write, though the write lock could not tell.
    Asking sendRaw(const Bytes& wire, Content content);
    void end(const Problem& why) { m_ending = m_ending.value_or(why); }
    // Set once it is cancelled, or its link cannot be opened.
    const std::optional<Problem>& ending() const { return m_ending; }
    // To go on with another link.
    std::optional<Problem> takeLinkFailure();

    Context m_context;

private:
    Task<bool> runAndReport();

    std::optional<Problem> m_ending;
    std::optional<Task<bool>> m_task;
    std::coroutine_handle<> m_paused;
    Reminder m_reminder{[this] { m_paused.resume(); }};
    std::shared_ptr<const void> m_lifetime = std::make_shared<char>();
};

// The code, if the response was an exception.
std::optional<ExceptionCode> exceptionOf(const Outcome& outcome);
// Nothing came, or a gateway said that nothing did.
bool isSilence(const Outcome& outcome);
// "exception 2 (illegal data address)", "no response", or the bytes.
Phrase outcomeText(const Outcome& outcome);

} // namespace coilbox
