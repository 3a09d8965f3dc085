#pragma once

#include "engine/api/sample.h"

namespace coilbox::cli {

// A line on standard output for each alarm that has come or gone.
void printAlarms(const Changes& changes, bool json);

// Writes beside the configuration's file, or else in the current folder.
Result<EvidenceSink> evidenceSinkFor(const Configuration& config, const std::optional<std::string>& configFile);

} // namespace coilbox::cli
