#include "engine/engine_thread.h"

#include "engine/api/timing.h"
#include "transport/event_dispatcher.h"
#include "transport/tls_cleanup.h"

#include <QCoreApplication>

namespace coilbox {

class EngineThread::Worker : public QObject {
public:
    explicit Worker(EngineThread& owner) : m_owner(owner) {}

    // Created on first use, so that its sockets and timers belong to the engine's thread.
    Engine& engine() {
        if (!m_engine) {
            m_engine = std::make_unique<Engine>();
            m_reminder.emplace([this] { deliver(); });
            connect(m_engine.get(), &Engine::changed, this, [this] {
                m_pending = true;
                schedule();
            });
        }
        return *m_engine;
    }

private:
    void schedule() {
        if (m_pending && !m_delivering)
            m_reminder->ringBy(m_lastBatch + batchInterval);
    }

    void deliver() {
        m_delivering = true;
        m_lastBatch = clockNow();
        const auto changes = std::make_shared<Changes>(m_engine->takeChanges());
        m_pending = false;
        QMetaObject::invokeMethod(&m_owner, [this, &owner = m_owner, changes] {
            Q_EMIT owner.changed(*changes);
            owner.post([this](Engine&) {
                m_delivering = false;
                schedule();
            });
        });
    }

    EngineThread& m_owner;
    std::optional<Reminder> m_reminder;
    std::unique_ptr<Engine> m_engine;
    Instant m_lastBatch;
    bool m_pending = false;
    bool m_delivering = false;
};

EngineThread::EngineThread() : m_worker(new Worker(*this)) {
    m_thread.setObjectName(QStringLiteral("engine"));
    m_worker->moveToThread(&m_thread);
    connect(&m_thread, &QThread::finished, m_worker, &QObject::deleteLater);
    useFastDispatcher(m_thread);
    m_thread.start();
}

EngineThread::~EngineThread() {
    blockSignals(true);
    shutDown();
}

void EngineThread::shutDown() {
    if (!m_worker)
        return;
    Changes last;
    std::future<void> cleanup;
    post([&last, &cleanup](Engine& engine) {
        cleanup = tlsCleanupOfThisThread();
        last = engine.takeChanges();
        engine.stop();
        engine.awaitWhatIsOwed();
        QThread::currentThread()->quit();
    });
    m_thread.wait();
    if (cleanup.valid())
        cleanup.wait();
    m_worker = nullptr;
    QCoreApplication::sendPostedEvents(this, QEvent::MetaCall);
    Q_EMIT changed(last);
}

void EngineThread::post(std::function<void(Engine&)> command) {
    if (m_worker)
        QMetaObject::invokeMethod(m_worker,
                                  [worker = m_worker, command = std::move(command)] { command(worker->engine()); });
}

} // namespace coilbox
