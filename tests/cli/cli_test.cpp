#include "support/process.h"
#include "support/rig.h"
#include "support/wire.h"

#include <csignal>

#include <QDateTime>
#include <QJsonDocument>
#include <QJsonObject>
#include <QJsonValue>
#include <QTimer>

namespace coilbox::test {
namespace {

struct Server {
    explicit Server(const std::string& arguments)
        : process(built("coilbox-cli"), words(arguments + " --listen " + anyTcpPort)),
          url("tcp://" + process.await("Listening on TCP (\\S+)\n")) {}
    Process process;
    std::string url;
};

// The values of one field, from each line of JSON.
Texts field(const std::string& lines, const QString& name) {
    Texts values;
    for (const QString& line : QString::fromStdString(lines).split(u'\n', Qt::SkipEmptyParts)) {
        const QJsonValue value = QJsonDocument::fromJson(line.toUtf8()).object().value(name);
        values.push_back(value.isNull()        ? "null"
                         : value.isUndefined() ? "missing"
                                               : value.toVariant().toString().toStdString());
    }
    return values;
}

TEST(Cli, WritesAndReadsABlankSlave) {
    Server slave("serve");
    EXPECT_EQ(cli("write " + slave.url + " holding 0x10 -1.5 -.25 --type float32 --order CDAB").exitCode, 0);
    EXPECT_THAT(field(cli("read " + slave.url + " holding 16 --count 4 --json").output, "value"),
                ElementsAre("0", "49088", "0", "48768"));
    const Finished floats = cli("read " + slave.url + " holding 16 --count 2 --type float32 --order CDAB --json");
    EXPECT_THAT(field(floats.output, "value"), ElementsAre("-1.5", "-0.25"));
    EXPECT_THAT(field(floats.output, "address"), ElementsAre("16", "18"));
    EXPECT_THAT(field(floats.output, "table"), testing::Each("holding"));
    EXPECT_THAT(field(floats.output, "id"), testing::Each("1"));
    EXPECT_EQ(floats.errors, "");

    cli("write " + slave.url + " holding 0 18446744073709551615 --type uint64");
    EXPECT_THAT(cli("read " + slave.url + " holding 0 --type uint64 --json").output,
                HasSubstr("\"value\":18446744073709551615,"));
    EXPECT_THAT(field(cli("read " + slave.url + " holding 0 --type float32 --json").output, "value"),
                ElementsAre("null"));
    cli("write " + slave.url + " coil 65535 1 --single");
    EXPECT_THAT(cli("read " + slave.url + " coil 0 --count 65536").output, testing::EndsWith("coil 65535     1\n"));
    EXPECT_EQ(slave.process.signalAndFinish(SIGTERM), 0);
}

TEST(Cli, EachKindOfFailureHasItsExitCodeAndPrintsNoValue) {
    const ScriptedDevice device([](const Exchange& x) {
        if (x.body[0] != 4)
            x.reply(x.body[0] == 5 ? "05 83 02" : "06 03 01 00");
    });
    const Port closed;
    const std::string read = "read " + device.port.url() + " holding 0 ";
    const std::vector<std::tuple<std::string, int, std::string>> cases{
        {"read", 2, "bad-arguments"},
        {"frobnicate", 2, "bad-arguments"},
        {"read plc holding 0", 2, "bad-endpoint"},
        {read + "--id 256", 2, "bad-value"},
        {read + "--set timout=5", 2, "unknown-setting"},
        {read + "--count 0", 2, "bad-value"},
        {"poll missing.xml", 2, "cannot-read"},
        {"write " + device.port.url() + " holding 0 1 70000", 2, "bad-value"},
        {"write " + device.port.url() + " input 0 1", 2, "not-writable"},
        {"read " + closed.url() + " holding 0", 3, "connection-refused"},
        {"serve --listen " + device.port.url(), 3, "port-in-use"},
        {read + "--id 4 --timeout 50", 4, "timeout"},
        {read + "--id 5", 5, "illegal-address"},
        {read + "--id 6", 6, "not-enough-data"},
    };
    for (const auto& [line, exitCode, key] : cases) {
        const Finished finished = cli(line);
        EXPECT_EQ(finished.exitCode, exitCode) << line;
        EXPECT_THAT(finished.errors, HasSubstr("[" + key + "]")) << line;
        EXPECT_EQ(finished.output, "");
    }
    EXPECT_EQ(device.requests.size(), 3U) << "a bad argument sends nothing";
}

TEST(Cli, PollsACsvAndWritesOnlyWhenAllowed) {
    const Scratch folder;
    const std::string csv =
        folder.write("map.csv", "Table,Address,Name,Scale,Value,Write\ninput,4,Volts,10,,\nholding,2,Limit,,7,true\n");
    ScriptedDevice device;
    const std::string poll =
        "poll --connect " + device.port.url() + " --registers " + csv + " --json --set pass-delay=0 --passes ";
    const Finished reading = cli(poll + "2");
    EXPECT_EQ(reading.exitCode, 0);
    EXPECT_THAT(field(reading.output, "value"), ElementsAre("100.4", "1002", "100.4", "1002"));
    EXPECT_THAT(field(reading.output, "name"), ElementsAre("Volts", "Limit", "Volts", "Limit"));
    EXPECT_THAT(field(reading.output, "quality"), testing::Each("good"));
    EXPECT_TRUE(QDateTime::fromString(QString::fromStdString(field(reading.output, "time").at(0)), Qt::ISODateWithMs)
                    .isValid());
    EXPECT_THAT(device.requests, testing::Each(Not(testing::StartsWith("01 10"))));
    cli(poll + "1 --allow-writes");
    EXPECT_EQ(device.requests.back(), "01 10 00 02 00 01 02 00 07");
}

TEST(Cli, MonitorPrintsWhatItRelaysAndCanBeReadOnly) {
    const ScriptedDevice device;
    Server monitor("monitor --json --read-only --connect " + device.port.url());
    EXPECT_THAT(cli("read " + monitor.url + " input 3").output, HasSubstr("1003"));
    EXPECT_EQ(cli("write " + monitor.url + " holding 0 1").exitCode, 5);
    EXPECT_EQ(monitor.process.signalAndFinish(SIGINT), 0);
    EXPECT_THAT(field(monitor.process.output, "direction"), ElementsAre("request", "response", "request", "response"));
    EXPECT_THAT(field(monitor.process.output, "function"), ElementsAre("4", "4", "16", "16"));
    EXPECT_EQ(device.requests.size(), 1U);
}

TEST(Cli, SendsAPduRawBytesAndSavedCommands) {
    Server slave("serve " + sourcePath("examples/slave.xml"));
    EXPECT_THAT(cli("send " + slave.url + " 03 0000 0001").output, testing::StartsWith("03 02 02 8a\n"));
    EXPECT_THAT(cli("send " + slave.url + " 000900000006010300000001 --raw").output,
                testing::StartsWith("00 09 00 00 00 05 01 03 02 02 8a\n"));
    EXPECT_EQ(cli("send " + slave.url + " 41").exitCode, 5);
    const Finished saved = cli("send " + sourcePath("examples/master.xml") + " --json --connect " + slave.url);
    EXPECT_THAT(field(saved.output, "passed"), ElementsAre("true", "true"));
    EXPECT_THAT(cli("send " + sourcePath("examples/master.xml") + " Nothing").errors, HasSubstr("[unknown-name]"));
}

TEST(Cli, TheExamplesWorkTogether) {
    Server slave("serve " + sourcePath("examples/slave.xml"));
    Server monitor("monitor " + sourcePath("examples/monitor.xml") + " --connect " + slave.url);
    const Finished polled =
        cli("poll " + sourcePath("examples/master.xml") + " --passes 1 --json --connect " + monitor.url);
    EXPECT_THAT(field(polled.output, "value"), ElementsAre("1", "0", "64.2", "2.35", "18250", "65", "1"));
}

TEST(Cli, AMapInModsaksFormatSaysWhatCouldSurprise) {
    const Scratch folder;
    const std::string map = folder.write("map.csv", "Address,Name,Type,Scale,Value,RW\n1,A,uint16,0.1,5,true\n");
    EXPECT_THAT(cli("import " + map + " --scale divide").output, HasSubstr("(write on poll)"));
    const ScriptedDevice device;
    EXPECT_THAT(cli("poll --passes 1 --connect " + device.url() + " --registers " + map).errors,
                HasSubstr("[ambiguous-scale]"));
}

TEST(Cli, ImportSaysWhatItAssumesAndStopsAtAnOpenQuestion) {
    const Scratch folder;
    const std::string import =
        "import " + folder.write("map.csv", "Register;Title;Format;Factor\n40004;Outdoor;s16;10\nsoon;Broken;s16;"
                                            "10\n40005;Flow;u32;1\n40006;Other;u16;1\n");
    const Finished open = cli(import);
    EXPECT_EQ(open.exitCode, 2);
    EXPECT_THAT(open.errors, testing::AllOf(HasSubstr("--addresses"), HasSubstr("--scale")));
    EXPECT_EQ(open.output, "");

    const Finished decided =
        cli(import + " --addresses wire --scale multiply --json --output " + folder.path("out.xml"));
    EXPECT_EQ(decided.exitCode, 0);
    EXPECT_THAT(field(decided.output, "address"), ElementsAre("40004", "40005", "40006"));
    EXPECT_THAT(field(decided.output, "scale"), ElementsAre("0.1", "1", "1"));
    EXPECT_THAT(field(decided.output, "type"), ElementsAre("int16", "uint32", "uint16"));
    EXPECT_THAT(decided.errors, testing::AllOf(HasSubstr("[table-assumed]"), HasSubstr("skipped: line 3"),
                                               HasSubstr("warning: line 5")));
    const ScriptedDevice device;
    EXPECT_EQ(field(cli("poll " + folder.path("out.xml") + " --passes 1 --json --connect " + device.port.url()).output,
                    "name")
                  .at(0),
              "Outdoor");
}

TEST(Cli, ALateReplyIsNotLeftForTheNextCommand) {
    const ScriptedDevice device(
        [](const Exchange& x) { x.wire.sendAfter(x.number == 0 ? 600ms : 300ms, x.frame(x.plainAnswer())); },
        PacketType::Rtu, ScriptedDevice::Medium::Terminal);
    const Finished first = cli("read " + device.url("guard-time=1000") + " holding 0 --timeout 400");
    EXPECT_EQ(first.exitCode, 4);
    EXPECT_THAT(first.errors, HasSubstr("late by"));
    EXPECT_THAT(cli("read " + device.url() + " holding 500 --timeout 5000").output, HasSubstr("1500"));
}

TEST(Cli, WritesExactlyWhatIsGivenAndPollWritesNoPassword) {
    Server slave("serve");
    cli("write " + slave.url + " holding 0 [ok] -info --type text:6");
    EXPECT_THAT(field(cli("read " + slave.url + " holding 0 --type text:6 --count 2 --json").output, "value"),
                ElementsAre("[ok]", "-info"));
    cli("write " + slave.url + " holding 31 -1 --type int16");
    cli("write " + slave.url + " holding 30 23.4 --set scale-register=31");
    const Scratch folder;
    const Finished polled = cli("poll --passes 1 --json --connect " + slave.url +
                                " --set password=1234 --set password-address=30 --registers " +
                                folder.write("a.csv", "Table,Address\nholding,30\n"));
    EXPECT_THAT(field(polled.output, "value"), ElementsAre("234"));
}

TEST(Cli, OutputThatCannotBeWrittenIsAnError) {
    const Finished finished = run("sh", {"-c", "\"$0\" demo > /dev/full", built("coilbox-cli")});
    EXPECT_EQ(finished.exitCode, 2);
    EXPECT_THAT(finished.errors, HasSubstr("Standard output"));
}

TEST(Cli, ASignalEndsPollingCleanly) {
    Process demo(built("coilbox-cli"), {"demo"});
    demo.await("Voltage L1 +2[0-9.]+ V");
    EXPECT_EQ(demo.signalAndFinish(SIGINT), 0);
}

TEST(Cli, EveryCommandHasHelpAndAVersion) {
    for (const std::string command : {"read", "write", "poll", "serve", "monitor", "send", "import", "ports", "demo"}) {
        EXPECT_THAT(cli(command + " --help").output, HasSubstr("Usage: coilbox-cli " + command));
        EXPECT_THAT(cli(command + " --version").output, testing::StartsWith("coilbox-cli "));
    }
    EXPECT_EQ(cli("ports").exitCode, 0);
}

TEST(Cli, AnOptionNeverSendsToOneSlaveWhatIsMeantForSeveral) {
    const ScriptedDevice device;
    const Scratch folder;
    const std::string commands = folder.write("commands.xml", R"(<coilbox version="1">
        <command name="A" command="6" id="2" values="1"/><command name="B" command="6" id="7" values="1"/></coilbox>)");
    const std::string lines = folder.write("lines.xml", R"(<coilbox version="1">
        <interface-to-slave name="A"/><interface-to-slave name="B"/><device interface="A"/>
        <device interface="B" id="2"><registers><register table="coil" address="0"/></registers></device></coilbox>)");
    for (const std::string& command :
         {"send " + commands + " --id 1 --connect " + device.url(), "send " + device.url() + " 0600050007 --id 1,2",
          "poll " + lines + " --passes 1 --connect " + device.url()})
        EXPECT_THAT(cli(command).errors, HasSubstr("[bad-arguments]")) << command;
    EXPECT_THAT(device.requests, testing::IsEmpty());
}

TEST(Cli, AnOutputNeverReplacesAFileThatTheCommandUses) {
    const Scratch folder;
    for (const auto& [sample, command, option] :
         {std::tuple{"tests/fuzz/inputs/captures/ethernet.pcap", "decode ", " --learn "},
          {"examples/monitor.xml", "monitor ", " --learn "},
          {"tests/formats/1/registers.csv", "import ", " --output "}}) {
        const std::string path = folder.write("file", contentOf(sourcePath(sample)));
        EXPECT_THAT(cli(command + path + option + folder.path("./file")).errors, HasSubstr("would overwrite"))
            << sample;
        EXPECT_EQ(contentOf(path), contentOf(sourcePath(sample)));
    }
}

// As from timeout(1), which signals the process and then its group.
TEST(Cli, ASignalThatArrivesTwiceStillLetsTheCommandTidyUp) {
    ScriptedDevice device;
    Process test(built("coilbox-cli"), words("test " + device.url() + " --conformance --timeout 10000"));
    device.script = [&test](const Exchange& x) {
        if (x.number > 0)
            return ScriptedDevice::behave(x);
        test.signal(SIGTERM);
        QTimer::singleShot(20ms, &x.wire, [&test] { test.signal(SIGTERM); });
        x.wire.sendAfter(40ms, x.frame(x.plainAnswer()));
    };
    test.finish();
    EXPECT_THAT(test.errors, HasSubstr("Passed:"));
}

} // namespace

} // namespace coilbox::test
