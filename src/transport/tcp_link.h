#pragma once

#include "transport/event_dispatcher.h"
#include "transport/link.h"
#include "transport/resolver.h"
#include "transport/sending_half.h"

#include <QTcpSocket>
#include <QTimer>

namespace coilbox {

class TcpLink : public Link, private FirstReader {
public:
    explicit TcpLink(const Endpoint& endpoint);
    // Takes over a socket that a listener accepted. The link is open already.
    TcpLink(QTcpSocket* socket, bool noDelay, Qt::ConnectionType forErrors = Qt::DirectConnection);

    void open() override;
    void send(ByteView bytes) override;
    void setDiscardsOnClose(bool discards) override;
    bool discardUnsent() override { return false; }
    void outlastPeersSending() override;
    bool hasPeer() const override { return !m_hasPeerFinished || (m_sendingHalf && m_sendingHalf->hasPeer()); }
    void setReading(bool reading) override;
    std::size_t unsentSize() const override;

protected:
    // The steps of opening, for a link that has more to do than to connect.
    virtual QTcpSocket* makeSocket() { return new QTcpSocket; }
    virtual void reached() { becomeOpen(); }
    virtual Problem problemOf(QAbstractSocket::SocketError error) const;
    // Why a connection ends whose first bytes are these.
    virtual std::optional<Problem> objectionTo(ByteView first) const;

    void becomeOpen();
    bool isOpen() const { return m_connected && m_socket && !isDead(); }
    bool hasReceived() const { return m_hasReceived; }

    const Endpoint m_endpoint;
    QTcpSocket* m_socket = nullptr;
    Qt::ConnectionType m_forErrors = Qt::DirectConnection;
    bool m_isSending = false; // nothing is received from inside send()

private:
    void close() override;
    void use(QTcpSocket* socket);
    void tryNextRoute();
    void connected();
    void routeFailed(const Problem& problem);
    void socketFailed(QAbstractSocket::SocketError error);
    void peerFinished();
    void read();
    void readLater();
    void offerToReadFirst();
    bool readFirst(std::intptr_t socket) override;
    void deliver(ByteView bytes);

    QList<Route> m_routes;
    std::optional<Problem> m_firstFailure;
    QTimer m_connectTimer;
    std::unique_ptr<SendingHalf> m_sendingHalf;
    Bytes m_queued; // a copy of what waits in Qt's buffer, which Qt drops when the peer finishes sending
    bool m_hasPeerFinished = false;
    bool m_connected = false;
    bool m_hasReceived = false;
    bool m_reading = true;
    bool m_resetsOnClose = false;
};

} // namespace coilbox
