#include "models/recording.h"

namespace coilbox::ui {

Recording::Recording(const Document& document, EngineProxy& engine) : m_document(document), m_engine(engine) {
    connect(&m_watch, &QTimer::timeout, this, &Recording::look);
    connect(&document, &Document::replaced, this, &Recording::stop);
    connect(&document, &Document::edited, this, [this] {
        if (m_document.mode() == Mode::Slave)
            stop();
    });
}

Result<> Recording::start(const QString& path, RecordWhen when, RecordInto into) {
    stop();
    auto started = Recorder::start(path, m_document.config(), when, into);
    COILBOX_TRY(started);
    m_recorder = std::move(*started);
    m_engine.setSampleSink(m_recorder->sink());
    m_engine.post([sink = m_recorder->alarmSink()](Engine& engine) { engine.setAlarmSink(sink); });
    m_watch.start(250);
    look();
    return {};
}

void Recording::stop() {
    if (!m_recorder)
        return;
    m_watch.stop();
    m_engine.setSampleSink({});
    m_engine.post([](Engine& engine) { engine.setAlarmSink({}); });
    m_recorder->finish();
    look();
    m_recorder.reset();
    Q_EMIT changed();
}

void Recording::look() {
    const RecordingStatus before = std::exchange(m_status, m_recorder->status());
    if (m_status.problem && m_status.problem != before.problem)
        Q_EMIT failed(*m_status.problem);
    Q_EMIT changed();
}

} // namespace coilbox::ui
