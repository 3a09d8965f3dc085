#include "files/recording/reader.h"
#include "registers/motion_course.h"
#include "registers/presentation.h"
#include "support/process.h"
#include "support/rig.h"
#include "support/wire.h"

namespace coilbox::test {
namespace {

// The shown values of the first ticks.
Texts courseOf(const std::string& definition, std::size_t ticks, std::uint64_t seed = 1) {
    const Register reg = registersOf({definition}).front();
    const MotionCourse course(reg, seed);
    Value value = reg.value.value_or(std::uint64_t{0});
    Texts shown;
    for (std::size_t tick = 0; tick < ticks; ++tick) {
        value = course.valueAt(tick, value, tick == 0 ? 0 : 1).value();
        shown.push_back(shownText(reg, value));
    }
    return shown;
}

TEST(Motion, CountsAndWrapsWithinItsLimitsOrItsType) {
    EXPECT_THAT(courseOf("holding 0 motion=count-up low=1 high=2 step=0.5 scale=10", 4),
                ElementsAre("1", "1.5", "2", "1"));
    EXPECT_THAT(courseOf("holding 0 int16 motion=count-down value=-32767", 3),
                ElementsAre("-32767", "-32768", "32767"));
    EXPECT_THAT(courseOf("holding 0 uint64 motion=count-up value=18446744073709551614", 3),
                ElementsAre("18446744073709551614", "18446744073709551615", "0"));
    EXPECT_THAT(courseOf("holding 0 bcd16 motion=count-up value=9999", 2), ElementsAre("9999", "0"));
    EXPECT_THAT(courseOf("holding 0 int16 motion=count-up scale=-1", 2), ElementsAre("0", "1"));
}

TEST(Motion, TogglesAndFollowsASineAndARamp) {
    EXPECT_THAT(courseOf("coil 0 motion=toggle", 3), ElementsAre("0", "1", "0"));
    EXPECT_THAT(courseOf("holding 0 motion=sine period=20 low=10 high=30", 5),
                ElementsAre("20", "30", "20", "10", "20"));
    EXPECT_THAT(courseOf("holding 0 float32 motion=ramp period=20 low=-1 high=1", 5),
                ElementsAre("-1", "-0.5", "0", "0.5", "-1"));
    EXPECT_EQ(keyOf(checkMotion({.format = {ValueType::Text}, .motion = Motion{MotionKind::Sine}})), "bad-value");
}

TEST(Motion, RandomValuesAreEvenWithinTheLimitsAndRepeatWithTheSeed) {
    const std::string die = "holding 0 motion=random low=1 high=6";
    const Texts throws = courseOf(die, 6000);
    for (const char* face : {"1", "2", "3", "4", "5", "6"})
        EXPECT_NEAR(static_cast<double>(std::ranges::count(throws, face)), 1000, 120) << face;
    EXPECT_EQ(courseOf(die, 6000), throws);
    EXPECT_NE(courseOf(die, 6000, 2), throws);
    EXPECT_NE(courseOf("holding 1 motion=random low=1 high=6", 6000), throws);
}

TEST(Simulation, AMasterSeesTheMotionAndACounterGoesOnFromItsWrite) {
    Rig slave(slaveOn(anyTcpPort, "", {"holding 0 motion=count-up period=5"}));
    Rig master(masterOf(slave.url(), "", {"holding 0"}));
    master.write({{0, "30000"}});
    EXPECT_TRUE(waitUntil([&] { return master.pollOnce(), std::stoi(master.values().front()) > 30002; }));
}

TEST(Simulation, ReplaysEitherKindOfRecording) {
    for (const std::string file : {"recording.csv", "recording.sqlite"}) {
        const std::string replay = "holding 7 scale=10 motion=replay period=50 recording=" + file + " recorded-as=";
        Rig slave(slaveOn(anyTcpPort));
        slave.engine.stop();
        slave.engine.setRecordingSource(recordingsBeside(QString::fromStdString(sourcePath("tests/formats/1/x.xml"))));
        slave.reconfigure(
            [&](Configuration& config) { config.devices[0].model.merge(registersOf({replay + "Amps"})); });
        slave.engine.start();
        EXPECT_EQ(keyOf(slave.engine.status().failure), "not-recorded");
        slave.reconfigure(
            [&](Configuration& config) { config.devices[0].model.merge(registersOf({replay + "Volts, 'L1'"})); });
        slave.engine.start();
        for (const char* value : {"230.4", "230.5", "230.4"})
            EXPECT_TRUE(waitUntil([&] { return slave.values() == Texts{value}; })) << file << value;
    }
}

TEST(Simulation, CopiesOfADeviceHaveTheirOwnValuesAndOneGoesOffline) {
    Configuration config = slaveOn(anyTcpPort, "", {"holding 0 value=7"});
    must(config.duplicateDevice(0, must(parseSlaveIds("1-3"))));
    EXPECT_EQ(keyOf(Configuration(config).duplicateDevice(0, must(parseSlaveIds("3,4")))), "duplicate-slave-id");
    Rig slave(config);
    const auto master = Wire::tcp(slave.port());
    master->ask(mbap(1, hex("02 06 00 00 00 09")), 12);
    slave.reconfigure([](Configuration& next) { next.devices[1].offline = true; });
    EXPECT_EQ(master->ask(mbap(2, hex("02 06 00 00 00 01")) + mbap(3, hex("03 03 00 00 00 01")), 11),
              toHex(mbap(3, hex("03 03 02 00 07"))));
    EXPECT_TRUE(slave.sees("device-offline"));
    slave.reconfigure([](Configuration& next) { next.devices[1].offline = false; });
    EXPECT_EQ(master->ask(mbap(4, hex("02 03 00 00 00 01")), 11), toHex(mbap(4, hex("02 03 02 00 09"))));
}

FaultRule faultOf(std::string_view settings) {
    FaultRule rule;
    std::vector<NamedText> texts = settingTexts(settings);
    must(applyAll(faultSettings(), rule, texts));
    return rule;
}

Configuration with(Configuration config, std::string_view fault) {
    config.faults.push_back(faultOf(fault));
    return config;
}

// What libmodbus says, through mbpoll.
TEST(Faults, EachIsSeenByAPeerMasterAsThatFault) {
    const std::vector<std::array<std::string, 3>> cases{
        {"tcp", "effect=silence", "Connection timed out"},
        {"tcp", "effect=delay delay=5000", "Connection timed out"},
        {"tcp", "effect=delay delay=50", "[0]: \t42"},
        {"tcp", "effect=exception exception=6", "Slave device or server is busy"},
        {"rtu", "effect=bad-checksum", "Invalid CRC"},
        {"tcp", "effect=cut", "Connection timed out"},
        {"rtu", "effect=split delay=20", "[0]: \t42"},
        {"tcp", "effect=split delay=5000", "Connection timed out"},
        {"rtu", "effect=wrong-id", "Response not from requested slave"},
        {"tcp", "effect=wrong-transaction", "Invalid data"},
        {"tcp", "effect=drop", "Connection reset by peer"}};
    for (const auto& [packet, fault, seen] : cases) {
        const SerialCable cable;
        Rig slave(
            with(slaveOn(packet == "tcp" ? anyTcpPort : "serial:" + cable.one, "", {"holding 0 value=42"}), fault));
        const std::string port = std::to_string(slave.port());
        const std::string patience = seen == "Connection timed out" ? "0.2" : "10";
        const Finished peer =
            run("mbpoll", words("-1 -0 -r 0 -q -o " + patience +
                                (packet == "tcp" ? " -p " + port + " 127.0.0.1" : " -m rtu -P none " + cable.other)));
        EXPECT_THAT(peer.output + peer.errors, HasSubstr(seen)) << fault;
        EXPECT_EQ(slave.engine.strikesOf("Fault 1"), 1U) << fault;
    }
}

TEST(Faults, PickByAddressAndCountAndAreMarkedInTheLog) {
    const ScriptedDevice device;
    Rig relay(with(monitorOf(device.url()), "name=Flaky effect=exception id=1 function=6 first=10 last=11 every=2"));
    const auto master = Wire::tcp(relay.port());
    for (const char* passing : {"01 06 00 09 00 01", "02 06 00 0a 00 01", "01 06 00 0c 00 01", "01 06 00 0a 00 01"})
        EXPECT_EQ(master->ask(mbap(1, hex(passing)), 12), toHex(mbap(1, hex(passing))));
    EXPECT_EQ(master->ask(mbap(1, hex("01 06 00 0b 00 01")), 9), toHex(mbap(1, hex("01 86 04"))));
    EXPECT_EQ(device.requests.size(), 4U) << "a refused write does not reach the slave";
    EXPECT_TRUE(relay.sees("injected-fault"));
    EXPECT_THAT(relay.trace(), HasSubstr("(4) - Injected by \"Flaky\": exception 4"));

    relay.reconfigure([](Configuration& config) { config.faults = {faultOf("effect=bad-checksum")}; });
    EXPECT_EQ(master->ask(mbap(1, hex("01 06 00 0b 00 01")), 12), toHex(mbap(1, hex("01 06 00 0b 00 01"))));
    EXPECT_TRUE(relay.sees("fault-cannot-apply"));
}

TEST(Faults, ByChanceTheyComeAsOftenAsSaidAndRepeatWithTheSeed) {
    const auto pattern = [](const std::string& seed) {
        Rig slave(with(slaveOn(anyTcpPort, "seed=" + seed), "effect=wrong-id chance=25"));
        const auto master = Wire::tcp(slave.port());
        std::string ids;
        for (int i = 0; i < 400; ++i)
            ids += master->ask(mbap(1, hex("01 03 00 00 00 01")), 11).at(19);
        return ids;
    };
    const std::string first = pattern("7");
    EXPECT_NEAR(static_cast<double>(std::ranges::count(first, '2')), 100, 30);
    EXPECT_EQ(pattern("7"), first);
    EXPECT_NE(pattern("8"), first);
}

} // namespace

} // namespace coilbox::test
