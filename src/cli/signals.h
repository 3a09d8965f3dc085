#pragma once

#include <cstddef>

namespace coilbox::cli {

// Makes SIGINT and SIGTERM end the event loop, so that files are closed whole. A second signal ends the program at
// once.
void quitOnSignals();

// How much standard output takes without blocking. 0 if a signal came while its reader was not reading.
std::size_t awaitRoomForOutput();

} // namespace coilbox::cli
