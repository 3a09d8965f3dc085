#include "transport/certificates.h"
#include "transport/tcp_listener.h"
#include "transport/tls_link.h"

#include <deque>
#include <utility>

namespace coilbox {
namespace {

constexpr std::chrono::seconds longestHandshake{5};
// Past this, the oldest goes, so that clients which stall cannot keep others out.
constexpr std::size_t mostHandshakes = 256;

// One client, from its connection until it is trusted or dropped.
class Handshake final : public QObject {
public:
    using Done = std::function<void(Handshake&, const std::optional<Problem>&)>;

    Handshake(QSslSocket* accepted, const TlsSettings& settings, QObject* parent, Done done)
        : QObject(parent), socket(accepted), m_settings(settings), m_done(std::move(done)),
          m_peer(hostAndPortText(hostText(socket->peerAddress()), socket->peerPort())) {
        socket->setParent(this);
        connect(socket, &QSslSocket::readyRead, this, &Handshake::begin);
        connect(socket, &QSslSocket::sslErrors, this, [this](const QList<QSslError>& errors) {
            m_errors = errors;
            if (judge())
                socket->ignoreSslErrors();
        });
        connect(socket, &QSslSocket::encrypted, this, [this] {
            if (!m_settings.verifiesPeer() || judge())
                end(std::nullopt);
        });
        connect(socket, &QSslSocket::errorOccurred, this, [this] {
            giveUp(m_hasBegun ? socket->errorString().toStdString() : say("it left without a handshake"));
        });
        QTimer::singleShot(longestHandshake, this, [this] { giveUp(say("it stalled in the handshake")); });
    }

    void giveUp(const Phrase& why) { end(Problem(ProblemId::TlsHandshake, m_peer, why)); }

    QSslSocket* const socket;

private:
    void begin() {
        constexpr char handshakeRecord = 0x16;
        if (std::exchange(m_hasBegun, true))
            return;
        if (socket->peek(1).startsWith(handshakeRecord))
            return socket->startServerEncryption();
        // A fatal alert, "unexpected message", from which a master can tell what this port wants.
        socket->readAll();
        socket->write(QByteArray::fromHex("1503030002020a"));
        socket->flush();
        end(Problem(ProblemId::TlsPlainClient, m_peer));
    }

    bool judge() {
        const Result<> verdict = judgeCertificate(socket->peerCertificate(), m_errors, m_settings, m_peer);
        if (!verdict)
            end(verdict.error());
        return verdict.has_value();
    }

    void end(const std::optional<Problem>& problem) {
        socket->disconnect(this);
        if (const Done done = std::exchange(m_done, nullptr))
            done(*this, problem);
        deleteLater();
    }

    const TlsSettings& m_settings;
    Done m_done;
    std::string m_peer;
    QList<QSslError> m_errors;
    bool m_hasBegun = false;
};

class TlsListener final : public TcpListener {
public:
    using TcpListener::TcpListener;
    // A socket that is destroyed still has things to report.
    ~TlsListener() override {
        for (const Handshake* handshake : m_handshakes)
            handshake->socket->disconnect(handshake);
    }

    void start() override {
        const Result<QSslConfiguration> configuration = tlsConfigurationFor(m_endpoint.tls);
        if (!configuration) {
            QMetaObject::invokeMethod(
                this, [this, problem = configuration.error()] { m_callbacks.listening(fail(problem)); },
                Qt::QueuedConnection);
            return;
        }
        m_configuration = *configuration;
        if (!m_endpoint.tls.verifiesPeer())
            m_configuration.setPeerVerifyMode(QSslSocket::VerifyNone);
        // Each connection has a context of its own, in which no earlier session could be resumed.
        m_configuration.setSslOption(QSsl::SslOptionDisableSessionTickets, true);
        TcpListener::start();
    }

private:
    QTcpSocket* makeSocket() override {
        auto* socket = new QSslSocket;
        socket->setSslConfiguration(m_configuration);
        return socket;
    }

    void accept(QTcpSocket* socket) override {
        if (m_handshakes.size() >= mostHandshakes)
            m_handshakes.front()->giveUp(say("too many others were waiting"));
        socket->setSocketOption(QAbstractSocket::LowDelayOption, 1);
        m_handshakes.push_back(new Handshake(static_cast<QSslSocket*>(socket), m_endpoint.tls, this,
                                             std::bind_front(&TlsListener::finish, this)));
    }

    void finish(Handshake& handshake, const std::optional<Problem>& problem) {
        std::erase(m_handshakes, &handshake);
        if (problem)
            return m_callbacks.warned(*problem);
        const PeerIdentity identity =
            m_endpoint.tls.verifiesPeer() ? identityIn(handshake.socket->peerCertificate()) : PeerIdentity();
        m_callbacks.accepted(LinkPtr(new TlsLink(handshake.socket, m_endpoint.noDelay, identity)));
    }

    QSslConfiguration m_configuration;
    std::deque<Handshake*> m_handshakes;
};

} // namespace

std::unique_ptr<Listener> makeTlsListener(const Endpoint& endpoint, Listener::Callbacks callbacks) {
    return std::make_unique<TlsListener>(endpoint, std::move(callbacks));
}

} // namespace coilbox
