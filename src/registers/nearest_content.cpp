#include "registers/nearest_content.h"

#include "registers/presentation.h"
#include "registers/values/type_codec.h"

#include <cmath>
#include <limits>

namespace coilbox {
namespace {

Value floatContent(const ValueFormat& format, double number) {
    if (const auto nearest = codecOf(format.type).nearest)
        return nearest(number).value_or(*nearest(0));
    return format.type == ValueType::Float64 ? Value(number) : Value(static_cast<float>(number));
}

Value outermostContent(const ValueFormat& format, bool isHighest) {
    if (format.kind() != ValueKind::Float) {
        const Bounds bounds = integerBounds(format);
        return *parseRaw(format, (isHighest ? bounds.highest : bounds.lowest).toString());
    }
    const double largest = format.type == ValueType::Float16    ? 65'504
                           : format.type == ValueType::Decade32 ? 8'388'607e127
                           : format.type == ValueType::Float64  ? std::numeric_limits<double>::max()
                                                                : std::numeric_limits<float>::max();
    return floatContent(format, isHighest ? largest : -largest);
}

// Not the sentinel, from which a formula that uses its own register would never come back.
Value outermostValue(const Register& reg, bool highest) {
    Value content = outermostContent(reg.format, highest);
    if (!sameValue(content, reg.sentinel))
        return content;
    if (const auto* whole = std::get_if<std::uint64_t>(&content))
        return highest ? *whole - 1 : *whole + 1;
    const auto* whole = std::get_if<std::int64_t>(&content);
    return whole ? Value(highest ? *whole - 1 : *whole + 1) : content;
}

} // namespace

NearestContent::NearestContent(const Register& reg)
    : m_format(reg.format), m_scale(reg.scale), m_offset(reg.offset),
      m_lowestShown(reg.motion->low.value_or(-HUGE_VAL)), m_highestShown(reg.motion->high.value_or(HUGE_VAL)),
      m_lowest(outermostValue(reg, false)), m_highest(outermostValue(reg, true)) {}

NearestContent::Found NearestContent::to(double shown, int exponent) const {
    const double held = std::clamp(shown, m_lowestShown, m_highestShown);
    if (m_format.kind() == ValueKind::Flag || m_format.type == ValueType::Int1)
        return {std::uint64_t{held != 0}, false};
    const double raw = (held * m_scale - m_offset) / (exponent == 0 ? 1 : std::pow(10, exponent));
    const double lowest = *numberOf(m_lowest);
    const double highest = *numberOf(m_highest);
    const bool isOnlyRounded = held == shown && raw >= lowest && raw <= highest;
    const double rounded = m_format.kind() == ValueKind::Float ? raw : std::round(raw);
    if (!(rounded > lowest && rounded < highest))
        return {rounded >= highest ? m_highest : m_lowest, isOnlyRounded};
    if (m_format.kind() == ValueKind::Float)
        return {floatContent(m_format, raw), isOnlyRounded};
    return {m_format.kind() == ValueKind::Signed ? Value(static_cast<std::int64_t>(rounded))
                                                 : Value(static_cast<std::uint64_t>(rounded)),
            isOnlyRounded};
}

} // namespace coilbox
