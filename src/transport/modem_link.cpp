#include "transport/link.h"

#include <QTimer>

namespace coilbox {
namespace {

using namespace std::chrono_literals;

// Dials through a Hayes modem, then passes bytes until the carrier is lost.
class ModemLink final : public Link {
public:
    explicit ModemLink(const Endpoint& endpoint)
        : Link(endpoint.serialPort), m_endpoint(endpoint), m_port(makeSerialLink(endpoint)) {
        m_timer.setSingleShot(true);
        connect(&m_timer, &QTimer::timeout, this, &ModemLink::timedOut);
        connect(m_port.get(), &Link::opened, this, [this] { initialise(); });
        connect(m_port.get(), &Link::received, this, &ModemLink::hear);
        connect(m_port.get(), &Link::warned, this, &Link::warned);
        connect(m_port.get(), &Link::drained, this, &Link::drained);
        connect(m_port.get(), &Link::failed, this, &ModemLink::failLater);
    }

    void open() override { m_port->open(); }

    void send(ByteView bytes) override {
        if (m_stage == Stage::Online && !isDead())
            m_port->send(bytes);
    }

    void setDiscardsOnClose(bool discards) override {
        if (m_port)
            m_port->setDiscardsOnClose(discards);
    }

    bool discardUnsent() override { return !m_port || m_port->discardUnsent(); }

    void setReading(bool reading) override {
        if (m_port)
            m_port->setReading(reading);
    }

    std::size_t unsentSize() const override { return m_port ? m_port->unsentSize() : 0; }

private:
    enum class Stage { Initialising, Escaping, HangingUp, Dialling, Online };

    void close() override {
        m_timer.stop();
        m_port.reset();
    }

    void command(Stage stage, const std::string& text, std::chrono::milliseconds patience) {
        m_stage = stage;
        m_timer.start(patience);
        m_port->send(asBytes(text));
    }

    void initialise() { command(Stage::Initialising, m_endpoint.modemInit + "\r", 2s); }

    // A modem that ignores commands may still be online from an earlier call.
    void timedOut() {
        if (m_stage == Stage::Initialising && !std::exchange(m_escaped, true))
            command(Stage::Escaping, "+++", 2s);
        else
            failLater(Problem(ProblemId::DialFailed, peer(),
                              m_stage == Stage::Dialling ? say("nothing to the call") : say("nothing")));
    }

    void hear(ByteView bytes) {
        m_text.append(charsOf(bytes), static_cast<qsizetype>(bytes.size()));
        if (m_stage == Stage::Online) {
            constexpr std::string_view lost = "\r\nNO CARRIER\r\n";
            if (m_text.contains(lost.data()))
                return failLater(Problem(ProblemId::DialFailed, peer(), "NO CARRIER"));
            m_text = m_text.right(lost.size());
            Q_EMIT received(bytes);
            return;
        }
        for (qsizetype end = m_text.indexOf('\n'); end >= 0 && !isDead(); end = m_text.indexOf('\n')) {
            const QByteArray line = m_text.first(end).trimmed();
            m_text.remove(0, end + 1);
            result(line);
        }
        m_text = m_text.right(256);
    }

    void result(const QByteArray& line) {
        if (m_stage == Stage::Dialling && line.startsWith("CONNECT")) {
            m_stage = Stage::Online;
            m_timer.stop();
            m_text.clear();
            Q_EMIT opened();
        } else if (line == "OK" && m_stage == Stage::Initialising) {
            const bool hasMethod = std::string_view("TPtp").find(m_endpoint.dialNumber[0]) != std::string_view::npos;
            command(Stage::Dialling, (hasMethod ? "ATD" : "ATDT") + m_endpoint.dialNumber + "\r",
                    m_endpoint.dialTimeout);
        } else if (line == "OK" && m_stage == Stage::Escaping) {
            command(Stage::HangingUp, "ATH0\r", 3s);
        } else if (m_stage == Stage::HangingUp && (line == "OK" || line == "NO CARRIER")) {
            initialise();
        } else if (line == "ERROR" || line == "BUSY" || line.startsWith("NO ")) {
            failLater(Problem(ProblemId::DialFailed, peer(), line.toStdString()));
        }
    }

    Endpoint m_endpoint;
    LinkPtr m_port;
    QTimer m_timer;
    QByteArray m_text;
    Stage m_stage = Stage::Initialising;
    bool m_escaped = false;
};

} // namespace

LinkPtr makeModemLink(const Endpoint& endpoint) {
    return LinkPtr(new ModemLink(endpoint));
}

} // namespace coilbox
