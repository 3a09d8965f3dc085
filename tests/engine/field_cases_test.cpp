// Devices, masters and lines as public bug reports describe them.
#include "protocol/dissect.h"
#include "support/control_client.h"
#include "support/rig.h"
#include "support/wire.h"

#include <QNetworkDatagram>
#include <QUdpSocket>

namespace coilbox::test {
namespace {

using enum PacketType;
constexpr auto onTerminal = ScriptedDevice::Medium::Terminal;

TEST(Field, AMonitorOnABusLeavesOtherSlavesAlone) {
    const ScriptedDevice device;
    const auto bus = Wire::terminal();
    const std::string command = "monitor --listen serial:" + bus->path + " --connect " + device.port.url();
    {
        Process monitor(built("coilbox-cli"), words(command + " --id 1"));
        monitor.await("Listening on");
        bus->send(rtu(hex("02 06 0000 0063")));
        monitor.await("other-slave");
        EXPECT_EQ(bus->ask(rtu(hex("01 03 0000 0001")), 7), toHex(rtu(hex("01 03 02 03e8"))));
        EXPECT_THAT(device.requests, ElementsAre("01 03 00 00 00 01"));
        EXPECT_THAT(monitor.errors, Not(HasSubstr("passes-all-ids")));
    }
    Process monitor(built("coilbox-cli"), words(command));
    monitor.await("passes-all-ids");
    monitor.await("Listening on");
    EXPECT_EQ(bus->ask(rtu(hex("02 03 0000 0001")), 7), toHex(rtu(hex("02 03 02 03e8"))));
}

TEST(Field, Unit255IsALoneDeviceAndUnit0IsLoggedAsABroadcast) {
    Rig slave(slaveOn(anyTcpPort));
    const auto master = Wire::tcp(slave.port());
    EXPECT_EQ(master->ask(mbap(1, hex("ff 03 0000 0001")), 11), toHex(mbap(1, hex("ff 03 02 0000"))));
    slave.reconfigure([](Configuration& next) { must(next.duplicateDevice(0, std::array<SlaveId, 2>{2, 3})); });
    EXPECT_EQ(master->ask(mbap(2, hex("ff 03 0000 0001")), 9), toHex(mbap(2, hex("ff 83 0b"))));
    EXPECT_EQ(master->ask(mbap(3, hex("00 06 0000 0007")), 12), toHex(mbap(3, hex("00 06 0000 0007"))));
    EXPECT_TRUE(slave.sees("answered-broadcast"));
}

TEST(Field, OnceResponsesAreSharedAValueIsGoodOnlyWithoutARival) {
    ScriptedDevice server(ScriptedDevice::behave, Rtu);
    Rig master(masterOf(server.url(), "timeout=400", {"holding 0"}));
    const Bytes others = rtu(hex("01 03 02 0063"));
    master.pollOnce();
    server.wires.front()->send(others);
    EXPECT_TRUE(master.sees("shared-responses"));
    EXPECT_THAT(master.values(), ElementsAre("(stale)"));
    server.script = [&](const Exchange& x) {
        x.wire.send(others);
        x.wire.sendAfter(40ms, x.frame(x.plainAnswer()));
    };
    master.pollOnce();
    EXPECT_THAT(master.values(), ElementsAre("(rival-response)"));
    server.script = [](const Exchange& x) { x.wire.send(rtu(hex("01 03 04 0063 0064")) + x.frame(x.plainAnswer())); };
    master.pollOnce();
    EXPECT_THAT(master.values(), ElementsAre("1000"));
}

TEST(Field, TwoResponsesInOneDeliveryAreRivalsAtOnce) {
    const ScriptedDevice server(
        [](const Exchange& x) { x.wire.send(rtu(hex("01 03 02 0063")) + x.frame(x.plainAnswer())); }, Rtu);
    Rig master(masterOf(server.url(), "", {"holding 0"}));
    EXPECT_EQ(keyOf(master.pollOnce().problem), "rival-response");
}

TEST(Field, ADeviceThatClosesAfterEachResponseIsNamedAndCanBeWritten) {
    HoldingRegisters memory{{{0, 0x10}}};
    const ScriptedDevice device([&](const Exchange& x) {
        memory(x);
        x.wire.close();
    });
    const Finished plain = cli("write " + device.port.url() + " holding 0 1 --type uint16:0");
    EXPECT_NE(plain.exitCode, 0);
    EXPECT_THAT(plain.errors,
                testing::AllOf(HasSubstr("closes-after-response"), HasSubstr("disconnect-after-request")));
    EXPECT_EQ(cli("write " + device.url("disconnect-after-request") + " holding 0 1 --type uint16:0").exitCode, 0);
    EXPECT_EQ(memory.words[0], 0x11);
}

TEST(Field, AByteCountOfTwoBytesIsNamedAndReadWhenLenient) {
    for (const PacketType packet : {Rtu, Ascii, Tcp}) {
        const ScriptedDevice device([](const Exchange& x) { x.reply("01 03 0002 1781"); }, packet);
        Rig master(masterOf(device.url("guard-time=0"), "", {"holding 0"}));
        EXPECT_EQ(keyOf(master.pollOnce().problem), "wide-byte-count");
        master.reconfigure([](Configuration& next) { next.general.rules.strict = false; });
        master.pollOnce();
        EXPECT_THAT(master.values(), ElementsAre("6017"));
    }
}

TEST(Field, OnlyAUniversalIdTakesTheResponseOfAnother) {
    const ScriptedDevice device([](const Exchange& x) { x.reply("07 03 02 002a"); }, Rtu);
    const auto read = [&](const std::string& options) {
        return cli("read " + device.url("guard-time=0") + " holding 0 --timeout 300 " + options);
    };
    const Finished lenient = read("--id 254 --lenient");
    EXPECT_THAT(lenient.output, HasSubstr(" 42\n"));
    EXPECT_THAT(lenient.errors, HasSubstr("Slave 7 answered"));
    const Finished strict = read("--id 254");
    EXPECT_EQ(strict.output, "");
    EXPECT_THAT(strict.errors, HasSubstr("universal-id"));
    EXPECT_EQ(read("--id 247 --lenient").exitCode, 4);
}

TEST(Field, AnExceptionWithABadCrcSaysWhatItLooksLike) {
    const ScriptedDevice device([](const Exchange& x) { x.wire.send(hex("01 83 02 00 00")); }, Rtu, onTerminal);
    const std::optional<Problem> problem = Rig(masterOf(device.url(), "", {"holding 0"})).pollOnce().problem;
    ASSERT_EQ(keyOf(problem), "bad-crc");
    EXPECT_THAT(problem->text(), HasSubstr("looks like exception 2"));
}

TEST(Field, AVendorsFrameIsUnexpectedAndNoNoise) {
    for (const auto pause : {0ms, 30ms}) {
        const ScriptedDevice device(
            [pause](const Exchange& x) {
                const Bytes vendors = rtu(hex("01 41 33 05 0001 2710 07"));
                x.wire.send(pause == 0ms ? vendors + x.frame(x.plainAnswer()) : vendors);
                if (pause > 0ms)
                    x.wire.sendAfter(pause, x.frame(x.plainAnswer()));
            },
            Rtu, onTerminal);
        Rig master(masterOf(device.url(), "", {"holding 0"}));
        master.pollOnce();
        EXPECT_THAT(master.values(), ElementsAre("1000"));
        EXPECT_THAT(master.counts, ElementsAre(testing::Key("unexpected-frame")));
    }
}

TEST(Field, AMasterThatClosesItsSendingSideIsAnswered) {
    HoldingRegisters memory{{}, 30ms};
    const ScriptedDevice device(std::ref(memory));
    Rig monitor(monitorOf(device.url()));
    const auto master = Wire::tcp(monitor.port());
    master->send(mbap(1, hex("01 06 0000 0007")) + mbap(2, hex("01 03 0000 0001")));
    master->finishSending();
    EXPECT_EQ(master->take(23), toHex(mbap(1, hex("01 06 0000 0007")) + mbap(2, hex("01 03 02 0007"))));
    EXPECT_TRUE(waitUntil([&] { return master->isClosed() && monitor.engine.masters().empty(); }));
}

TEST(Field, AMasterThatClosesItsSendingSideBehindALongPipelineGetsEveryResponse) {
    constexpr unsigned count = 30'000;
    const Scratch folder;
    Process slave(built("coilbox-cli"), words("serve --listen " + anyTcpPort));
    const std::string port = slave.await("Listening on TCP 127.0.0.1:(\\d+)\n");
    Bytes requests;
    for (unsigned id = 0; id < count; ++id)
        append(requests, mbap(id, hex("01 03 0000 007d")));
    // With so small a buffer, the slave is still behind when it meets the end.
    run("socat", {"-t", "30", "-b", "512",
                  "OPEN:" + folder.write("requests", std::string(requests.begin(), requests.end())) +
                      ",rdonly!!CREATE:" + folder.path("responses"),
                  "TCP:127.0.0.1:" + port + ",rcvbuf=4096"});
    Bytes expected;
    for (unsigned id = 0; id < count; ++id)
        append(expected, mbap(id, hex("01 03 fa") + Bytes(250)));
    const std::string responses = contentOf(folder.path("responses"));
    ASSERT_EQ(responses.size(), expected.size());
    EXPECT_TRUE(std::ranges::equal(asBytes(responses), expected));
}

TEST(Field, AControlClientThatClosesItsSendingSideIsAnsweredWithItsExactId) {
    const Controlled program("serve --listen " + anyTcpPort);
    for (const std::string id : {"9007199254740993", "18446744073709551615", "123456789012345678901234567890"}) {
        const std::string call = program.folder.write("call", R"({"jsonrpc":"2.0","method":"status","id":)" + id + "}");
        EXPECT_THAT(
            run("socat", {"-t", "30", "OPEN:" + call + ",rdonly!!STDOUT", "UNIX-CONNECT:" + program.socket}).output,
            HasSubstr("\"id\":" + id + ",\"result\""));
    }
}

TEST(Field, AnAsciiFrameMayPauseForLong) {
    const auto master = Wire::terminal();
    Rig slave(slaveOn("serial:" + master->path + "?packet=ascii"));
    ASSERT_TRUE(waitUntil([&] { return slave.engine.status().links.at(0).state == LinkState::Open; }));
    master->send(toBytes(asBytes(":01030")));
    master->sendAfter(300ms, toBytes(asBytes("0000001FB\r\n")));
    EXPECT_EQ(master->take(15), toHex(asBytes(":0103020000FA\r\n")));
}

// With timestamps the system would let the port be used again anyway, so the test is whether it keeps a hold on it.
TEST(Field, AFixedLocalPortIsFreeAgainAtOnce) {
    const ScriptedDevice device;
    const std::uint16_t local = Port().number;
    for (int run = 0; run < 2; ++run)
        EXPECT_EQ(cli("read " + device.url("local-host=127.0.0.1&local-port=" + std::to_string(local)) + " holding 0")
                      .exitCode,
                  0);
    const QString pair = QString::asprintf("0100007F:%04X 0100007F:%04X", local, device.port.number);
    EXPECT_THAT(contentOf("/proc/net/tcp"), Not(HasSubstr(pair.toStdString())));
}

TEST(Field, AUdpBroadcastIsAnsweredAndTheAnswerIsTaken) {
    Rig slave(slaveOn("udp://127.255.255.255:0", "", {"holding 0 value=42"}));
    Rig master(masterOf("udp://127.255.255.255:" + std::to_string(slave.port()), "", {"holding 0"}));
    master.pollOnce();
    EXPECT_THAT(master.values(), ElementsAre("42"));
}

TEST(Field, OnlyTheFirstDeviceThatAnswersABroadcastIsUsed) {
    QUdpSocket everyone;
    QUdpSocket second;
    ASSERT_TRUE(everyone.bind(QHostAddress("127.255.255.255")) && second.bind(QHostAddress("127.0.0.2")));
    QObject::connect(&everyone, &QUdpSocket::readyRead, [&] {
        const QNetworkDatagram request = everyone.receiveDatagram();
        const auto answer = [&](QUdpSocket& from, const char* body) {
            from.writeDatagram(request.data().left(2) + QByteArray::fromHex(body), request.senderAddress(),
                               static_cast<std::uint16_t>(request.senderPort()));
        };
        answer(everyone, "0000 0005 01 03 02 0001");
        answer(second, "0000 0005 01 03 02 0002");
    });
    Rig master(masterOf("udp://127.255.255.255:" + std::to_string(everyone.localPort()), "", {"holding 0"}));
    master.pollOnce();
    EXPECT_TRUE(master.sees("several-answer"));
    EXPECT_THAT(master.values(), ElementsAre("1"));
}

TEST(Field, TheRunIndicatorIsNoPartOfAName) {
    EXPECT_EQ(slaveIdText(hex("b4 ff 4c 4d 42")), "LMB");
    EXPECT_EQ(slaveIdText(hex("50 4c 43 ff")), "PLC");
    EXPECT_EQ(slaveIdText(hex("50 4c 43 00 76 32")), "PLC v2");
}

TEST(Field, AFileRecordPastTheStandardIsSentWithAWarning) {
    const ScriptedDevice device([](const Exchange& x) { x.reply("01 14 04 03 06 002a"); });
    const std::string read = "read " + device.port.url() + " file ";
    const Finished past = cli(read + "10000");
    EXPECT_THAT(past.output, HasSubstr(" 42\n"));
    EXPECT_THAT(past.errors, HasSubstr("record-past-standard"));
    EXPECT_EQ(cli(read + "9999").errors + cli(read + "10000 --lenient").errors, "");
}

} // namespace

} // namespace coilbox::test
