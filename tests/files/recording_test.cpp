#include "files/recording/reader.h"
#include "files/recording/recorder.h"
#include "registers/values/text.h"
#include "support/process.h"
#include "support/rig.h"
#include "support/wire.h"

#include <csignal>
#include <filesystem>
#include <sys/resource.h>

namespace coilbox::test {
namespace {

// The rows below the header, each without its time, which is checked here.
Texts rowsOf(const std::string& path) {
    const std::string content = contentOf(path);
    Texts rows;
    for (const std::string_view line : split(content, "\n")) {
        if (line.starts_with("time,"))
            continue;
        EXPECT_THAT(std::string(line), testing::MatchesRegex("[0-9-]{10}T[0-9:]{8}\\.[0-9]{3}Z,.*"));
        rows.emplace_back(line.substr(line.find(',') + 1));
    }
    return rows;
}

// Through Python's sqlite3, as another program would read it.
std::string query(const std::string& path, const std::string& statement) {
    const Finished finished =
        run("/usr/bin/python3",
            {"-c", "import sqlite3, sys; print(sqlite3.connect(sys.argv[1]).execute(sys.argv[2]).fetchall(), end='')",
             path, statement});
    return finished.output + finished.errors;
}

std::unique_ptr<Recorder> record(Rig& rig, const std::string& path, RecordWhen when = RecordWhen::EveryPass) {
    std::unique_ptr<Recorder> recorder = must(Recorder::start(QString::fromStdString(path), rig.config, when));
    rig.engine.setSampleSink(recorder->sink());
    return recorder;
}

// Holding 0 is 2304 twice, then 2305, then refused; holding 10 is the text "=1", and input 0 the largest uint64.
void changingDevice(const Exchange& x) {
    const std::size_t pass = x.number / 3 % 4;
    x.reply(x.body[1] == 4    ? "01 04 08 ff ff ff ff ff ff ff ff"
            : x.body[3] == 10 ? "01 03 02 3d 31"
            : pass == 3       ? "01 83 04"
            : pass == 2       ? "01 03 02 09 01"
                              : "01 03 02 09 00");
}
const Texts changingRegisters{"input 0 uint64", "holding 0 name=Volts, 'L1' unit=V scale=10", "holding 10 text:2"};

void recordFourPasses(const std::string& path, RecordWhen when) {
    const ScriptedDevice device(changingDevice);
    Rig master(masterOf(device.url(), "name=Meter", changingRegisters));
    const auto recorder = record(master, path, when);
    for (int pass = 0; pass < 4; ++pass)
        master.pollOnce();
}

TEST(Recording, SqliteKeepsEachOfManyValuesWithItsRegisterAndQuality) {
    constexpr int count = 130;
    constexpr int absent = 60;
    Texts served;
    Texts polled;
    std::string expected;
    for (int pass = 0; pass < 2; ++pass) {
        for (int address = 0; address < count; ++address) {
            const std::string value =
                address == absent ? "None, 'no-value'" : std::to_string(1000 + address) + ", 'good'";
            expected += (expected.empty() ? "[(" : ", (") + std::to_string(address) + ", " + value + ")";
        }
    }
    for (int address = 0; address < count; ++address) {
        const std::string place = "holding " + std::to_string(address);
        served.push_back(place + " value=" + std::to_string(1000 + address));
        polled.push_back(place + " sentinel=" + std::to_string(1000 + absent));
    }
    const Scratch folder;
    Rig slave(slaveOn(anyTcpPort, "", served));
    {
        Rig master(masterOf(slave.url(), "", polled));
        const auto recorder = record(master, folder.path("a.db"));
        master.pollOnce();
        master.pollOnce();
    }
    EXPECT_EQ(
        query(folder.path("a.db"),
              "SELECT address, value, quality FROM samples JOIN registers ON id = register ORDER BY samples.rowid"),
        expected + "]");
}

TEST(Recording, CsvHasARowAPassAndAColumnARegisterAndIsAppendedTo) {
    const Scratch folder;
    const std::string path = folder.path("a.csv");
    recordFourPasses(path, RecordWhen::EveryPass);
    recordFourPasses(path, RecordWhen::OnChange);
    EXPECT_THAT(
        contentOf(path),
        testing::StartsWith("time,device,id,quality,\"Meter: (input 0, uint64)\",\"Meter: Volts, 'L1' (holding 0, "
                            "uint16, V)\",\"Meter: (holding 10, text:2)\"\r\n2"));
    const std::string first = "Meter,1,good,18446744073709551615,230.4,'=1";
    const std::string changed = "Meter,1,good,18446744073709551615,230.5,'=1";
    const std::string failed = "Meter,1,holding 0: device-failure,18446744073709551615,,'=1";
    EXPECT_THAT(rowsOf(path), ElementsAre(first, first, changed, failed, first, changed, failed));
}

TEST(Recording, SqliteKeepsEveryDigitAndOnChangeOnlyWhatChanged) {
    const Scratch folder;
    const std::string path = folder.path("a.sqlite");
    recordFourPasses(path, RecordWhen::OnChange);
    EXPECT_EQ(query(path, "SELECT name, value, quality FROM readings"),
              "[('', '18446744073709551615', 'good'), (\"Volts, 'L1'\", 230.4, 'good'), ('', '=1', 'good'), (\"Volts, "
              "'L1'\", 230.5, 'good'), (\"Volts, 'L1'\", None, 'device-failure')]");
    recordFourPasses(path, RecordWhen::EveryPass);
    EXPECT_EQ(query(path, "SELECT (SELECT count(*) FROM registers), count(*), (SELECT * FROM pragma_user_version) FROM "
                          "samples WHERE julianday(time)"),
              "[(3, 17, 1)]");
}

TEST(Recording, TheFrozenSamplesCanStillBeAppendedTo) {
    const Scratch folder;
    for (const std::string name : {"recording.csv", "recording.sqlite"}) {
        std::filesystem::copy_file(sourcePath("tests/formats/1/" + name), folder.path(name));
        recordFourPasses(folder.path(name), RecordWhen::OnChange);
    }
    EXPECT_EQ(rowsOf(folder.path("recording.csv")).size(), 6U);
    EXPECT_EQ(query(folder.path("recording.sqlite"), "SELECT count(*), count(DISTINCT register) FROM samples"),
              "[(10, 3)]");
}

TEST(Recording, RefusesAFileThatHoldsSomethingElse) {
    const Scratch folder;
    const auto start = [&](const std::string& path, const Texts& registers) {
        return keyOf(
            Recorder::start(QString::fromStdString(path), masterOf("tcp://plc", "", registers), RecordWhen::EveryPass));
    };
    for (const char* name : {"notes.csv", "notes.db"}) {
        EXPECT_EQ(start(folder.write(name, "important"), {"holding 0"}), "not-a-recording");
        EXPECT_EQ(contentOf(folder.path(name)), "important");
    }
    query(folder.path("other.db"), "CREATE TABLE other (x)");
    EXPECT_EQ(start(folder.path("other.db"), {"holding 0"}), "not-a-recording");
    recordFourPasses(folder.path("later.db"), RecordWhen::OnChange);
    query(folder.path("later.db"), "PRAGMA user_version = 3");
    EXPECT_EQ(start(folder.path("later.db"), {"holding 0"}), "newer-format");
    recordFourPasses(folder.path("a.csv"), RecordWhen::OnChange);
    EXPECT_EQ(start(folder.path("a.csv"), {"holding 0"}), "recording-mismatch");
    EXPECT_EQ(start(folder.path("b.csv"), {}), "nothing-to-record");
}

TEST(Recording, ARenamedRegisterKeepsItsColumn) {
    const Scratch folder;
    Rig slave(slaveOn(anyTcpPort, "", {"holding 0 value=7"}));
    Configuration config = masterOf(slave.url(), "", {"holding 0 name=Old"});
    const auto recorder =
        must(Recorder::start(QString::fromStdString(folder.path("a.csv")), config, RecordWhen::EveryPass));
    Rig master(config);
    master.engine.setSampleSink(recorder->sink());
    config.devices[0].model.registers[0].name = "New";
    master.engine.configure(std::make_shared<Configuration>(config));
    master.pollOnce();
    recorder->finish();
    EXPECT_EQ(rowsOf(folder.path("a.csv")).back(), "Device 1,1,good,7");
}

TEST(Recording, HalfARowFromAKillIsNotKept) {
    const Scratch folder;
    recordFourPasses(folder.path("a.csv"), RecordWhen::OnChange);
    folder.write("a.csv", contentOf(folder.path("a.csv")) + "2026-01-01T00:00:00.000Z,Meter,1,good,184");
    recordFourPasses(folder.path("a.csv"), RecordWhen::OnChange);
    EXPECT_EQ(rowsOf(folder.path("a.csv")).size(), 6U);
    folder.write("a.csv", contentOf(folder.path("a.csv")) + "2026-01-01T00:00:00.000Z,Meter,1,good,184,230.4,'=");
    recordFourPasses(folder.path("a.csv"), RecordWhen::OnChange);
    EXPECT_EQ(rowsOf(folder.path("a.csv")).at(6), "Meter,1,good,184,230.4,");
}

TEST(Recording, AFullDiskIsReportedPollingGoesOnAndRecordingResumes) {
    std::signal(SIGXFSZ, SIG_IGN);
    rlimit unlimited{};
    getrlimit(RLIMIT_FSIZE, &unlimited);
    const Scratch folder;
    for (const std::string name : {"a.csv", "a.db"}) {
        const ScriptedDevice device;
        Rig master(masterOf(device.url(), "pass-delay=1", {"holding 0 quantity=20"}));
        const auto recorder = record(master, folder.path(name));
        const rlimit small{50'000, unlimited.rlim_max};
        setrlimit(RLIMIT_FSIZE, &small);
        master.engine.setPolling(true);
        EXPECT_TRUE(waitUntil([&] { return recorder->status().lost > 0; }));
        setrlimit(RLIMIT_FSIZE, &unlimited);
        EXPECT_EQ(keyOf(recorder->status().problem), "recording-failed");
        EXPECT_TRUE(waitUntil([&] { return !recorder->status().problem; }));
        recorder->finish();
        const std::uint64_t written = recorder->status().written;
        EXPECT_EQ(written + recorder->status().lost, master.deviceStatus().passes);
        if (name == "a.csv") {
            EXPECT_THAT(rowsOf(folder.path(name)),
                        testing::AllOf(testing::SizeIs(written), testing::Each(testing::EndsWith(",1019"))));
        } else {
            EXPECT_EQ(query(folder.path(name), "SELECT count(*) FROM samples"),
                      "[(" + std::to_string(20 * written) + ",)]");
        }
    }
}

TEST(Recording, AMonitorRecordsEachRoundOfTheMaster) {
    const Scratch folder;
    const ScriptedDevice device(
        [](const Exchange& x) { x.reply(hex("01 03 02 00") + Bytes{static_cast<std::uint8_t>(x.number)}); });
    Rig monitor(monitorOf(device.url(), "", {"holding 0", "holding 9"}));
    const auto recorder = record(monitor, folder.path("a.csv"));
    const Bytes round = mbap(1, hex("01 03 00 00 00 01")) + mbap(2, hex("01 03 00 09 00 01"));
    Wire::tcp(monitor.port())->ask(round + round, 44);
    ASSERT_TRUE(waitUntil([&] { return contentOf(folder.path("a.csv")).ends_with("2,3\r\n"); }));
    EXPECT_THAT(rowsOf(folder.path("a.csv")), testing::IsSupersetOf({"Device 1,1,good,0,1", "Device 1,1,good,2,3"}));
}

TEST(Recording, TheFileIsWrittenAsItGoesAndOpensAfterAKill) {
    const Scratch folder;
    const ScriptedDevice device;
    const std::string poll = "poll --connect " + device.port.url() + " --set interval=3600000 --registers " +
                             folder.write("map.csv", "Table,Address\ninput,5\n") + " --record ";
    Process toCsv(built("coilbox-cli"), words(poll + folder.path("a.csv")));
    Process toSqlite(built("coilbox-cli"), words(poll + folder.path("a.db")));
    toSqlite.await("1005");
    EXPECT_TRUE(waitUntil([&] {
        return contentOf(folder.path("a.csv")).ends_with("1005\r\n") &&
               query(folder.path("a.db"), "SELECT count(*) FROM samples") == "[(1,)]";
    }));
    toCsv.signalAndFinish(SIGKILL);
    toSqlite.signalAndFinish(SIGKILL);
    EXPECT_THAT(rowsOf(folder.path("a.csv")), ElementsAre("Device 1,1,good,1005"));
    EXPECT_EQ(query(folder.path("a.db"), "SELECT value FROM samples"), "[(1005,)]");

    const Finished full = cli(poll + "/dev/full --passes 1");
    EXPECT_THAT(full.errors, HasSubstr("[recording-failed]"));
    EXPECT_THAT(full.output, HasSubstr("1005"));
}

TEST(Recording, AppendingKeepsEveryRowWhateverTheLineEnds) {
    const Scratch folder;
    const std::string path = folder.path("a.csv");
    recordFourPasses(path, RecordWhen::OnChange);
    const std::string original = contentOf(path);
    std::string macintosh = original;
    std::erase(macintosh, '\n');
    for (const std::string& saved : {macintosh, original.substr(0, original.size() - 2)}) {
        folder.write("a.csv", saved);
        recordFourPasses(path, RecordWhen::OnChange);
        EXPECT_THAT(must(readRecording(QString::fromStdString(path))).series.at(1).values,
                    ElementsAre("230.4", "230.5", "", "230.4", "230.5", ""));
    }
}

TEST(Recording, TwoSlavesCanShareAFileAndAnEmptiedOneGetsItsHeaderAgain) {
    const Scratch folder;
    const std::string path = folder.path("a.csv");
    const ScriptedDevice device;
    Rig one(masterOf(device.url(), "name=Line 2: Pump", {"holding 0 name=Speed: set"}));
    Rig other(masterOf(device.url(), "name=Line 2: Pump id=2", {"holding 0 name=Speed: set"}));
    const std::array recorders{record(one, path), record(other, path)};
    const auto pass = [&](Rig& rig, std::size_t rows) {
        rig.pollOnce();
        EXPECT_TRUE(waitUntil([&] { return rowsOf(path).size() == rows; }));
    };
    pass(one, 1);
    pass(other, 2);
    pass(one, 3);
    EXPECT_THAT(rowsOf(path),
                ElementsAre("Line 2: Pump,1,good,1000", "Line 2: Pump,2,good,1000", "Line 2: Pump,1,good,1000"));
    std::filesystem::resize_file(path, 0);
    pass(one, 1);
    const RecordedSeries series = must(readRecording(QString::fromStdString(path))).series.at(0);
    EXPECT_THAT((Texts{series.device, series.name, series.values.at(0)}),
                ElementsAre("Line 2: Pump", "Speed: set", "1000"));
}

TEST(Recording, ATimeFarFromTodayIsRefused) {
    EXPECT_THAT(causeOf(readRecording(QString::fromStdString(sourcePath("tests/fuzz/inputs/csv/year-1026.csv")))),
                HasSubstr("line 2: \"1026-12-20"));
}

} // namespace

} // namespace coilbox::test
