#include "system/short_pauses.h"

#include <gtest/gtest.h>

namespace coilbox::os {
namespace {

using namespace std::chrono_literals;

struct SimulatedClock {
    static inline std::chrono::microseconds time;
    static std::chrono::microseconds now() { return time; }
};

class Pauses : public testing::Test {
protected:
    enum class Core { Own, Shared };

    // Waits for so many answers of a peer that works this long on each. Gives the time that was spent awake.
    std::chrono::microseconds awakeFor(int answers, std::chrono::microseconds work, Core core = Core::Own) {
        std::chrono::microseconds awake{0};
        for (int i = 0; i < answers; ++i) {
            std::chrono::microseconds left = work;
            const auto look = [&] {
                SimulatedClock::time += 1us;
                awake += 1us;
                left -= core == Core::Own ? 1us : 0us;
                return left <= 0us ? 1 : 0;
            };
            const auto sleep = [&] {
                SimulatedClock::time += left;
                ++sleeps;
                return 1;
            };
            EXPECT_EQ(m_pauses.wait(look, sleep), 1);
        }
        return awake;
    }

    int sleeps = 0;

private:
    ShortPauses<SimulatedClock> m_pauses;
};

TEST_F(Pauses, APeerOnANetworkCostsNoTimeAwake) {
    EXPECT_EQ(awakeFor(1000, 200us), 0us);
}

TEST_F(Pauses, AQuickPeerIsAwaitedAwakeUntilItPausesOnce) {
    awakeFor(1000, 20us);
    EXPECT_LT(sleeps, 20);
    EXPECT_LE(awakeFor(1000, 1ms), 100us);
}

TEST_F(Pauses, APeerOnTheSameCoreIsHardlyHeldUp) {
    constexpr int answers = 100'000;
    EXPECT_LT(awakeFor(answers, 20us, Core::Shared), answers * 20us / 100);
}

} // namespace
} // namespace coilbox::os
