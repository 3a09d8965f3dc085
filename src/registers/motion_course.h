#pragma once

#include "registers/register.h"

namespace coilbox {

// The values that a register's motion gives it. They depend on the tick and the seed alone, so runs repeat.
class MotionCourse {
public:
    // `recorded` holds the shown values of a replay.
    MotionCourse(const Register& reg, std::uint64_t seed, std::span<const std::string> recorded = {});

    // A sine and a ramp take many ticks for their period, the others one.
    std::chrono::milliseconds tickLength() const;
    // A counter goes on from the present value, which a master may have written, by the ticks that have passed.
    std::optional<Value> valueAt(std::uint64_t tick, const Value& present, std::uint64_t ticksPassed) const;

private:
    std::optional<Value> valueOf(const Decimal& raw) const;
    Decimal between(double share) const;
    Decimal counted(const Value& present, std::uint64_t ticks) const;

    ValueFormat m_format;
    MotionKind m_kind;
    std::chrono::milliseconds m_period;
    std::uint64_t m_seed;
    Decimal m_low; // these three are register values, so with a negative scale the low one is the larger
    Decimal m_high;
    Decimal m_step;
    std::vector<Value> m_recorded;
};

Result<> checkMotion(const Register& reg);

// Evenly spread over [0, 1), and the same on every platform.
double seededShare(std::uint64_t seed, std::uint64_t index);
// So that each formula has a noise of its own.
std::uint64_t noiseSeedOf(std::uint32_t seed, std::string_view name);

} // namespace coilbox
