#pragma once

namespace coilbox::cli {

// Makes SIGINT and SIGTERM end the event loop, so that files are closed whole. A second signal ends the program at
// once.
void quitOnSignals();

} // namespace coilbox::cli
