#include "engine/master/poller.h"

#include "engine/line/line.h"
#include "engine/master/remote_device.h"
#include "engine/master/write_queue.h"

#include <utility>

namespace coilbox {
namespace {

using namespace std::chrono_literals;

constexpr Milliseconds longestSilentPause = 30s;
// Keeps a pass that sends nothing, or that fails without waiting, from spinning.
constexpr Milliseconds pauseAfterEmptyPass = 100ms;

} // namespace

Poller::Poller(RemoteDevice& device, WriteQueue& writes, Callbacks callbacks)
    : m_device(device), m_writes(writes), m_callbacks(std::move(callbacks)), m_schedule(device.values) {}

Poller::~Poller() {
    const Problem cancelled(ProblemId::Cancelled);
    for (const auto* waiting : {&m_awaitingThisPass, &m_awaitingNextPass}) {
        for (const JobId job : *waiting)
            m_device.journal.finish(JobResult{job, cancelled});
    }
    for (const Read& read : m_reads)
        m_device.journal.finish(JobResult{read.job, cancelled});
}

bool Poller::hasStopped() const {
    return m_device.tally.status().health == DeviceHealth::PollingStopped;
}

bool Poller::hasReachedLimit() const {
    return m_device.policy.passLimit && m_device.tally.status().passes >= *m_device.policy.passLimit;
}

void Poller::setPolling(bool polling) {
    if (std::exchange(m_polling, polling) == polling)
        return;
    if (polling && hasStopped())
        m_device.tally.edit().health = DeviceHealth::Unknown;
    if (polling) {
        m_nextPass = {};
        m_reminder.ringBy(clockNow());
    } else if (m_awaitingThisPass.empty() && m_awaitingNextPass.empty()) {
        m_reminder.cancel();
        m_pass.reset();
    }
}

void Poller::pollOnce(JobId job) {
    m_awaitingNextPass.push_back(job);
    m_reminder.ringBy(clockNow());
}

void Poller::redefine() {
    m_tasks.reset();
    m_schedule.redefine();
    m_nextPass = {};
    m_pass.reset();
    m_silentPasses = 0;
    std::ranges::copy(std::exchange(m_awaitingThisPass, {}), std::back_inserter(m_awaitingNextPass));
    if (m_polling || !m_awaitingNextPass.empty())
        m_reminder.ringBy(clockNow());
}

const Poller::Tasks& Poller::tasks() {
    const std::pair state(m_device.breaks.size(), m_writes.pollWrites.revision());
    if (m_tasks && m_tasks->madeFor == state)
        return *m_tasks;
    const DeviceMap& map = *m_device.map();
    const auto report = [&](const Problem& problem) {
        m_device.journal.report(map.device().name, problem.at(say("Write on poll")));
    };
    Tasks& made = m_tasks.emplace(Tasks{.madeFor = state});
    std::vector<RegisterId> undecided;
    for (std::size_t i = 0; i < map.visibleCount(); ++i) {
        const Register& reg = map.at(i);
        if (reg.location.table == Table::File || reg.isComputed())
            continue;
        Result<> possible;
        if (reg.writeOnPoll)
            possible = reg.value ? checkWritable(m_device.values, i) : fail(ProblemId::NoValueToWrite, reg.label());
        if (!possible)
            report(possible.error());
        const bool wouldWrite = reg.writeOnPoll && possible && !m_device.policy.writesLocked;
        const PollWrites::Consent consent =
            wouldWrite ? m_writes.pollWrites.consentFor(reg.id) : PollWrites::Consent::Refused;
        if (consent == PollWrites::Consent::Undecided)
            undecided.push_back(reg.id);
        const auto value = consent == PollWrites::Consent::Given ? m_writes.pollWrites.valueFor(reg.id) : std::nullopt;
        if (const auto passed = value ? limitPassedBy(reg, *value, m_device.values.reading(i).exponent) : std::nullopt)
            report(*passed);
        if (consent == PollWrites::Consent::Given)
            made.written.insert(i);
        if (reg.interval == 0ms)
            made.everyPass.push_back(i);
    }
    m_device.tally.edit().awaitingConsent = std::move(undecided);
    // The first write does not wait for a long interval, and for "once" there would be none.
    std::set<RegisterId> written;
    for (const std::size_t index : made.written) {
        written.insert(map.at(index).id);
        if (!m_written.contains(map.at(index).id))
            m_schedule.makeDue(index);
    }
    m_written = std::move(written);
    made.plan = planFor(made.everyPass, made.written);
    return made;
}

TransferPlan Poller::planFor(std::span<const std::size_t> indices, const std::set<std::size_t>& written) const {
    const DeviceMap& map = *m_device.map();
    const General general = m_device.general();
    std::vector<std::size_t> reads;
    std::vector<std::size_t> writes;
    for (const std::size_t index : indices)
        (written.contains(index) ? writes : reads).push_back(index);
    // A bit field goes after the whole register at its address, or the whole would undo it.
    std::ranges::stable_sort(writes, {}, [&](std::size_t index) {
        return std::pair(map.at(index).location, map.at(index).format.isPartial());
    });
    std::vector<Block> blocks;
    const auto steps =
        planWrites(map.model(), writes, general.useWriteSingle, general.rules, map.device().polling.limits);
    if (steps)
        std::ranges::transform(*steps, std::back_inserter(blocks), &WriteStep::block);
    else
        m_device.journal.report(map.device().name, steps.error().at(say("Write on poll")));
    return stepsOf(m_device.map(), planReads(map, reads, general.rules, m_device.breaks), std::move(blocks));
}

void Poller::wake() {
    if (m_pass)
        return;
    if (!m_awaitingNextPass.empty() || (m_polling && clockNow() >= m_nextPass))
        startPass();
    else if (m_polling && !m_waitsForPass && clockNow() >= m_schedule.nextDue())
        readBetweenPasses();
    else
        awaitNext();
}

void Poller::awaitNext() {
    if (!m_awaitingNextPass.empty())
        m_reminder.ringBy(clockNow());
    else if (m_polling)
        m_reminder.ringBy(
            std::max(clockNow(), m_waitsForPass ? m_nextPass : std::min(m_nextPass, m_schedule.nextDue())));
}

void Poller::transfer(const TransferPlan& plan, Transfer::Done done) {
    m_pass =
        std::make_shared<Transfer>(m_device, Transfer::Options{Priority::Background,
                                                               m_silentPasses > 0 ? 1U : 2U,
                                                               {},
                                                               std::bind_front(&WriteQueue::writeOnPoll, &m_writes)});
    m_pass->start(plan, std::move(done));
}

void Poller::readBetweenPasses() {
    m_device.values.beginPass();
    transfer(planFor(m_schedule.takeDue(Schedule::Occasion::BetweenPasses), tasks().written),
             [this, since = timeOfDay()](const TransferResult& result) {
                 m_pass.reset();
                 judge(result);
                 m_device.values.endPass();
                 m_callbacks.readBetweenPasses(since);
                 awaitNext();
             });
}

// What follows from any of polling's transfers.
void Poller::judge(const TransferResult& result) {
    DeviceStatus& status = m_device.tally.edit();
    if (result.problem) {
        status.problem = result.problem;
        status.health = status.health == DeviceHealth::Responding ? DeviceHealth::Errors : status.health;
    }
    m_waitsForPass = result.problem && !result.sawResponse &&
                     (result.problem->is(ProblemKind::Link) || slaveWasSilent(*result.problem));
    if (m_waitsForPass) {
        m_device.values.outdateOwnIntervals();
        m_schedule.makeAllDue();
    }
    // The first connection has brought the values that are known.
    const std::uint64_t before = std::exchange(m_connection, m_device.line->connection());
    if (before != 0 && before != m_connection)
        m_schedule.makeAllDue();
    if (m_polling && result.sawException && !m_device.config().polling.continueAfterException) {
        m_polling = false;
        status.health = DeviceHealth::PollingStopped;
    }
}

void Poller::startPass() {
    m_reminder.cancel();
    m_awaitingThisPass = std::exchange(m_awaitingNextPass, {});
    m_passStart = clockNow();
    m_device.values.beginPass();
    const Tasks& known = tasks();
    std::vector<std::size_t> due =
        m_schedule.takeDue(m_awaitingThisPass.empty() ? Schedule::Occasion::Pass : Schedule::Occasion::AskedFor);
    if (!due.empty())
        due.insert(due.end(), known.everyPass.begin(), known.everyPass.end());
    TransferPlan plan = due.empty() ? known.plan : planFor(due, known.written);
    // A silent device gets one request a pass, and a different one each time in case it only ignores that block.
    if (const auto first = static_cast<std::ptrdiff_t>(plan.empty() ? 0 : m_silentPasses % plan.size()); first > 0) {
        // Values must stay between the two readings of their factors.
        if (plan.front()->kind != TransferStep::Kind::Around)
            std::rotate(plan.begin(), plan.begin() + first, plan.end());
        else if (const auto probe = plan[first]; probe->kind != TransferStep::Kind::PollWrite)
            plan.insert(plan.begin(), probe);
    }
    transfer(plan, [this](const TransferResult& result) { passFinished(result); });
}

void Poller::passFinished(const TransferResult& result) {
    m_pass.reset();
    m_device.values.endPass();
    const Polling& polling = m_device.config().polling;
    DeviceStatus& status = m_device.tally.edit();
    ++status.passes;
    status.problem.reset();
    for (const JobId job : std::exchange(m_awaitingThisPass, {}))
        m_device.journal.finish(JobResult{job, result.problem, result.warnings});

    // Counted from this pass, so that passes missed during an outage are not made up in a burst.
    const Instant now = clockNow();
    Instant next = polling.interval > 0ms ? m_passStart + polling.interval : now + polling.passDelay;
    const bool silent = result.problem && !result.sawResponse && !result.problem->is(ProblemKind::Link) &&
                        (result.problem->is(ProblemKind::Silence) || result.problem->is(ProblemKind::Exception));
    m_silentPasses = silent ? m_silentPasses + 1 : 0;
    if (!result.sawResponse)
        next = std::max(next, m_passStart + pauseAfterEmptyPass);
    if (silent && m_sharesLine && m_polling) {
        const auto backOff = m_device.general().responseTimeout * (2 << std::min<std::size_t>(m_silentPasses, 10));
        next = std::max(next, now + std::min(backOff, longestSilentPause));
        status.health = DeviceHealth::BackingOff;
        m_device.journal.report(m_device.config().name, Problem(ProblemId::BackingOff, m_device.config().name));
    }
    judge(result);
    if (hasReachedLimit())
        m_polling = false;
    m_nextPass = next;
    m_callbacks.passed();
    const bool goesOn = m_polling || !m_awaitingNextPass.empty();
    if (goesOn && next <= now && result.sawResponse && !m_device.line->config().disconnectAfterPass)
        startPass();
    else
        awaitNext();
}

void Poller::read(JobId job, const std::vector<RegisterId>& ids) {
    const auto transfer = std::make_shared<Transfer>(m_device, Transfer::Options{Priority::User});
    m_reads.push_back({job, transfer});
    // Whoever writes and then reads expects to read what was written.
    m_writes.afterEarlierWrites([this, job, ids, weak = std::weak_ptr(transfer)] {
        const auto wanted = weak.lock();
        if (!wanted)
            return;
        const DeviceMap& map = *m_device.map();
        std::vector<std::size_t> indices;
        for (const RegisterId id : ids) {
            if (const auto index = map.indexOf(id))
                indices.push_back(*index);
        }
        ReadPlan plan = planReads(map, indices, m_device.policy.general.rules, m_device.breaks);
        wanted->start(stepsOf(m_device.map(), std::move(plan)),
                      [this, job, own = wanted.get(), since = clockNow()](const TransferResult& result) {
                          m_device.values.endReads(since);
                          m_device.journal.finish(JobResult{job, result.problem, result.warnings});
                          std::erase_if(m_reads, [own](const Read& read) { return read.transfer.get() == own; });
                      });
    });
}

void Poller::cancel(JobId job) {
    if (std::erase_if(m_reads, [job](const Read& read) { return read.job == job; }) > 0)
        m_device.journal.finish(JobResult{job, Problem(ProblemId::Cancelled)});
}

} // namespace coilbox
