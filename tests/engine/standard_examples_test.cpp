// The worked examples of the Modbus Application Protocol Specification 1.1b3, sections 6 and 7.
#include "support/rig.h"
#include "support/simulated.h"
#include "support/wire.h"

namespace coilbox::test {
namespace {

const std::string identity = "00 16" + toHex(asBytes("Company identification")) + "01 0f" +
                             toHex(asBytes("Product code XX")) + "02 05" + toHex(asBytes("V2.11"));

struct Example {
    std::string command;
    std::string request;
    std::string response;
    std::string lastValue;
    bool showsADevicesState = false; // that a simulated slave cannot be put in
};

const std::vector<Example> examples{
    {"command=1 address=19 count=19", "01 00 13 00 13", "01 03 cd 6b 05", "1"},
    {"command=2 address=196 count=22", "02 00 c4 00 16", "02 03 ac db 35", "1"},
    {"command=3 address=107 count=3", "03 00 6b 00 03", "03 06 02 2b 00 00 00 64", "100"},
    {"command=4 address=8", "04 00 08 00 01", "04 02 00 0a", "10"},
    {"command=5 address=172 values=1", "05 00 ac ff 00", "05 00 ac ff 00", "0xff00"},
    {"command=6 address=1 values=3", "06 00 01 00 03", "06 00 01 00 03", "3"},
    {"command=7", "07", "07 6d", "0x6d"},
    {"command=8 data=a5 37", "08 00 00 a5 37", "08 00 00 a5 37", "42295"},
    {"command=11", "0b", "0b ff ff 01 08", "264", true},
    {"command=12", "0c", "0c 08 00 00 01 08 01 21 20 00", "restart", true},
    {"command=15 address=19 values=1 0 1 1 0 0 1 1 1 0", "0f 00 13 00 0a 02 cd 01", "0f 00 13 00 0a", "10"},
    {"command=16 address=1 values=10 258", "10 00 01 00 02 04 00 0a 01 02", "10 00 01 00 02", "2"},
    {"command=20 groups=4:1:2; 3:9:2", "14 0e 06 00 04 00 01 00 02 06 00 03 00 09 00 02",
     "14 0c 05 06 0d fe 00 20 05 06 33 cd 00 40", "64"},
    {"command=21 groups=4:7=0x06AF 0x04BE 0x100D", "15 0d 06 00 04 00 07 00 03 06 af 04 be 10 0d",
     "15 0d 06 00 04 00 07 00 03 06 af 04 be 10 0d", "06 af 04 be 10 0d"},
    {"command=23 address=3 count=6 write-address=14 values=255 255 255",
     "17 00 03 00 06 00 0e 00 03 06 00 ff 00 ff 00 ff", "17 0c 00 fe 0a cd 00 01 00 03 00 0d 00 ff", "255"},
    {"command=22 address=4 and-mask=0xF2 or-mask=0x25", "16 00 04 00 f2 00 25", "16 00 04 00 f2 00 25", "0x0025"},
    {"command=24 address=1246", "18 04 de", "18 00 06 00 02 01 b8 12 84", "4740"},
    // The standard prints the second length as 0d, for a text of 15 characters.
    {"command=43", "2b 0e 01 00", "2b 0e 01 01 00 00 03" + identity, "V2.11", true},
};

TEST(StandardExamples, TheMasterSendsAndDecodesEach) {
    ScriptedDevice device(
        [](const Exchange& exchange) { exchange.reply("01" + examples.at(exchange.number).response); });
    Rig master(masterOf(device.url()));
    for (const Example& example : examples) {
        const CommandResult result = master.send(example.command);
        EXPECT_EQ(device.requests.back(), "01 " + example.request);
        ASSERT_EQ(keyOf(result.problem), "ok") << example.request;
        EXPECT_EQ(result.rows.back().text, example.lastValue) << example.request;
    }
}

TEST(StandardExamples, TheMonitorPassesEachUnchanged) {
    ScriptedDevice device(
        [](const Exchange& exchange) { exchange.reply("01" + examples.at(exchange.number).response); }, PacketType::Rtu,
        ScriptedDevice::Medium::Terminal);
    Rig monitor(monitorOf(
        device.url(), "",
        {"coil 37", "holding 1", "holding 107", "holding 1247", "input 8", "file 2 file=4", "file 9 file=4"}));
    const auto master = Wire::tcp(monitor.port());
    for (const Example& example : examples) {
        const Bytes expected = mbap(7, hex("01" + example.response));
        EXPECT_EQ(master->ask(mbap(7, hex("01" + example.request)), expected.size()), toHex(expected));
        EXPECT_EQ(device.requests.back(), "01 " + example.request);
    }
    EXPECT_THAT(monitor.values(), ElementsAre("1", "10", "10", "555", "440", "32", "4109"));
}

Simulated exampleSlave() {
    Texts registers{"coil 172",
                    "input 8 value=10",
                    "holding 1 quantity=2",
                    "holding 14 quantity=3",
                    "special 900000 value=0x6d",
                    "file 7 file=4 quantity=3"};
    const auto addBits = [&](const std::string& table, std::size_t address, std::size_t count, const Bytes& bits) {
        for (std::size_t i = 0; i < count; ++i)
            registers.push_back(table + " " + std::to_string(address + i) + " value=" + std::to_string(bitAt(bits, i)));
    };
    const auto addWords = [&](const std::string& table, std::size_t address, const Bytes& words,
                              const std::string& file = "") {
        for (std::size_t i = 0; i < words.size() / 2; ++i)
            registers.push_back(table + " " + std::to_string(address + i) +
                                " value=" + std::to_string(wordAt(words, 2 * i)) + file);
    };
    addBits("coil", 19, 19, hex("cd 6b 05"));
    addBits("discrete", 196, 22, hex("ac db 35"));
    addWords("holding", 107, hex("02 2b 00 00 00 64"));
    addWords("holding", 3, hex("00 fe 0a cd 00 01 00 03 00 0d 00 ff"));
    addWords("holding", 1246, hex("00 02 01 b8 12 84"));
    addWords("file", 1, hex("0d fe 00 20"), " file=4");
    addWords("file", 9, hex("33 cd 00 40"), " file=3");
    return Simulated(deviceOf("exception-status=900000", registers).model);
}

TEST(StandardExamples, TheSlaveAnswersEach) {
    Simulated slave = exampleSlave();
    for (const Example& example : examples) {
        if (!example.showsADevicesState) {
            EXPECT_EQ(slave.ask(example.request), example.response);
        }
    }
    EXPECT_EQ(slave.ask("01 04 a1 00 01"), "81 02");
    slave.ask("06 00 04 00 12");
    slave.ask("16 00 04 00 f2 00 25");
    EXPECT_EQ(slave.ask("03 00 04 00 01"), "03 02 00 17");
}

// These differ only where the example's device is busy, has another history, or lacks individual access.
TEST(StandardExamples, TheSlaveReportsItsOwnState) {
    Simulated slave;
    slave.model.identification.objects = {
        {0, {"", "Company identification"}}, {1, {"", "Product code XX"}}, {2, {"", "V2.11"}}};
    for (int message = 0; message < 289; ++message) {
        slave.diagnostics.sawFrame();
        slave.ask(message < 264 ? "03 00 00 00 01" : "41");
    }
    EXPECT_EQ(slave.ask("0b"), "0b 00 00 01 08");
    EXPECT_THAT(slave.ask("0c"), testing::StartsWith("0c 46 00 00 01 08 01 21 80 40 80 41 80"));
    EXPECT_EQ(hex(slave.ask("2b 0e 01 00")), hex("2b 0e 01 81 00 00 03" + identity));
}

} // namespace

} // namespace coilbox::test
