#pragma once

#include "config/configuration.h"

namespace coilbox {

// The place in `before` of the device that has this place now. One that was renamed is still at its place in the list.
std::optional<std::size_t> earlierPlaceOf(std::size_t place, const Configuration& now, const Configuration* before);

// After an edit, makes formulas, traces and dashboard items name what they named before it.
void followRenames(const Configuration& before, Configuration& next);

} // namespace coilbox
