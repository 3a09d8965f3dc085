#pragma once

#include "models/plotted_trace.h"

#include <optional>

namespace coilbox::ui {

struct TraceSummary {
    double minimum;
    double mean; // each value counts for as long as it held
    double maximum;
};

// The point that was valid at that time.
std::optional<double> valueAt(const PlottedTrace& trace, double key);
// Of the values that held between the two times. Gaps are left out.
std::optional<TraceSummary> summaryOf(const PlottedTrace& trace, double from, double to);

} // namespace coilbox::ui
