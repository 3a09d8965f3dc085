#include "config/endpoint_url.h"
#include "support/serial_driver.h"
#include "support/wire.h"
#include "system/system.h"
#include "transport/link.h"
#include "transport/link_source.h"

#include <filesystem>
#include <sys/socket.h>

namespace coilbox::test {
namespace {

// A link that is being opened, with all that it has reported.
struct WatchedLink {
    explicit WatchedLink(const std::string& url) : link(linkSource().makeLink(must(parseEndpoint(url)).endpoint)) {
        QObject::connect(link.get(), &Link::opened, [this] { isOpen = true; });
        QObject::connect(link.get(), &Link::received, [this](ByteView bytes) { append(received, bytes); });
        QObject::connect(link.get(), &Link::drained, [this] { hasDrained = true; });
        QObject::connect(link.get(), &Link::failed, [this](const Problem& problem) { failure = problem.text(); });
        QObject::connect(link.get(), &Link::warned, [this](const Problem& problem) { warning = keyOf(problem); });
        link->open();
    }
    bool opens() const {
        return waitUntil([this] { return isOpen || !failure.empty(); }) && isOpen;
    }

    LinkPtr link;
    Bytes received;
    std::string failure;
    std::string warning;
    bool isOpen = false;
    bool hasDrained = false;
};

// The controlling side of a new pseudo-terminal passes for a real port, so the link sets up its RTS line.
void expectModeRestored() {
    for (const std::uint32_t flags : {0U, std::uint32_t{SER_RS485_ENABLED | SER_RS485_RTS_AFTER_SEND}}) {
        driverRs485 = serial_rs485{.flags = flags, .delay_rts_before_send = 9};
        WatchedLink port("serial:/dev/ptmx?parity=none&rts=rs485&rts-before=2");
        EXPECT_TRUE(port.opens()) << port.failure;
        EXPECT_NE(driverRs485->flags & SER_RS485_ENABLED, 0U);
        EXPECT_EQ(driverRs485->delay_rts_before_send, 2U);
        port.link.reset();
        EXPECT_EQ(driverRs485->flags, flags);
        EXPECT_EQ(driverRs485->delay_rts_before_send, 9U);
    }
    driverRs485.reset();
}

void expectDelaysKeptOrNamed() {
    for (const std::string before : {"0", "250"}) {
        driverRs485 = serial_rs485{.flags = SER_RS485_ENABLED, .delay_rts_before_send = 9, .delay_rts_after_send = 4};
        const WatchedLink port("serial:/dev/ptmx?parity=none&rts=rs485&rts-before=" + before);
        EXPECT_TRUE(port.opens()) << port.failure;
        EXPECT_EQ(driverRs485->delay_rts_before_send, before == "0" ? 9U : 100U);
        EXPECT_EQ(driverRs485->delay_rts_after_send, 4U);
        EXPECT_EQ(port.warning, before == "0" ? "" : "rts-delay-shortened");
    }
    driverRs485.reset();
}

// One test, since the port takes one user at a time.
TEST(Rs485, TheDriversModeIsRestoredAndItsDelaysAreKeptOrNamed) {
    if (os::isPseudoTerminal(std::filesystem::canonical("/dev/ptmx")))
        GTEST_SKIP() << "/dev/ptmx is a link into /dev/pts here";
    expectModeRestored();
    expectDelaysKeptOrNamed();
}

TEST(Parity, ItIsCheckedWhileTheLinesSettingsAreSought) {
    const auto line = Wire::terminal();
    const LinkPtr tap = linkSource().makeLink(
        must(tapsOf(must(parseEndpoint("serial:" + line->path + "?find-speed")))).front().endpoint);
    tap->open();
    EXPECT_TRUE(line->checksParity());
}

TEST(Rfc2217, WhatAServerDoesNotTakeIsNamed) {
    const std::string agreed = "ff fd 2c ";
    const std::string speed = " ff fa 2c 65 00 00 25 80 ff f0";
    for (const auto& [reply, options, cause] :
         std::vector<std::array<std::string, 3>>{{agreed + "ff fa 2c 66 07 ff f0 ff fa 2c 67 01 ff f0" + speed, "",
                                                  "it set 7 data bits instead; it set no parity instead"},
                                                 {"ff fe 00 " + agreed + speed, "", "binary mode"},
                                                 {agreed + speed, "&rts=rs485", "RS-485"}}) {
        ScriptedDevice server([](const Exchange&) {});
        server.onConnected = [&bytes = reply](Wire& wire) {
            wire.onReceived = {};
            wire.send(hex(bytes));
        };
        const WatchedLink ours("rfc2217://127.0.0.1:" + std::to_string(server.port.number) + "?baud=9600" + options);
        EXPECT_FALSE(ours.opens());
        EXPECT_THAT(ours.failure, HasSubstr(cause));
    }
}

// `flood` is more than the system takes at once.
void expectFlowControl(WatchedLink& ours, Wire& peer, std::size_t flood) {
    ours.link->setReading(false);
    peer.send(hex("01 02 03"));
    // The flood takes many turns of the event loop, in which the peer's bytes would have been delivered.
    ours.hasDrained = false;
    peer.received.clear();
    ours.link->send(Bytes(flood, 0x55));
    EXPECT_GT(ours.link->unsentSize(), 0U);
    ASSERT_TRUE(waitUntil([&] { return ours.hasDrained && peer.received.size() >= flood; }));
    EXPECT_EQ(ours.link->unsentSize(), 0U);
    EXPECT_EQ(toHex(ours.received), "");

    ours.link->setReading(true);
    EXPECT_TRUE(waitUntil([&] { return ours.received == hex("01 02 03"); }));
}

TEST(FlowControl, PassesThroughRfc2217) {
    const Port server;
    server.listen(1);
    std::optional<Wire> peer;
    QSocketNotifier accepting(server.descriptor, QSocketNotifier::Read);
    QObject::connect(&accepting, &QSocketNotifier::activated, [&] {
        peer.emplace(accept(server.descriptor, nullptr, nullptr));
        peer->send(hex("ff fd 2c ff fa 2c 65 00 00 25 80 ff f0")); // agrees to the option, and confirms 9600 bit/s
    });
    WatchedLink ours("rfc2217://127.0.0.1:" + std::to_string(server.number) + "?baud=9600");
    ASSERT_TRUE(ours.opens()) << ours.failure;
    expectFlowControl(ours, *peer, std::size_t{16} << 20);
}

TEST(FlowControl, PassesThroughAModem) {
    const auto modem = Wire::terminal();
    modem->onReceived = [&modem] {
        const std::string heard(modem->received.begin(), modem->received.end());
        if (!heard.ends_with('\r'))
            return;
        modem->received.clear();
        modem->send(toBytes(asBytes(heard.starts_with("ATD") ? "\r\nCONNECT 9600\r\n" : "\r\nOK\r\n")));
    };
    WatchedLink ours("serial:" + modem->path + "?dial=5550100");
    ASSERT_TRUE(ours.opens()) << ours.failure;
    modem->onReceived = {};
    expectFlowControl(ours, *modem, std::size_t{1} << 20);
}

} // namespace

} // namespace coilbox::test
