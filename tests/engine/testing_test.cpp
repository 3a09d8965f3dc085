#include "files/test_script.h"
#include "registers/slave/slave_device.h"
#include "support/process.h"
#include "support/rig.h"
#include "support/wire.h"

#include <csignal>

namespace coilbox::test {
namespace {

Texts requestsOf(const std::string& script) {
    const auto steps = parseTestScript(script);
    Texts requests;
    for (const ScriptStep& step : steps.value_or(std::vector<ScriptStep>()))
        requests.push_back(toHex(step.request) + (step.data.empty() ? "" : " = " + toHex(step.data)));
    return steps ? requests : Texts{steps.error().text()};
}

TEST(Script, DataIsReadAsModScansManualHasIt) {
    EXPECT_THAT(requestsOf("// a \"comment\nA,1,15,100,20,0xAAAAA,T   \nB,1,1,100,20,0xAAAAA,T\nC,1,2,100,100,0,D\n"
                           "D,1,16,100,6,1.00,\\\n,2.00,3.00,,,,T\n#5,1,3,1,2,0x12345678\nF,1,16,1,2,7,-1,\n"
                           "G,1,5,1,1,1,T\nH,1,6,65536,1,2\nEND\nnot read"),
                ElementsAre("0f 00 63 00 14 03 aa aa 0a", "01 00 63 00 14 = aa aa 0a", "02 00 63 00 64",
                            "10 00 63 00 06 0c 3f 80 00 00 40 00 00 00 40 40 00 00", "03 00 00 00 02 = 12 34 56 78",
                            "10 00 00 00 02 04 00 07 ff ff", "05 00 00 ff 00", "06 ff ff 00 02"));
    EXPECT_THAT(requestsOf("\"// a; b\";;;;;;;\nA;1;16;1;2;2,5;t;\nB;1;3;1;1;0;2;\nend;;;;;;;\n"),
                ElementsAre("10 00 00 00 02 04 40 20 00 00", "03 00 00 00 01"));
    EXPECT_THAT(requestsOf("A,1,5,1,1,0xFF00,\"T   \""), ElementsAre("05 00 00 ff 00"));
}

TEST(Script, AMalformedOneIsRefusedWithItsLineBeforeAnythingIsSent) {
    for (const char* line :
         {"B,1,3", "B,256,3,1,1,0,T", "B,1,7,1,1,0,T", "B,1,3,0,1,0,T", "B,1,3,1,1,0,X", "B,1,3,1,1,0,3",
          "B,1,16,1,3,1,2,T", "B,1,6,1,1,70000,T", "B,1,6,1,2,1,T", "B,1,3,1,1,ten,D", "B,1,16,1,200,0,T",
          "B,1,15,1,40,1,T", "B,1,16,1,4,1.0,\\", "B,1,16,1,2,\"1,000\",T", "B,1,5,1,1,2,T", "B,1,15,1,4,0x1F,T"})
        EXPECT_THAT(requestsOf("A,1,6,1,1,5,T\n//\n" + std::string(line)).at(0), testing::StartsWith("line 3: "))
            << line;
    const ScriptedDevice device;
    const Scratch folder;
    EXPECT_EQ(cli("test " + device.url() + " " + folder.write("a.csv", "A,1,6,1,1,5,T\nB,1")).exitCode, 2);
    EXPECT_EQ(
        cli("test --read-only " + device.url() + " " + folder.write("a.csv", "A,1,3,1,1,0,D\nB,1,6,1,1,5,T")).exitCode,
        2);
    const std::string script = folder.write("a.csv", "A,1,6,1,1,5,T");
    EXPECT_EQ(cli("test " + device.url() + " " + script + " --junit " + script).exitCode, 2);
    EXPECT_THAT(device.requests, testing::IsEmpty());
}

const std::string everyCode =
    "Write,1,16,1,2,1.5,\\\n,T\nRead,1,3,1,2,1.5,T\nCount,1,3,1,2,0,D\nLocked,1,5,1,1,1,1\n"
    "Absent,1,3,100,1,0,2\nBroken,1,4,1,1,0,4\nDamaged,1,3,1,1,0,C\nNobody,9,3,1,1,0,R\nend\n";

Configuration rightSlave(const std::string& url) {
    Configuration config = slaveOn(url, "", {"holding 0 float32"});
    config.faults = {{.name = "A", .function = 5, .effect = FaultEffect::Exception, .exception = 1},
                     {.name = "B", .function = 4, .effect = FaultEffect::Exception, .exception = 4}};
    return config;
}

TEST(Script, WithEveryControlCodePassesOnARightSlaveAndFailsOnAWrongOne) {
    const Scratch folder;
    const std::string command = "test " + folder.write("a.csv", everyCode).insert(0, "URL ") +
                                " --timeout 300 --set guard-time=0 --junit " + folder.path("a.xml");
    const auto runOn = [&](const std::string& url) { return cli(std::string(command).replace(5, 3, url)); };
    const auto report = [&] {
        return run("/usr/bin/python3",
                   {"-c",
                    "import sys, xml.etree.ElementTree as E; s = E.parse(sys.argv[1]).find('testsuite');"
                    "print(s.get('tests'), len(s.findall('*/failure')), len(s.findall('*/skipped')))",
                    folder.path("a.xml")})
            .output;
    };
    Rig serial(rightSlave(anyTcpPort + "?packet=rtu"));
    EXPECT_EQ(runOn(serial.url() + "?packet=rtu").exitCode, 0);
    EXPECT_EQ(report(), "8 0 0\n");
    Rig network(rightSlave(anyTcpPort));
    EXPECT_EQ(runOn(network.url()).exitCode, 0);
    EXPECT_EQ(report(), "8 0 1\n");

    const ScriptedDevice wrong(
        [](const Exchange& x) {
            x.reply(x.number == 0 || x.number == 2 ? Bytes{1, static_cast<std::uint8_t>(x.body[1] | 0x80), 4}
                                                   : x.plainAnswer());
        },
        PacketType::Rtu);
    const Finished failed = runOn(wrong.url());
    EXPECT_EQ(failed.exitCode, 1);
    EXPECT_EQ(report(), "8 8 0\n");
    EXPECT_THAT(failed.output,
                HasSubstr("2/8     FAIL  Read, line 3\n    expected: 16320 0\n    received: 1000 1001\n"));
    EXPECT_THAT(failed.errors, HasSubstr("tests-failed"));
    EXPECT_EQ(runOn(Port().url()).exitCode, 3);
}

TEST(Script, TheExamplePassesOnABlankSlave) {
    Rig slave(slaveOn(anyTcpPort));
    EXPECT_EQ(cli("test " + slave.url() + " " + sourcePath("examples/script.csv")).exitCode, 0);
}

const ConformancePlan mayWrite{.writable = {{Table::Holding, 2, 9}, {Table::Coil, 1, 2}}};

// The checks that failed.
Texts check(const std::string& url, const ConformancePlan& plan) {
    Rig master(masterOf(url + "&guard-time=0&eom-timeout=40", "timeout=300"));
    const JobId job = master.nextJob();
    master.engine.checkConformance(job, "Device 1", plan);
    const JobResult result = master.await(job);
    Texts failed;
    for (const TestResult& each : master.tests) {
        if (each.verdict == Verdict::Failed)
            failed.push_back(each.name.text());
    }
    EXPECT_EQ(keyOf(result.problem), failed.empty() ? "ok" : "tests-failed");
    EXPECT_GT(master.tests.size(), 25U);
    return failed;
}

TEST(Conformance, PassesOurSlaveAndLeavesItAsItWas) {
    for (const std::string packet : {"?packet=tcp", "?packet=rtu", "?packet=ascii"}) {
        Rig slave(slaveOn(anyTcpPort + packet + "&eom-timeout=40", "",
                          {"coil 0 quantity=4 value=1", "holding 0 quantity=10 value=6", "input 100"}));
        const Texts before = slave.values();
        EXPECT_THAT(check(slave.url() + packet, mayWrite), testing::IsEmpty()) << packet;
        EXPECT_EQ(slave.values(), before);
    }
}

// A blank slave of ours, behind a twist of what it hears or says.
struct TwistedSlave {
    using Twist = std::function<void(const Exchange&, Bytes& response)>;
    TwistedSlave(Twist twist, PacketType packet = PacketType::Tcp)
        : device(
              [this, twist = std::move(twist)](const Exchange& x) {
                  const bool intact = x.frame(x.body) == x.request && x.body[0] == 1;
                  Bytes response = intact ? answer(ByteView(x.body).subspan(1)) : Bytes();
                  twist(x, response);
                  if (!response.empty())
                      x.reply(response);
              },
              packet) {}
    Bytes answer(ByteView pdu) { return Bytes{1} + executeRequest(model, memory, diagnostics, pdu, {}).pdu; }

    DeviceModel model;
    Memory memory{model};
    Diagnostics diagnostics;
    ScriptedDevice device;
};

struct Wrongness {
    std::string request; // its start
    std::string response;
    std::string caughtBy;
    PacketType packet = PacketType::Tcp;

    friend std::ostream& operator<<(std::ostream& out, const Wrongness& wrong) { return out << wrong.caughtBy; }
};

class WrongSlaves : public testing::TestWithParam<Wrongness> {};

TEST_P(WrongSlaves, AreCaughtByTheirRule) {
    const Wrongness& wrong = GetParam();
    const TwistedSlave slave(
        [&](const Exchange& x, Bytes& response) {
            const bool damaged = x.frame(x.body) != x.request;
            if (wrong.request == "damaged" ? damaged : toHex(x.body).starts_with(wrong.request))
                response = hex(wrong.response);
        },
        wrong.packet);
    EXPECT_THAT(check(slave.device.url("no-delay"), mayWrite), testing::Contains(HasSubstr(wrong.caughtBy)));
}

INSTANTIATE_TEST_SUITE_P(
    Conformance, WrongSlaves,
    testing::Values(Wrongness{"01 03 00 02 00 00", "01 03 00", "Read Holding Registers: a count of 0"},
                    Wrongness{"01 04 00 00 00 7e", "01 84 02", "Read Input Registers: a count of 126"},
                    Wrongness{"01 04 00 00 00 7d", "01 84 03", "Read Input Registers: a count of 125"},
                    Wrongness{"01 03 ff ff 00 02", "01 03 04 00 00 00 00", "past the last address"},
                    Wrongness{"01 01 ff ff 07 d1", "01 81 02", "a bad count at a bad address"},
                    Wrongness{"01 02 00 00 00 01", "01 02 01 ff", "padding"},
                    Wrongness{"01 04 00 00 00 01", "01 04 04 00 00 00 00", "Read Input Registers: one value"},
                    Wrongness{"01 37", "", "Unknown function"},
                    Wrongness{"01 06", "01 86 04", "Write Single Register: reading back"},
                    Wrongness{"01 10 00 02 00 04 08", "01 10 00 02 00 01", "Write Multiple Registers: the response"},
                    Wrongness{"01 10 00 02 00 04 06", "01 10 00 02 00 04", "a wrong byte count"},
                    Wrongness{"01 05 00 01 12 34", "01 05 00 01 12 34", "a value of 0x1234"},
                    Wrongness{"damaged", "01 03 02 00 00", "Protocol id 1"},
                    Wrongness{"damaged", "01 03 02 00 00", "Bad checksum", PacketType::Rtu},
                    Wrongness{"00", "01 03 02 00 00", "Broadcast", PacketType::Rtu}));

TEST(Conformance, OnlyReadsUnlessAllowedAndRestoresAfterASignal) {
    std::optional<Process> tester;
    TwistedSlave slave([&](const Exchange& x, Bytes&) {
        if (x.body.size() > 1 && x.body[1] == 6)
            tester->signal(SIGINT);
    });
    EXPECT_EQ(cli("test --conformance --timeout 300 " + slave.device.url()).exitCode, 0);
    EXPECT_THAT(slave.device.requests, testing::Each(testing::ContainsRegex("^01 (0[1-4]|37)")));

    tester.emplace(built("coilbox-cli"), words("test --conformance --writable holding:5-6 " + slave.device.url()));
    EXPECT_EQ(tester->finish(), 2);
    EXPECT_THAT(slave.device.requests, testing::Contains("01 06 00 05 00 01"));
    EXPECT_EQ(slave.answer(hex("03 00 05 00 02")), hex("01 03 04 00 00 00 00"));
}

TEST(Script, EndAlsoWhereASpreadsheetQuotedEveryFieldAndRefuseARowWithOnlyACode) {
    EXPECT_EQ(must(parseTestScript("\"a\",\"1\",\"3\",\"1\",\"1\",\"0\",\"D\"\n\"end\",\"\"\nb,1,6,1,1,5,T")).size(),
              1U);
    EXPECT_THAT(causeOf(parseTestScript("\nc;;;;;")), HasSubstr("line 2: A step needs"));
}

} // namespace

} // namespace coilbox::test
