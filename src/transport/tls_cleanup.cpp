#include "transport/tls_cleanup.h"

#include "system/thread_end.h"

namespace coilbox {

std::future<void> tlsCleanupOfThisThread() {
    return os::endOfThisThread();
}

} // namespace coilbox
