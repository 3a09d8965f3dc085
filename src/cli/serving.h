#pragma once

#include "cli/common_options.h"
#include "cli/recording.h"

namespace coilbox::cli {

// What serve and monitor share.
struct ServeOptions {
    bool readOnly = false;
    bool printsTraffic = false;
    Recording recording;
};

// Runs until a signal. The engine has its own thread, so a slow reader of the output cannot delay a response.
Result<> serveMasters(const CommonOptions& common, Mode mode, ServeOptions& options);

} // namespace coilbox::cli
