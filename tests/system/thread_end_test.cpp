#include "system/thread_end.h"

#include <gtest/gtest.h>

#ifndef _WIN32

#include <pthread.h>
#include <thread>

namespace coilbox::os {
namespace {

TEST(ThreadEnd, ComesAfterALibraryHasFreedItsData) {
    struct Watch {
        std::future<void> ended;
        bool wasEarly = true;
    } watch;
    pthread_key_t library{};
    std::thread([&] {
        watch.ended = endOfThisThread();
        // Made later than our own key, so that its turn comes later too.
        ASSERT_EQ(pthread_key_create(&library,
                                     [](void* data) {
                                         auto& seen = *static_cast<Watch*>(data);
                                         seen.wasEarly =
                                             seen.ended.wait_for(std::chrono::seconds(0)) == std::future_status::ready;
                                     }),
                  0);
        pthread_setspecific(library, &watch);
    }).join();
    pthread_key_delete(library);
    EXPECT_FALSE(watch.wasEarly);
    EXPECT_EQ(watch.ended.wait_for(std::chrono::seconds(0)), std::future_status::ready);
}

} // namespace
} // namespace coilbox::os

#endif
