#pragma once

#include <chrono>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <string>

// All calls to the operating system that Qt does not make for us. Where a system has no counterpart, the answer is
// "no" or nothing.

namespace coilbox::os {

#ifdef _WIN32
using SerialHandle = void*;
#else
using SerialHandle = int;
#endif

struct LineErrors {
    int parity = 0;
    int framing = 0;
    int overrun = 0;

    bool operator==(const LineErrors&) const = default;
};

// Running totals.
std::optional<LineErrors> countLineErrors(SerialHandle port);
bool hasHungUp(SerialHandle port);

struct RtsDelays {
    std::chrono::milliseconds before{0};
    std::chrono::milliseconds after{0};
};
struct DriverRs485 {
    RtsDelays delays;            // as the driver has them now
    std::function<void()> leave; // to be called before the port is closed
};
// Lets the driver switch RTS around each transmission, which it does far more exactly than a timer. A delay of 0 keeps
// the driver's own. Nothing if it cannot.
std::optional<DriverRs485> enableDriverRs485(SerialHandle port, RtsDelays wanted);
// A byte with a parity or framing error no longer arrives as it seemed to be. Qt turns this off.
void checkParity(SerialHandle port);
// A pseudo-terminal has no line: it refuses parity and has no RTS or DTR. The path has no links in it.
bool isPseudoTerminal(const std::string& path);

// How many bytes a connected, non-blocking socket has taken. 0 on any error, which its owner will meet too.
std::size_t sendNow(std::intptr_t socket, std::span<const std::uint8_t> bytes);
// How many bytes it has given. 0 if none are waiting, and also at the end of the stream and on any error.
std::size_t receiveNow(std::intptr_t socket, std::span<std::uint8_t> room);
// While this is on, closing the socket resets the connection, also if the program is killed. Otherwise the system goes
// on trying to deliver what it holds.
void setResetOnClose(std::intptr_t socket, bool resets);
// A second handle on a connection, which stays open until both are closed.
std::optional<std::intptr_t> duplicateSocket(std::intptr_t socket);
void closeSocket(std::intptr_t socket);
// False once the connection has been reset. A peer that has only finished sending is still there.
bool hasPeer(std::intptr_t socket);
// Raises the limit on open files and sockets towards this many.
void allowDescriptors(std::size_t count);
// Whether a few more can be opened beside this socket.
bool hasSpareDescriptors(std::intptr_t socket);
// Otherwise they are pipes, whose names are no paths.
bool localSocketsAreFiles();
bool hasDisplay();
// Until the program ends, the console shows UTF-8, and standard input passes every byte on as it is.
void prepareConsole();

// Ctrl+C and a request to terminate call this, from another thread. A second one, if it is no mere copy
// of the first, ends the program at once. A closed pipe and a file at its quota become errors to report, not the end of
// the program.
void onTermination(std::function<void()> handler);
// How much standard output takes without blocking. 0 if termination was asked for while its reader was not reading.
std::size_t awaitRoomForOutput();

} // namespace coilbox::os
