#include "transport/serial_system.h"

#include <QFileInfo>
#include <QSerialPortInfo>

#ifdef Q_OS_UNIX
#include <poll.h>
#endif
#ifdef Q_OS_LINUX
#include <linux/serial.h>
#include <sys/ioctl.h>
#endif

namespace coilbox {

std::vector<SerialPortEntry> listSerialPorts() {
    std::vector<SerialPortEntry> ports;
    for (const QSerialPortInfo& info : QSerialPortInfo::availablePorts()) {
        const QString path = info.systemLocation().startsWith(u'/') ? info.systemLocation() : info.portName();
        const QString description = (info.manufacturer() + u' ' + info.description()).trimmed();
        ports.push_back({path.toStdString(), description.toStdString()});
    }
    return ports;
}

std::optional<LineErrors> countLineErrors([[maybe_unused]] const QSerialPort& port) {
#ifdef Q_OS_LINUX
    serial_icounter_struct counts{};
    if (ioctl(port.handle(), TIOCGICOUNT, &counts) == 0)
        return LineErrors{counts.parity, counts.frame, counts.overrun + counts.buf_overrun};
#endif
    return std::nullopt;
}

bool hasHungUp([[maybe_unused]] const QSerialPort& port) {
#ifdef Q_OS_UNIX
    pollfd state{port.handle(), 0, 0};
    return poll(&state, 1, 0) > 0 && (state.revents & (POLLHUP | POLLERR)) != 0;
#else
    return false;
#endif
}

bool enableDriverRs485([[maybe_unused]] const QSerialPort& port, [[maybe_unused]] std::chrono::milliseconds before,
                       [[maybe_unused]] std::chrono::milliseconds after) {
#ifdef Q_OS_LINUX
    serial_rs485 mode{};
    mode.flags = SER_RS485_ENABLED | SER_RS485_RTS_ON_SEND;
    mode.delay_rts_before_send = static_cast<std::uint32_t>(before.count());
    mode.delay_rts_after_send = static_cast<std::uint32_t>(after.count());
    return ioctl(port.handle(), TIOCSRS485, &mode) == 0;
#else
    return false;
#endif
}

bool isPseudoTerminal(const QString& path) {
    const QString target = QFileInfo(path).canonicalFilePath();
    return target.startsWith(u"/dev/pts/") || target.startsWith(u"/dev/ttys");
}

} // namespace coilbox
