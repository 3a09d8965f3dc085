#include "system/thread_end.h"

#include <memory>
#include <tuple>
#include <utility>

#ifndef _WIN32
#include <pthread.h>
#endif

namespace coilbox::os {

#ifdef _WIN32

std::future<void> endOfThisThread() {
    std::promise<void> ended;
    ended.set_value();
    return ended.get_future();
}

#else

namespace {

struct ThreadEnd {
    pthread_key_t key{};
    bool isSecondRound = false;
    std::promise<void> reached;
};

// The destructors of all keys run in rounds, in any order. A value that is set again comes back in the next round.
void onThreadEnd(void* value) {
    auto* end = static_cast<ThreadEnd*>(value);
    if (!std::exchange(end->isSecondRound, true) && pthread_setspecific(end->key, end) == 0)
        return;
    const std::unique_ptr<ThreadEnd> owned(end);
    pthread_key_delete(end->key);
    end->reached.set_value();
}

} // namespace

std::future<void> endOfThisThread() {
    auto end = std::make_unique<ThreadEnd>();
    std::future<void> reached = end->reached.get_future();
    if (pthread_key_create(&end->key, onThreadEnd) == 0 && pthread_setspecific(end->key, end.get()) == 0)
        std::ignore = end.release();
    else
        end->reached.set_value();
    return reached;
}

#endif

} // namespace coilbox::os
