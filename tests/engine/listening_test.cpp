#include "config/endpoint_url.h"
#include "engine/study/study.h"
#include "files/xml.h"
#include "support/process.h"
#include "support/rig.h"
#include "support/wire.h"

#include <csignal>
#include <termios.h>

#include <QTimer>

namespace coilbox::test {
namespace {

Bytes traffic(const Texts& bodies) {
    Bytes stream;
    for (const std::string& body : bodies)
        append(stream, rtu(hex(body)));
    return stream;
}

// A monitor that listens to a pseudo-terminal, on which the test plays the master and the slaves.
struct Listening {
    explicit Listening(const std::string& settings = {}, const Texts& registers = {}, const std::string& query = {})
        : rig(monitorOf("serial:" + line->path + query, "monitoring=listen " + settings, registers)) {
        EXPECT_TRUE(waitUntil(
            [this] { return !rig.status.links.empty() && rig.status.links.back().state > LinkState::Opening; }));
    }
    void hear(const Texts& bodies) {
        const auto messages = [this] { return std::ranges::count_if(rig.log, &LogEntry::isMessage); };
        const auto expected = messages() + std::ssize(bodies);
        line->send(traffic(bodies));
        EXPECT_TRUE(waitUntil([&] { return messages() >= expected; }));
    }
    Texts findings() {
        Texts keys;
        for (const Problem& finding : rig.engine.study().statistics.report(std::chrono::system_clock::now()).findings)
            keys.push_back(keyOf(finding));
        return keys;
    }

    std::unique_ptr<Wire> line = Wire::terminal();
    Rig rig;
};

TEST(Listening, UpdatesRegistersAndNeverTransmits) {
    Listening tap("password=12 34", {"holding 0 float32", "holding 2", "coil 1"});
    tap.rig.engine.setPolling(true);
    tap.hear({"02 03 00 02 00 01", "02 03 02 00 09", "01 03 00 00 00 02", "01 03 04 40 20 00 00", "01 06 00 02 00 05",
              "01 86 02", "00 05 00 01 ff 00"});
    EXPECT_THAT(tap.rig.values(), ElementsAre("1", "2.5", "(never-read)"));
    EXPECT_EQ(tap.rig.reading(0).qualityName(), "written");
    EXPECT_EQ(keyOf(tap.rig.write({{2, "1"}}).problem), "listening-only");
    EXPECT_EQ(keyOf(tap.rig.pollOnce().problem), "listening-only");
    EXPECT_EQ(toHex(tap.line->received), "");
    tap.line->close();
    EXPECT_TRUE(waitUntil([&] { return tap.rig.values().front() == "(stale)"; }));
}

TEST(Listening, OnlyARefusalLeavesTheOldValueGood) {
    Listening tap("", {"holding 0 quantity=2"});
    tap.hear({"01 03 00 00 00 02", "01 03 04 00 01 00 02", "01 06 00 00 00 05", "01 86 02", "01 06 00 01 00 05",
              "01 86 0b"});
    EXPECT_THAT(tap.rig.values(), ElementsAre("1", "(stale)"));
}

TEST(Listening, AWriteThatIsOnlyHalfHeardEndsTheOldValueAlsoInTheMirror) {
    Listening tap("mirror=on mirror-stale=60000", {"holding 0 quantity=3"});
    tap.hear({"01 03 00 00 00 03", "01 03 06 00 01 00 02 00 03", "01 10 00 00 00 01"});
    EXPECT_THAT(tap.rig.values(), ElementsAre("(stale)", "2", "3")) << "confirmed, but its request was not heard";
    tap.hear({"01 10 00 01 00 01 02 00 63"});
    ASSERT_TRUE(waitUntil([&] { return tap.rig.values()[1] == "(stale)"; }));
    EXPECT_EQ(std::ranges::count(tap.rig.log, LogKind::Unanswered, &LogEntry::kind), 0) << "a response may yet come";
    const auto client = Wire::tcp(tap.rig.port());
    for (const char* read : {"01 03 00 00 00 01", "01 03 00 01 00 01"})
        EXPECT_EQ(client->ask(mbap(5, hex(read)), 9), toHex(mbap(5, hex("01 83 02"))));
    EXPECT_EQ(client->ask(mbap(5, hex("01 03 00 02 00 01")), 11), toHex(mbap(5, hex("01 03 02 00 03"))));
}

TEST(Listening, AReadingIsRecordedBeforeADoubtfulWriteEndsIt) {
    Listening tap("", {"holding 0"});
    Texts qualities;
    tap.rig.engine.setSampleSink(
        [&](const Sample& sample) { qualities.emplace_back(sample.readings[0].qualityName()); });
    tap.hear({"01 03 00 00 00 01", "01 03 02 00 04", "01 10 00 00 00 01"});
    ASSERT_TRUE(waitUntil([&] { return qualities.size() >= 2; }));
    tap.rig.engine.setSampleSink({});
    EXPECT_THAT(qualities, ElementsAre("good", "stale"));
}

TEST(Listening, HearsTwoTapsAndASerialServersSocket) {
    const auto second = Wire::terminal();
    Listening taps("", {"holding 0"}, "?second-tap=" + second->path);
    second->send(traffic({"01 03 00 00 00 01"}));
    taps.line->send(traffic({"01 03 02 00 2a"}));
    EXPECT_TRUE(waitUntil([&] { return taps.rig.values() == Texts{"42"}; }));

    ScriptedDevice server;
    server.onConnected = [](Wire& wire) { wire.send(ascii(hex("01 03 00 00 00 01")) + ascii(hex("01 03 02 00 2b"))); };
    Rig socket(monitorOf(server.port.url() + "?packet=ascii", "monitoring=listen", {"holding 0"}));
    EXPECT_TRUE(waitUntil([&] { return socket.values() == Texts{"43"}; }));
    EXPECT_THAT(server.requests, testing::IsEmpty());
}

TEST(Listening, FindsTheSpeedAtWhichFramesCheckOut) {
    Listening tap("", {"holding 0"}, "?find-speed&eom-timeout=10");
    // At any other speed, a port makes nonsense of the line.
    QTimer master;
    QObject::connect(&master, &QTimer::timeout, [&] {
        tap.line->send(tap.line->speed() == B4800 ? traffic({"01 03 00 00 00 01", "01 03 02 00 2a"})
                                                  : hex("e6 98 fe 80 78 f8 9e"));
    });
    master.start(20ms);
    ASSERT_TRUE(waitUntil([&] { return tap.rig.status.links.front().state == LinkState::Open; }));
    EXPECT_THAT(tap.rig.status.links.front().description.text(), HasSubstr(" 4800 "));
    EXPECT_THAT(tap.rig.values(), ElementsAre("42"));
}

TEST(Mirror, ServesWhatWasHeardUntilItIsStaleAndNothingElse) {
    Listening tap("mirror=on mirror-stale=60000");
    tap.hear({"07 03 00 0a 00 02", "07 03 04 00 01 00 02", "07 01 00 00 00 0a", "07 01 02 05 02", "07 06 00 0b 00 09",
              "07 06 00 0b 00 09"});
    const auto client = Wire::tcp(tap.rig.port());
    const auto answer = [&](const char* request, const char* expected) {
        EXPECT_EQ(client->ask(mbap(5, hex(request)), 6 + hex(expected).size()), toHex(mbap(5, hex(expected))));
    };
    answer("07 03 00 0a 00 02", "07 03 04 00 01 00 09");
    answer("07 01 00 02 00 08", "07 01 01 81");
    answer("07 03 00 0b 00 02", "07 83 02");
    answer("08 03 00 0a 00 01", "08 83 0b");
    answer("07 06 00 0a 00 00", "07 86 01");
    tap.hear({"07 01 00 00 00 0a", "07 81 04"});
    answer("07 01 00 02 00 08", "07 81 0b");
    tap.hear({"00 06 00 0b 00 05"});
    answer("07 03 00 0b 00 01", "07 83 02");
    tap.rig.reconfigure([](Configuration& config) { config.general.mirrorStaleAfter = 1ms; });
    const Clock::time_point stale = Clock::now() + 3ms;
    ASSERT_TRUE(waitUntil([&] { return Clock::now() > stale; }));
    answer("07 03 00 0a 00 01", "07 83 0b");
    for (const char* key :
         {"not-heard", "slave-not-heard", "mirror-only-reads", "heard-too-long-ago", "no-longer-known"})
        EXPECT_TRUE(tap.rig.sees(key)) << key;
    EXPECT_EQ(toHex(tap.line->received), "");
}

TEST(Statistics, NamesWhatIsWrongWithALine) {
    Listening tap("", {}, "?baud=300");
    for (int i = 0; i < 4; ++i) {
        tap.hear({"09 03 00 00 00 01", "01 04 00 00 00 01", "01 84 02", "02 03 00 00 00 01", "03 03 00 00 00 01",
                  "02 03 02 00 00", "03 03 02 00 00", "01 03 00 00 00 01"});
        tap.line->send(hex("01 03 02 00 00 12 34"));
    }
    tap.hear({"01 03 00 00 00 01"});
    EXPECT_THAT(tap.findings(), ElementsAre("always-refused", "often-silent", "never-answers", "requests-cross",
                                            "damaged-frames", "line-saturated"));
    EXPECT_TRUE(tap.rig.sees("unanswered"));
    const StatisticsReport report = tap.rig.engine.study().statistics.report({});
    EXPECT_EQ(report.rows.at(0).counts, (MessageCounts{.requests = 5, .badChecksums = 4}));
    EXPECT_EQ(report.rows.at(1).counts, (MessageCounts{.requests = 4, .responses = 4, .exceptions = 4}));
    EXPECT_EQ(report.rows.back().counts, (MessageCounts{.requests = 4, .timeouts = 4}));
}

TEST(Statistics, NoticesAWrongSpeedAHalfTapAndASecondMaster) {
    Listening garbled;
    garbled.line->send(Bytes(1000, 0xFE));
    EXPECT_TRUE(waitUntil([&] { return std::ranges::count(garbled.findings(), "nothing-decodes") == 1; }));

    Listening half;
    half.hear(Texts(3, "01 03 04 00 00 01 00"));
    EXPECT_THAT(half.findings(), ElementsAre("only-responses"));

    const ScriptedDevice shared(
        [](const Exchange& x) { x.wire.send(rtu(hex("05 03 00 10 00 01")) + x.frame(x.plainAnswer())); },
        PacketType::Rtu);
    Rig master(masterOf(shared.url(), "", {"holding 0"}));
    master.engine.setTracing(false);
    master.pollOnce();
    EXPECT_EQ(keyOf(master.engine.study().statistics.report({}).findings.at(0)), "another-master");
}

TEST(Statistics, ResponseTimesAndTheLinesLoadAreWhatArithmeticGives) {
    Statistics statistics;
    const Interface line = must(parseEndpoint("serial:x?baud=9600&parity=none"));
    const auto source = std::make_shared<LogSource>(sourceOn(line, Side::ToSlave, "x", false));
    const Timestamp start(1000s);
    for (std::uint32_t i = 1; i <= 1000; ++i)
        statistics.count({.kind = LogKind::Response,
                          .isPaired = true,
                          .responseMicros = 1000 * i,
                          .time = start + 20ms * i,
                          .source = source,
                          .frame = {0, 1, hex("03 02 00 00")}});
    const StatisticsReport report = statistics.report(start + 20s);
    const auto [shortest, mean, percentile, longest] = *report.rows.at(0).times;
    EXPECT_EQ(std::tuple(shortest, mean, longest), std::tuple(1ms, 500'500us, 1000ms));
    EXPECT_THAT(percentile.count(), testing::AllOf(testing::Ge(990'000), testing::Le(1'000'000)));
    EXPECT_NEAR(*report.lines.at(0).busy, 50 * 7 * 10 / 9600.0, 0.005);
    EXPECT_THAT(statistics.courseOf(report.rows[0].key).size(), testing::AllOf(testing::Gt(100U), testing::Le(400U)));
}

TEST(Clone, AnswersTheSameRequestsWithTheSameBytes) {
    const Texts heard{"01 01 00 13 00 13",
                      "01 01 03 cd 6b 05",
                      "01 02 00 c4 00 16",
                      "01 02 03 ac db 35",
                      "01 03 00 3f 00 03",
                      "01 03 06 02 2b 00 00 00 64",
                      "01 03 00 42 00 01",
                      "01 83 02",
                      "01 10 00 01 00 02 04 00 0a 01 02",
                      "01 10 00 01 00 02",
                      "01 07",
                      "01 07 6d",
                      "01 08 00 02 00 00",
                      "01 08 00 02 12 34",
                      "01 11",
                      "01 11 03 2a ff 07",
                      "01 14 07 06 00 04 00 01 00 02",
                      "01 14 06 05 06 0d fe 00 20",
                      "01 18 04 de",
                      "01 18 00 06 00 02 01 b8 12 84",
                      "01 2b 0e 01 00",
                      "01 2b 0e 01 81 00 00 02 00 02 41 42 01 01 43",
                      "11 04 ff ff 00 01",
                      "11 04 02 00 0a",
                      "21 03 1b 59 00 02",
                      "21 03 08 40 20 00 00 c1 48 00 00"};
    const Scratch folder;
    const auto line = Wire::terminal();
    Process sniff(built("coilbox-cli"), {"sniff", "serial:" + line->path, "--json", "--learn", folder.path("a.xml")});
    sniff.await("(Listening on)");
    line->send(traffic(heard));
    sniff.await("(40 20 00 00 c1 48)");
    ASSERT_EQ(sniff.signalAndFinish(SIGINT), 0) << sniff.errors;
    EXPECT_EQ(std::ranges::count(sniff.output, '\n'), std::ssize(heard));

    Configuration clone = must(loadConfiguration(QString::fromStdString(folder.path("a.xml"))));
    clone.toMasters = {must(parseEndpoint(anyTcpPort + "?packet=rtu"))};
    Rig slave(clone);
    const auto master = Wire::tcp(slave.port());
    for (std::size_t i = 0; i < heard.size(); i += 2)
        EXPECT_EQ(master->ask(traffic({heard[i]}), traffic({heard[i + 1]}).size()), toHex(traffic({heard[i + 1]})));
    EXPECT_EQ(keyOf(cloneOf({})), "nothing-learned");
}

} // namespace

} // namespace coilbox::test
