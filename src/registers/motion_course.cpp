#include "registers/motion_course.h"

#include "registers/presentation.h"
#include "registers/values/codec.h"
#include "registers/values/type_codec.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace coilbox {
namespace {

using namespace std::chrono_literals;

// After a stall, a counter does not make up for more ticks than this.
constexpr std::uint64_t mostTicksMadeUp = 100;

Bounds limitsOf(const ValueFormat& format) {
    const Decimal largest(format.type == ValueType::Float16 ? 65'504.0 : 1e30);
    return format.kind() == ValueKind::Float ? Bounds{-largest, largest} : integerBounds(format);
}

Decimal rawOf(const Register& reg, const Decimal& shown) {
    const auto [lowest, highest] = limitsOf(reg.format);
    const Decimal raw = reg.format.kind() == ValueKind::Flag ? shown : removeScale(reg, shown);
    return std::clamp(reg.format.kind() == ValueKind::Float ? raw : raw.rounded(), lowest, highest);
}

std::optional<Decimal> numberIn(const ValueFormat& format, const Value& value) {
    if (!isUnixTime(format.type) || !std::holds_alternative<std::string>(value))
        return Decimal::parse(rawText(value));
    Bytes wire(format.bytes());
    encodeValue(format, {}, value, wire);
    return Decimal(bitsOf(format, {}, wire));
}

// The finishing step of SplitMix64.
std::uint64_t mixed(std::uint64_t bits) {
    bits = (bits ^ bits >> 30) * 0xBF58476D1CE4E5B9;
    bits = (bits ^ bits >> 27) * 0x94D049BB133111EB;
    return bits ^ bits >> 31;
}

} // namespace

double seededShare(std::uint64_t seed, std::uint64_t index) {
    return std::ldexp(static_cast<double>(mixed(mixed(seed) + (index + 1) * 0x9E3779B97F4A7C15) >> 11), -53);
}

std::uint64_t noiseSeedOf(std::uint32_t seed, std::string_view name) {
    std::uint64_t bits = mixed(seed);
    for (const std::uint8_t byte : asBytes(name))
        bits = mixed(bits + byte);
    return bits;
}

Result<> checkMotion(const Register& reg) {
    const Motion& motion = *reg.motion;
    if (motion.kind == MotionKind::None || motion.kind == MotionKind::Replay)
        return {};
    if (reg.format.kind() == ValueKind::Text && (!isUnixTime(reg.format.type) || motion.kind == MotionKind::Formula))
        return fail(ProblemId::BadValue, typeName(reg.format), say("the simulation of %1", reg.label()),
                    say("a number, or a replay"));
    if (motion.low && motion.high && *motion.low > *motion.high)
        return fail(ProblemId::BadValue, rawText(*motion.low), say("the lower limit of %1", reg.label()),
                    say("at most the upper one"));
    return {};
}

MotionCourse::MotionCourse(const Register& reg, std::uint64_t seed, std::span<const std::string> recorded)
    : m_format(reg.format), m_kind(reg.motion->kind), m_period(reg.motion->period),
      m_seed(mixed(mixed(seed) + reg.format.mask) + (std::uint64_t{reg.location.file} << 40) +
             (static_cast<std::uint64_t>(reg.location.table) << 32) + reg.location.address) {
    const bool isText = m_format.kind() == ValueKind::Text;
    for (const std::string& text : recorded) {
        const auto number = isText ? std::nullopt : Decimal::parse(text);
        if (const auto value = number ? valueOf(rawOf(reg, *number)) : std::nullopt)
            m_recorded.push_back(*value);
        else if (const Result<Value> other = parseRaw(m_format, text); other && !text.empty())
            m_recorded.push_back(*other);
    }
    if (m_kind == MotionKind::Replay)
        return;
    const Motion& motion = *reg.motion;
    const double span = m_kind == MotionKind::Toggle ? 1 : 100;
    const double low = motion.low.value_or(motion.high > 0 || !motion.high ? 0 : *motion.high - span);
    m_low = rawOf(reg, Decimal(low));
    m_high = rawOf(reg, Decimal(motion.high.value_or(low < span ? span : low + span)));
    if (m_kind != MotionKind::CountUp && m_kind != MotionKind::CountDown)
        return;
    auto [first, last] = limitsOf(m_format);
    if (reg.scale < 0)
        std::swap(first, last);
    m_low = motion.low ? m_low : first;
    m_high = motion.high ? m_high : last;
    m_step = Decimal(std::abs(motion.step)) * Decimal(std::abs(reg.scale));
    if (m_format.kind() != ValueKind::Float)
        m_step = std::max(m_step.rounded(), Decimal(1.0));
    if ((m_kind == MotionKind::CountDown) != (reg.scale < 0))
        m_step = -m_step;
}

std::chrono::milliseconds MotionCourse::tickLength() const {
    const bool isSmooth = m_kind == MotionKind::Sine || m_kind == MotionKind::Ramp;
    return isSmooth ? std::clamp<std::chrono::milliseconds>(m_period / 50, 5ms, 100ms) : m_period;
}

std::optional<Value> MotionCourse::valueOf(const Decimal& raw) const {
    if (const auto nearest = codecOf(m_format.type).nearest)
        return nearest(parseReal(raw.toString()).value_or(0));
    const Result<Value> value =
        parseRaw(m_format, (m_format.kind() == ValueKind::Float ? raw : raw.rounded()).toString());
    return value ? std::optional(*value) : std::nullopt;
}

Decimal MotionCourse::between(double share) const {
    return m_low + (m_high - m_low) * Decimal(share).rounded(m_format.kind() == ValueKind::Float ? 5 : 12);
}

Decimal MotionCourse::counted(const Value& present, std::uint64_t ticks) const {
    const auto& [least, most] = std::minmax(m_low, m_high);
    const Decimal& start = m_step.isNegative() ? most : least;
    Decimal value = numberIn(m_format, present).value_or(start);
    const auto keepWithin = [&] { value = value < least || value > most ? start : value; };
    keepWithin();
    for (std::uint64_t i = 0; i < std::min(ticks, mostTicksMadeUp); ++i) {
        value = value + m_step;
        keepWithin();
    }
    return value;
}

std::optional<Value> MotionCourse::valueAt(std::uint64_t tick, const Value& present, std::uint64_t ticksPassed) const {
    const double phase =
        static_cast<double>(tick * tickLength().count() % m_period.count()) / static_cast<double>(m_period.count());
    switch (m_kind) {
    case MotionKind::CountUp:
    case MotionKind::CountDown:
        return valueOf(counted(present, ticksPassed));
    case MotionKind::Random: {
        const double share = seededShare(m_seed, tick);
        if (m_format.kind() == ValueKind::Float)
            return valueOf(between(share));
        // Half a step beyond each limit, or rounding would give the limits half the chance of the other values.
        const auto& [least, most] = std::minmax(m_low, m_high);
        return valueOf(std::clamp(least + (most - least + Decimal(1.0)) * Decimal(share) - Decimal(0.5), least, most));
    }
    case MotionKind::Toggle:
        return valueOf(tick % 2 == 0 ? m_low : m_high);
    case MotionKind::Sine:
        return valueOf(between((1 + std::sin(2 * std::numbers::pi * phase)) / 2));
    case MotionKind::Ramp:
        return valueOf(between(phase));
    default:
        return m_recorded.empty() ? std::nullopt : std::optional(m_recorded[tick % m_recorded.size()]);
    }
}

} // namespace coilbox
