#include "models/trace_summary.h"

#include "style/plotting.h"

namespace coilbox::ui {

std::optional<double> valueAt(const PlottedTrace& trace, double key) {
    const auto after = trace.points->findEnd(key, false);
    if (after == trace.points->constBegin() || std::isnan((after - 1)->value))
        return std::nullopt;
    return (after - 1)->value;
}

std::optional<TraceSummary> summaryOf(const PlottedTrace& trace, double from, double to) {
    const QCPGraphDataContainer& points = *trace.points;
    auto point = points.findEnd(from, false);
    point -= point == points.constBegin() ? 0 : 1;
    std::optional<TraceSummary> summary;
    double seconds = 0;
    for (; point != points.constEnd() && point->key <= to; ++point) {
        const double value = point->value;
        if (std::isnan(value))
            continue;
        // Nothing is known of the time after the last point.
        const double end = point + 1 == points.constEnd() ? point->key : std::min((point + 1)->key, to);
        const double held = std::max(end - std::max(point->key, from), 0.0);
        TraceSummary& sofar = summary ? *summary : summary.emplace(TraceSummary{value, value, value});
        sofar.minimum = std::min(sofar.minimum, value);
        sofar.maximum = std::max(sofar.maximum, value);
        if (held > 0)
            sofar.mean += (value - sofar.mean) * held / (seconds += held);
    }
    return summary;
}

} // namespace coilbox::ui
