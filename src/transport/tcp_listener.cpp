#include "transport/tcp_listener.h"

#include "system/system.h"
#include "transport/tcp_link.h"

#include <QNetworkProxy>
#include <QTcpServer>

namespace coilbox {

class TcpListener::Server final : public QTcpServer {
public:
    explicit Server(TcpListener& listener) : QTcpServer(&listener), m_listener(listener) {}

private:
    void incomingConnection(qintptr descriptor) override { m_listener.take(descriptor); }

    TcpListener& m_listener;
};

tl::expected<std::uint16_t, Listener::Refusal> TcpListener::listenOn(const QHostAddress& address, std::uint16_t port) {
    os::allowDescriptors(4 * mostConnections); // the usual 1024 is below our limit
    auto* server = new Server(*this);
    server->setProxy(QNetworkProxy::NoProxy);
    server->setListenBacklogSize(static_cast<int>(mostConnections));
    if (!server->listen(address, port))
        return tl::unexpected(Refusal{server->serverError(), server->errorString()});
    // After an error, Qt pauses accepting for good.
    connect(server, &QTcpServer::acceptError, this, [this, server] {
        m_callbacks.warned(Problem(ProblemId::CannotAccept, server->errorString().toStdString()));
        QTimer::singleShot(std::chrono::milliseconds(200), server, &QTcpServer::resumeAccepting);
    });
    return server->serverPort();
}

// With no descriptor left at all, Qt spins on the waiting connection and says nothing.
void TcpListener::take(qintptr descriptor) {
    if (!os::hasSpareDescriptors(descriptor)) {
        os::closeSocket(descriptor);
        return m_callbacks.warned(Problem(ProblemId::CannotAccept, say("no file descriptor is left")));
    }
    std::unique_ptr<QTcpSocket> socket(makeSocket());
    if (socket->setSocketDescriptor(descriptor))
        accept(socket.release());
    else
        os::closeSocket(descriptor);
}

QTcpSocket* TcpListener::makeSocket() {
    return new QTcpSocket;
}

void TcpListener::accept(QTcpSocket* socket) {
    m_callbacks.accepted(LinkPtr(new TcpLink(socket, m_endpoint.noDelay)));
}

std::unique_ptr<Listener> makeTcpListener(const Endpoint& endpoint, Listener::Callbacks callbacks) {
    return std::make_unique<TcpListener>(endpoint, std::move(callbacks));
}

} // namespace coilbox
