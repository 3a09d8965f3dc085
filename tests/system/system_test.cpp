#include "system/system.h"

#include <gtest/gtest.h>

#include <array>
#include <cstdio>
#include <filesystem>

#ifdef _WIN32
#include <ws2tcpip.h>
#else
#include <arpa/inet.h>
#include <sys/socket.h>
#endif

namespace coilbox::os {
namespace {

using Socket = decltype(socket(0, 0, 0));

// Both ends of one on loopback. A test closes the sender itself.
class Connection : public testing::Test {
protected:
    void SetUp() override {
#ifdef _WIN32
        WSADATA details;
        ASSERT_EQ(WSAStartup(MAKEWORD(2, 2), &details), 0);
#endif
        sockaddr_in address{};
        address.sin_family = AF_INET;
        address.sin_addr.s_addr = htonl(INADDR_LOOPBACK);
        auto* general = reinterpret_cast<sockaddr*>(&address);
        socklen_t size = sizeof address;
        const Socket listener = socket(AF_INET, SOCK_STREAM, 0);
        ASSERT_TRUE(bind(listener, general, size) == 0 && listen(listener, 1) == 0 &&
                    getsockname(listener, general, &size) == 0);
        const Socket connecting = socket(AF_INET, SOCK_STREAM, 0);
        ASSERT_EQ(connect(connecting, general, size), 0);
        sender = static_cast<std::intptr_t>(connecting);
        receiver = static_cast<std::intptr_t>(accept(listener, nullptr, nullptr));
        closeSocket(static_cast<std::intptr_t>(listener));
    }
    void TearDown() override {
        closeSocket(receiver);
    }

    // The number of bytes, 0 at the end, and -1 after a reset.
    int received() const {
        std::array<char, 16> bytes{};
        return static_cast<int>(recv(static_cast<Socket>(receiver), bytes.data(), bytes.size(), 0));
    }

    std::intptr_t sender = 0;
    std::intptr_t receiver = 0;
    const std::array<std::uint8_t, 3> message{1, 2, 3};
};

TEST_F(Connection, DeliversWhatIsSentAndKeepsItsPeerAfterAnOrderlyEnd) {
    EXPECT_EQ(sendNow(sender, message), 3U);
    closeSocket(sender);
    EXPECT_EQ(received(), 3);
    EXPECT_EQ(received(), 0);
    EXPECT_TRUE(hasPeer(receiver));
}

TEST_F(Connection, GivesWhatIsWaitingAndNothingAtItsEnd) {
    sendNow(sender, message);
    closeSocket(sender);
    std::array<std::uint8_t, 3> room{};
    EXPECT_EQ(receiveNow(receiver, room), 3U);
    EXPECT_EQ(room, message);
    EXPECT_EQ(receiveNow(receiver, room), 0U);
}

TEST_F(Connection, CanBeResetByClosing) {
    setResetOnClose(sender, true);
    closeSocket(sender);
#ifdef _WIN32
    EXPECT_LE(received(), 0); // Wine reports an end, but an orderly one would still let us send
#else
    EXPECT_EQ(received(), -1);
#endif
    EXPECT_EQ(sendNow(receiver, message), 0U);
}

TEST_F(Connection, StaysOpenThroughASecondHandle) {
    const std::intptr_t second = duplicateSocket(sender).value();
    closeSocket(sender);
    EXPECT_EQ(sendNow(second, message), 3U);
    EXPECT_EQ(received(), 3);
    closeSocket(second);
    EXPECT_EQ(received(), 0);
}

TEST(System, CountsNoLineErrorsWhereThereIsNoPort) {
    EXPECT_EQ(countLineErrors(SerialHandle()), std::nullopt);
}

// On Windows, this needs the manifest.
TEST(System, TakesPathsInUtf8) {
    const std::filesystem::path path = std::filesystem::temp_directory_path() / u8"coilbox-Zähler-电表";
    const std::u8string text = path.u8string();
    std::FILE* file = std::fopen(std::string(text.begin(), text.end()).c_str(), "wb");
    ASSERT_NE(file, nullptr);
    std::fclose(file);
    EXPECT_TRUE(std::filesystem::remove(path));
}

} // namespace
} // namespace coilbox::os
