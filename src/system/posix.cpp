#include "system/system.h"

#include <algorithm>
#include <array>
#include <cerrno>
#include <climits>
#include <csignal>
#include <thread>

#include <fcntl.h>
#include <poll.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <termios.h>
#include <unistd.h>

namespace coilbox::os {
namespace {

// Written once and never read, so that it stays readable for all who watch it.
std::array<int, 2> terminating{-1, -1};

// timeout(1) and service managers signal the process and then its group, so one request can arrive twice.
constexpr std::chrono::milliseconds longestEcho{300};

extern "C" void onSignal(int) {
    if (write(terminating[1], "x", 1) != 1)
        _exit(0);
}

template <std::size_t count>
void awaitAny(std::array<pollfd, count>& watched) {
    while (poll(watched.data(), count, -1) < 0 && errno == EINTR)
        continue;
}

bool outputIsAFile() {
    struct stat status {};
    return fstat(STDOUT_FILENO, &status) == 0 && S_ISREG(status.st_mode);
}

} // namespace

void checkParity(SerialHandle port) {
    termios settings{};
    if (tcgetattr(port, &settings) != 0)
        return;
    settings.c_iflag = (settings.c_iflag | INPCK) & ~static_cast<tcflag_t>(IGNPAR | PARMRK);
    tcsetattr(port, TCSANOW, &settings);
}

std::size_t sendNow(std::intptr_t socket, std::span<const std::uint8_t> bytes) {
    return std::max<ssize_t>(send(static_cast<int>(socket), bytes.data(), bytes.size(), MSG_NOSIGNAL), 0);
}

std::size_t receiveNow(std::intptr_t socket, std::span<std::uint8_t> room) {
    return std::max<ssize_t>(recv(static_cast<int>(socket), room.data(), room.size(), 0), 0);
}

void setResetOnClose(std::intptr_t socket, bool resets) {
    const linger setting{resets ? 1 : 0, 0};
    setsockopt(static_cast<int>(socket), SOL_SOCKET, SO_LINGER, &setting, sizeof setting);
}

std::optional<std::intptr_t> duplicateSocket(std::intptr_t socket) {
    const int copy = fcntl(static_cast<int>(socket), F_DUPFD_CLOEXEC, 0);
    return copy < 0 ? std::nullopt : std::optional<std::intptr_t>(copy);
}

void closeSocket(std::intptr_t socket) {
    close(static_cast<int>(socket));
}

bool hasPeer(std::intptr_t socket) {
    sockaddr_storage address{};
    socklen_t size = sizeof address;
    return getpeername(static_cast<int>(socket), reinterpret_cast<sockaddr*>(&address), &size) == 0;
}

void allowDescriptors(std::size_t count) {
    rlimit limit{};
    if (getrlimit(RLIMIT_NOFILE, &limit) != 0)
        return;
    limit.rlim_cur = std::max(limit.rlim_cur, std::min<rlim_t>(limit.rlim_max, count));
    setrlimit(RLIMIT_NOFILE, &limit);
}

bool hasSpareDescriptors(std::intptr_t socket) {
    std::array<int, 4> copies{};
    std::ranges::generate(copies, [socket] { return dup(static_cast<int>(socket)); });
    for (const int copy : copies) {
        if (copy >= 0)
            close(copy);
    }
    return copies.back() >= 0;
}

bool localSocketsAreFiles() {
    return true;
}

void prepareConsole() {}

void onTermination(std::function<void()> handler) {
    std::signal(SIGPIPE, SIG_IGN);
    std::signal(SIGXFSZ, SIG_IGN);
    if (pipe(terminating.data()) != 0)
        return;
    std::thread([handler = std::move(handler)] {
        std::array<pollfd, 1> watched{{{terminating[0], POLLIN, 0}}};
        awaitAny(watched);
        handler();
        std::this_thread::sleep_for(longestEcho);
        std::signal(SIGINT, SIG_DFL);
        std::signal(SIGTERM, SIG_DFL);
    }).detach();
    std::signal(SIGINT, onSignal);
    std::signal(SIGTERM, onSignal);
}

std::size_t awaitRoomForOutput() {
    if (static const bool neverBlocks = outputIsAFile(); neverBlocks)
        return SIZE_MAX;
    std::array<pollfd, 2> watched{{{STDOUT_FILENO, POLLOUT, 0}, {terminating[0], POLLIN, 0}}};
    awaitAny(watched);
    // After a signal, a reader that is merely slow still gets the rest.
    return watched[0].revents != 0 || poll(watched.data(), 1, 500) > 0 ? PIPE_BUF : 0;
}

} // namespace coilbox::os
