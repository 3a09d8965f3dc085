#include "engine/slave/animator.h"

#include "engine/core/journal.h"

namespace coilbox {

Animator::Group& Animator::groupFor(Milliseconds tickLength) {
    const auto [entry, isNew] = m_groups.try_emplace(tickLength);
    if (isNew)
        entry->second.tick = (clockNow() - m_start) / tickLength;
    return entry->second;
}

Result<> Animator::animate(const Configuration& config, const SimulatedDevices& devices) {
    for (auto& [length, group] : m_groups)
        group = {.tick = group.tick};
    for (const auto& device : devices) {
        for (std::size_t index = 0; index < device->map().visibleCount(); ++index) {
            const Register& reg = device->map().at(index);
            if (reg.motion->kind == MotionKind::None || reg.usesFormula())
                continue;
            const auto recorded = reg.motion->kind == MotionKind::Replay ? recordedFor(device->config(), reg)
                                                                         : std::span<const std::string>();
            COILBOX_TRY(recorded);
            MotionCourse course(reg, std::uint64_t{m_seed} << 8 | device->config().slaveId, *recorded);
            groupFor(course.tickLength()).registers.push_back({device.get(), index, std::move(course)});
        }
    }
    for (const LinkedFormula& linked : linkedFormulas(config)) {
        if (linked.use != LinkedFormula::Use::Motion)
            continue;
        if (Result<FormulaMotion> motion = FormulaMotion::make(linked, config, devices))
            groupFor(RegisterPlace{linked.device, linked.index}.in(config).motion->period)
                .formulas.push_back(std::move(*motion));
        else
            m_journal.report(linked.label(config), motion.error().at(linked.label(config)));
    }
    if (m_calculator.needsTicks())
        groupFor(std::chrono::seconds(1)).pacesCalculator = true;
    std::erase_if(m_groups, [](const auto& entry) {
        return entry.second.registers.empty() && entry.second.formulas.empty() && !entry.second.pacesCalculator;
    });
    move(true);
    return {};
}

Result<std::span<const std::string>> Animator::recordedFor(const Device& device, const Register& reg) {
    const Motion& motion = *reg.motion;
    if (motion.recording.empty() || !m_source)
        return fail(ProblemId::BadValue, "", say("the recording of %1", reg.label()), say("a file name"));
    if (!m_recordings.contains(motion.recording)) {
        Result<RecordedValues> read = m_source(motion.recording);
        COILBOX_TRY(read);
        if (read->warning)
            m_journal.report(motion.recording, *read->warning);
        m_recordings[motion.recording] = std::move(read->series);
        m_start = m_groups.empty() ? clockNow() : m_start; // reading must not use up the first values
    }
    const RecordedSeries* found = nullptr;
    for (const RecordedSeries& series : m_recordings[motion.recording]) {
        const bool fits =
            motion.recordedAs.empty()
                ? series.location == reg.location && series.format.mask == reg.format.mask
                : series.name == motion.recordedAs || series.device + ": " + series.name == motion.recordedAs;
        if (fits && (!found || series.device == device.name))
            found = &series;
    }
    if (!found || std::ranges::all_of(found->values, &std::string::empty))
        return fail(ProblemId::NotRecorded, motion.recording,
                    motion.recordedAs.empty() ? reg.label() : motion.recordedAs);
    return found->values;
}

void Animator::move(bool evenIfNotDue) {
    const Instant now = clockNow();
    stepFormulas(now);
    bool calculatorIsDue = false;
    for (auto& [length, group] : m_groups) {
        const std::uint64_t tick = (now - m_start) / length;
        const std::uint64_t passed = tick - std::exchange(group.tick, tick);
        for (const Moved& moved : passed > 0 || evenIfNotDue ? std::span(group.registers) : std::span<Moved>()) {
            const Value present = moved.device->reading(moved.index).value.value_or(Value());
            if (const auto next = moved.course.valueAt(tick, present, passed); next && !sameValue(*next, present))
                moved.device->setValue(moved.index, *next);
        }
        calculatorIsDue = calculatorIsDue || (group.pacesCalculator && passed > 0);
        m_reminder.ringBy(m_start + length * (tick + 1));
    }
    calculatorIsDue ? m_calculator.tick() : m_calculator.catchUp();
}

// Ticks that a stall has cost are made up, in fewer and longer steps if there are many.
void Animator::stepFormulas(Instant now) {
    constexpr std::uint64_t mostSteps = 10;
    for (std::uint64_t step = 1; step <= mostSteps; ++step) {
        std::vector<Group*> due;
        for (auto& [length, group] : m_groups) {
            const std::uint64_t passed = (now - m_start) / length - group.tick;
            const std::uint64_t steps = std::min(passed, mostSteps);
            if (step > steps || group.formulas.empty())
                continue;
            const double ticks = static_cast<double>(passed) / static_cast<double>(steps);
            const auto period = static_cast<double>(length.count());
            const double t = (static_cast<double>(group.tick) + ticks * static_cast<double>(step)) * period / 1000;
            for (FormulaMotion& motion : due.emplace_back(&group)->formulas) {
                if (const Result<> prepared = motion.prepare(t, ticks * period / 1000); !prepared)
                    m_journal.report(motion.label(), prepared.error().at(motion.label()));
            }
        }
        if (due.empty())
            return;
        for (Group* group : due)
            std::ranges::for_each(group->formulas, &FormulaMotion::commit);
        m_calculator.catchUp();
    }
}

} // namespace coilbox
