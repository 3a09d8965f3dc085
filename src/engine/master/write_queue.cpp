#include "engine/master/write_queue.h"

#include "engine/core/journal.h"
#include "engine/core/policy.h"
#include "engine/line/line.h"
#include "engine/master/remote_device.h"

#include <utility>

namespace coilbox {
namespace {

bool hasValueFor(const std::vector<NewValue>& values, RegisterId id) {
    return std::ranges::find(values, id, &NewValue::id) != values.end();
}

// The whole register would undo a bit field that went before it.
void putFieldsAfterWholes(std::vector<NewValue>& values, const DeviceMap& map) {
    const auto registerOf = [&map](const NewValue& value) -> const Register& { return map.at(*map.indexOf(value.id)); };
    std::map<Location, std::size_t> lastWhole;
    for (std::size_t i = 0; i < values.size(); ++i) {
        if (const Register& reg = registerOf(values[i]); !reg.format.isPartial())
            lastWhole[reg.location] = i;
    }
    std::multimap<std::pair<std::size_t, bool>, NewValue> ordered;
    for (std::size_t i = 0; i < values.size(); ++i) {
        const Register& reg = registerOf(values[i]);
        const auto whole = reg.format.isPartial() ? lastWhole.find(reg.location) : lastWhole.end();
        const bool waits = whole != lastWhole.end() && whole->second > i;
        ordered.emplace(std::pair(waits ? whole->second : i, waits), std::move(values[i]));
    }
    std::ranges::transform(ordered, values.begin(), [](auto& entry) { return std::move(entry.second); });
}

} // namespace

WriteQueue::WriteQueue(RemoteDevice& device) : pollWrites(device), m_device(device) {
    device.values.onOverwritten = std::bind_front(&PollWrites::withdraw, &pollWrites);
}

const std::vector<NewValue>& WriteQueue::staged() const {
    return m_device.tally.status().held;
}

// Again when its turn comes, since the lock and the registers may have changed.
Result<std::vector<NewValue>> WriteQueue::vetted(std::vector<NewValue> values) const {
    if (m_device.policy.writesLocked)
        return fail(ProblemId::WritesLocked, say("the write"));
    const DeviceMap& map = *m_device.map();
    std::set<RegisterId> seen;
    std::vector<NewValue> lastOfEach;
    std::ranges::reverse(values);
    for (NewValue& value : values) {
        if (seen.insert(value.id).second)
            lastOfEach.push_back(std::move(value));
    }
    std::ranges::reverse(lastOfEach);
    for (NewValue& value : lastOfEach) {
        const auto index = map.indexOf(value.id);
        if (!index)
            return fail(ProblemId::RegisterChanged);
        COILBOX_TRY(checkWritable(m_device.values, *index));
        Result<GivenValue> meant = settled(map.at(*index), value.value);
        COILBOX_TRY(meant);
        value.value = std::move(*meant);
    }
    return lastOfEach;
}

void WriteQueue::write(JobId job, std::vector<NewValue> values, OutsideLimits outsideLimits) {
    Result<std::vector<NewValue>> meant = vetted(std::move(values));
    if (!meant)
        return m_device.journal.finish(JobResult{job, meant.error()});
    std::vector<Problem> warnings;
    for (const NewValue& value : *meant) {
        const std::size_t index = *m_device.map()->indexOf(value.id);
        if (auto passed =
                limitPassedBy(m_device.map()->at(index), value.value, m_device.values.reading(index).exponent))
            warnings.push_back(std::move(*passed));
    }
    if (!warnings.empty() && outsideLimits == OutsideLimits::Refuse)
        return m_device.journal.finish(JobResult{job, warnings.front(), warnings});
    putFieldsAfterWholes(*meant, *m_device.map());
    enqueue({job, [this, job, given = std::move(*meant), warnings] { startWrite(job, given, warnings); }});
}

void WriteQueue::startWrite(JobId job, std::vector<NewValue> values, std::vector<Problem> warnings) {
    const DeviceMap& map = *m_device.map();
    const bool isHeld = std::ranges::all_of(values, [&map](const NewValue& value) {
        const auto index = map.indexOf(value.id);
        return index && map.at(*index).staged;
    });
    const std::vector<NewValue> ownValues = values;
    Result<std::vector<NewValue>> all = vetted(withStaged(std::move(values)));
    if (!all)
        return m_device.journal.finish(JobResult{job, all.error()});
    if (isHeld) {
        m_device.tally.edit().held = std::move(*all);
        return m_device.journal.finish(JobResult{job, std::nullopt, std::move(warnings), {}, true});
    }
    joinStaged(*all);
    // What the user has discarded meanwhile does not go out.
    const auto isStillStaged = [this, ownValues](std::span<const RegisterId> ids) -> Result<> {
        const auto isWanted = [&](RegisterId id) { return hasValueFor(staged(), id) || hasValueFor(ownValues, id); };
        return std::ranges::all_of(ids, isWanted) ? Result<>() : fail(ProblemId::Cancelled);
    };
    WriteRun::Order order{m_device.map(), std::move(*all), Priority::User, m_device.config().polling.readAfterWrite};
    if (!staged().empty())
        order.checkStillWanted = isStillStaged;
    m_result = JobResult{job, std::nullopt, std::move(warnings)};
    m_stagedOrder.clear();
    std::ranges::transform(staged(), std::back_inserter(m_stagedOrder), &NewValue::id);
    m_hasStandby = m_device.line->config().endpoint.withStandbys().size() > 1;
    const auto unconfirmed = [this](RegisterId id) {
        if (const auto index = m_device.map()->indexOf(id))
            pollWrites.withdraw(m_device.values.sharingBitsWith(*index));
    };
    startRun(std::move(order), {std::bind_front(&WriteQueue::confirmed, this), unconfirmed,
                                std::bind_front(&WriteQueue::finishJob, this)});
}

std::vector<NewValue> WriteQueue::withStaged(std::vector<NewValue> values) const {
    values.insert(values.begin(), staged().begin(), staged().end());
    return values;
}

// Staged values that make one request arrive at once, so the order in which they were staged cannot matter.
void WriteQueue::joinStaged(std::vector<NewValue>& all) const {
    const DeviceMap& map = *m_device.map();
    const auto indexOf = [&map](const NewValue& value) { return *map.indexOf(value.id); };
    const auto end = std::ranges::find_if(all, [&](const NewValue& value) { return !map.at(indexOf(value)).staged; });
    std::vector<std::size_t> indices;
    std::transform(all.begin(), end, std::back_inserter(indices), indexOf);
    std::ranges::sort(indices);
    const General general = m_device.general();
    const auto steps =
        planWrites(map.model(), indices, general.useWriteSingle, general.rules, map.device().polling.limits);
    if (steps && steps->size() == 1)
        std::ranges::sort(all.begin(), end, {}, indexOf);
}

void WriteQueue::confirmed(const NewValue& given, const Value& content) {
    m_result->written.push_back(given.id);
    if (hasValueFor(staged(), given.id)) {
        discardStaged({given.id});
        m_sentAhead.push_back(given);
    }
    const auto index = m_device.map()->indexOf(given.id);
    if (!index)
        return;
    pollWrites.follow(*index, given.value, content);
    if (m_device.map()->at(*index).writeOnPoll) {
        m_result->pollValues.insert_or_assign(given.id, content);
        m_confirmedPolled.push_back(given);
    }
}

void WriteQueue::finishJob(const TransferResult& result) {
    // Consent may have come during the read-back, while the user still saw the earlier value.
    for (const NewValue& given : std::exchange(m_confirmedPolled, {})) {
        if (const auto index = m_device.map()->indexOf(given.id))
            pollWrites.follow(*index, given.value, m_result->pollValues.at(given.id));
    }
    // The next attempt may go to a standby, which has not had the staged values.
    const std::vector<NewValue> sentAhead = std::exchange(m_sentAhead, {});
    if (!sentAhead.empty() && result.problem && m_hasStandby && !result.problem->is(ProblemKind::Exception) &&
        !result.problem->is(ProblemKind::Input)) {
        std::vector<NewValue>& held = m_device.tally.edit().held;
        held.insert(held.end(), sentAhead.begin(), sentAhead.end());
        std::ranges::stable_sort(held, {},
                                 [this](const NewValue& value) { return std::ranges::find(m_stagedOrder, value.id); });
    }
    JobResult finished = *std::exchange(m_result, std::nullopt);
    finished.problem = result.problem;
    finished.warnings.insert(finished.warnings.begin(), result.warnings.begin(), result.warnings.end());
    m_device.journal.finish(std::move(finished));
}

void WriteQueue::writeView(JobId job, SlaveId slaveId, const Register& view, const GivenValue& value,
                           DeviceModel within) {
    const auto lone = std::make_shared<Device>();
    lone->slaveId = slaveId;
    lone->model = std::move(within);
    lone->model.merge({view});
    enqueue({job, [this, job, lone, value] {
                 m_result = JobResult{job};
                 const auto confirm = [this](const NewValue& given, const Value&) {
                     m_result->written.push_back(given.id);
                 };
                 startRun({std::make_shared<DeviceMap>(lone), {{lone->model.registers.front().id, value}}},
                          {confirm, [](RegisterId) {}, std::bind_front(&WriteQueue::finishJob, this)});
             }});
}

void WriteQueue::writeOnPoll(std::vector<RegisterId> ids, std::weak_ptr<const void> owner, Transfer::Done done) {
    const auto start = [this, ids = std::move(ids), owner = std::move(owner), done = std::move(done)] {
        std::vector<NewValue> values;
        for (const RegisterId id : owner.expired() ? std::span<const RegisterId>() : ids) {
            if (std::optional<GivenValue> value = pollWrites.valueFor(id))
                values.push_back({id, std::move(*value)});
        }
        const auto isAllowed = [this, owner](std::span<const RegisterId> next) -> Result<> {
            const auto hasConsent = [this](RegisterId id) { return pollWrites.valueFor(id).has_value(); };
            return !owner.expired() && std::ranges::all_of(next, hasConsent) ? Result<>() : fail(ProblemId::Cancelled);
        };
        const auto finished = [this, owner, done](const TransferResult& result) {
            if (const auto pass = owner.lock())
                done(result);
            else if (result.problem && isUnconfirmedWrite(*result.problem))
                m_device.journal.report(m_device.config().name, result.problem->at(say("Write on poll")));
        };
        startRun({m_device.map(), std::move(values), Priority::Background, false, isAllowed},
                 {[this](const NewValue& given, const Value& content) { pollWrites.keepQuantity(given.id, content); },
                  [](RegisterId) {}, finished});
    };
    m_waiting.push_back({std::nullopt, start});
    m_reminder.ringBy(clockNow());
}

void WriteQueue::afterEarlierWrites(std::function<void()> task) {
    enqueue({std::nullopt, std::move(task)});
}

void WriteQueue::enqueue(Work work) {
    m_waiting.push_back(std::move(work));
    // A run that has just ended may still be reporting.
    if (!m_run)
        startNext();
}

void WriteQueue::startNext() {
    while (!m_isRunning) {
        m_run.reset();
        if (m_waiting.empty())
            return;
        const Work work = std::move(m_waiting.front());
        m_waiting.pop_front();
        work.start();
    }
}

void WriteQueue::startRun(WriteRun::Order order, WriteRun::Callbacks callbacks) {
    callbacks.finished = [this, finished = std::move(callbacks.finished)](const TransferResult& result) {
        m_isRunning = false;
        m_reminder.ringBy(clockNow());
        finished(result);
    };
    m_isRunning = true;
    m_run = std::make_unique<WriteRun>(m_device, std::move(order), std::move(callbacks));
    m_run->start();
}

void WriteQueue::giveUp(std::optional<JobId> job) {
    const Problem cancelled(ProblemId::Cancelled);
    if (m_isRunning && (!job || (m_result && m_result->job == job)))
        m_run->giveUp(cancelled);
    std::erase_if(m_waiting, [&](const Work& work) {
        const bool isMeant = !job || work.job == job;
        if (isMeant && work.job)
            m_device.journal.finish(JobResult{*work.job, cancelled});
        return isMeant;
    });
}

void WriteQueue::discardStaged(const std::set<RegisterId>& ids) {
    std::erase_if(m_sentAhead, [&](const NewValue& held) { return ids.contains(held.id); });
    if (!staged().empty())
        std::erase_if(m_device.tally.edit().held, [&](const NewValue& held) { return ids.contains(held.id); });
}

void WriteQueue::redefine(const DeviceMap& earlier) {
    pollWrites.redefine(earlier);
    const DeviceMap& map = *m_device.map();
    dropStagedIf([&](const NewValue& held) {
        const auto index = map.indexOf(held.id);
        return !index || !map.at(*index).staged || !map.laysOutLike(earlier) ||
               !checkWritable(m_device.values, *index) || !settled(map.at(*index), held.value);
    });
}

void WriteQueue::dropStagedIf(const std::function<bool(const NewValue&)>& isVoid) {
    std::erase_if(m_sentAhead, isVoid);
    if (const std::size_t count = staged().empty() ? 0 : std::erase_if(m_device.tally.edit().held, isVoid))
        m_device.journal.report(m_device.config().name, Problem(ProblemId::StagedDropped, count));
}

} // namespace coilbox
