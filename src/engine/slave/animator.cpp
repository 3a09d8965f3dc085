#include "engine/slave/animator.h"

#include "engine/core/journal.h"

namespace coilbox {

Result<> Animator::animate(const SimulatedDevices& devices) {
    for (auto& [length, group] : m_groups)
        group.registers.clear();
    for (const auto& device : devices) {
        for (std::size_t index = 0; index < device->map().visibleCount(); ++index) {
            const Register& reg = device->map().at(index);
            if (reg.motion->kind == MotionKind::None)
                continue;
            const auto recorded = reg.motion->kind == MotionKind::Replay ? recordedFor(device->config(), reg)
                                                                         : std::span<const std::string>();
            COILBOX_TRY(recorded);
            MotionCourse course(reg, std::uint64_t{m_seed} << 8 | device->config().slaveId, *recorded);
            const auto [entry, isNew] = m_groups.try_emplace(course.tickLength());
            if (isNew)
                entry->second.tick = (clockNow() - m_start) / entry->first;
            entry->second.registers.push_back({device.get(), index, std::move(course)});
        }
    }
    std::erase_if(m_groups, [](const auto& entry) { return entry.second.registers.empty(); });
    move(true);
    return {};
}

Result<std::span<const std::string>> Animator::recordedFor(const Device& device, const Register& reg) {
    const Motion& motion = *reg.motion;
    if (motion.recording.empty() || !m_source)
        return fail(ProblemId::BadValue, "", "the recording of " + reg.label(), "a file name");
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
    for (auto& [length, group] : m_groups) {
        const std::uint64_t tick = (now - m_start) / length;
        const std::uint64_t passed = tick - std::exchange(group.tick, tick);
        for (const Moved& moved : passed > 0 || evenIfNotDue ? std::span(group.registers) : std::span<Moved>()) {
            const Value present = moved.device->reading(moved.index).value.value_or(Value());
            if (const auto next = moved.course.valueAt(tick, present, passed); next && !sameValue(*next, present))
                moved.device->setValue(moved.index, *next);
        }
        m_reminder.ringBy(m_start + length * (tick + 1));
    }
}

} // namespace coilbox
