#include "files/recording/recorder.h"

#include "files/recording/store.h"
#include "files/text_file.h"
#include "registers/presentation.h"

#include <condition_variable>
#include <future>
#include <mutex>

#include <QFileInfo>

namespace coilbox {
namespace {

constexpr std::size_t mostWaitingReadings = 2'000'000;
// Samples gather for this long, so that fast polling costs few writes.
constexpr Milliseconds gatheringTime{100};

bool isSame(const Reading& one, const Reading& other) {
    return one.qualityName() == other.qualityName() &&
           (!one.isCurrent() || (sameValue(*one.value, *other.value) && one.exponent == other.exponent));
}

Result<std::unique_ptr<RecordingStore>> openStore(const QString& path, const Configuration& config, RecordInto into) {
    if (std::ranges::none_of(config.devices, hasRecordedRegisters))
        return fail(ProblemId::NothingToRecord);
    return into == RecordInto::OneFile ? openRecording(path, config) : openRecordingPerDevice(path, config);
}

} // namespace

Result<std::unique_ptr<RecordingStore>> openRecording(const QString& path, const Configuration& config) {
    const bool sqlite = QStringList{"sqlite", "sqlite3", "db"}.contains(QFileInfo(path).suffix(), Qt::CaseInsensitive);
    return inFile(path, sqlite ? openSqliteRecording(path) : openCsvRecording(path, config));
}

std::string recordedValue(const Register& reg, const Reading& reading) {
    if (!reading.isCurrent())
        return {};
    const auto number = scaledNumber(reg, *reading.value, reading.exponent);
    return number ? number->toString() : rawText(*reading.value);
}

class Recorder::Queue {
public:
    void push(Sample sample) {
        const std::lock_guard lock(m_mutex);
        if (m_closed)
            return;
        if (m_readings > mostWaitingReadings) {
            ++m_status.lost;
            m_overran = true;
            return;
        }
        m_readings += sample.readings.size() + 1;
        m_waiting.push_back(std::move(sample));
        if (m_waiting.size() == 1)
            m_wakeUp.notify_one();
    }

    void push(const AlarmEvent& event) {
        const std::lock_guard lock(m_mutex);
        if (m_closed || m_alarms.size() >= 2 * mostListedAlarms)
            return;
        m_alarms.push_back(event);
        m_wakeUp.notify_one();
    }

    void close() {
        const std::lock_guard lock(m_mutex);
        m_closed = true;
        m_wakeUp.notify_one();
    }

    RecordingStatus status() const {
        const std::lock_guard lock(m_mutex);
        return m_status;
    }

    void drainInto(RecordingStore& store, const QString& path, RecordWhen when) {
        for (bool closed = false; !closed;) {
            std::unique_lock lock(m_mutex);
            m_wakeUp.wait(lock, [this] { return m_closed || !m_waiting.empty() || !m_alarms.empty(); });
            closed = m_wakeUp.wait_for(lock, gatheringTime, [this] { return m_closed; });
            std::vector<Sample> taken = std::exchange(m_waiting, {});
            if (m_unwrittenAlarms.size() < 2 * mostListedAlarms)
                m_unwrittenAlarms.insert(m_unwrittenAlarms.end(), m_alarms.begin(), m_alarms.end());
            m_alarms.clear();
            m_readings = 0;
            lock.unlock();

            const std::optional<Problem> alarmFailure = writeAlarms(store, path);
            const std::vector<MarkedSample> samples = marked(std::move(taken), when);
            if (samples.empty())
                continue;
            const Result<> written = store.write(samples);
            if (!written)
                m_last.clear(); // so that the next pass is recorded whole
            lock.lock();
            (written ? m_status.written : m_status.lost) += samples.size();
            const bool overran = std::exchange(m_overran, false);
            m_status.problem =
                !written  ? Problem(ProblemId::RecordingFailed, written.error().values.at(0)).at(path.toStdString())
                : overran ? Problem(ProblemId::RecordingFailed, say("the disk is slower than the polling"))
                : alarmFailure ? alarmFailure
                               : store.omission();
        }
    }

private:
    // Those that fail are tried again with the next samples.
    std::optional<Problem> writeAlarms(RecordingStore& store, const QString& path) {
        const Result<> written = m_unwrittenAlarms.empty() ? Result<>() : store.writeAlarms(m_unwrittenAlarms);
        if (written) {
            m_unwrittenAlarms.clear();
            return std::nullopt;
        }
        const std::lock_guard lock(m_mutex);
        return m_status.problem =
                   Problem(ProblemId::RecordingFailed, written.error().values.at(0)).at(path.toStdString());
    }

    std::vector<MarkedSample> marked(std::vector<Sample> samples, RecordWhen when) {
        std::vector<MarkedSample> kept;
        for (Sample& sample : samples) {
            Sample& last = m_last[sample.device->name];
            const bool compares = when == RecordWhen::OnChange && last.device &&
                                  (last.device == sample.device || *last.device == *sample.device);
            std::vector<bool> isWanted(sample.readings.size());
            for (std::size_t i = 0; i < isWanted.size(); ++i)
                isWanted[i] = isRecorded(sample.device->model.registers[i]) &&
                              !(compares && isSame(sample.readings[i], last.readings[i]));
            if (std::find(isWanted.begin(), isWanted.end(), true) == isWanted.end())
                continue;
            if (when == RecordWhen::OnChange)
                last = sample;
            kept.push_back({std::move(sample), std::move(isWanted)});
        }
        return kept;
    }

    mutable std::mutex m_mutex;
    std::condition_variable m_wakeUp;
    std::vector<Sample> m_waiting;
    std::vector<AlarmEvent> m_alarms;
    std::size_t m_readings = 0;
    RecordingStatus m_status;
    bool m_closed = false;
    bool m_overran = false;
    // Only the writing thread uses these.
    std::map<std::string, Sample> m_last;
    std::vector<AlarmEvent> m_unwrittenAlarms;
};

Result<std::unique_ptr<Recorder>> Recorder::start(const QString& path, const Configuration& config, RecordWhen when,
                                                  RecordInto into) {
    std::unique_ptr<Recorder> recorder(new Recorder);
    recorder->m_queue = std::make_shared<Queue>();
    // A database belongs to the thread that opened it.
    const auto opened = std::make_shared<std::promise<Result<>>>();
    recorder->m_thread.reset(QThread::create([queue = recorder->m_queue, opened, &config, path, when, into] {
        const auto store = openStore(path, config, into);
        opened->set_value(store ? Result<>() : fail(store.error()));
        if (store)
            queue->drainInto(**store, path, when);
    }));
    std::future<Result<>> outcome = opened->get_future();
    recorder->m_thread->start();
    COILBOX_TRY(outcome.get());
    return recorder;
}

SampleSink Recorder::sink() const {
    return [queue = m_queue](Sample sample) { queue->push(std::move(sample)); };
}

AlarmSink Recorder::alarmSink() const {
    return [queue = m_queue](const AlarmEvent& event) { queue->push(event); };
}

RecordingStatus Recorder::status() const {
    return m_queue->status();
}

void Recorder::finish() {
    m_queue->close();
    m_thread->wait();
}

} // namespace coilbox
