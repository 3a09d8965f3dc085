#include "transport/link.h"
#include "transport/resolver.h"

#include <QUdpSocket>

namespace coilbox {
namespace {

// The socket is connected, because only then does the system report an unreachable port.
class UdpLink final : public Link {
public:
    explicit UdpLink(const Endpoint& endpoint) : Link(endpoint.address()), m_endpoint(endpoint) {
        connect(&m_socket, &QUdpSocket::readyRead, this, &UdpLink::read);
        connect(&m_socket, &QUdpSocket::connected, this, &Link::opened, Qt::QueuedConnection);
    }

    void open() override {
        findRoutes(m_endpoint, this, [this](Result<QList<Route>> routes) {
            const Result<> bound = routes.and_then(
                [this](const QList<Route>& found) { return bindToRoute(m_socket, found.first(), m_endpoint); });
            if (!bound || isDead())
                return bound ? close() : failLater(bound.error());
            m_socket.connectToHost(routes->first().remote, m_endpoint.port);
            if (m_socket.state() != QAbstractSocket::ConnectedState)
                failLater(Problem(ProblemId::HostUnreachable, peer(), m_socket.errorString().toStdString()));
        });
    }

    void send(ByteView bytes) override {
        if (!isDead() && m_socket.write(charsOf(bytes), static_cast<qint64>(bytes.size())) < 0)
            failLater(Problem(ProblemId::HostUnreachable, peer(), m_socket.errorString().toStdString()));
    }

    bool isDatagram() const override { return true; }

private:
    void close() override { m_socket.abort(); }

    // One read for each signal: asking hasPendingDatagrams() first would swallow the error.
    void read() {
        const qint64 size = m_socket.readDatagram(m_datagram.data(), m_datagram.size());
        if (size > 0)
            Q_EMIT received(viewOf(m_datagram).first(size));
        else if (size < 0 && m_socket.error() != QAbstractSocket::TemporaryError)
            failLater(Problem(ProblemId::UdpUnreachable, peer()));
    }

    Endpoint m_endpoint;
    QUdpSocket m_socket;
    QByteArray m_datagram{65536, Qt::Uninitialized};
};

} // namespace

LinkPtr makeUdpLink(const Endpoint& endpoint) {
    return LinkPtr(new UdpLink(endpoint));
}

} // namespace coilbox
