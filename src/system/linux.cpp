#include "system/system.h"

#include <algorithm>
#include <array>
#include <cstdint>
#include <cstdlib>

#include <linux/serial.h>
#include <poll.h>
#include <sys/ioctl.h>

namespace coilbox::os {

std::optional<LineErrors> countLineErrors(SerialHandle port) {
    serial_icounter_struct counts{};
    if (ioctl(port, TIOCGICOUNT, &counts) != 0)
        return std::nullopt;
    return LineErrors{counts.parity, counts.frame, counts.overrun + counts.buf_overrun};
}

bool hasHungUp(SerialHandle port) {
    pollfd state{port, 0, 0};
    return poll(&state, 1, 0) > 0 && (state.revents & (POLLHUP | POLLERR)) != 0;
}

std::optional<DriverRs485> enableDriverRs485(SerialHandle port, RtsDelays wanted) {
    serial_rs485 former{};
    if (ioctl(port, TIOCGRS485, &former) != 0)
        return {};
    // A board that was set up for RS-485 knows its own polarity, termination and delays.
    serial_rs485 mode = former;
    if ((mode.flags & SER_RS485_ENABLED) == 0)
        mode.flags = (mode.flags & ~SER_RS485_RTS_AFTER_SEND) | SER_RS485_ENABLED | SER_RS485_RTS_ON_SEND;
    if (wanted.before.count() != 0)
        mode.delay_rts_before_send = static_cast<std::uint32_t>(wanted.before.count());
    if (wanted.after.count() != 0)
        mode.delay_rts_after_send = static_cast<std::uint32_t>(wanted.after.count());
    if (ioctl(port, TIOCSRS485, &mode) != 0)
        return {};
    auto leave = [port, former]() mutable { ioctl(port, TIOCSRS485, &former); };
    // The kernel drops what the driver lacks, and shortens long delays, without an error.
    if (ioctl(port, TIOCGRS485, &mode) != 0 || (mode.flags & SER_RS485_ENABLED) == 0) {
        leave();
        return {};
    }
    return DriverRs485{
        {std::chrono::milliseconds(mode.delay_rts_before_send), std::chrono::milliseconds(mode.delay_rts_after_send)},
        leave};
}

bool isPseudoTerminal(const std::string& path) {
    return path.starts_with("/dev/pts/");
}

bool hasDisplay() {
    return std::ranges::any_of(std::array{"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"}, [](const char* name) {
        const char* value = std::getenv(name);
        return value && *value != '\0';
    });
}

} // namespace coilbox::os
