#include "files/text_file.h"

#include <QFile>
#include <QFileInfo>
#include <QRegularExpression>
#include <QSaveFile>
#include <QStringDecoder>

namespace coilbox {
namespace {

// Without a mark, UTF-16 shows by the zero byte beside each ASCII character.
std::optional<QStringConverter::Encoding> guessUtf16(const QByteArray& bytes) {
    std::array<qsizetype, 2> zeros{};
    const qsizetype sample = std::min<qsizetype>(bytes.size(), 400);
    for (qsizetype i = 0; i < sample; ++i)
        zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    if (std::max(zeros[0], zeros[1]) * 4 <= sample || std::min(zeros[0], zeros[1]) * 8 > sample)
        return std::nullopt;
    return zeros[1] > zeros[0] ? QStringConverter::Utf16LE : QStringConverter::Utf16BE;
}

QString decodeLegacy(const QByteArray& bytes) {
    static const QRegularExpression declaration(QStringLiteral(R"(^\s*<\?xml[^>]*encoding\s*=\s*["']([\w-]+))"));
    const QString declared = declaration.match(QString::fromLatin1(bytes.left(200))).captured(1);
    QStringDecoder decoder(declared.toLatin1().constData());
    if (!decoder.isValid() || declared.startsWith(u"utf", Qt::CaseInsensitive))
        decoder = QStringDecoder("windows-1252");
    return decoder.isValid() ? QString(decoder.decode(bytes)) : QString::fromLatin1(bytes);
}

} // namespace

Result<std::string> decodeText(const QByteArray& bytes) {
    if (bytes.startsWith("PK\x03\x04") || bytes.startsWith("\xD0\xCF\x11\xE0"))
        return fail(ProblemId::SpreadsheetFile);
    auto encoding = QStringConverter::encodingForData(bytes);
    if (!encoding)
        encoding = guessUtf16(bytes);
    QStringDecoder decoder(encoding.value_or(QStringConverter::Utf8), QStringConverter::Flag::Stateless);
    QString text = decoder.decode(bytes);
    if (!encoding && decoder.hasError())
        text = decodeLegacy(bytes);
    // Old DOS programs end a file with Ctrl-Z, and some pad it with zeros.
    while (text.endsWith(QChar(0x1A)) || text.endsWith(QChar(0)))
        text.chop(1);
    if (text.contains(QChar(0)))
        return fail(ProblemId::CannotRead, say("it is not text"));
    text.replace(QLatin1String("\r\n"), QLatin1String("\n")).replace(u'\r', u'\n').remove(QChar::ByteOrderMark);
    return text.toStdString();
}

Result<QByteArray> readFileBytes(const QString& path) {
    QFile file(path);
    if (QFileInfo(path).isDir())
        return fail(ProblemId::CannotRead, say("it is a folder"));
    if (!file.open(QIODevice::ReadOnly))
        return fail(ProblemId::CannotRead, file.errorString().toStdString());
    // A pipe or a device has no size, so the reading is bounded too.
    QByteArray bytes;
    while (file.size() <= largestTextFile && bytes.size() <= largestTextFile) {
        const QByteArray chunk = file.read(1 << 20);
        if (file.error() != QFile::NoError)
            return fail(ProblemId::CannotRead, file.errorString().toStdString());
        if (chunk.isEmpty())
            return bytes;
        bytes += chunk;
    }
    return fail(ProblemId::OverLimit, say("megabytes in a file"), largestTextFile >> 20);
}

Result<std::string> readTextFile(const QString& path) {
    return readFileBytes(path).and_then(decodeText);
}

bool isPipeOrDevice(const QString& path) {
    const QFileInfo file(path);
    return file.exists() && !file.isFile() && !file.isDir();
}

Result<> checkWritable(const QString& path) {
    // A pipe or a device must not be opened just to try it.
    if (isPipeOrDevice(path))
        return QFileInfo(path).isWritable()
                   ? Result<>()
                   : inFile<void>(path, fail(ProblemId::CannotWrite, say("permission denied")));
    QSaveFile trial(path);
    return trial.open(QIODevice::WriteOnly)
               ? Result<>()
               : inFile<void>(path, fail(ProblemId::CannotWrite, trial.errorString().toStdString()));
}

Result<> writeFileInParts(const QString& path, const std::function<bool(QIODevice&)>& writeParts) {
    const auto outcome = [&path](bool written, const QIODevice& file) {
        return written ? Result<>()
                       : inFile<void>(path, fail(ProblemId::CannotWrite, file.errorString().toStdString()));
    };
    if (isPipeOrDevice(path)) {
        QFile stream(path);
        return outcome(stream.open(QIODevice::WriteOnly) && writeParts(stream) && stream.flush(), stream);
    }
    QSaveFile file(path);
    return outcome(file.open(QIODevice::WriteOnly) && writeParts(file) && file.commit(), file);
}

Result<> writeFileAtomically(const QString& path, std::string_view content) {
    const auto size = static_cast<qint64>(content.size());
    if (size > largestTextFile)
        return fail(
            Problem(ProblemId::OverLimit, say("megabytes in a file"), largestTextFile >> 20).at(path.toStdString()));
    return writeFileInParts(path, [&](QIODevice& file) {
        return file.write(QByteArray::fromRawData(std::to_address(content.begin()), size)) == size;
    });
}

} // namespace coilbox
