#include "system/system.h"
#include "transport/link.h"
#include "transport/serial_ports.h"

#include <QFileInfo>
#include <QSerialPort>
#include <QTimer>

namespace coilbox {
namespace {

using namespace std::chrono_literals;

constexpr qint64 serialBufferSize = 64 * 1024L;

class SerialLink final : public Link {
public:
    explicit SerialLink(const Endpoint& endpoint) : Link(endpoint.serialPort), m_endpoint(endpoint) {
        for (QTimer* timer : {&m_leadTimer, &m_releaseTimer}) {
            timer->setSingleShot(true);
            timer->setTimerType(Qt::PreciseTimer);
        }
        connect(&m_leadTimer, &QTimer::timeout, this, &SerialLink::transmit);
        connect(&m_releaseTimer, &QTimer::timeout, this, [this] { setRts(false); });
        connect(&m_watchTimer, &QTimer::timeout, this, &SerialLink::watch);
        connect(&m_port, &QSerialPort::readyRead, this, &SerialLink::read);
        connect(&m_port, &QSerialPort::bytesWritten, this, [this] {
            if (unsentSize() == 0)
                Q_EMIT drained();
        });
    }

    void open() override {
        if (const Result<> done = openPort().and_then([this] { return configure(); }); !done) {
            close();
            return failLater(done.error());
        }
        m_port.clear();
        m_port.setReadBufferSize(serialBufferSize);
        // An unplugged port repeats its error in a busy loop until it is closed.
        connect(&m_port, &QSerialPort::errorOccurred, this, [this](QSerialPort::SerialPortError error) {
            if (error == QSerialPort::ReadError || error == QSerialPort::WriteError ||
                error == QSerialPort::ResourceError)
                failLater(Problem(ProblemId::SerialUnplugged, peer()));
        });
        m_errors = os::countLineErrors(m_port.handle());
        m_watchTimer.start(500ms);
        QMetaObject::invokeMethod(this, &Link::opened, Qt::QueuedConnection);
    }

    void send(ByteView bytes) override {
        if (isDead())
            return;
        m_unsent.append(charsOf(bytes), static_cast<qsizetype>(bytes.size()));
        if (m_switchesRts) {
            m_releaseTimer.stop();
            setRts(true);
        }
        if (!m_switchesRts || m_endpoint.rtsBefore == 0ms)
            transmit();
        else if (!m_leadTimer.isActive())
            m_leadTimer.start(m_endpoint.rtsBefore);
    }

    Result<> retune(const Endpoint& endpoint) override {
        if (const auto leave = std::exchange(m_leaveRs485, nullptr))
            leave();
        if (m_endpoint.rts == RtsControl::Flow)
            m_port.setFlowControl(QSerialPort::NoFlowControl);
        m_switchesRts = false;
        m_endpoint = endpoint;
        // What has come at the other speed means nothing now.
        m_port.clear(QSerialPort::Input);
        return configure();
    }

    void setDiscardsOnClose(bool discards) override { m_discardsOnClose = discards; }

    // Flow control can hold bytes back for any length of time.
    bool discardUnsent() override {
        m_unsent.clear();
        if (m_port.isOpen())
            m_port.clear(QSerialPort::Output);
        return true;
    }

    void setReading(bool reading) override {
        if (std::exchange(m_reading, reading) != reading && reading)
            QMetaObject::invokeMethod(
                this, [this] { read(); }, Qt::QueuedConnection);
    }

    std::size_t unsentSize() const override { return m_port.bytesToWrite() + m_unsent.size(); }

private:
    void close() override {
        for (QTimer* timer : {&m_leadTimer, &m_releaseTimer, &m_watchTimer})
            timer->stop();
        m_port.disconnect(this);
        if (!m_port.isOpen())
            return;
        if (m_discardsOnClose)
            discardUnsent();
        if (!m_endpoint.dialNumber.empty() && !m_isPseudo)
            m_port.setDataTerminalReady(false); // hangs the modem up
        if (m_leaveRs485)
            m_leaveRs485();
        m_port.close();
    }

    Result<> openPort() {
        const QString name = QString::fromStdString(m_endpoint.serialPort);
        if (name.isEmpty())
            return fail(ProblemId::NoSerialPort);
        // By its real path, so that two links to one port meet at one lock file.
        const std::string realName = realPortName(m_endpoint.serialPort);
        const QFileInfo file(QString::fromStdString(realName));
        m_port.setPortName(file.filePath());
        m_isPseudo = os::isPseudoTerminal(realName);
        if (m_port.open(m_endpoint.receivesOnly ? QIODevice::ReadOnly : QIODevice::ReadWrite))
            return {};
        if (m_port.error() == QSerialPort::DeviceNotFoundError || (name.contains(u'/') && !file.exists()))
            return fail(ProblemId::SerialMissing, peer());
        if (m_port.error() != QSerialPort::PermissionError)
            return fail(ProblemId::SerialUnusable, peer(), m_port.errorString().toStdString());
        // Qt gives one error for missing rights, a held lock and a busy device.
        if (file.exists() && !(file.isReadable() && file.isWritable()))
            return fail(ProblemId::SerialDenied, peer());
        return fail(ProblemId::SerialBusy, peer());
    }

    Result<> require(bool accepted, const Phrase& refusal) const {
        if (!accepted)
            return fail(ProblemId::SerialUnusable, peer(), refusal);
        return {};
    }

    Result<> configureCharacters() {
        constexpr std::array parities{QSerialPort::NoParity, QSerialPort::EvenParity, QSerialPort::OddParity};
        COILBOX_TRY(require(m_port.setDataBits(static_cast<QSerialPort::DataBits>(m_endpoint.dataBits)),
                            say("it refuses the data bits")));
        COILBOX_TRY(require(m_port.setParity(parities[static_cast<std::size_t>(m_endpoint.parity)]),
                            say("it refuses the parity")));
        COILBOX_TRY(require(m_port.setStopBits(static_cast<QSerialPort::StopBits>(m_endpoint.stopBits)),
                            say("it refuses the stop bits")));
        return require(m_endpoint.rts != RtsControl::Flow || m_port.setFlowControl(QSerialPort::HardwareControl),
                       say("it refuses the RTS flow control"));
    }

    Result<> configure() {
        if (!m_isPseudo)
            COILBOX_TRY(configureCharacters());
        if (m_endpoint.checksParity)
            os::checkParity(m_port.handle());
        // After those: on macOS, each of them would undo a speed that is not a standard one.
        const bool speedSet = m_port.setBaudRate(static_cast<qint32>(m_endpoint.baud));
        if (m_isPseudo) {
            m_switchesRts = m_endpoint.rts == RtsControl::Rs485; // keeps the timing
            return {};
        }
        COILBOX_TRY(require(speedSet, say("it refuses the speed")));
        // Many adapters have no DTR or RTS line, which matters only when RTS has a job.
        m_port.setDataTerminalReady(m_endpoint.dtr);
        if (m_endpoint.rts == RtsControl::Flow)
            return {};
        if (m_endpoint.rts != RtsControl::Rs485) {
            setRts(m_endpoint.rts == RtsControl::High);
            return {};
        }
        if (auto driver = os::enableDriverRs485(m_port.handle(), {m_endpoint.rtsBefore, m_endpoint.rtsAfter})) {
            m_leaveRs485 = std::move(driver->leave);
            if (const auto [before, after] = driver->delays;
                before < m_endpoint.rtsBefore || after < m_endpoint.rtsAfter)
                Q_EMIT warned(Problem(ProblemId::RtsDelayShortened, peer(), before.count(), after.count()));
        }
        m_switchesRts = !m_leaveRs485;
        return require(!m_switchesRts || m_port.setRequestToSend(false), say("it refuses the RTS control"));
    }

    void setRts(bool high) {
        if (!m_isPseudo)
            m_port.setRequestToSend(high);
    }

    void transmit() {
        const auto onLine = m_endpoint.lineTime(m_unsent.size());
        m_port.write(std::exchange(m_unsent, {}));
        m_port.flush();
        // The system has only queued the bytes, so RTS stays up for as long as they take.
        if (m_switchesRts)
            m_releaseTimer.start(std::chrono::ceil<std::chrono::milliseconds>(onLine + m_endpoint.rtsAfter));
    }

    void read() {
        if (!m_reading || !m_port.isOpen() || m_port.bytesAvailable() == 0)
            return;
        const QByteArray data = m_port.readAll();
        Q_EMIT received(viewOf(data));
    }

    void watch() {
        if (os::hasHungUp(m_port.handle()))
            return failLater(Problem(ProblemId::SerialUnplugged, peer()));
        const auto before = std::exchange(m_errors, os::countLineErrors(m_port.handle()));
        if (before && m_errors && before != m_errors)
            Q_EMIT warned(Problem(ProblemId::SerialLineErrors, peer(), m_errors->parity - before->parity,
                                  m_errors->framing - before->framing, m_errors->overrun - before->overrun));
    }

    Endpoint m_endpoint;
    QSerialPort m_port;
    QByteArray m_unsent;
    QTimer m_leadTimer;
    QTimer m_releaseTimer;
    QTimer m_watchTimer;
    std::optional<os::LineErrors> m_errors;
    std::function<void()> m_leaveRs485;
    bool m_isPseudo = false;
    bool m_switchesRts = false;
    bool m_reading = true;
    bool m_discardsOnClose = false;
};

} // namespace

LinkPtr makeSerialLink(const Endpoint& endpoint) {
    return LinkPtr(new SerialLink(endpoint));
}

} // namespace coilbox
