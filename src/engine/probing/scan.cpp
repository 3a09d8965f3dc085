#include "engine/probing/explorer.h"
#include "registers/values/text.h"

namespace coilbox {
namespace {

class Scan final : public Explorer {
public:
    Scan(const Setup& setup, ScanPlan plan) : Explorer(setup), m_plan(std::move(plan)) {}

private:
    std::vector<Interface> linksToTry() const {
        const Endpoint& own = m_plan.link.endpoint;
        std::vector<Interface> links;
        const bool varies = own.hasSerialLine();
        for (const Parity parity : varies && !m_plan.parities.empty() ? m_plan.parities : std::vector{own.parity}) {
            for (const std::uint32_t baud : varies && !m_plan.speeds.empty() ? m_plan.speeds : std::vector{own.baud}) {
                Endpoint& tried = links.emplace_back(m_plan.link).endpoint;
                tried.parity = parity;
                tried.baud = baud;
            }
        }
        return links;
    }

    Task<Result<>> explore() override {
        const std::vector<Interface> links = linksToTry();
        const Bytes request = encodeRequest(ReadRequest{Table::Holding, {0, 1}});
        const auto total = static_cast<double>(links.size() * m_plan.slaveIds.size());
        double done = 0;
        std::set<SlaveId> found;
        for (const Interface& link : links) {
            // A late response names its slave, so it cannot pass for the next one's and need not be waited out.
            Interface hurried = link;
            hurried.guardTime = {};
            co_await pause();
            open(hurried);
            for (const SlaveId slaveId : m_plan.slaveIds) {
                if (ending())
                    co_return fail(*ending());
                reportProgress(done++ / total, say("Trying slave %1 on %2", slaveId, link.phrase()));
                if (found.contains(slaveId) || (m_plan.endsAtFirstSlave && !found.empty()) ||
                    m_context.line->isUnansweredBroadcast(slaveId))
                    continue;
                const Outcome outcome = co_await probe(slaveId, request);
                if (!outcome.wasSent || isSilence(outcome))
                    continue;
                if (!outcome.response && outcome.pdu.empty()) {
                    m_context.journal.report(link.name, outcome.response.error().at(say("Slave %1", slaveId)));
                    continue;
                }
                found.insert(slaveId);
                std::string identity = co_await identificationOf(slaveId);
                m_context.journal.found(FoundSlave{job(), slaveId, link, std::move(identity), outcome.elapsed});
            }
        }
        if (ending())
            co_return fail(*ending());
        co_return found.empty() ? fail(ProblemId::NoSlaveFound, m_plan.slaveIds.size()) : Result<>();
    }

    ScanPlan m_plan;
};

// A scan for each host, many at a time, since most of the time goes in waiting for hosts that are not there.
class HostScan final : public Explorer {
public:
    HostScan(const Setup& setup, ScanPlan plan) : Explorer(setup), m_plan(std::move(plan)) {}

    void cancel() override {
        Explorer::cancel();
        wake();
    }

private:
    void startOn(const std::string& host) {
        ScanPlan plan{m_plan.link, m_plan.slaveIds, m_plan.speeds, m_plan.parities, {}, m_plan.endsAtFirstSlave};
        Endpoint& endpoint = plan.link.endpoint;
        endpoint.host = host;
        endpoint.standbyHosts.clear();
        endpoint.localPort = 0;
        endpoint.connectTimeout =
            std::min(endpoint.connectTimeout, std::max(general().responseTimeout, Milliseconds(1000)));
        const auto onEnd = [this](const Result<>& result) {
            m_hasFound |= result.has_value();
            // Something is there, but cannot be asked.
            if (!result && result.error().info().key.starts_with("tls-"))
                journal().report(m_plan.link.name, result.error());
            wake();
        };
        m_scans
            .emplace_back(std::make_unique<Scan>(Setup{job(), general(), journal(), m_lines, onEnd}, std::move(plan)))
            ->start();
    }

    Task<Result<>> explore() override {
        constexpr std::size_t hostsAtOnce = 128;
        const std::size_t total = m_plan.hosts.size();
        for (std::size_t started = 0; !ending() && (started < total || !m_scans.empty());) {
            while (started < total && m_scans.size() < hostsAtOnce)
                startOn(m_plan.hosts[started++]);
            const std::size_t done = started - m_scans.size();
            reportProgress(static_cast<double>(done) / static_cast<double>(total),
                           say("Trying host %1 of %2", done + 1, total));
            co_await pause(std::chrono::seconds(1));
            for (const auto& scan : m_scans)
                countRequests(scan->isFinished() ? scan->requests() : 0);
            std::erase_if(m_scans, std::mem_fn(&Procedure::isFinished));
        }
        m_scans.clear();
        if (ending())
            co_return fail(*ending());
        co_return m_hasFound
            ? Result<>()
            : fail(Problem(ProblemId::NoSlaveFound, m_plan.slaveIds.size()).at(say("%1 hosts", total)));
    }

    ScanPlan m_plan;
    std::vector<std::unique_ptr<Explorer>> m_scans;
    bool m_hasFound = false;
};

} // namespace

std::unique_ptr<Explorer> makeScan(const Explorer::Setup& setup, ScanPlan plan) {
    if (!plan.hosts.empty())
        return std::make_unique<HostScan>(setup, std::move(plan));
    return std::make_unique<Scan>(setup, std::move(plan));
}

} // namespace coilbox
