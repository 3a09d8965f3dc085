#include "engine/values/calculator.h"

#include "engine/core/journal.h"
#include "registers/motion_course.h"
#include "registers/presentation.h"

#include <utility>

namespace coilbox {
namespace {

double secondsBetween(Instant earlier, Instant later) {
    return std::chrono::duration<double>(later - earlier).count();
}

} // namespace

Calculator::~Calculator() {
    for (const Source& source : m_sources)
        source.device->listener = {};
}

bool Calculator::isUnchanged(const Configuration& config, std::span<FormulaDevice* const> devices) const {
    const auto isSame = [](const FormulaDevice* device, const Source& source) {
        return device == source.device && device->sharedMap() == source.map;
    };
    return std::ranges::equal(devices, m_sources, isSame) && config.alarms == m_alarms && config.general.seed == m_seed;
}

void Calculator::configure(const Configuration& config, std::vector<FormulaDevice*> devices) {
    m_isSuspended = false;
    if (isUnchanged(config, devices)) {
        for (Family& family : m_families) {
            for (const Leaf& leaf : family.leaves) {
                if (leaf.index)
                    changed(leaf.device, *leaf.index);
            }
        }
        return catchUp();
    }
    m_sources.clear();
    for (FormulaDevice* device : devices)
        m_sources.push_back({device, device->sharedMap()});
    m_alarms = config.alarms;
    m_seed = config.general.seed;
    m_simulates = config.general.mode == Mode::Slave;
    build(config);
}

void Calculator::build(const Configuration& config) {
    m_dirty.clear();
    m_families.clear();
    for (const FormulaFamily& plan : formulaFamilies(config))
        addFamily(config, plan);
    for (std::size_t device = 0; device < m_sources.size(); ++device) {
        m_sources[device].device->listener =
            m_sources[device].families.empty()
                ? FormulaDevice::Listener()
                : FormulaDevice::Listener{std::bind_front(&Calculator::changed, this, device),
                                          std::bind_front(&Calculator::settle, this, device)};
    }
    for (Family& family : m_families) {
        for (Leaf& leaf : family.leaves) {
            if (m_simulates)
                takeOver(leaf);
        }
        evaluate(family, Occasion::Fresh);
    }
}

void Calculator::addFamily(const Configuration& config, const FormulaFamily& plan) {
    Family& family = m_families.emplace_back();
    std::map<RegisterPlace, const Slot*> slots;
    for (const RegisterPlace input : plan.inputs)
        slots[input] = &addLeaf(family, {input.device, input.index, keepsPace(input.in(config))});
    for (const LinkedFormula& linked : plan.members) {
        const RegisterPlace place{linked.device, linked.index};
        const std::string label = linked.label(config);
        Node& node = family.nodes.emplace_back(Node{
            linked.use, place, label, noiseSeedOf(m_seed, label),
            linked.inputs ? Formula::compile(linked.text) : fail(linked.inputs.error()), registerNamesIn(linked.text)});
        if (linked.use == LinkedFormula::Use::Computed) {
            node.slot.reading = m_sources[place.device].device->inputAt(place.index).reading;
            slots[place] = &node.slot;
        }
        if (!node.formula)
            continue;
        for (const RegisterPlace input : *linked.inputs) {
            node.inputs.push_back(slots.at(input));
            node.usesWriteOnPoll = node.usesWriteOnPoll || input.in(config).writeOnPoll;
        }
        if (node.inputs.empty()) {
            const auto isPolled = [](const Device& device) { return !device.model.isBlank(); };
            const auto polled = std::ranges::find_if(config.devices, isPolled);
            const bool hasOwnPasses = isPolled(config.devices[place.device]) || polled == config.devices.end();
            node.inputs.push_back(&addLeaf(
                family, {hasOwnPasses ? place.device : static_cast<std::size_t>(polled - config.devices.begin())}));
        }
    }
}

Calculator::Slot& Calculator::addLeaf(Family& family, Leaf leaf) {
    Leaf& added = family.leaves.emplace_back(std::move(leaf));
    Source& source = m_sources[added.device];
    if (source.families.empty() || source.families.back() != &family)
        source.families.push_back(&family);
    if (added.index)
        source.leaves.emplace(*added.index, std::pair(&family, &added));
    return added.slot;
}

void Calculator::setRunning(bool isRunning) {
    if (std::exchange(m_isRunning, isRunning) == isRunning || m_isSuspended)
        return;
    m_start = clockNow();
    for (Family& family : m_families) {
        for (Node& node : family.nodes) {
            node.evaluations = 0;
            node.lastTime.reset();
            if (node.formula)
                node.formula->forget();
        }
        for (Leaf& leaf : family.leaves) {
            if (!m_simulates)
                outdate(leaf);
        }
        evaluate(family, Occasion::Fresh);
    }
}

void Calculator::changed(std::size_t device, std::size_t index) {
    if (m_isSuspended)
        return;
    const Source& source = m_sources[device];
    for (auto [each, end] = source.leaves.equal_range(index); each != end; ++each) {
        auto& [family, leaf] = each->second;
        if (m_simulates) {
            leaf->slot.isChanged = true;
            if (!std::exchange(family->isDirty, true))
                m_dirty.push_back(family);
        } else if (source.device->inputAt(index).reading.quality != Quality::Good) {
            takeOver(*leaf);
            evaluate(*family, Occasion::Change);
        }
    }
}

void Calculator::catchUp() {
    for (Family* family : std::exchange(m_dirty, {})) {
        family->isDirty = false;
        for (Leaf& leaf : family->leaves) {
            if (leaf.slot.isChanged)
                takeOver(leaf);
        }
        evaluate(*family, Occasion::Change);
    }
}

void Calculator::tick() {
    catchUp();
    for (Family& family : m_families)
        evaluate(family, Occasion::Tick);
}

bool Calculator::needsTicks() const {
    const auto dependsOnTime = [](const Node& node) { return node.formula && node.formula->dependsOnTime(); };
    return std::ranges::any_of(m_families,
                               [&](const Family& family) { return std::ranges::any_of(family.nodes, dependsOnTime); });
}

void Calculator::settle(std::size_t device, std::optional<Instant> since) {
    if (m_isSuspended)
        return;
    if (m_simulates)
        return catchUp();
    m_settling = device;
    for (Family* family : m_sources[device].families) {
        if (!cameTogether(*family, device, since))
            continue;
        for (Leaf& leaf : family->leaves) {
            if (leaf.device == device)
                takeOver(leaf);
        }
        evaluate(*family, Occasion::Change);
    }
    m_settling.reset();
    for (const auto& [other, ids] : std::exchange(m_renewed, {}))
        m_callbacks.renewed(other, ids);
}

// A watched master's pass is over when it has read each of them again.
bool Calculator::cameTogether(const Family& family, std::size_t device, std::optional<Instant> since) const {
    return std::ranges::all_of(family.leaves, [&](const Leaf& leaf) {
        if (leaf.device != device || !leaf.keepsPace)
            return true;
        const FormulaDevice::Input input = m_sources[device].device->inputAt(*leaf.index);
        return input.reading.quality != Quality::Good || input.seenAt > since.value_or(leaf.slot.seenAt);
    });
}

void Calculator::takeOver(Leaf& leaf) {
    const Source& source = m_sources[leaf.device];
    Slot& slot = leaf.slot;
    if (!leaf.index) {
        slot = {{.time = timeOfDay(), .quality = Quality::Good},
                0,
                clockNow(),
                m_simulates ? Instant::max() : clockNow() + source.map->device().polling.lifetime(),
                true};
    } else if (FormulaDevice::Input input = source.device->inputAt(*leaf.index);
               m_simulates || input.seenAt != slot.seenAt || input.reading.quality != slot.reading.quality ||
               input.reading.problem != slot.reading.problem) {
        const Reading& reading = input.reading;
        const auto number = reading.quality == Quality::Good
                                ? shownNumber(source.map->at(*leaf.index), *reading.value, reading.exponent)
                                : std::nullopt;
        slot = {std::move(input.reading), number, input.seenAt, input.expires, true};
    }
    if (slot.number && slot.expires < m_nextExpiry)
        m_reminder.ringBy(m_nextExpiry = slot.expires);
}

void Calculator::outdate(Leaf& leaf) {
    if (!std::exchange(leaf.slot.number, std::nullopt))
        return;
    leaf.slot.reading.quality = Quality::Stale;
    leaf.slot.isChanged = true;
}

// Other reads can keep an input good, while what was taken over from the last pass grows old.
void Calculator::expire() {
    const Instant now = clockNow();
    if (now >= m_nextExpiry) {
        m_nextExpiry = Instant::max();
        for (Family& family : m_families) {
            for (Leaf& leaf : family.leaves) {
                if (now >= leaf.slot.expires)
                    outdate(leaf);
                else if (leaf.slot.number)
                    m_nextExpiry = std::min(m_nextExpiry, leaf.slot.expires);
            }
            evaluate(family, Occasion::Change);
        }
    }
    if (m_nextExpiry != Instant::max())
        m_reminder.ringBy(m_nextExpiry);
}

std::vector<RegisterId> Calculator::withInputs(std::size_t device, std::vector<RegisterId> ids) const {
    const Source& source = m_sources[device];
    std::set<RegisterId> wanted(ids.begin(), ids.end());
    for (const Family* family : source.families) {
        const auto isWanted = [&](const Node& node) {
            return node.use == LinkedFormula::Use::Computed && node.place.device == device &&
                   wanted.contains(source.map->at(node.place.index).id);
        };
        if (std::ranges::none_of(family->nodes, isWanted))
            continue;
        for (const Leaf& leaf : family->leaves) {
            if (leaf.device == device && leaf.index && wanted.insert(source.map->at(*leaf.index).id).second)
                ids.push_back(source.map->at(*leaf.index).id);
        }
    }
    return ids;
}

void Calculator::evaluate(Family& family, Occasion occasion) {
    for (Node& node : family.nodes) {
        if (occasion == Occasion::Fresh || std::ranges::any_of(node.inputs, &Slot::isChanged) ||
            (occasion == Occasion::Tick && node.formula && node.formula->dependsOnTime()))
            evaluate(node, occasion);
    }
    for (Leaf& leaf : family.leaves)
        leaf.slot.isChanged = false;
    for (Node& node : family.nodes)
        node.slot.isChanged = false;
}

void Calculator::evaluate(Node& node, Occasion occasion) {
    if (!node.formula)
        return conclude(node, Quality::Failed, std::make_shared<Problem>(node.formula.error()));
    const auto lacking = std::ranges::find_if(node.inputs, [](const Slot* input) { return !input->number; });
    const bool standsStill = m_simulates && !m_isRunning && node.formula->dependsOnTime();
    if (lacking == node.inputs.end() && !standsStill) {
        // Between the ticks, a simulated value jumps in no time.
        if (!m_simulates || !node.formula->looksBack() || occasion != Occasion::Change)
            calculate(node);
        return;
    }
    node.formula->forget();
    node.lastTime.reset();
    const Quality quality = standsStill ? Quality::Stale : (*lacking)->reading.quality;
    // No pass will read it back, so the formula would wait for ever in silence.
    const bool staysWritten = quality == Quality::Written && node.usesWriteOnPoll;
    if (quality == Quality::Failed || quality == Quality::NotFinite || staysWritten) {
        const Problem problem(ProblemId::InputNotGood, "{" + node.names[lacking - node.inputs.begin()] + "}",
                              (*lacking)->reading.qualityName());
        if (staysWritten && m_isRunning)
            m_journal.report(node.label, problem.at(node.label));
        conclude(node, Quality::Failed, std::make_shared<Problem>(problem));
    } else if (quality == Quality::NoValue) {
        conclude(node, Quality::NoValue);
    } else {
        conclude(node, node.slot.reading.value ? Quality::Stale : Quality::NeverRead);
    }
}

void Calculator::calculate(Node& node) {
    Slot& slot = node.slot;
    slot.seenAt = m_simulates ? clockNow() : m_start;
    Timestamp time = m_simulates ? timeOfDay() : Timestamp();
    m_arguments.clear();
    for (const Slot* input : node.inputs) {
        slot.seenAt = std::max(slot.seenAt, input->seenAt);
        time = std::max(time, input->reading.time);
        m_arguments.push_back({*input->number, secondsBetween(m_start, m_simulates ? slot.seenAt : input->seenAt)});
    }
    const Formula::Moment moment{secondsBetween(m_start, slot.seenAt),
                                 secondsBetween(node.lastTime.value_or(slot.seenAt), slot.seenAt),
                                 node.seed + node.evaluations++};
    node.lastTime = slot.seenAt;
    slot.reading.time = time;
    const auto result = node.formula->evaluate(std::span(m_arguments).first(node.names.size()), moment);
    if (!result) {
        if (m_isRunning)
            m_journal.report(node.label, result.error().at(node.label));
        return conclude(node, Quality::Failed, std::make_shared<Problem>(result.error()));
    }
    if (*result)
        slot.reading.value = tidied(**result);
    conclude(node, *result ? Quality::Good : Quality::NoValue);
}

void Calculator::conclude(Node& node, Quality quality, std::shared_ptr<const Problem> problem) {
    Slot& slot = node.slot;
    Reading& reading = slot.reading;
    reading.quality = quality;
    reading.problem = std::move(problem);
    if (quality == Quality::NoValue)
        reading.value.reset();
    if (quality == Quality::Failed || reading.time == Timestamp())
        reading.time = timeOfDay();
    slot.number = quality == Quality::Good ? numberOf(*reading.value) : std::nullopt;
    slot.isChanged = true;
    if (node.use == LinkedFormula::Use::Alarm) {
        if (!node.formula && m_isRunning)
            m_journal.report(node.label, node.formula.error().at(node.label));
        return m_callbacks.judged(
            node.place.index,
            {slot.number, slot.number && !node.names.empty() ? node.inputs.front()->number : std::nullopt});
    }
    const Source& owner = m_sources[node.place.device];
    owner.device->setComputed(node.place.index, reading);
    if (m_settling && m_settling != node.place.device)
        m_renewed[node.place.device].push_back(owner.map->at(node.place.index).id);
}

} // namespace coilbox
