#pragma once

#include "engine/api/sample.h"
#include "registers/inspector.h"
#include "simulation/plant.h"
#include "simulation/violation.h"

namespace coilbox::simulation {

// Holds what the engine calls good against what the devices really sent: rules 1 to 3, and 9.
class ValueOracle {
public:
    ValueOracle(const Clock& clock, const Plant& plant, Findings& findings)
        : m_clock(clock), m_plant(plant), m_findings(findings) {}

    void sent(const Journey& journey);
    void answered(const Journey& journey);
    void passed(const Device& device) { m_passEnds[device.slaveId].insert(m_clock.now()); }
    // The engine has learned that nothing from before `since` holds for these addresses any longer.
    void ended(const Message& addresses, Instant since);

    void take(const Changes& changes, const Configuration& config);
    // The readings as last reported, which is what a window or a subscribed script has.
    void checkReported(const Configuration& config, bool isRunning);
    void check(const Sample& sample);
    // Those of Wide, as a quick view of 32-bit values asks for them.
    void check(const Device& device, std::span<const SeenWord> words);

private:
    void checkOrigin(const Device& device, Point point, const Reading& reading);
    void checkLife(const Device& device, Point point, Timestamp time);
    std::vector<const Journey*> readsThatGave(const Device& device, Point point, std::uint64_t content) const;
    void checkComputed(const Configuration& config, const Device& device, std::size_t index, const Reading& reading);
    void checkInputs(const Configuration& config, const Device& device);
    const Journey* answeredAt(Timestamp time) const;
    std::string nameOf(const Device& device, Point point) const;

    const Clock& m_clock;
    const Plant& m_plant;
    Findings& m_findings;
    std::map<RegisterId, Reading> m_reported;
    std::map<Instant, const Journey*> m_responses;
    std::deque<const Journey*> m_confirmedWrites;
    std::array<std::array<Instant, pointCount>, 4> m_endedAt{}; // by slave ID
    std::array<Instant, 4> m_lastAnswer{};
    std::array<std::set<Instant>, 4> m_passEnds;
    std::map<RegisterId, Instant> m_oldestInput; // of computed values
};

} // namespace coilbox::simulation
