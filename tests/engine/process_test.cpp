// Simulated registers with the motion "formula", on a simulated clock.
#include "support/clocked_slave.h"

namespace coilbox::test {
namespace {

TEST(ProcessSimulation, ALevelIntegratesAlsoInStepsSmallerThanItsResolution) {
    ClockedSlave slave(
        {"coil 0 name=Pump", "holding 0 name=Level motion=formula period=100 formula={Level} + 2 * {Pump} * dt"});
    slave.pass(5s);
    EXPECT_EQ(slave.values()[1], "0");
    slave.set(0, "1");
    slave.pass(5s);
    EXPECT_EQ(slave.values()[1], "10");
    slave.set(1, "100");
    slave.pass(1s);
    EXPECT_EQ(slave.values()[1], "102");
}

TEST(ProcessSimulation, AllFormulasSeeTheValuesBeforeTheStep) {
    ClockedSlave slave({"holding 0 name=A value=1 motion=formula formula={B}",
                        "holding 1 name=B value=2 motion=formula formula={A}",
                        "holding 2 name=T motion=formula formula=t"});
    slave.pass(3s);
    EXPECT_THAT(slave.values(), ElementsAre("2", "1", "3"));
}

TEST(ProcessSimulation, ResultsAreHeldWithinTheTypeAndTheLimits) {
    const std::string by = " motion=formula formula=";
    ClockedSlave slave({"coil 0" + by + "0.2", "holding 0" + by + "-5", "holding 1" + by + "1e9",
                        "holding 2 int16 scale=10" + by + "-1e9", "holding 3 uint64" + by + "1e30",
                        "holding 7 float16" + by + "1e9", "holding 8 bcd16" + by + "12345",
                        "holding 9 uint16:4-7" + by + "99", "holding 10 high=50" + by + "70",
                        "holding 11 scale=-10 offset=-100" + by + "2.5"});
    slave.pass(1s);
    EXPECT_THAT(slave.values(),
                ElementsAre("1", "0", "65535", "-3276.8", "18446744073709551615", "65504", "9999", "15", "50", "2.5"));
}

TEST(ProcessSimulation, AResultStopsShortOfTheNoValueMarker) {
    ClockedSlave slave({"holding 0 sentinel=0xFFFF motion=formula formula=1e9",
                        "holding 1 int16 sentinel=0x8000 motion=formula formula=-1e9"});
    slave.pass(1s);
    EXPECT_THAT(slave.values(), ElementsAre("65534", "-32767"));
}

TEST(ProcessSimulation, AFormulaWithoutAResultLeavesItsRegisterAlone) {
    ClockedSlave slave({"holding 0 name=A", "holding 1 value=7 motion=formula formula=10 / {A}"});
    slave.pass(1s);
    EXPECT_EQ(slave.values()[1], "7");
    EXPECT_EQ(keyOf(slave.engine.takeChanges().problems.at(0).latest), "division-by-zero");
}

TEST(ProcessSimulation, ComputedValuesFollowAtOnceAndRatesEachSecond) {
    ClockedSlave slave({"holding 0 name=A motion=count-up step=3", "computed 0 float64 name=Twice formula=2 * {A}",
                        "computed 0 float64 name=Speed formula=rate({A})"});
    EXPECT_THAT(slave.values(), ElementsAre("0", "0", "(no-value)"));
    slave.pass(2s);
    EXPECT_THAT(slave.values(), ElementsAre("6", "12", "3"));
    slave.set(0, "50");
    EXPECT_EQ(slave.values()[1], "100");
    EXPECT_EQ(keyOf(slave.engine.poke("Device 1", slave.config.devices[0].model.registers[1], TypedText{"1"})),
              "not-writable");
}

TEST(ProcessSimulation, NoiseIsTheSameInEachRunWithOneSeed) {
    const auto runWith = [](const std::string& seed) {
        ClockedSlave slave({"holding 0 float64 motion=formula formula=noise()"}, "seed=" + seed);
        slave.pass(3s);
        return slave.values();
    };
    EXPECT_EQ(runWith("5"), runWith("5"));
    EXPECT_NE(runWith("5"), runWith("6"));
}

} // namespace
} // namespace coilbox::test
