#pragma once

#include "cli/common_options.h"
#include "cli/recording.h"

namespace coilbox::cli {

// What poll and demo share.
struct PollOptions {
    std::optional<std::string> passes;
    bool allowWrites = false;
    bool quiet = false;
    bool json = false;
    bool trace = false;
    std::optional<std::string> capture;
    std::optional<std::string> control;
    Recording recording;
    std::optional<std::string> configFile;
};

// Prints every register after every pass. The verdict is that of each device's last pass.
Result<> pollAndPrint(Configuration configuration, PollOptions& options);

} // namespace coilbox::cli
