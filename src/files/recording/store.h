#pragma once

#include "engine/api/sample.h"

#include <QByteArray>
#include <QString>

namespace coilbox {

// The samples of one write, with the registers that changed since the last one marked.
struct MarkedSample {
    Sample sample;
    std::vector<bool> isWanted;
};

// One format of recording. It is made, used and destroyed in one thread.
class RecordingStore {
public:
    virtual ~RecordingStore() = default;
    // All of the samples are kept, or none. After a failure, the next call tries again.
    virtual Result<> write(std::span<const MarkedSample> samples) = 0;
    // One that has come is written again when it goes.
    virtual Result<> writeAlarms(std::span<const AlarmEvent> events) = 0;
    // Set once a register has turned up that the file has no place for.
    virtual std::optional<Problem> omission() const { return std::nullopt; }
};

// These refuse a file that holds something else, and leave it untouched.
Result<std::unique_ptr<RecordingStore>> openCsvRecording(const QString& path, const Configuration& config);
Result<std::unique_ptr<RecordingStore>> openSqliteRecording(const QString& path);
// In the format that the name's suffix says.
Result<std::unique_ptr<RecordingStore>> openRecording(const QString& path, const Configuration& config);
// If one device's file fails, the others keep their samples.
Result<std::unique_ptr<RecordingStore>> openRecordingPerDevice(const QString& path, const Configuration& config);

inline constexpr std::size_t mostRecordedValues = 10'000'000;
Result<RecordedValues> readCsvRecording(QByteArray bytes);
Result<RecordedValues> readSqliteRecording(const QString& path);
// Timestamp() unless it is a time from 1970 to 2200.
Timestamp recordedTime(const QString& iso);

// File registers are not polled, and the others here are never read.
inline bool isRecorded(const Register& reg) {
    return (reg.location.table < Table::File && !reg.writeOnly) || reg.isComputed();
}

inline bool hasRecordedRegisters(const Device& device) {
    return std::ranges::any_of(device.model.registers, isRecorded);
}

// The shown value in decimal, or a text; empty unless the reading is current.
std::string recordedValue(const Register& reg, const Reading& reading);

} // namespace coilbox
