#pragma once

#include "engine/api/discovery.h"
#include "engine/line/lines.h"
#include "engine/probing/procedure.h"

namespace coilbox {

// A procedure with a link of its own, behind a write lock that nothing releases. Its steps use what is public here.
class Explorer : public Procedure {
public:
    struct Setup {
        JobId job;
        General general;
        Journal& journal;
        Lines& lines;
        std::function<void(const Result<>&)> onEnd = {};
    };

    using Procedure::end;
    using Procedure::ending;
    using Procedure::pause;
    using Procedure::takeLinkFailure;

    // Not while a response is being dealt with: await a pause first.
    void open(Interface link);
    Line& line() const { return *m_line; }
    Journal& journal() const { return m_context.journal; }
    const General& general() const { return m_policy.general; }
    void setTimeout(Milliseconds timeout) { m_policy.general.responseTimeout = timeout; }
    void reportProgress(double share, Phrase doing);

    Task<Outcome> probe(SlaveId slaveId, Bytes request);
    // A busy slave is waited for. One that stays busy ends the procedure, since that would pass for a refusal.
    Task<Outcome> probePatiently(SlaveId slaveId, Bytes request);
    // The data of the response. After a timeout, it makes sure that this is not the late response to another request.
    Task<Result<Bytes>> read(SlaveId slaveId, Table table, Range range);
    // What function 43 says, or else function 17.
    Task<std::string> identificationOf(SlaveId slaveId);
    std::size_t requests() const { return m_requests; }

protected:
    explicit Explorer(const Setup& setup);

    virtual Task<Result<>> explore() = 0;
    void countRequests(std::size_t count) { m_requests += count; }

    Lines& m_lines;
    bool m_yieldsToOtherMasters = false;

private:
    Task<Result<>> run() final;
    Task<bool> awaitSilence();

    Policy m_policy;
    Lines::Pointer m_line;
    std::size_t m_requests = 0;
    std::set<SlaveId> m_mayAnswerLate;
};

// These report a FoundSlave for each slave, and a SurveyedTable for each table, also for the one they are stopped in.
std::unique_ptr<Explorer> makeScan(const Explorer::Setup& setup, ScanPlan plan);
std::unique_ptr<Explorer> makeSurvey(const Explorer::Setup& setup, const SurveyPlan& plan);
// It reports the way in as a FoundSlave, and then an IdentifiedDevice.
std::unique_ptr<Explorer> makeIdentify(const Explorer::Setup& setup, IdentifyPlan plan);

} // namespace coilbox
