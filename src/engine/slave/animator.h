#pragma once

#include "engine/api/timing.h"
#include "engine/slave/formula_motion.h"
#include "engine/values/calculator.h"
#include "registers/motion_course.h"

namespace coilbox {

// Moves the simulated registers that have a motion.
class Animator {
public:
    Animator(std::uint32_t seed, RecordingSource recordings, Calculator& calculator, Journal& journal)
        : m_seed(seed), m_source(std::move(recordings)), m_calculator(calculator), m_journal(journal) {}

    // Again after every change of the devices; the motions keep their phase.
    Result<> animate(const Configuration& config, const SimulatedDevices& devices);
    std::uint32_t seed() const { return m_seed; }

private:
    struct Moved {
        SimulatedDevice* device;
        std::size_t index;
        MotionCourse course;
    };
    struct Group {
        std::vector<Moved> registers;
        std::vector<FormulaMotion> formulas;
        bool pacesCalculator = false;
        std::uint64_t tick = 0;
    };

    Result<std::span<const std::string>> recordedFor(const Device& device, const Register& reg);
    Group& groupFor(Milliseconds tickLength);
    void move(bool evenIfNotDue);
    void stepFormulas(Instant now);

    std::uint32_t m_seed;
    RecordingSource m_source;
    Calculator& m_calculator;
    Journal& m_journal;
    std::map<std::string, std::vector<RecordedSeries>> m_recordings;
    std::map<Milliseconds, Group> m_groups; // by the length of their tick
    Instant m_start = clockNow();
    Reminder m_reminder{[this] { move(false); }};
};

} // namespace coilbox
