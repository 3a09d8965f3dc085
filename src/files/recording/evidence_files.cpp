#include "files/recording/evidence_files.h"

#include "files/capture/writer.h"
#include "files/recording/alarm_list.h"
#include "files/recording/store.h"
#include "files/text_file.h"

#include <QDir>
#include <QRegularExpression>
#include <QThreadPool>

namespace coilbox {
namespace {

constexpr qsizetype mostEvidenceFiles = 3000;

// Only files with the very names that we give are ever deleted, the oldest first.
void makeRoom(const QDir& folder, const Evidence& coming) {
    static const QRegularExpression ours(QStringLiteral(R"(^alarm-\d{8}T\d{9}Z\.(pcap|csv|alarms\.csv)$)"));
    QFileInfoList files = folder.entryInfoList(QDir::Files | QDir::NoSymLinks, QDir::Name);
    files.removeIf([](const QFileInfo& file) { return !ours.match(file.fileName()).hasMatch(); });
    qint64 excess = static_cast<qint64>(coming.bytes) - qint64{coming.config->logging.alarmMegabytes} * 1'000'000;
    for (const QFileInfo& file : files)
        excess += file.size();
    qsizetype count = files.size();
    QString deleted;
    for (const QFileInfo& file : files) {
        const bool isNeeded = excess > 0 || count > mostEvidenceFiles || file.baseName() == deleted;
        const qint64 size = file.size();
        if (isNeeded && file.baseName().toStdString() != coming.name && QFile::remove(file.filePath())) {
            excess -= size;
            --count;
            deleted = file.baseName();
        }
    }
}

class EvidenceWriter {
public:
    EvidenceWriter(QString base, std::function<void(const Problem&)> failed)
        : m_base(std::move(base)), m_failed(std::move(failed)) {
        m_thread.setMaxThreadCount(1);
    }

    void push(Evidence part) {
        m_thread.start([this, shared = std::make_shared<Evidence>(std::move(part))] {
            if (const Result<> written = write(*shared); !written && !std::exchange(m_hasFailed, true))
                m_failed(written.error());
            if (shared->isLast) {
                m_capture.reset();
                m_values.reset();
                m_hasFailed = false;
            }
        });
    }

private:
    Result<> write(Evidence& part) {
        const QDir folder(alarmFolderOf(part.config->logging, m_base));
        const QString start = folder.filePath(QString::fromStdString(part.name));
        folder.mkpath(QStringLiteral("."));
        makeRoom(folder, part);
        if (!m_capture)
            COILBOX_TRY(CaptureWriter::create(start + ".pcap").map([this](CaptureWriter made) {
                m_capture = std::move(made);
            }));
        for (const LogEntry& entry : part.traffic)
            m_capture->add(entry);
        COILBOX_TRY(m_capture->flush());
        if (!part.alarms.empty())
            COILBOX_TRY(inFile(start, appendAlarms(alarmListBeside(start + ".csv"), part.alarms)));
        std::vector<MarkedSample> samples;
        for (Sample& sample : part.samples) {
            if (hasRecordedRegisters(*sample.device))
                samples.push_back({std::move(sample), {}});
        }
        if (samples.empty())
            return {};
        if (!m_values)
            COILBOX_TRY(openRecording(start + ".csv", *part.config).map([this](std::unique_ptr<RecordingStore> made) {
                m_values = std::move(made);
            }));
        COILBOX_TRY(inFile(start + ".csv", m_values->write(samples)));
        const std::optional<Problem> omission = m_values->omission();
        return omission ? fail(omission->at((start + ".csv").toStdString())) : Result<>();
    }

    QString m_base;
    std::function<void(const Problem&)> m_failed;
    std::optional<CaptureWriter> m_capture;
    std::unique_ptr<RecordingStore> m_values;
    bool m_hasFailed = false;
    QThreadPool m_thread; // last, so that its work is over before the rest goes
};

} // namespace

QString alarmFolderOf(const Logging& logging, const QString& base) {
    return QDir::cleanPath(QDir(base).absoluteFilePath(QString::fromStdString(logging.alarmFolder)));
}

Result<> checkAlarmFolder(const Configuration& config, const QString& base) {
    if (std::ranges::none_of(config.alarms, [](const AlarmRule& rule) { return rule.enabled && rule.keepsEvidence; }))
        return {};
    const QString wanted = alarmFolderOf(config.logging, base);
    QFileInfo nearest(wanted);
    while (!nearest.exists() && nearest.path() != nearest.filePath())
        nearest = QFileInfo(nearest.path());
    if (nearest.isDir() && nearest.isWritable())
        return {};
    return fail(Problem(ProblemId::CannotWrite, say("the folder for the evidence of alarms cannot be made or written"))
                    .at(wanted.toStdString()));
}

EvidenceSink evidenceFilesIn(const QString& base, std::function<void(const Problem&)> failed) {
    return [writer = std::make_shared<EvidenceWriter>(base, std::move(failed))](Evidence part) {
        writer->push(std::move(part));
    };
}

} // namespace coilbox
