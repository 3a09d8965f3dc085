#include "transport/tls_link.h"

#include "transport/certificates.h"

#include <QScopedValueRollback>

namespace coilbox {
namespace {

// With TLS 1.3, a server objects to our certificate only after our side of the handshake is over.
constexpr std::chrono::seconds timeToObject{2};

} // namespace

// Errors are queued, because Qt goes on using the connection after it has reported one.
TlsLink::TlsLink(const Endpoint& endpoint) : TcpLink(endpoint) {
    m_forErrors = Qt::QueuedConnection;
}

TlsLink::TlsLink(QSslSocket* socket, bool noDelay, PeerIdentity identity)
    : TcpLink(socket, noDelay, Qt::QueuedConnection), m_identity(std::move(identity)) {
    connect(socket, &QSslSocket::encryptedBytesWritten, socket, &QSslSocket::bytesWritten);
}

void TlsLink::open() {
    const Result<QSslConfiguration> configuration = tlsConfigurationFor(m_endpoint.tls);
    if (!configuration)
        return failLater(configuration.error());
    m_configuration = *configuration;
    TcpLink::open();
}

QTcpSocket* TlsLink::makeSocket() {
    auto* made = new QSslSocket;
    made->setSslConfiguration(m_configuration);
    made->setPeerVerifyName(QString::fromStdString(m_endpoint.host));
    connect(made, &QSslSocket::sslErrors, this, [this, made](const QList<QSslError>& errors) {
        m_errors = errors;
        if (const Result<> verdict = judgeCertificate(made->peerCertificate(), errors, m_endpoint.tls, peer()); verdict)
            made->ignoreSslErrors();
        else
            m_objection = verdict.error();
    });
    connect(made, &QSslSocket::alertReceived, this,
            [this](QSsl::AlertLevel level, QSsl::AlertType, const QString& text) {
                if (level == QSsl::AlertLevel::Fatal)
                    m_alert = text.toStdString();
            });
    connect(made, &QSslSocket::encrypted, this, &TlsLink::encrypted);
    connect(made, &QSslSocket::encryptedBytesWritten, made, &QSslSocket::bytesWritten);
    return made;
}

void TlsLink::reached() {
    m_isReached = true;
    socket()->startClientEncryption();
}

// Qt says nothing about a certificate that it finds in order, but that need not be the pinned one.
void TlsLink::encrypted() {
    const QSslCertificate certificate = socket()->peerCertificate();
    if (const Result<> verdict = judgeCertificate(certificate, m_errors, m_endpoint.tls, peer()); !verdict)
        return failLater(verdict.error());
    m_identity = identityIn(certificate);
    m_encryptedAt = std::chrono::steady_clock::now();
    becomeOpen();
}

Problem TlsLink::problemOf(QAbstractSocket::SocketError error) const {
    if (m_objection)
        return *m_objection;
    const bool isEarly =
        m_encryptedAt && !hasReceived() && std::chrono::steady_clock::now() < *m_encryptedAt + timeToObject;
    // With TLS 1.2, that is all a server says about a missing certificate.
    const bool mayMissOurs = m_alert == "handshake failure" && m_endpoint.tls.certificate.empty();
    if (isEarly || mayMissOurs || m_alert.find("certificate") != std::string::npos || m_alert == "unknown CA")
        return Problem(ProblemId::TlsRefused, peer(),
                       m_alert.empty() || m_alert == "unknown" ? "" : " (" + m_alert + ")");
    if (!m_isReached || m_encryptedAt)
        return TcpLink::problemOf(error);
    return Problem(ProblemId::TlsHandshake, peer(),
                   error == QAbstractSocket::SocketTimeoutError ? say("it does not answer the handshake")
                   : !m_alert.empty()                           ? say("it answered the handshake with \"%1\"", m_alert)
                   : error == QAbstractSocket::RemoteHostClosedError ? say("it closed the connection in the handshake")
                                                                     : socket()->errorString().toStdString());
}

void TlsLink::send(ByteView bytes) {
    if (!isOpen() || bytes.empty() || !socket()->isEncrypted())
        return;
    socket()->write(charsOf(bytes), static_cast<qint64>(bytes.size()));
    // Flushing also decrypts what has arrived.
    const QScopedValueRollback sending(m_isSending, true);
    socket()->flush();
}

std::size_t TlsLink::unsentSize() const {
    return m_socket ? socket()->bytesToWrite() + socket()->encryptedBytesToWrite() : 0;
}

LinkPtr makeTlsLink(const Endpoint& endpoint) {
    return LinkPtr(new TlsLink(endpoint));
}

} // namespace coilbox
