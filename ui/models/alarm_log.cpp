#include "models/alarm_log.h"

#include "files/recording/evidence_files.h"
#include "style/text.h"

#include <mutex>

namespace coilbox::ui {

// The thread that writes the files may outlast the log.
struct AlarmLog::Postbox {
    std::mutex lock;
    AlarmLog* log = nullptr;
};

AlarmLog::AlarmLog(const Document& document, EngineProxy& engine)
    : m_document(document), m_engine(engine), m_postbox(std::make_shared<Postbox>()) {
    m_postbox->log = this;
    engine.post(&Engine::reportWriteMarks);
    connect(&engine, &EngineProxy::batchArrived, this, &AlarmLog::take);
    connect(&document, &Document::replaced, this, [this] {
        m_events.clear();
        m_writes.clear();
        m_evidenceFolders.clear();
        Q_EMIT changed();
    });
    for (const auto signal : {&Document::fileStateChanged, &Document::edited})
        connect(&document, signal, this, &AlarmLog::followFolder);
    connect(&engine, &EngineProxy::statusChanged, this, &AlarmLog::followFolder);
    followFolder();
}

AlarmLog::~AlarmLog() {
    const std::scoped_lock guard(m_postbox->lock);
    m_postbox->log = nullptr;
}

void AlarmLog::followFolder() {
    if (std::exchange(m_base, m_document.folder()) != m_document.folder()) {
        m_engine.post([base = m_base, postbox = m_postbox](Engine& engine) {
            engine.setEvidenceSink(evidenceFilesIn(base, [postbox](const Problem& problem) {
                const std::scoped_lock guard(postbox->lock);
                if (AlarmLog* log = postbox->log)
                    QMetaObject::invokeMethod(log, [log, problem] { Q_EMIT log->failed(problem); });
            }));
        });
    }
    // In the morning it would be too late to learn of it.
    const Result<> state = m_engine.status().running ? checkAlarmFolder(m_document.config(), m_base) : Result<>();
    if (std::exchange(m_folderState, state) && !state)
        Q_EMIT failed(state.error());
}

void AlarmLog::take(const Changes& changes) {
    constexpr std::size_t mostWriteMarks = 10'000;
    m_writes.insert(m_writes.end(), changes.writeMarks.begin(), changes.writeMarks.end());
    while (m_writes.size() > mostWriteMarks)
        m_writes.pop_front();
    for (const auto* list : {&changes.alarms, &changes.worsenedAlarms}) {
        for (const AlarmEvent& event : *list) {
            const auto place = std::ranges::lower_bound(m_events, event.number, {}, &AlarmEvent::number);
            if (place != m_events.end() && place->number == event.number)
                *place = event;
            else if (!event.went) // otherwise it is the last configuration's
                m_events.insert(place, event);
            if (!event.evidence.empty())
                m_evidenceFolders.try_emplace(event.evidence, alarmFolderOf(m_document.config().logging, m_base));
        }
    }
    while (m_events.size() > mostListedAlarms)
        m_events.erase(std::ranges::find_if(m_events, [](const AlarmEvent& each) { return each.went.has_value(); }));
    if (!changes.alarms.empty() || !changes.worsenedAlarms.empty())
        Q_EMIT changed();
}

std::size_t AlarmLog::activeCount() const {
    return std::ranges::count(m_events, AlarmEvent::State::Active, &AlarmEvent::state);
}

void AlarmLog::forgetEnded() {
    std::erase_if(m_events, [](const AlarmEvent& event) { return event.went.has_value(); });
    Q_EMIT changed();
}

QString AlarmLog::evidencePathOf(const AlarmEvent& event) const {
    return event.evidence.empty() ? QString() : m_evidenceFolders.at(event.evidence) + u'/' + toQt(event.evidence);
}

} // namespace coilbox::ui
