#include "engine/master/transfer.h"

#include <utility>

namespace coilbox {
namespace {

// Bounds the splits in a row that bring no data, as when a whole range is missing. A later pass goes on from there.
constexpr std::size_t mostSplits = 128;

bool isSilence(const Problem& problem) {
    return problem.is(ProblemKind::Silence) || problem.id == ProblemId::GatewayNoResponse ||
           problem.id == ProblemId::GatewayNoPath;
}

} // namespace

TransferPlan planReads(const DeviceState& device, std::span<const std::size_t> indices, const ProtocolRules& rules) {
    const DeviceModel& model = device.model();
    const PlanLimits& limits = device.config().polling.limits;
    const auto readable = [&](std::size_t index) {
        return !model.registers[index].writeOnly && model.registers[index].location.table != Table::Special;
    };
    std::vector<Wanted> wanted;
    std::set<Table> tables;
    for (const std::size_t index : indices) {
        if (readable(index) && !limits.dummyRequest)
            wanted.push_back(device.wanted(index));
        else if (readable(index))
            tables.insert(model.registers[index].location.table);
    }
    // The device sends everything whatever is asked, so everything must be expected.
    for (std::size_t i = 0; i < device.registerCount() && limits.dummyRequest; ++i) {
        if (tables.contains(model.registers[i].location.table))
            wanted.push_back(device.wanted(i));
    }
    std::vector<Block> blocks = packBlocks(model, wanted, false, rules, limits, device.breaks);
    // A scale factor that travels alone goes first, so that the values which need it find it.
    std::ranges::stable_partition(blocks, [&](const Block& block) {
        return std::ranges::all_of(block.items, [&](const Block::Item& item) { return device.isHidden(item.index); });
    });
    TransferPlan plan;
    for (Block& block : blocks)
        plan.push_back(std::make_shared<TransferStep>(std::move(block)));
    return plan;
}

Result<TransferPlan> planAssignments(const DeviceState& device, std::span<const Assignment> assignments,
                                     const General& general) {
    auto steps =
        planWrites(device.model(), assignments, general.useWriteSingle, general.rules, device.config().polling.limits);
    COILBOX_TRY(steps);
    TransferPlan plan;
    for (WriteStep& step : *steps)
        plan.push_back(std::make_shared<TransferStep>(std::move(step)));
    return plan;
}

void Transfer::start(const TransferPlan& plan, std::function<void(const TransferResult&)> done) {
    m_steps.assign(plan.begin(), plan.end());
    m_done = std::move(done);
    advance();
}

void Transfer::advance() {
    const auto self = shared_from_this();
    if (m_steps.empty() && m_active == 0) {
        const TransferPlan plan = planReads(m_device, std::exchange(m_toReadBack, {}), m_policy.general.rules);
        m_steps.assign(plan.begin(), plan.end());
    }
    while (!m_steps.empty() && !m_writing && m_active < m_channel.window()) {
        const StepPtr step = m_steps.front();
        const bool writes = std::holds_alternative<WriteStep>(*step);
        if (writes && m_active > 0)
            return;
        m_steps.pop_front();
        writes ? write(step) : read(step);
    }
    if (m_steps.empty() && m_active == 0 && m_done)
        std::exchange(m_done, nullptr)(m_result);
}

void Transfer::submit(const Request& request, std::vector<std::size_t> sizes, Priority priority, bool exclusive,
                      std::function<void(const Outcome&)> then) {
    ++m_active;
    auto done = [this, then = std::move(then)](const Outcome& outcome) {
        --m_active;
        const Result<Response>& response = outcome.response;
        if (outcome.wasSent ? !response || !outcome.reply.empty() : response.error().is(ProblemKind::Link))
            m_device.countTransaction(response, outcome.elapsed, outcome.wasSent);
        const bool silent = !response && isSilence(response.error());
        m_silences = silent ? m_silences + 1 : 0;
        m_result.sawResponse |= !silent && !outcome.reply.empty();
        if (response && response->warning)
            warn(*response->warning);
        then(outcome);
        advance();
    };
    m_channel.submit({{m_device.config().slaveId, encodeRequest(request), std::move(sizes)},
                      priority,
                      weak_from_this(),
                      std::move(done),
                      m_options.priority != Priority::Background,
                      exclusive});
}

Result<> Transfer::checkReadable(const Block& block) const {
    const DeviceModel& model = m_device.model();
    if (m_device.config().polling.limits.dummyRequest && !holdsBits(block.start.table)) {
        Location next{block.start.table, block.start.file, 0};
        std::uint32_t previous = 0;
        for (const Block::Item& item : block.items) {
            const Register& reg = model.registers[item.index];
            const std::uint32_t address = reg.location.address;
            // Addresses may count values or words; either way none may be missing.
            if (address > next.address || (address != previous + 1 && address != previous && address != next.address))
                return fail(ProblemId::DummyRequestGap, describe(next));
            previous = address;
            next.address = address + model.cellsOf(reg.format);
        }
    }
    return checkBlock(block, false, m_policy.general.rules);
}

void Transfer::read(const StepPtr& step) {
    const Block& block = std::get<Block>(*step);
    if (const Result<> readable = checkReadable(block); !readable)
        return failed(block, readable.error());
    submit(readRequestFor(block), {block.dataSize()}, m_options.priority, false,
           [this, step, &block](const Outcome& outcome) {
               if (outcome.response) {
                   m_splits = 0;
                   m_device.store(block, outcome.response->data.front(), outcome.response->warning);
               } else if (!split(block, outcome.response.error())) {
                   failed(block, outcome.response.error());
               }
           });
}

// A hole or a low limit fails a whole block. Halving it at value boundaries finds the part at fault.
bool Transfer::split(const Block& block, const Problem& refusal) {
    const bool mayHelp = refusal.id == ProblemId::IllegalAddress || refusal.id == ProblemId::IllegalValue ||
                         refusal.id == ProblemId::DeviceFailure;
    if (!mayHelp || m_splits >= mostSplits || m_device.config().polling.limits.dummyRequest)
        return false;
    std::set<Location> starts;
    std::vector<std::size_t> indices;
    for (const Block::Item& item : block.items) {
        starts.insert(m_device.model().registers[item.index].location);
        indices.push_back(item.index);
    }
    if (starts.size() < 2)
        return false;
    ++m_splits;
    m_device.breaks.insert(*std::next(starts.begin(), static_cast<std::ptrdiff_t>(starts.size() / 2)));
    m_journal.report(m_device.config().name,
                     Problem(ProblemId::BlockSplit, m_device.config().slaveId, block.count, describe(block.start)));
    const TransferPlan parts = planReads(m_device, indices, m_policy.general.rules);
    m_steps.insert(m_steps.begin(), parts.begin(), parts.end());
    return true;
}

void Transfer::write(const StepPtr& step) {
    const WriteStep& planned = std::get<WriteStep>(*step);
    m_writing = true;
    if (!planned.needsCurrentData)
        return sendWrites(step, writeRequestsFor(m_device.model(), planned), 0);
    submit(readRequestFor(planned.block), {planned.block.dataSize()}, m_options.priority, true,
           [this, step, &planned](const Outcome& outcome) {
               if (outcome.response)
                   sendWrites(step, writeRequestsFor(m_device.model(), planned, outcome.response->data.front()), 0);
               else
                   writeFailed(planned, outcome.response.error());
           });
}

void Transfer::sendWrites(const StepPtr& step, std::vector<Request> requests, std::size_t next) {
    const WriteStep& planned = std::get<WriteStep>(*step);
    if (next == requests.size()) {
        m_writing = false;
        m_device.storeWritten(planned);
        for (const Block::Item& item : planned.block.items) {
            m_result.written.push_back(m_device.model().registers[item.index].id);
            if (m_options.readsBack && !m_channel.isUnansweredBroadcast(m_device.config().slaveId))
                m_toReadBack.push_back(item.index);
        }
        return;
    }
    // Nothing may come between the parts of one value, or between reading a register and writing it back.
    const Priority priority = next > 0 || planned.needsCurrentData ? Priority::Continuation : m_options.priority;
    const Request request = requests[next];
    submit(request, {}, priority, true,
           [this, step, &planned, requests = std::move(requests), next](const Outcome& outcome) {
               if (outcome.response)
                   return sendWrites(step, requests, next + 1);
               const Problem& problem = outcome.response.error();
               suggestOtherFunction(requests[next], problem);
               writeFailed(planned, next == 0 ? problem
                                              : problem.at("After " + std::to_string(next) + " of the value's " +
                                                           std::to_string(requests.size()) + " parts were written"));
           });
}

void Transfer::suggestOtherFunction(const Request& request, const Problem& refusal) {
    const auto* sent = std::get_if<WriteRequest>(&request);
    if (!sent || (refusal.id != ProblemId::IllegalFunction && refusal.id != ProblemId::IllegalAddress))
        return;
    const int single = sent->table == Table::Coil ? 5 : 6;
    const int multiple = single + 10;
    const Problem advice(ProblemId::TryOtherWrite, m_device.config().slaveId, sent->single ? single : multiple,
                         sent->single ? multiple : single);
    m_journal.report(m_device.config().name, advice);
    warn(advice);
}

// Later writes may depend on this one, so they are dropped.
void Transfer::writeFailed(const WriteStep& step, const Problem& problem) {
    m_writing = false;
    const bool inPass = m_options.priority == Priority::Background;
    if (!inPass || !m_device.config().polling.continueAfterException) {
        std::erase_if(m_steps, [&](const StepPtr& each) {
            const auto* dropped = std::get_if<WriteStep>(each.get());
            if (dropped && inPass)
                m_device.storeFailure(dropped->block, Problem(ProblemId::Cancelled));
            return dropped != nullptr;
        });
    }
    // A write that was refused outright leaves what was read before as true as it was.
    const bool changedNothing =
        problem.id == ProblemId::WritesLocked || (problem.is(ProblemKind::Exception) && problem.place.empty());
    failed(changedNothing && !inPass ? Block{} : step.block, problem);
}

void Transfer::failed(const Block& block, const Problem& problem) {
    m_device.storeFailure(block, problem);
    m_result.problem = m_result.problem.value_or(problem);
    m_result.sawException |= problem.is(ProblemKind::Exception) && !isSilence(problem);
    if (!problem.is(ProblemKind::Link) && m_silences < m_options.silencesTolerated)
        return;
    m_result.gaveUp = true;
    m_toReadBack.clear();
    for (const StepPtr& step : std::exchange(m_steps, {})) {
        const auto* skipped = std::get_if<Block>(step.get());
        m_device.storeFailure(skipped ? *skipped : std::get<WriteStep>(*step).block, problem);
    }
}

void Transfer::warn(const Problem& problem) {
    if (std::ranges::count(m_result.warnings, problem.id, &Problem::id) == 0)
        m_result.warnings.push_back(problem);
}

} // namespace coilbox
