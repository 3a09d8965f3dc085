#pragma once

#include "engine/api/timing.h"
#include "engine/slave/simulated_device.h"
#include "registers/motion_course.h"

namespace coilbox {

// Moves the simulated registers that have a motion.
class Animator {
public:
    Animator(std::uint32_t seed, RecordingSource recordings, Journal& journal)
        : m_seed(seed), m_source(std::move(recordings)), m_journal(journal) {}

    // Again after every change of the devices; the motions keep their phase.
    Result<> animate(const SimulatedDevices& devices);
    std::uint32_t seed() const { return m_seed; }

private:
    struct Moved {
        SimulatedDevice* device;
        std::size_t index;
        MotionCourse course;
    };
    struct Group {
        std::vector<Moved> registers;
        std::uint64_t tick = 0;
    };

    Result<std::span<const std::string>> recordedFor(const Device& device, const Register& reg);
    void move(bool evenIfNotDue);

    std::uint32_t m_seed;
    RecordingSource m_source;
    Journal& m_journal;
    std::map<std::string, std::vector<RecordedSeries>> m_recordings;
    std::map<Milliseconds, Group> m_groups; // by the length of their tick
    Instant m_start = clockNow();
    Reminder m_reminder{[this] { move(false); }};
};

} // namespace coilbox
