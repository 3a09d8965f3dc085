#pragma once

#include "protocol/problem.h"

#include <QByteArray>
#include <QString>

#include <functional>

class QIODevice;

namespace coilbox {

inline constexpr qint64 largestTextFile = qint64{128} << 20;

// At most largestTextFile of them.
Result<QByteArray> readFileBytes(const QString& path);

// The file's text as UTF-8 with line feeds, whatever it was saved as.
Result<std::string> readTextFile(const QString& path);

// Goes by the byte-order mark, then by the look of UTF-16, then UTF-8 if it is valid, then by an XML declaration, and
// last takes windows-1252.
Result<std::string> decodeText(const QByteArray& bytes);

// These have no content to keep, no size and no position, and must never be replaced.
bool isPipeOrDevice(const QString& path);

// Replaces the file in one step, so that a failure leaves the old one whole. A symbolic link's target is replaced, and
// a pipe or a device is written into.
Result<> writeFileAtomically(const QString& path, std::string_view content);
// The same for content of any size. `writeParts` returns whether all its writes succeeded.
Result<> writeFileInParts(const QString& path, const std::function<bool(QIODevice&)>& writeParts);

// For a file that is written at the end of long work.
Result<> checkWritable(const QString& path);

// Puts a file's name in front of a problem's place.
template <typename T>
Result<T> inFile(const QString& path, Result<T> result) {
    if (!result)
        return fail(result.error().at(path.toStdString()));
    return result;
}

inline Phrase lineName(std::size_t line) {
    return say("line %1", line);
}

} // namespace coilbox
