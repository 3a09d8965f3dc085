#include "files/recording/reader.h"

#include "files/csv.h"
#include "files/recording/alarm_list.h"
#include "files/recording/store.h"
#include "files/text_file.h"
#include "registers/values/text.h"

#include <QDateTime>
#include <QDir>
#include <QFile>
#include <QFileInfo>
#include <QIODevice>

namespace coilbox {

Timestamp recordedTime(const QString& iso) {
    const QDateTime time = QDateTime::fromString(iso, Qt::ISODateWithMs);
    // Nanoseconds do not reach much further, and differences between times must fit too.
    const bool fits = time.isValid() && time.date().year() >= 1970 && time.date().year() <= 2200;
    return fits ? Timestamp(Milliseconds(time.toMSecsSinceEpoch())) : Timestamp();
}

Result<RecordedValues> readRecording(const QString& path) {
    QFile file(path);
    const bool isDatabase = file.open(QIODevice::ReadOnly) && file.peek(16).startsWith("SQLite format 3");
    Result<RecordedValues> read =
        isDatabase ? readSqliteRecording(path) : readFileBytes(path).and_then(readCsvRecording);
    if (read && !isDatabase && QFileInfo(alarmListBeside(path)).isFile())
        read->alarms = alarmsInCsv(readTextFile(alarmListBeside(path)).value_or(""));
    if (read && read->warning)
        read->warning = read->warning->at(path.toStdString());
    return inFile(path, std::move(read));
}

RecordingSource recordingsBeside(const QString& configurationPath) {
    const QString folder =
        configurationPath.isEmpty() ? QDir::currentPath() : QFileInfo(configurationPath).absolutePath();
    return [folder](const std::string& path) {
        return readRecording(QDir(folder).filePath(QString::fromStdString(path)));
    };
}

} // namespace coilbox
