#pragma once

#include "protocol/problem.h"

#include <QStringList>

namespace coilbox {
struct Configuration;
struct Register;
} // namespace coilbox

namespace coilbox::ui {

class EngineProxy;

// What can follow an opening brace in a formula of that device: its own registers first.
QStringList namesForFormulas(const Configuration& config, std::size_t owner);

// The result with the present values, or why there is none, in words. Fails for a mistake in the formula.
Result<QString> previewFormula(const Configuration& config, std::size_t owner, std::string_view formula,
                               const EngineProxy& engine);

// Whether its formula, if it has one, names registers that exist, and closes no circle.
Result<> checkFormulaOf(const Configuration& config, const Register& reg);

} // namespace coilbox::ui
