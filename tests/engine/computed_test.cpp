#include "support/rig.h"
#include "support/word_device.h"

namespace coilbox::test {
namespace {

// U and I are too far apart for one request.
class Computed : public testing::Test {
protected:
    Configuration meterWith(const std::string& formula, const std::string& ofCurrent = {},
                            const std::string& settings = {}) const {
        return masterOf(device.url(), "continue-polling=true " + settings,
                        {"holding 0 name=U scale=10", "holding 500 name=I " + ofCurrent,
                         "computed 0 float64 name=P formula=" + formula});
    }

    HoldingRegisters memory{{{0, 2304}, {500, 3}}};
    ScriptedDevice device{std::ref(memory)};
};

TEST_F(Computed, IsWorkedOutFromShownValuesAndAsksTheDeviceNothing) {
    Rig rig(meterWith("{U} * {I}"));
    EXPECT_EQ(rig.values().back(), "(never-read)");
    rig.pollOnce();
    EXPECT_THAT(rig.values(), ElementsAre("230.4", "3", "691.2"));
    EXPECT_THAT(device.requests, ElementsAre("01 03 00 00 00 01", "01 03 01 f4 00 01"));
    EXPECT_EQ(keyOf(rig.write({{2, "5"}}).problem), "not-writable");
    EXPECT_EQ(device.requests.size(), 2U);
    rig.engine.stop();
    EXPECT_EQ(rig.values().back(), "(stale)");
}

TEST_F(Computed, NeverMixesTwoPasses) {
    Rig rig(meterWith("{U} * {I}"));
    rig.pollOnce();
    memory.words = {{0, 1000}, {500, 7}};
    Texts midway;
    device.script = [&](const Exchange& exchange) {
        midway = rig.values();
        memory(exchange);
    };
    rig.pollOnce();
    EXPECT_THAT(midway, ElementsAre("100", "3", "691.2"));
    EXPECT_EQ(rig.values().back(), "700");
    memory.words = {{0, 10}, {500, 2}};
    rig.read(0);
    EXPECT_EQ(rig.values().back(), "700");
    rig.read(2);
    EXPECT_THAT(rig.values(), ElementsAre("1", "2", "2"));
}

TEST_F(Computed, EndsWithAnInputThatFailsOrIsWritten) {
    Rig rig(meterWith("{U} * {I}"));
    rig.pollOnce();
    rig.write({{1, "4"}});
    EXPECT_THAT(rig.values(), ElementsAre("230.4", "4", "(stale)"));
    rig.pollOnce();
    EXPECT_EQ(rig.values().back(), "921.6");
    device.script = [](const Exchange& exchange) { refuse(exchange, 4); };
    rig.read(1);
    EXPECT_EQ(rig.values().back(), "(input-not-good)");
    EXPECT_THAT(rig.reading(2).problem->text(), HasSubstr("{I}"));
}

TEST_F(Computed, SaysThatAnInputIsOnlyEverWritten) {
    Rig rig(meterWith("{U} * {I}", "write-on-poll=true value=4"));
    rig.engine.decidePollWrites({rig.engine.configuration().devices[0].model.registers[1].id}, true);
    rig.pollOnce();
    EXPECT_EQ(rig.values().back(), "(input-not-good)");
}

TEST_F(Computed, GrowsOldEvenWhileItsInputsAreReadOneByOne) {
    Rig rig(meterWith("{U} * {I}", "", "stale-after=300 pass-delay=0"));
    rig.pollOnce();
    EXPECT_TRUE(waitUntil([&] { return rig.read(0), rig.read(1), rig.values() == Texts{"230.4", "3", "(stale)"}; }));
}

TEST_F(Computed, ReadsInputsWithDifferentIntervalsTogether) {
    Rig rig(meterWith("{U} * {I}", "interval=3600000", "pass-delay=10"));
    rig.engine.setPolling(true);
    ASSERT_TRUE(waitUntil([&] { return rig.values().back() == "691.2"; }));
    memory.words = {{0, 1000}, {500, 7}};
    EXPECT_TRUE(waitUntil([&] { return rig.values().back() == "700"; }));
}

TEST_F(Computed, NamesADivisionByZeroAndACircle) {
    Rig rig(meterWith("{U} / ({I} - 3)"));
    rig.pollOnce();
    EXPECT_EQ(rig.values().back(), "(division-by-zero)");
    EXPECT_TRUE(rig.sees("division-by-zero"));
    rig.reconfigure([](Configuration& config) { config.devices[0].model.registers[2].formula = "{P} + 1"; });
    EXPECT_EQ(rig.values().back(), "(formula-circle)");
}

TEST_F(Computed, AddsUpOtherDevicesAndIsRecordedWithoutPassesOfItsOwn) {
    Configuration config = meterWith("{U} * {I}");
    must(config.duplicateDevice(0, std::array{SlaveId{2}}));
    config.devices.push_back(deviceOf("", {"computed 0 float64 name=Sum formula={Device 1: P} + {Device 1 #2: P}"}));
    config.devices.back().name = "Plant";
    Rig rig(config);
    std::vector<Sample> samples;
    rig.engine.setSampleSink([&](const Sample& sample) { samples.push_back(sample); });
    rig.pollOnce(0);
    EXPECT_THAT(rig.values(2), ElementsAre("(never-read)"));
    rig.pollOnce(1);
    EXPECT_THAT(rig.values(2), ElementsAre("1382.4"));
    EXPECT_THAT(samples, testing::Contains(testing::Truly([](const Sample& sample) {
                    return sample.device->name == "Plant" && sample.readings[0].quality == Quality::Good;
                })));
}

TEST_F(Computed, FollowsAWatchedMastersRounds) {
    Configuration config = meterWith("{U} * {I}");
    config.general.mode = Mode::Monitor;
    config.toMasters = monitorOf(device.url()).toMasters;
    Rig monitor(config);
    Rig master(masterOf(monitor.url(), "", {"holding 0", "holding 500"}));
    master.pollOnce();
    EXPECT_TRUE(waitUntil([&] { return monitor.values().back() == "691.2"; }));
}

} // namespace
} // namespace coilbox::test
