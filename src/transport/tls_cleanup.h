#pragma once

#include <future>

namespace coilbox {

// OpenSSL tidies up when a thread ends and when the program does, and the two must not overlap. A thread that may have
// used TLS calls this before it ends, and whoever waits for the thread then waits for the result too.
std::future<void> tlsCleanupOfThisThread();

} // namespace coilbox
