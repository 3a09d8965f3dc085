#pragma once

#include <future>

namespace coilbox::os {

// Ready once the libraries have freed what they keep for the calling thread. On POSIX systems, QThread::wait() returns
// before that. On Windows it does not, so there this is ready at once. Call it once in a thread.
std::future<void> endOfThisThread();

} // namespace coilbox::os
