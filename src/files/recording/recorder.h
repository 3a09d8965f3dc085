#pragma once

#include "engine/api/sample.h"

#include <QThread>

namespace coilbox {

enum class RecordWhen { EveryPass, OnChange };
// For each device, "plant.csv" becomes "plant-Pump 1.csv".
enum class RecordInto { OneFile, FilePerDevice };

struct RecordingStatus {
    std::uint64_t written = 0; // passes
    std::uint64_t lost = 0;
    std::optional<Problem> problem; // for as long as it lasts
};

// Writes samples to a CSV or SQLite file, in a thread of its own.
class Recorder {
public:
    // SQLite for a name that ends in .sqlite, .sqlite3 or .db. An existing recording is appended to.
    static Result<std::unique_ptr<Recorder>> start(const QString& path, const Configuration& config, RecordWhen when,
                                                   RecordInto into = RecordInto::OneFile);
    ~Recorder() { finish(); }

    // For the engine. It may outlive the recorder, and then drops what it gets.
    SampleSink sink() const;
    AlarmSink alarmSink() const;
    RecordingStatus status() const;
    // Writes what is waiting, and closes the file.
    void finish();

private:
    class Queue;
    Recorder() = default;

    std::shared_ptr<Queue> m_queue;
    std::unique_ptr<QThread> m_thread;
};

} // namespace coilbox
