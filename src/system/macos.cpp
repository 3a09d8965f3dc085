#include "system/system.h"

#include <cerrno>

#include <termios.h>

namespace coilbox::os {

std::optional<LineErrors> countLineErrors(SerialHandle) {
    return std::nullopt;
}

// poll() does not take devices here.
bool hasHungUp(SerialHandle port) {
    termios settings{};
    return tcgetattr(port, &settings) != 0 && (errno == ENXIO || errno == EIO);
}

std::optional<DriverRs485> enableDriverRs485(SerialHandle, RtsDelays) {
    return {};
}

bool isPseudoTerminal(const std::string& path) {
    return path.starts_with("/dev/ttys");
}

bool hasDisplay() {
    return true;
}

} // namespace coilbox::os
