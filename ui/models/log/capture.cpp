#include "models/log/capture.h"

#include <QDeadlineTimer>

namespace coilbox::ui {

Capture::Capture() {
    connect(&m_steps, &QTimer::timeout, this, &Capture::step);
}

void Capture::open(std::unique_ptr<TrafficReader> reader, const QString& name) {
    m_reader = std::move(reader);
    m_name = name;
    m_flaw.reset();
    m_cancelled = false;
    log.clear();
    m_steps.start(0);
    Q_EMIT switched();
}

// In slices, so that the window stays alive and Cancel can be pressed.
void Capture::step() {
    const QDeadlineTimer slice(20);
    bool more = true;
    while (more && !slice.hasExpired())
        more = m_reader->readSome();
    if (!more)
        m_steps.stop();
    takeChanges();
}

void Capture::takeChanges() {
    Changes changes = m_reader->journal.take();
    std::erase_if(changes.log, [](const LogEntry& entry) { return entry.kind == LogKind::Event; });
    log.append(changes.log);
    for (const ProblemCount& count : changes.problems) {
        if (count.latest.is(ProblemKind::Input) && !(m_flaw && m_flaw->id == ProblemId::CaptureCutShort))
            m_flaw = count.latest;
    }
    Q_EMIT progressed();
    if (!isReading())
        Q_EMIT finished();
}

void Capture::cancel() {
    if (!isReading())
        return;
    m_steps.stop();
    m_cancelled = true;
    m_reader->finish();
    takeChanges();
}

void Capture::close() {
    m_steps.stop();
    m_reader.reset();
    log.clear();
    Q_EMIT switched();
}

} // namespace coilbox::ui
