#pragma once

#include "cli/common_options.h"
#include "cli/recording.h"
#include "cli/traffic.h"

namespace coilbox::cli {

// What serve, monitor and sniff share.
struct ServeOptions {
    bool readOnly = false;
    bool printsTraffic = false;
    bool waitsForControl = false; // nothing runs until a client says so, and a failure is the client's to deal with
    TrafficOutput traffic;
    Recording recording;
    std::optional<std::string> learnsInto;
};

// Runs until a signal. The engine has its own thread, so a slow reader of the output cannot delay a response.
Result<> serveMasters(const CommonOptions& common, Mode mode, ServeOptions& options);

} // namespace coilbox::cli
