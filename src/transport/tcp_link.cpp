#include "transport/tcp_link.h"

#include "system/system.h"
#include "transport/listener.h"

#include <QSslSocket>

#include <utility>

namespace coilbox {
namespace {

constexpr qint64 readBufferSize = 16 * 1024L;

Endpoint peerOf(const QTcpSocket& socket, bool noDelay) {
    Endpoint peer;
    peer.host = hostText(socket.peerAddress());
    peer.port = socket.peerPort();
    peer.noDelay = noDelay;
    return peer;
}

} // namespace

TcpLink::TcpLink(const Endpoint& endpoint) : Link(endpoint.address()), m_endpoint(endpoint) {
    m_connectTimer.setSingleShot(true);
    connect(&m_connectTimer, &QTimer::timeout, this,
            [this] { routeFailed(problemOf(QAbstractSocket::SocketTimeoutError)); });
}

TcpLink::TcpLink(QTcpSocket* socket, bool noDelay, Qt::ConnectionType forErrors) : TcpLink(peerOf(*socket, noDelay)) {
    m_forErrors = forErrors;
    m_hasReceived = true; // only a slave's first bytes are judged
    use(socket);
    connected();
}

void TcpLink::open() {
    findRoutes(m_endpoint, this, [this](Result<QList<Route>> routes) {
        if (!routes)
            return failLater(routes.error());
        m_routes = *routes;
        tryNextRoute();
    });
}

void TcpLink::send(ByteView bytes) {
    if (!isOpen() || bytes.empty())
        return;
    if (m_hasPeerFinished)
        return m_sendingHalf->send(bytes);
    // Past Qt's buffer: using it switches a notifier on and off, and costs a turn of the event loop.
    if (unsentSize() == 0)
        bytes = bytes.subspan(os::sendNow(m_socket->socketDescriptor(), bytes));
    if (bytes.empty())
        return;
    append(m_queued, bytes);
    m_socket->write(charsOf(bytes), static_cast<qint64>(bytes.size()));
}

std::size_t TcpLink::unsentSize() const {
    return m_hasPeerFinished && m_sendingHalf ? m_sendingHalf->unsentSize() : m_queued.size();
}

void TcpLink::setDiscardsOnClose(bool discards) {
    // After an orderly close, the system keeps a fixed local port from the same peer for a minute or more.
    discards = discards || m_endpoint.localPort != 0;
    if (m_connected && m_socket && std::exchange(m_resetsOnClose, discards) != discards)
        os::setResetOnClose(m_socket->socketDescriptor(), discards);
}

void TcpLink::outlastPeersSending() {
    if (!m_sendingHalf && isOpen())
        m_sendingHalf = SendingHalf::of(m_socket->socketDescriptor());
}

void TcpLink::setReading(bool reading) {
    if (std::exchange(m_reading, reading) != reading && reading)
        readLater();
}

void TcpLink::close() {
    m_connectTimer.stop();
    m_sendingHalf.reset();
    m_queued.clear();
    if (!m_socket)
        return;
    m_socket->disconnect(this);
    m_socket->abort();
    std::exchange(m_socket, nullptr)->deleteLater();
}

void TcpLink::use(QTcpSocket* socket) {
    m_socket = socket;
    socket->setParent(this);
    socket->setReadBufferSize(readBufferSize);
    connect(socket, &QTcpSocket::readyRead, this, &TcpLink::read);
    connect(
        socket, &QTcpSocket::errorOccurred, this,
        [this, socket](QAbstractSocket::SocketError error) {
            if (socket == m_socket)
                socketFailed(error);
        },
        m_forErrors);
    connect(socket, &QTcpSocket::bytesWritten, this, [this](qint64 count) {
        m_queued.erase(m_queued.begin(), m_queued.begin() + std::min<qint64>(count, std::ssize(m_queued)));
        if (unsentSize() == 0)
            Q_EMIT drained();
    });
}

void TcpLink::tryNextRoute() {
    if (isDead())
        return;
    const Route route = m_routes.takeFirst();
    QTcpSocket* socket = makeSocket();
    socket->setParent(this);
    if (const Result<> bound = bindToRoute(*socket, route, m_endpoint); !bound)
        return routeFailed(bound.error());
    use(socket);
    connect(socket, &QTcpSocket::connected, this, [this] {
        // Retrying a closed local port can hit on it as our own source port, and TCP then connects us to ourselves.
        if (m_socket->localPort() == m_socket->peerPort() && m_socket->localAddress() == m_socket->peerAddress())
            return routeFailed(Problem(ProblemId::ConnectionRefused, peer()));
        m_routes.clear();
        m_firstFailure.reset();
        reached();
    });
    m_connectTimer.start(m_endpoint.connectTimeout);
    socket->connectToHost(route.remote, m_endpoint.port);
}

void TcpLink::connected() {
    m_connected = true;
    m_connectTimer.stop();
    m_socket->setSocketOption(QAbstractSocket::LowDelayOption, m_endpoint.noDelay ? 1 : 0);
    m_socket->setSocketOption(QAbstractSocket::KeepAliveOption, 1);
    TcpLink::setDiscardsOnClose(false);
    offerToReadFirst();
}

void TcpLink::becomeOpen() {
    connected();
    Q_EMIT opened();
}

// The first route's failure is the one to report: later ones are fallbacks such as IPv6 on an IPv4 network.
void TcpLink::routeFailed(const Problem& problem) {
    close();
    m_firstFailure = m_firstFailure.value_or(problem);
    if (m_routes.isEmpty())
        failLater(*m_firstFailure);
    else
        tryNextRoute();
}

Problem TcpLink::problemOf(QAbstractSocket::SocketError error) const {
    if (m_connected)
        return Problem(ProblemId::ConnectionClosed, peer());
    if (error == QAbstractSocket::ConnectionRefusedError)
        return Problem(ProblemId::ConnectionRefused, peer());
    if (error == QAbstractSocket::SocketTimeoutError)
        return Problem(ProblemId::HostUnreachable, peer(),
                       say("no answer within %1 ms", m_endpoint.connectTimeout.count()));
    if (m_endpoint.localPort != 0 &&
        (error == QAbstractSocket::UnknownSocketError || error == QAbstractSocket::AddressInUseError))
        return Problem(ProblemId::CannotBind, say("port %1", m_endpoint.localPort),
                       say("the system still holds an earlier connection from it to %1", peer()));
    return Problem(ProblemId::HostUnreachable, peer(), m_socket->errorString().toStdString());
}

// The header of a TLS alert. As RTU, it would be registers in an odd number of bytes.
std::optional<Problem> TcpLink::objectionTo(ByteView first) const {
    const bool isAlert =
        first.size() > 4 && wordAt(first, 0) == 0x1503 && (first[2] == 1 || first[2] == 3) && wordAt(first, 3) == 2;
    return isAlert ? std::optional(Problem(ProblemId::TlsExpected, peer())) : std::nullopt;
}

void TcpLink::socketFailed(QAbstractSocket::SocketError error) {
    if (error == QAbstractSocket::RemoteHostClosedError && m_sendingHalf && m_sendingHalf->hasPeer())
        peerFinished();
    else if (m_connected)
        failLater(problemOf(error));
    else
        routeFailed(problemOf(error));
}

void TcpLink::peerFinished() {
    m_hasPeerFinished = true;
    // Queued, since the link's owner may close it, and so delete the sending half.
    m_sendingHalf->onDrained = [this] { QMetaObject::invokeMethod(this, &Link::drained, Qt::QueuedConnection); };
    if (!m_queued.empty())
        m_sendingHalf->send(std::exchange(m_queued, {}));
    if (const QByteArray rest = m_socket->readAll(); !rest.isEmpty())
        Q_EMIT received(viewOf(rest));
    Q_EMIT finished();
}

void TcpLink::readLater() {
    QMetaObject::invokeMethod(
        this, [this] { read(); }, Qt::QueuedConnection);
}

void TcpLink::read() {
    if (m_isSending)
        return readLater();
    std::array<char, readBufferSize> buffer; // left uninitialised, for speed
    const qint64 size =
        m_reading && m_connected && m_socket && !m_hasPeerFinished ? m_socket->read(buffer.data(), readBufferSize) : 0;
    if (size <= 0)
        return;
    // TLS may have decrypted more, and does not say so again.
    if (size == readBufferSize && m_socket->bytesAvailable() > 0)
        readLater();
    offerToReadFirst();
    deliver(asBytes(std::string_view(buffer.data(), static_cast<std::size_t>(size))));
}

// Not while Qt holds earlier bytes, which would be overtaken.
void TcpLink::offerToReadFirst() {
    if (!qobject_cast<QSslSocket*>(m_socket) && m_socket->bytesAvailable() == 0)
        offerFirstReader(m_socket->socketDescriptor(), *this);
}

// The end of the stream and errors are left to Qt.
bool TcpLink::readFirst(std::intptr_t socket) {
    std::array<std::uint8_t, readBufferSize> buffer; // left uninitialised: this is the hottest path
    const std::size_t size = m_reading ? os::receiveNow(socket, buffer) : 0;
    if (size > 0)
        deliver(ByteView(buffer).first(size));
    return size > 0;
}

void TcpLink::deliver(ByteView bytes) {
    if (const auto objection = std::exchange(m_hasReceived, true) ? std::nullopt : objectionTo(bytes))
        return failLater(*objection);
    Q_EMIT received(bytes);
}

LinkPtr makeTcpLink(const Endpoint& endpoint) {
    return LinkPtr(new TcpLink(endpoint));
}

} // namespace coilbox
