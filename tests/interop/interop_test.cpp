// Against mbpoll, libmodbus and pymodbus 3.0.
#include "config/endpoint_url.h"
#include "support/process.h"
#include "support/rig.h"

namespace coilbox::test {
namespace {

const std::string python = "/usr/bin/python3";

// TCP packets go over a socket, the others over a pair of pseudo-terminals.
class Path {
public:
    explicit Path(std::string packetType) : packet(std::move(packetType)) {
        if (packet != "tcp")
            m_cable.emplace();
    }
    std::string listening() const {
        return m_cable ? "serial:" + m_cable->one + "?parity=none&packet=" + packet : anyTcpPort;
    }
    std::string reaching(const std::string& port) const { return m_cable ? listening() : "tcp://127.0.0.1:" + port; }
    std::string peersEnd(Rig& listener) const {
        const std::string port = std::to_string(listener.port());
        return m_cable ? m_cable->other : port;
    }
    Texts peersPort(Texts before = {}) const {
        if (m_cable)
            before.push_back(m_cable->other);
        return before;
    }

    std::string packet;

private:
    std::optional<SerialCable> m_cable;
};

class PeerSlave {
public:
    PeerSlave(const std::string& name, const std::string& packet)
        : m_path(packet),
          m_process(name == "libmodbus" ? built("libmodbus-slave") : python,
                    m_path.peersPort(
                        name == "libmodbus" ? Texts() : Texts{sourcePath("tests/interop/pymodbus_slave.py"), packet})),
          url(m_path.reaching(m_process.await("ready (\\d+)\n"))) {}

private:
    Path m_path;
    Process m_process;

public:
    const std::string url;
};

Finished mbpoll(const Path& path, Rig& listener, const std::string& options, const std::string& values = {}) {
    const std::string end = path.peersEnd(listener);
    return run("mbpoll", words("-1 -0 -q -o 5 " + options +
                               (path.packet == "tcp" ? " -m tcp -p " + end + " 127.0.0.1" : " -m rtu -P none " + end) +
                               " " + values));
}

std::string pymodbusMaster(const Path& path, Rig& listener, const std::string& extent) {
    const Finished finished =
        run(python, {sourcePath("tests/interop/pymodbus_master.py"), path.packet, path.peersEnd(listener), extent});
    return finished.output + (finished.exitCode == 0 ? "" : finished.errors);
}

const std::string commonFindings =
    "5 True\n15 2\n1 [True, False, True]\n2 [False, True]\n6 18\n16 2\n3 [18, 2, 65535]\n4 [100, 101]\nexception 2\n";
const Texts likeThePeers{"coil 0 quantity=3", "discrete 0",        "discrete 1 value=1",
                         "input 0 value=100", "input 1 value=101", "holding 0 quantity=3"};

TEST(Mbpoll, ReadsAndWritesOurSlave) {
    for (const char* packet : {"tcp", "rtu"}) {
        const Path path(packet);
        Rig slave(slaveOn(path.listening(), "",
                          {"coil 0 quantity=3", "discrete 0 value=1", "input 0 float32 value=230.5", "holding 0",
                           "holding 1 int32 order=CDAB"}));
        EXPECT_EQ(mbpoll(path, slave, "-t 0 -r 0", "1").exitCode, 0);
        EXPECT_EQ(mbpoll(path, slave, "-t 0 -r 1", "0 1").exitCode, 0);
        EXPECT_EQ(mbpoll(path, slave, "-t 4 -r 0", "4660").exitCode, 0);
        EXPECT_EQ(mbpoll(path, slave, "-t 4:int -r 1", "-- -100000").exitCode, 0);
        EXPECT_THAT(slave.values(), ElementsAre("1", "0", "1", "1", "230.5", "4660", "-100000"));
        EXPECT_THAT(mbpoll(path, slave, "-t 0 -r 0 -c 3").output, HasSubstr("[0]: \t1\n[1]: \t0\n[2]: \t1\n"));
        EXPECT_THAT(mbpoll(path, slave, "-t 1 -r 0").output, HasSubstr("[0]: \t1\n"));
        EXPECT_THAT(mbpoll(path, slave, "-t 3:float -B -r 0").output, HasSubstr("[0]: \t230.5\n"));
        EXPECT_THAT(mbpoll(path, slave, "-t 4:hex -r 0").output, HasSubstr("[0]: \t0x1234\n"));
        EXPECT_THAT(mbpoll(path, slave, "-t 4 -r 9").errors, HasSubstr("Illegal data address"));
    }
}

TEST(Pymodbus, UsesOurSlaveOnEachPacketType) {
    for (const char* packet : {"tcp", "rtu", "ascii"}) {
        const Path path(packet);
        Rig slave(slaveOn(path.listening(), "", likeThePeers));
        EXPECT_EQ(pymodbusMaster(path, slave, "common"), commonFindings) << packet;
    }
}

TEST(Pymodbus, UnderstandsOurSlaveOnEveryFunction) {
    const Path path("tcp");
    Texts registers = likeThePeers;
    registers.insert(registers.end(),
                     {"holding 10 value=6", "holding 11 value=9 quantity=6", "file 7 file=4 quantity=2",
                      "special 900000 value=109", "special 900001 value=5"});
    Rig slave(slaveOn(path.listening(), "exception-status=900000 diagnostic-register=900001", registers));
    // pymodbus departs from the standard in function 24: it takes four from the queue's count, so it shows two of six.
    EXPECT_EQ(pymodbusMaster(path, slave, "all"),
              commonFindings + "22 37\n23 [23, 7]\n7 109\n8/0 (42295,)\n8/2 (5,)\n8/10 (0,)\n"
                               "8/11 (1,)\n8/12 (0,)\n8/13 (0,)\n8/14 (4,)\n8/15 (0,)\n8/16 (0,)\n8/17 (0,)\n8/18 "
                               "(0,)\n8/20 (0,)\n8/3 (2560,)\n8/1 (65280,)\n"
                               "11 0\n12 2 [128, 64, 128, 0]\n17 01ff436f696c626f78\n21 06af04be\n20 06af04be\n24 [9, "
                               "9]\n43 {0: b'Coilbox', 1: b'Simulated slave', 2: b'1.0'}\n");
}

using PeerAndPacket = std::pair<std::string, std::string>;
class PeerSlaves : public testing::TestWithParam<PeerAndPacket> {};

TEST_P(PeerSlaves, OurMasterReadsAndWritesIt) {
    const PeerSlave peer(GetParam().first, GetParam().second);
    for (const bool single : {false, true}) {
        Rig master(
            masterOf(peer.url, "timeout=5000 write-single=" + std::to_string(single),
                     {"coil 0", "discrete 0 quantity=2", "input 0 quantity=200", "holding 0 float32", "holding 400"}));
        EXPECT_EQ(keyOf(master.write({{0, single ? "0" : "1"}, {203, single ? "2.5" : "-1.25"}}).problem), "ok");
        master.pollOnce();
        Texts expected{single ? "0" : "1", "0", "1"};
        for (int i = 0; i < 200; ++i)
            expected.push_back(std::to_string(100 + i));
        expected.insert(expected.end(), {single ? "2.5" : "-1.25", "(illegal-address)"});
        EXPECT_EQ(master.values(), expected);
    }
}

TEST_P(PeerSlaves, OurMonitorStandsBetweenItAndAnotherPeer) {
    const PeerSlave peer(GetParam().first, GetParam().second);
    for (const char* packet : {"tcp", "rtu", "ascii"}) {
        const Path front(packet);
        Configuration config = monitorOf(peer.url, "timeout=5000", likeThePeers);
        config.toMasters = {must(parseEndpoint(front.listening()))};
        Rig monitor(config);
        EXPECT_EQ(pymodbusMaster(front, monitor, "common"), commonFindings) << packet;
        EXPECT_THAT(monitor.values(), ElementsAre("1", "0", "1", "0", "1", "100", "101", "18", "2", "65535"));
        if (front.packet != "ascii") {
            EXPECT_THAT(mbpoll(front, monitor, "-t 3 -r 7").output, HasSubstr("[7]: \t107\n"));
        }
    }
}

INSTANTIATE_TEST_SUITE_P(Peers, PeerSlaves,
                         testing::Values(PeerAndPacket{"libmodbus", "tcp"}, PeerAndPacket{"libmodbus", "rtu"},
                                         PeerAndPacket{"pymodbus", "tcp"}, PeerAndPacket{"pymodbus", "rtu"},
                                         PeerAndPacket{"pymodbus", "ascii"}));

TEST(Pymodbus, AnswersOurMasterOnEveryFunction) {
    const PeerSlave peer("pymodbus", "tcp");
    Rig master(masterOf(peer.url, "timeout=5000"));
    const auto outcome = [&](const std::string& command) {
        const CommandResult result = master.send(command);
        return result.problem ? keyOf(result.problem) : result.rows.back().text.text();
    };
    EXPECT_EQ(outcome("command=6 values=0x12"), "18");
    EXPECT_EQ(outcome("command=22 and-mask=0xF2 or-mask=0x25"), "0x0025");
    EXPECT_EQ(outcome("command=23 write-address=1 values=7"), "23");
    EXPECT_EQ(outcome("command=7"), "0x00");
    EXPECT_EQ(outcome("command=8 data=a5 37"), "42295");
    for (const int subFunction : {1, 2, 10, 11, 12, 13, 14, 15, 16, 17, 18, 20})
        EXPECT_EQ(outcome("command=8 sub-function=" + std::to_string(subFunction)), "0") << subFunction;
    EXPECT_EQ(outcome("command=8 sub-function=3 data=0a 00"), "2560");
    EXPECT_EQ(outcome("command=11"), "0");
    EXPECT_EQ(keyOf(master.send("command=12").problem), "ok");
    EXPECT_THAT(outcome("command=17"), HasSubstr("Vendor-Product-3.0"));
    EXPECT_EQ(outcome("command=21 groups=4:7=1 2"), "00 01 00 02");
    EXPECT_EQ(outcome("command=24"), "0");
    EXPECT_EQ(outcome("command=43"), "3.0");
    // pymodbus departs from the standard in function 20: it has no files, and answers with no group at all.
    EXPECT_EQ(outcome("command=20 groups=4:7:2"), "bad-response-field");
}

} // namespace

} // namespace coilbox::test
