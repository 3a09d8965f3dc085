#include "system/system.h"

#include <atomic>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <memory>

#include <winsock2.h>

#include <windows.h>

#include <winioctl.h>

#include <fcntl.h>
#include <io.h>

namespace coilbox::os {
namespace {

// IOCTL_SERIAL_GET_STATS and SERIALPERF_STATS. MinGW's ntddser.h compiles only as a part of a driver.
constexpr DWORD getSerialStatistics = CTL_CODE(FILE_DEVICE_SERIAL_PORT, 35, METHOD_BUFFERED, FILE_ANY_ACCESS);
struct SerialStatistics {
    ULONG received;
    ULONG transmitted;
    ULONG framing;
    ULONG uartOverruns;
    ULONG bufferOverruns;
    ULONG parity;
};

std::function<void()> terminationHandler;
std::atomic<bool> terminating;

BOOL WINAPI onConsoleEvent(DWORD event) {
    if (terminating.exchange(true))
        return FALSE;
    terminationHandler();
    // When the console closes, the program lives only as long as this call does.
    if (event != CTRL_C_EVENT && event != CTRL_BREAK_EVENT)
        Sleep(4000);
    return TRUE;
}

} // namespace

// Not ClearCommError, whose flags Qt clears after each read.
std::optional<LineErrors> countLineErrors(SerialHandle port) {
    const std::unique_ptr<void, decltype(&CloseHandle)> event(CreateEventW(nullptr, TRUE, FALSE, nullptr), CloseHandle);
    if (!event)
        return std::nullopt;
    OVERLAPPED request{};
    // The lowest bit keeps the answer away from a completion port that Qt may have on this handle.
    request.hEvent = reinterpret_cast<HANDLE>(reinterpret_cast<std::uintptr_t>(event.get()) | 1);
    SerialStatistics counts{};
    DWORD size = 0;
    if (!DeviceIoControl(port, getSerialStatistics, nullptr, 0, &counts, sizeof counts, &size, &request) &&
        (GetLastError() != ERROR_IO_PENDING || !GetOverlappedResult(port, &request, &size, TRUE)))
        return std::nullopt;
    return LineErrors{static_cast<int>(counts.parity), static_cast<int>(counts.framing),
                      static_cast<int>(counts.uartOverruns + counts.bufferOverruns)};
}

bool hasHungUp(SerialHandle port) {
    DWORD lines = 0;
    if (GetCommModemStatus(port, &lines))
        return false;
    const DWORD error = GetLastError();
    return error == ERROR_ACCESS_DENIED || error == ERROR_DEVICE_REMOVED || error == ERROR_BAD_COMMAND;
}

// The driver's toggling has no delays.
std::optional<DriverRs485> enableDriverRs485(SerialHandle port, RtsDelays wanted) {
    DCB settings{};
    settings.DCBlength = sizeof settings;
    if (wanted.before.count() != 0 || wanted.after.count() != 0 || !GetCommState(port, &settings))
        return {};
    DCB toggling = settings;
    toggling.fRtsControl = RTS_CONTROL_TOGGLE;
    if (!SetCommState(port, &toggling))
        return {};
    return DriverRs485{{}, [port, settings]() mutable { SetCommState(port, &settings); }};
}

void checkParity(SerialHandle port) {
    DCB settings{};
    settings.DCBlength = sizeof settings;
    if (!GetCommState(port, &settings))
        return;
    settings.fParity = TRUE;
    settings.fErrorChar = TRUE;
    settings.ErrorChar = 0;
    SetCommState(port, &settings);
}

bool isPseudoTerminal(const std::string&) {
    return false;
}

std::size_t sendNow(std::intptr_t socket, std::span<const std::uint8_t> bytes) {
    const int sent = send(static_cast<SOCKET>(socket), reinterpret_cast<const char*>(bytes.data()),
                          static_cast<int>(bytes.size()), 0);
    return sent > 0 ? sent : 0;
}

std::size_t receiveNow(std::intptr_t socket, std::span<std::uint8_t> room) {
    const int received =
        recv(static_cast<SOCKET>(socket), reinterpret_cast<char*>(room.data()), static_cast<int>(room.size()), 0);
    return received > 0 ? received : 0;
}

void setResetOnClose(std::intptr_t socket, bool resets) {
    const linger setting{static_cast<u_short>(resets ? 1 : 0), 0};
    setsockopt(static_cast<SOCKET>(socket), SOL_SOCKET, SO_LINGER, reinterpret_cast<const char*>(&setting),
               sizeof setting);
}

std::optional<std::intptr_t> duplicateSocket(std::intptr_t socket) {
    WSAPROTOCOL_INFOW info{};
    if (WSADuplicateSocketW(static_cast<SOCKET>(socket), GetCurrentProcessId(), &info) != 0)
        return std::nullopt;
    const SOCKET copy =
        WSASocketW(FROM_PROTOCOL_INFO, FROM_PROTOCOL_INFO, FROM_PROTOCOL_INFO, &info, 0, WSA_FLAG_OVERLAPPED);
    return copy == INVALID_SOCKET ? std::nullopt : std::optional(static_cast<std::intptr_t>(copy));
}

void closeSocket(std::intptr_t socket) {
    closesocket(static_cast<SOCKET>(socket));
}

bool hasPeer(std::intptr_t socket) {
    return send(static_cast<SOCKET>(socket), "", 0, 0) == 0;
}

// Sockets have no such limit here.
void allowDescriptors(std::size_t) {}

bool hasSpareDescriptors(std::intptr_t) {
    return true;
}

bool localSocketsAreFiles() {
    return false;
}

bool hasDisplay() {
    return true;
}

void prepareConsole() {
    _setmode(_fileno(stdin), _O_BINARY);
    // The console outlives the program, and so would its code page.
    static const UINT before = GetConsoleOutputCP();
    if (SetConsoleOutputCP(CP_UTF8))
        std::atexit([] { SetConsoleOutputCP(before); });
}

void onTermination(std::function<void()> handler) {
    terminationHandler = std::move(handler);
    SetConsoleCtrlHandler(onConsoleEvent, TRUE);
}

std::size_t awaitRoomForOutput() {
    return SIZE_MAX;
}

} // namespace coilbox::os
