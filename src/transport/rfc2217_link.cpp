#include "transport/link.h"

#include <QTimer>

#include <utility>

namespace coilbox {
namespace {

// Telnet (RFC 854) and its COM port option (RFC 2217).
enum Command : std::uint8_t { SubEnd = 240, SubBegin = 250, Will = 251, Wont = 252, Do = 253, Dont = 254, Iac = 255 };
enum Option : std::uint8_t { Binary = 0, SuppressGoAhead = 3, ComPort = 44 };
enum PortCommand : std::uint8_t { SetSpeed = 1, SetDataBits, SetParity, SetStopBits, SetControl };
enum Control : std::uint8_t { NoFlow = 1, HardwareFlow = 3, DtrOn = 8, DtrOff, RtsOn = 11, RtsOff };
constexpr std::uint8_t serverReply = 100;
constexpr std::array<std::uint8_t, 3> parityCodes{1, 3, 2};
constexpr std::size_t longestSubnegotiation = 256;

Bytes escaped(ByteView bytes) {
    Bytes result;
    for (const std::uint8_t byte : bytes)
        result.insert(result.end(), byte == Iac ? 2 : 1, byte);
    return result;
}

// A serial port on a server, which takes the line settings from us.
class Rfc2217Link final : public Link {
public:
    explicit Rfc2217Link(const Endpoint& endpoint)
        : Link(endpoint.address()), m_endpoint(endpoint), m_socket(makeTcpLink(endpoint)) {
        m_timer.setSingleShot(true);
        connect(&m_timer, &QTimer::timeout, this, [this] { refuse(say("it did not confirm the speed")); });
        connect(m_socket.get(), &Link::received, this, &Rfc2217Link::hear);
        connect(m_socket.get(), &Link::drained, this, &Link::drained);
        connect(m_socket.get(), &Link::failed, this, &Rfc2217Link::failLater);
        connect(m_socket.get(), &Link::opened, this, [this] {
            m_timer.start(m_endpoint.connectTimeout);
            transmit({Iac, Will, Binary, Iac, Do, Binary, Iac, Will, SuppressGoAhead, Iac, Do, SuppressGoAhead, Iac,
                      Will, ComPort});
        });
    }

    void open() override {
        if (m_endpoint.rts == RtsControl::Rs485)
            return refuse(
                say("it cannot be told to switch RTS for RS-485; set that on the server, and RTS control to High"));
        m_socket->open();
    }

    void send(ByteView bytes) override { transmit(escaped(bytes)); }

    void setDiscardsOnClose(bool discards) override {
        if (m_socket)
            m_socket->setDiscardsOnClose(discards);
    }

    bool discardUnsent() override { return false; }

    void setReading(bool reading) override {
        if (m_socket)
            m_socket->setReading(reading);
    }

    std::size_t unsentSize() const override { return m_socket ? m_socket->unsentSize() : 0; }

private:
    enum class State { Data, AfterIac, AfterVerb, Sub, SubAfterIac };

    void close() override {
        m_timer.stop();
        m_socket.reset();
    }

    void transmit(const Bytes& bytes) {
        if (!isDead())
            m_socket->send(bytes);
    }

    void refuse(const Phrase& why) { failLater(Problem(ProblemId::NoComPortControl, peer(), why)); }

    void hear(ByteView bytes) {
        Bytes data;
        for (const std::uint8_t byte : bytes)
            m_state = step(byte, data);
        if (m_open && !data.empty())
            Q_EMIT received(data);
    }

    State step(std::uint8_t byte, Bytes& data) {
        switch (m_state) {
        case State::Data:
            if (byte == Iac)
                return State::AfterIac;
            data.push_back(byte);
            break;
        case State::AfterIac:
            m_verb = byte;
            m_sub.clear();
            if (byte == Iac)
                data.push_back(byte);
            else if (byte >= SubBegin)
                return byte == SubBegin ? State::Sub : State::AfterVerb;
            break;
        case State::AfterVerb:
            negotiate(byte);
            break;
        case State::Sub:
        case State::SubAfterIac:
            if (m_state == State::Sub && byte == Iac)
                return State::SubAfterIac;
            if (m_state == State::SubAfterIac && byte != Iac) {
                subnegotiated();
                break;
            }
            m_sub.push_back(byte);
            return m_sub.size() < longestSubnegotiation ? State::Sub : State::Data;
        }
        return State::Data;
    }

    void negotiate(std::uint8_t option) {
        if (option == ComPort && m_verb == Do && !std::exchange(m_configured, true))
            configure();
        else if (option == ComPort && m_verb == Dont)
            refuse(say("it declined the option"));
        else if (option == Binary && (m_verb == Dont || m_verb == Wont))
            refuse(say("it refused binary mode, without which it would change some bytes"));
        else if (option != ComPort && option != Binary && option != SuppressGoAhead && (m_verb == Do || m_verb == Will))
            transmit({Iac, m_verb == Do ? Wont : Dont, option});
    }

    Bytes speed() const {
        Bytes bytes;
        appendWord(bytes, m_endpoint.baud >> 16);
        appendWord(bytes, m_endpoint.baud);
        return bytes;
    }

    // The speed goes last, so that its confirmation covers the rest.
    void configure() {
        Bytes commands;
        const auto set = [&](PortCommand command, const Bytes& value) {
            append(commands, Bytes{Iac, SubBegin, ComPort, command});
            append(commands, escaped(value));
            append(commands, Bytes{Iac, SubEnd});
        };
        set(SetDataBits, {m_endpoint.dataBits});
        set(SetParity, {parityCodes[static_cast<std::size_t>(m_endpoint.parity)]});
        set(SetStopBits, {m_endpoint.stopBits});
        set(SetControl, {m_endpoint.rts == RtsControl::Flow ? HardwareFlow : NoFlow});
        set(SetControl, {m_endpoint.dtr ? DtrOn : DtrOff});
        if (m_endpoint.rts == RtsControl::High || m_endpoint.rts == RtsControl::Low)
            set(SetControl, {m_endpoint.rts == RtsControl::High ? RtsOn : RtsOff});
        set(SetSpeed, speed());
        transmit(commands);
    }

    // A server confirms what its port has, which need not be what was asked for.
    void checkConfirmed(std::uint8_t command, std::uint8_t value) {
        constexpr std::array otherParities{
            translatable("it set an unknown parity instead"), translatable("it set no parity instead"),
            translatable("it set odd parity instead"),        translatable("it set even parity instead"),
            translatable("it set mark parity instead"),       translatable("it set space parity instead")};
        if (command == SetDataBits && value != m_endpoint.dataBits)
            m_differences.push_back(say("it set %1 data bits instead", value));
        if (command == SetParity && value != parityCodes[static_cast<std::size_t>(m_endpoint.parity)])
            m_differences.push_back(Phrase::term(otherParities[value < otherParities.size() ? value : 0]));
        // A second stop bit is only a pause, which no receiver minds.
        if (command == SetStopBits && value != m_endpoint.stopBits)
            Q_EMIT warned(Problem(ProblemId::NoComPortControl, peer(), say("it set another number of stop bits")));
        if (m_open)
            refuseDifferences();
    }

    void refuseDifferences() {
        if (!m_differences.empty())
            refuse(Phrase::joining(std::exchange(m_differences, {}), "; "));
    }

    void subnegotiated() {
        if (m_sub.size() == 3 && m_sub[0] == ComPort && m_differences.size() < 8)
            checkConfirmed(static_cast<std::uint8_t>(m_sub[1] - serverReply), m_sub[2]);
        if (m_open || m_sub.size() != 6 || m_sub[0] != ComPort || m_sub[1] != serverReply + SetSpeed)
            return;
        if (toBytes(ByteView(m_sub).last(4)) != speed())
            return refuse(say("it set %1 bit/s instead", wordAt(m_sub, 2) * 65536U + wordAt(m_sub, 4)));
        refuseDifferences();
        if (isDead())
            return;
        m_open = true;
        m_timer.stop();
        QMetaObject::invokeMethod(this, &Link::opened, Qt::QueuedConnection);
    }

    Endpoint m_endpoint;
    LinkPtr m_socket;
    QTimer m_timer;
    State m_state = State::Data;
    std::uint8_t m_verb = 0;
    Bytes m_sub;
    std::vector<Phrase> m_differences;
    bool m_configured = false;
    bool m_open = false;
};

} // namespace

LinkPtr makeRfc2217Link(const Endpoint& endpoint) {
    return LinkPtr(new Rfc2217Link(endpoint));
}

} // namespace coilbox
