// Formulas, alarms and learning on the command line, with mbpoll as the master.
#include "config/endpoint_url.h"
#include "files/xml.h"
#include "support/control_client.h"
#include "support/rig.h"
#include "support/wire.h"

#include <QRegularExpression>

#include <csignal>

namespace coilbox::test {
namespace {

// One request, with addresses from 0. Returns the first value that was read.
int mbpollAsks(const std::string& port, const std::string& options, const std::string& value = {}) {
    const Finished done = run("mbpoll", words("-1 -0 -p " + port + " " + options + " 127.0.0.1 " + value));
    EXPECT_EQ(done.exitCode, 0) << done.errors;
    return QRegularExpression(R"(\]:\s+(\d+))").match(QString::fromStdString(done.output)).captured(1).toInt();
}

std::string portOf(Process& slave) {
    return slave.await("Listening on TCP 127.0.0.1:(\\d+)\n");
}

TEST(Examples, MbpollSwitchesThePumpAndSeesTheLevelRiseAndTheAlarmTrip) {
    Controlled tank("serve " + sourcePath("examples/pumped-tank.xml") + " --listen " + anyTcpPort);
    const std::string port = portOf(tank.process);
    EXPECT_EQ(mbpollAsks(port, "-t 3 -r 0"), 600);
    EXPECT_EQ(tank.client.call("read", R"({"name":"Volume"})")[0]["value"], 120);
    tank.client.call("write", R"({"name":"Level","value":88})");
    mbpollAsks(port, "-t 0 -r 0", "1");
    EXPECT_TRUE(waitUntil([&] { return mbpollAsks(port, "-t 1 -r 0") == 1; }));
    EXPECT_GT(mbpollAsks(port, "-t 3 -r 0"), 950);
    EXPECT_GT(std::stod(tank.process.await("Alarm Overflow: active, at (\\S+) %")), 95);
    EXPECT_EQ(tank.client.call("alarms")[0]["state"], "active");
    mbpollAsks(port, "-t 0 -r 0", "0 1");
    EXPECT_GT(std::stod(tank.process.await("Alarm Overflow: cleared, extreme (\\S+) %")), 95);
}

TEST(Examples, TheDriveRampsToItsSetpointTripsAndIsReset) {
    Process drive(built("coilbox-cli"), words("serve " + sourcePath("examples/drive.xml") + " --listen " + anyTcpPort));
    const std::string port = portOf(drive);
    const auto statusBecomes = [&](int word) {
        return waitUntil([&] { return mbpollAsks(port, "-t 3 -r 0") == word; });
    };
    mbpollAsks(port, "-r 0", "1 300");
    EXPECT_TRUE(statusBecomes(0b0111));
    EXPECT_EQ(mbpollAsks(port, "-t 3 -r 1"), 300);
    mbpollAsks(port, "-t 0 -r 0", "1");
    EXPECT_TRUE(statusBecomes(0b1000));
    mbpollAsks(port, "-r 0", "128");
    EXPECT_TRUE(statusBecomes(0b0001));
}

TEST(Cli, ServeLearnsWhatMbpollAsksFor) {
    const Scratch folder;
    Process slave(built("coilbox-cli"), words("serve --learn " + folder.path("out.xml") + " --listen " + anyTcpPort));
    const std::string port = portOf(slave);
    mbpollAsks(port, "-a 5 -r 10", "77");
    EXPECT_EQ(mbpollAsks(port, "-a 5 -r 10 -c 2"), 77);
    EXPECT_EQ(slave.signalAndFinish(SIGINT), 0);
    const Configuration learned = must(loadConfiguration(QString::fromStdString(folder.path("out.xml"))));
    EXPECT_EQ(learned.general.mode, Mode::Slave);
    EXPECT_EQ(learned.devices.at(0).slaveId, 5);
    EXPECT_EQ(learned.devices.at(0).model.registers, registersOf({"holding 10 value=77", "holding 11"}));
    EXPECT_EQ(cli("serve --learn " + folder.path("missing/out.xml") + " --listen " + anyTcpPort).exitCode, 2);
}

TEST(Cli, AComputedValueEndsWhenAnotherDevicesInputIsOverdue) {
    const Scratch folder;
    const ScriptedDevice steady;
    const ScriptedDevice hanging([](const Exchange& exchange) {
        if (exchange.number == 0)
            ScriptedDevice::behave(exchange);
    });
    Configuration config =
        masterOf(steady.url(), "interval=20", {"holding 0 name=U", "computed 0 float64 name=P formula={U} + {Far: I}"});
    config.toSlaves.push_back(must(parseEndpoint(hanging.url())));
    config.toSlaves.back().name = "Second";
    config.devices.push_back(
        deviceOf("name=Far interface=Second timeout=60000 interval=20 stale-after=1000", {"holding 0 name=I"}));
    Process poll(built("coilbox-cli"), words("poll --json " + folder.write("plant.xml", writeConfiguration(config))));
    EXPECT_EQ(poll.await(R"re("name":"P"[^\n]*"value":(\d+),"quality":"good")re"), "2000");
    EXPECT_NE(poll.await(R"re("value":2000,"quality":"good"[\s\S]*?"name":"P"[^\n]*"quality":"(?!good)([a-z-]+)")re"),
              "");
}

TEST(Cli, PollPrintsComputedValuesAndAlarmsAndKeepsTrafficForTshark) {
    const Scratch folder;
    const ScriptedDevice device;
    Configuration config =
        masterOf(device.url(), "", {"holding 0 name=U", "computed 0 float64 name=P unit=W formula={U} * 1.5"});
    config.alarms = {{.name = "High", .formula = "{P} > 1", .keepsEvidence = true}};
    const Finished polled = cli("poll --json --passes 1 " + folder.write("plant.xml", writeConfiguration(config)));
    EXPECT_THAT(polled.output,
                HasSubstr(R"("name":"P","table":"computed","address":null,"value":1500,"quality":"good","unit":"W")"));
    EXPECT_THAT(polled.output, HasSubstr(R"("alarm":"High","device":"Device 1","state":"stopped")"));
    const QString files =
        QRegularExpression(R"re("files":"([^"]+)")re").match(QString::fromStdString(polled.output)).captured(1);
    const std::string kept = folder.path("alarms/" + files.toStdString());
    EXPECT_EQ(
        run("tshark", words("-r " + kept + ".pcap -Y modbus.regval_uint16 -T fields -e modbus.regval_uint16")).output,
        "1000\n");
    EXPECT_THAT(contentOf(kept + ".csv"), HasSubstr(",good,1000,1500\r\n"));
}

} // namespace
} // namespace coilbox::test
