#include "transport/certificates.h"

#include <QDir>
#include <QFile>
#include <QFileInfo>
#include <QSslCertificateExtension>
#include <QSslKey>
#include <QSslSocket>

namespace coilbox {
namespace {

constexpr qint64 largestPemFile = qint64{1} << 20;
constexpr QLatin1String roleOid("1.3.6.1.4.1.50316.802.1");

Result<QByteArray> readPem(const std::string& path, const TlsSettings& settings) {
    const QString given = QString::fromStdString(path);
    const QString beside = QDir(QString::fromStdString(settings.folder)).filePath(given);
    QFile file(QFileInfo::exists(beside) ? beside : given);
    if (QFileInfo(file).exists() && !QFileInfo(file).isFile())
        return fail(ProblemId::TlsFile, path, say("it is no ordinary file"));
    if (!file.open(QIODevice::ReadOnly))
        return fail(ProblemId::TlsFile, path, file.errorString().toStdString());
    if (file.size() > largestPemFile)
        return fail(ProblemId::TlsFile, path, say("it is larger than 1 MB"));
    return file.readAll();
}

Result<QList<QSslCertificate>> readCertificates(const std::string& path, const TlsSettings& settings) {
    const Result<QByteArray> content = readPem(path, settings);
    COILBOX_TRY(content);
    QList<QSslCertificate> certificates =
        QSslCertificate::fromData(*content, content->contains("-----BEGIN") ? QSsl::Pem : QSsl::Der);
    if (certificates.isEmpty())
        return fail(ProblemId::TlsFile, path, say("it holds no certificate"));
    return certificates;
}

Result<QSslKey> readKey(const std::string& path, const TlsSettings& settings) {
    const Result<QByteArray> content = readPem(path, settings);
    COILBOX_TRY(content);
    // OpenSSL would ask for it on the terminal.
    if (content->contains("ENCRYPTED"))
        return fail(ProblemId::TlsFile, path, say("the key has a passphrase"));
    for (const QSsl::KeyAlgorithm algorithm : {QSsl::Rsa, QSsl::Ec}) {
        if (QSslKey key(*content, algorithm); !key.isNull())
            return key;
    }
    return fail(ProblemId::TlsFile, path, say("it holds no private key of the kind RSA or EC"));
}

// Qt would find out only at the first handshake. A private key's encoding repeats the public one, which ends in its
// point, or in its modulus and a short exponent.
bool belongTogether(const QSslKey& key, const QSslCertificate& certificate) {
    return key.algorithm() == certificate.publicKey().algorithm() &&
           key.toDer().contains(certificate.publicKey().toDer().right(32).left(24));
}

std::string textOf(const QDateTime& time) {
    return time.toUTC().toString(Qt::ISODate).toStdString();
}

} // namespace

Result<QSslConfiguration> tlsConfigurationFor(const TlsSettings& settings) {
    if (!QSslSocket::supportsSsl())
        return fail(ProblemId::TlsFile, "Qt", say("its TLS plugin or OpenSSL is not installed"));
    QSslConfiguration configuration = QSslConfiguration::defaultConfiguration();
    configuration.setProtocol(QSsl::TlsV1_2OrLater);
    configuration.setPeerVerifyMode(QSslSocket::VerifyPeer);
    const auto authorities =
        settings.authorities.empty() ? QList<QSslCertificate>() : readCertificates(settings.authorities, settings);
    COILBOX_TRY(authorities);
    configuration.setCaCertificates(*authorities);
    if (settings.certificate.empty())
        return configuration;
    const std::string& keyPath = settings.key.empty() ? settings.certificate : settings.key;
    const Result<QList<QSslCertificate>> chain = readCertificates(settings.certificate, settings);
    COILBOX_TRY(chain);
    const Result<QSslKey> key = readKey(keyPath, settings);
    COILBOX_TRY(key);
    if (!belongTogether(*key, chain->first()))
        return fail(ProblemId::TlsKeyMismatch, keyPath, settings.certificate);
    configuration.setLocalCertificateChain(*chain);
    configuration.setPrivateKey(*key);
    return configuration;
}

Result<> judgeCertificate(const QSslCertificate& certificate, const QList<QSslError>& errors,
                          const TlsSettings& settings, const std::string& peer) {
    if (certificate.isNull())
        return fail(ProblemId::TlsNoCertificate, peer);
    const Bytes fingerprint = toBytes(viewOf(certificate.digest(QCryptographicHash::Sha256)));
    const auto refuse = [&](ProblemId id) {
        return fail(id, peer, "\"" + identityIn(certificate).name + "\"", textOf(certificate.effectiveDate()),
                    textOf(certificate.expiryDate()), fingerprintText(fingerprint));
    };
    const auto isOfDates = [](const QSslError& error) {
        return error.error() == QSslError::CertificateExpired || error.error() == QSslError::CertificateNotYetValid;
    };
    const auto isOfIssuer = [&](const QSslError& error) {
        return error.error() != QSslError::HostNameMismatch && !isOfDates(error);
    };
    const bool isPinned = !settings.fingerprints.empty();
    if (isPinned && std::ranges::count(settings.fingerprints, fingerprint) == 0)
        return refuse(ProblemId::TlsNotPinned);
    const QDateTime now = QDateTime::currentDateTimeUtc();
    if (now < certificate.effectiveDate() || now > certificate.expiryDate())
        return refuse(ProblemId::TlsExpired);
    if (isPinned)
        return {};
    if (settings.authorities.empty() || std::ranges::any_of(errors, isOfIssuer))
        return refuse(ProblemId::TlsUnknownIssuer);
    if (std::ranges::any_of(errors, isOfDates))
        return refuse(ProblemId::TlsExpired);
    return errors.isEmpty() ? Result<>() : refuse(ProblemId::TlsWrongName);
}

PeerIdentity identityIn(const QSslCertificate& certificate) {
    PeerIdentity identity{printable(viewOf(certificate.subjectDisplayName().toUtf8()))};
    std::size_t roles = 0;
    for (const QSslCertificateExtension& extension : certificate.extensions()) {
        // The standard allows one. Of several, none is believed.
        if (extension.oid() == roleOid)
            identity.role = ++roles == 1 ? roleIn(viewOf(extension.value().toByteArray())) : "";
    }
    return identity;
}

std::string roleIn(ByteView der) {
    constexpr std::uint8_t utf8String = 0x0C;
    constexpr std::uint8_t longForm = 0x80;
    if (der.size() < 2 || der[0] != utf8String)
        return {};
    const std::size_t lengthBytes = der[1] > longForm ? der[1] - longForm : 0;
    if (der[1] == longForm || lengthBytes > 2 || der.size() < 2 + lengthBytes)
        return {};
    const std::size_t length = lengthBytes == 0 ? der[1] : lengthBytes == 1 ? der[2] : wordAt(der, 2);
    const ByteView text = der.subspan(2 + lengthBytes);
    return text.size() == length ? printable(text) : "";
}

} // namespace coilbox
