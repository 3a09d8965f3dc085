#include "system/system.h"
#include "transport/listener.h"
#include "transport/tcp_link.h"

#include <QNetworkProxy>
#include <QTcpServer>
#include <QTcpSocket>
#include <QTimer>

namespace coilbox {
namespace {

class TcpListener final : public Listener {
public:
    TcpListener(const Endpoint& endpoint, Callbacks callbacks) : Listener(endpoint, std::move(callbacks)) {}

private:
    tl::expected<std::uint16_t, Refusal> listenOn(const QHostAddress& address, std::uint16_t port) override {
        os::allowDescriptors(4 * mostConnections); // the usual 1024 is below our limit
        auto* server = new QTcpServer(this);
        server->setProxy(QNetworkProxy::NoProxy);
        server->setListenBacklogSize(static_cast<int>(mostConnections));
        if (!server->listen(address, port))
            return tl::unexpected(Refusal{server->serverError(), server->errorString()});
        connect(server, &QTcpServer::newConnection, this, [this, server] {
            while (QTcpSocket* socket = server->nextPendingConnection())
                accept(socket);
        });
        // After an error, Qt pauses accepting for good.
        connect(server, &QTcpServer::acceptError, this, [this, server] {
            m_callbacks.warned(Problem(ProblemId::CannotAccept, server->errorString().toStdString()));
            QTimer::singleShot(std::chrono::milliseconds(200), server, &QTcpServer::resumeAccepting);
        });
        return server->serverPort();
    }

    // With no descriptor left at all, Qt spins on the waiting connection and says nothing.
    void accept(QTcpSocket* socket) {
        if (os::hasSpareDescriptors(socket->socketDescriptor()))
            return m_callbacks.accepted(adoptTcpSocket(socket, m_endpoint.noDelay));
        delete socket;
        m_callbacks.warned(Problem(ProblemId::CannotAccept, "no file descriptor is left"));
    }
};

} // namespace

std::unique_ptr<Listener> makeTcpListener(const Endpoint& endpoint, Listener::Callbacks callbacks) {
    return std::make_unique<TcpListener>(endpoint, std::move(callbacks));
}

} // namespace coilbox
