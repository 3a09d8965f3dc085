#include "engine/master/write_run.h"

#include "engine/line/line.h"
#include "engine/master/remote_device.h"
#include "registers/values/codec.h"

#include <utility>

namespace coilbox {
namespace {

// How often a step starts again because its connection was replaced between its reads and its write.
constexpr unsigned mostRestarts = 2;

std::vector<std::size_t> indicesIn(const Block& block) {
    std::vector<std::size_t> indices;
    std::ranges::transform(block.items, std::back_inserter(indices), &Block::Item::index);
    return indices;
}

Phrase afterParts(std::size_t done, std::size_t all) {
    return done == 1 ? say("After 1 of the value's %1 parts was written", all)
                     : say("After %1 of the value's %2 parts were written", done, all);
}

Phrase afterValues(std::size_t done, std::size_t all) {
    return done == 1 ? say("After 1 of %1 values was written", all)
                     : say("After %1 of %2 values were written", done, all);
}

} // namespace

Result<> checkWritable(DeviceValues& values, std::size_t index) {
    const DeviceMap& map = *values.map();
    if (!acceptsWrites(map.at(index).location.table))
        return fail(ProblemId::NotWritable, map.at(index).label());
    for (const std::size_t other : map.hasReadOnly() ? values.sharingBitsWith(index) : std::vector<std::size_t>()) {
        if (isProtected(map.at(other)))
            return fail(ProblemId::ReadOnly, map.at(isProtected(map.at(index)) ? index : other).label());
    }
    return {};
}

WriteRun::WriteRun(RemoteDevice& device, Order order, Callbacks callbacks)
    : m_device(device), m_order(std::move(order)), m_callbacks(std::move(callbacks)),
      m_isDefined(m_order.map == device.map()) {
    for (const NewValue& value : m_order.values)
        m_given[m_indices.emplace_back(*m_order.map->indexOf(value.id))] = &value;
}

void WriteRun::start() {
    m_task.emplace(runAndReport()).start();
}

Task<bool> WriteRun::runAndReport() {
    const Result<> result = co_await run();
    if (!result)
        recordFailure(result.error());
    readBack();
    co_return true;
}

// Every value is checked before any is sent.
Task<Result<>> WriteRun::run() {
    const DeviceMap& map = *m_order.map;
    const General general = m_isDefined ? m_device.general() : m_device.line->generalFor(map.device().slaveId);
    Result<std::vector<WriteStep>> steps =
        planWrites(map.model(), m_indices, general.useWriteSingle, general.rules, map.device().polling.limits);
    if (!steps)
        co_return fail(steps.error());
    m_steps = std::move(*steps);
    const Result<Exponents> exponents = co_await readFactors(m_indices);
    const Result<> valid = exponents.and_then([this](const Exponents& known) {
        return contentsOf(m_indices, known).and_then([&](const std::vector<Value>& contents) {
            return checkFactorsStay(contents, known);
        });
    });
    if (!valid)
        co_return valid;

    std::optional<Exponents> justRead = *exponents;
    for (const WriteStep& step : m_steps) {
        m_step = &step;
        m_mayHaveWritten = m_wasUnanswered = false;
        m_partsConfirmed = 0;
        unsigned retries = 0;
        unsigned restarts = 0;
        Result<> done;
        do {
            done = co_await writeStep(step, justRead);
            justRead.reset();
        } while (!done && mayRepeat(done.error(), retries, restarts));
        if (!done)
            co_return done;
    }
    m_step = nullptr;
    co_return Result<>();
}

// The line repeats a plain write. One that depends on reads has to begin with those again.
bool WriteRun::mayRepeat(const Problem& problem, unsigned& retries, unsigned& restarts) const {
    if (!m_readOn)
        return false;
    if (isUnconfirmedWrite(problem))
        return retries++ < m_device.policy.general.writeRetries;
    return problem.id == ProblemId::ConnectionClosed && restarts++ < mostRestarts;
}

Task<Result<WriteRun::Exponents>> WriteRun::readFactors(std::vector<std::size_t> indices) {
    const DeviceMap& map = *m_order.map;
    std::set<std::size_t> factors;
    for (const std::size_t index : indices) {
        const auto* content = std::get_if<RegisterContent>(&m_given.at(index)->value);
        if (const auto factor = map.factorOf(index);
            factor && (!content || content->exponent || !map.at(index).writeOnly))
            factors.insert(*factor);
    }
    indices.assign(factors.begin(), factors.end());
    const ReadPlan plan = planReads(map, indices, m_device.policy.general.rules, m_device.breaks);
    Exponents exponents;
    for (const Block& block : plan.values) {
        if (const Result<> readable = checkReadable(map, block, m_device.policy.general.rules); !readable)
            co_return fail(readable.error());
        const Outcome outcome = co_await read(block, true);
        if (!outcome.response)
            co_return fail(outcome.response.error());
        for (const Block::Item& item : block.items) {
            if (!factors.contains(item.index))
                continue;
            const auto exponent =
                exponentIn(bytesOfItem(map.model(), item, outcome.response->data.front()), map.model().layout);
            if (!exponent)
                co_return fail(ProblemId::NoScaleFactor, map.at(item.index).location.address);
            exponents[item.index] = *exponent;
        }
    }
    co_return exponents;
}

Result<std::vector<Value>> WriteRun::contentsOf(std::span<const std::size_t> indices,
                                                const Exponents& exponents) const {
    std::vector<Value> contents;
    for (const std::size_t index : indices) {
        const Register& reg = m_order.map->at(index);
        const Result<Value> content = contentFor(reg, m_given.at(index)->value, exponentOf(index, exponents));
        if (!content)
            return fail(m_indices.size() > 1 ? content.error().at(reg.label()) : content.error());
        contents.push_back(*content);
    }
    return contents;
}

std::int8_t WriteRun::exponentOf(std::size_t index, const Exponents& exponents) const {
    const auto factor = m_order.map->factorOf(index);
    const auto found = factor ? exponents.find(*factor) : exponents.end();
    return found == exponents.end() ? std::int8_t{0} : found->second;
}

// A number would be worked out for one factor, and the device would hold it under another.
Result<> WriteRun::checkFactorsStay(std::span<const Value> contents, const Exponents& exponents) const {
    if (exponents.empty())
        return {};
    const DeviceMap& map = *m_order.map;
    const ValueLayout& layout = map.model().layout;
    Memory after(map.model());
    for (const auto& [factor, exponent] : exponents)
        after.setValue(factor, {ValueType::Int16}, std::int64_t{exponent});
    for (std::size_t i = 0; i < m_indices.size(); ++i)
        after.setValue(m_indices[i], map.at(m_indices[i]).format, contents[i]);
    for (const std::size_t index : m_indices) {
        const auto factor = map.factorOf(index);
        if (factor && exponents.contains(*factor) &&
            exponentIn(after.bytes(after.extentOf(*factor)), layout) != exponents.at(*factor))
            return fail(ProblemId::WritesOwnScale, map.at(index).label());
    }
    return {};
}

Task<Result<>> WriteRun::writeStep(const WriteStep& step, std::optional<Exponents> justRead) {
    const std::vector<std::size_t> indices = indicesIn(step.block);
    Result<Exponents> exponents = justRead.value_or(Exponents());
    if (!justRead) {
        m_readOn.reset();
        exponents = co_await readFactors(indices);
    }
    if (!exponents)
        co_return fail(exponents.error());
    const Result<std::vector<Value>> contents = contentsOf(indices, *exponents);
    if (!contents)
        co_return fail(contents.error());
    Bytes current;
    if (step.needsCurrentData) {
        const Outcome outcome = co_await read(step.block, false);
        if (!outcome.response)
            co_return fail(outcome.response.error());
        current = outcome.response->data.front();
    }
    const std::vector<Request> requests = writeRequestsFor(m_order.map->model(), step, *contents, current);
    const Result<> sent = co_await send(step, requests);
    if (sent)
        confirm(step, *contents, *exponents);
    co_return sent;
}

Task<Result<>> WriteRun::send(const WriteStep& step, const std::vector<Request>& requests) {
    m_partCount = requests.size();
    for (std::size_t part = 0; part < requests.size(); ++part) {
        Transaction transaction{{m_order.map->device().slaveId, encodeRequest(requests[part])}};
        transaction.mayBeRepeated = !m_readOn;
        transaction.writer = m_isDefined ? &m_device.values : nullptr;
        transaction.checkBeforeSending = [this, &step, part] {
            return checkStep(step, part).map([this] {
                m_isWriteOut = true;
                // One request that is repeated may as well go to a standby.
                if (m_steps.size() > 1 || m_partCount > 1)
                    m_host = m_device.line->station();
            });
        };
        const Outcome outcome = co_await ask(transaction);
        m_isWriteOut = false;
        if (!outcome.response) {
            m_wasUnanswered = m_wasUnanswered || isUnconfirmedWrite(outcome.response.error());
            m_mayHaveWritten = m_mayHaveWritten || m_wasUnanswered || (outcome.wasSent && !isRefusal(outcome.pdu));
            suggestOtherFunction(requests[part], outcome.response.error());
            co_return fail(outcome.response.error());
        }
        m_host = m_device.line->station();
        m_partsConfirmed = std::max(m_partsConfirmed, part + 1);
    }
    co_return Result<>();
}

WriteRun::Asking WriteRun::read(const Block& block, bool isPlanned) {
    Transaction transaction{requestToRead(*m_order.map, block)};
    transaction.checkBeforeSending = [this] { return checkHost(); };
    if (isPlanned)
        transaction.plan = std::make_shared<PlannedRead>(PlannedRead{m_order.map, block});
    transaction.done = [this](const Outcome& outcome) {
        if (outcome.response && !m_readOn)
            m_readOn = m_device.line->connection();
    };
    return ask(transaction);
}

WriteRun::Asking WriteRun::ask(Transaction& transaction) {
    // Nothing may come between the requests of one write.
    transaction.priority = std::exchange(m_hasAsked, true) ? Priority::Continuation : m_order.priority;
    transaction.owner = m_lifetime;
    transaction.impatient = m_order.priority != Priority::Background;
    transaction.exclusive = true;
    if (m_isDefined)
        transaction.own = m_device.config().own;
    m_next = std::move(transaction);
    return {{}, *this};
}

void WriteRun::Asking::await_suspend(std::coroutine_handle<> asker) const {
    Transaction transaction = std::move(run.m_next);
    transaction.done = [&self = run, asker, first = std::move(transaction.done)](const Outcome& outcome) {
        if (first)
            first(outcome);
        if (self.m_order.map->device().slaveId == self.m_device.config().slaveId)
            self.m_device.tally.count(outcome);
        self.m_result.sawResponse |=
            !outcome.pdu.empty() && (outcome.response || !slaveWasSilent(outcome.response.error()));
        if (outcome.response && outcome.response->warning)
            self.m_result.warn(*outcome.response->warning);
        self.m_outcome = outcome;
        asker.resume();
    };
    run.m_device.line->submit(std::move(transaction));
}

Result<> WriteRun::checkHost() const {
    const std::string& now = m_device.line->station();
    return m_host.value_or(now) == now ? Result<>() : fail(ProblemId::HostChanged, *m_host, now);
}

Result<> WriteRun::checkStep(const WriteStep& step, std::size_t part) const {
    COILBOX_TRY(checkHost());
    // The device may have restarted, or be another one.
    if (m_readOn && *m_readOn != m_device.line->connection())
        return fail(ProblemId::ConnectionClosed, m_device.line->host());
    if (!m_isDefined)
        return {};
    // Half of a value is not left in the device for an edit, unless that forbids the rest.
    const DeviceMap& now = *m_device.map();
    std::vector<RegisterId> ids;
    for (const Block::Item& item : step.block.items) {
        ids.push_back(m_order.map->at(item.index).id);
        if (part == 0 && !now.unchanged(*m_order.map, item.index))
            return fail(ProblemId::RegisterChanged);
        if (const auto index = now.indexOf(ids.back()))
            COILBOX_TRY(checkWritable(m_device.values, *index));
    }
    return part == 0 && m_order.checkStillWanted ? m_order.checkStillWanted(ids) : Result<>();
}

void WriteRun::confirm(const WriteStep& step, std::span<const Value> contents, const Exponents& exponents) {
    for (std::size_t i = 0; i < contents.size(); ++i) {
        const std::size_t index = step.block.items[i].index;
        const auto factor = m_order.map->factorOf(index);
        const auto now = m_isDefined ? m_device.map()->unchanged(*m_order.map, index) : std::nullopt;
        if (now && (!factor || exponents.contains(*factor)))
            m_device.values.storeWritten(*now, contents[i], exponentOf(index, exponents));
        m_written.push_back(index);
        m_callbacks.confirmed(*m_given.at(index), contents[i]);
    }
}

void WriteRun::recordFailure(Problem problem) {
    const bool hasChanged = m_step && (m_mayHaveWritten || m_partsConfirmed > 0);
    if (m_step && (m_wasUnanswered || (m_mayHaveWritten && !problem.is(ProblemKind::Exception))))
        problem = unconfirmedWrite(problem);
    if (m_step && m_partsConfirmed > 0)
        problem = problem.at(afterParts(m_partsConfirmed, m_partCount));
    // A write that was refused outright leaves what was read before as true as it was.
    if (m_step && m_isDefined &&
        (hasChanged || problem.is(ProblemKind::Link) ||
         (m_order.priority == Priority::Background && problem.id != ProblemId::Cancelled)))
        m_device.values.fail(*m_order.map, m_step->block, problem);
    for (const Block::Item& item : hasChanged ? std::span(m_step->block.items) : std::span<const Block::Item>())
        m_callbacks.unconfirmed(m_order.map->at(item.index).id);
    if (!m_written.empty())
        problem = problem.at(afterValues(m_written.size(), m_indices.size()));
    m_result.problem = problem;
}

void WriteRun::giveUp(const Problem& why) {
    const bool isReadingBack = m_readBack != nullptr;
    m_lifetime.reset();
    m_readBack.reset();
    if (isReadingBack)
        return finishReadBack(why);
    m_mayHaveWritten = m_mayHaveWritten || m_isWriteOut;
    recordFailure(why);
    m_callbacks.finished(m_result);
}

void WriteRun::suggestOtherFunction(const Request& request, const Problem& refusal) {
    const auto* sent = std::get_if<WriteRequest>(&request);
    if (!sent || (refusal.id != ProblemId::IllegalFunction && refusal.id != ProblemId::IllegalAddress))
        return;
    const int single = sent->table == Table::Coil ? 5 : 6;
    const int multiple = single + 10;
    const Problem advice(ProblemId::TryOtherWrite, m_order.map->device().slaveId, sent->single ? single : multiple,
                         sent->single ? multiple : single);
    m_device.journal.report(m_device.config().name, advice);
    m_result.warn(advice);
}

void WriteRun::readBack() {
    const bool inPass = m_order.priority == Priority::Background;
    const bool canRead =
        m_isDefined && !m_device.line->isUnansweredBroadcast(m_device.config().slaveId) &&
        !(m_result.problem && (m_result.problem->is(ProblemKind::Link) || slaveWasSilent(*m_result.problem)));
    const DeviceMap& map = *m_device.map();
    std::set<std::size_t> wanted;
    for (const std::size_t written :
         canRead && (m_order.readsBack || inPass) ? std::span(m_written) : std::span<std::size_t>()) {
        const auto index = map.indexOf(m_order.map->at(written).id);
        if (!index || map.at(*index).writeOnly)
            continue;
        // Other views of the same bytes have changed with it, and a pass is to end with all of them current.
        for (const std::size_t view : m_device.values.dependingOn(*index)) {
            if (!inPass || view != *index)
                wanted.insert(view);
        }
    }
    ReadPlan plan =
        planReads(map, std::vector(wanted.begin(), wanted.end()), m_device.policy.general.rules, m_device.breaks);
    m_readBack =
        std::make_shared<Transfer>(m_device, Transfer::Options{.priority = m_order.priority,
                                                               .checkBeforeSending = [this] { return checkHost(); }});
    m_readBack->start(stepsOf(m_device.map(), std::move(plan)), [this](const TransferResult& result) {
        for (const Problem& warning : result.warnings)
            m_result.warn(warning);
        finishReadBack(result.problem);
    });
}

// A failed read-back is no failed write, which somebody would repeat.
void WriteRun::finishReadBack(const std::optional<Problem>& problem) {
    if (problem)
        m_result.warnings.insert(m_result.warnings.begin(), Problem(ProblemId::ReadBackFailed, problem->phrase()));
    m_callbacks.finished(m_result);
}

} // namespace coilbox
