#include "models/learning.h"

namespace coilbox::ui {

Learning::Learning(Document& document, EngineProxy& engine)
    : m_document(document), m_engine(engine), m_asker(std::make_unique<QObject>()) {
    m_timer.setSingleShot(true);
    m_timer.setInterval(1000);
    connect(&m_timer, &QTimer::timeout, this, [this] { ask(Look::Regular); });
    connect(&document, &Document::replaced, this, &Learning::drop);
    connect(&document, &Document::edited, this, [this] {
        if (m_isOn && m_document.mode() != Mode::Slave)
            drop();
    });
}

void Learning::drop() {
    m_timer.stop();
    m_asker = std::make_unique<QObject>();
    m_isOn = false;
    Q_EMIT switched();
}

void Learning::setOn(bool isOn) {
    if (std::exchange(m_isOn, isOn) == isOn)
        return;
    if (isOn) {
        m_engine.post([](Engine& engine) { engine.setLearning(true); });
        m_engine.setRunning(true);
        m_timer.start();
    } else {
        m_timer.stop();
        ask(Look::Last);
    }
    Q_EMIT switched();
}

void Learning::catchUp() {
    if (auto learned = m_isOn ? m_engine.askNow(std::mem_fn(&Engine::learned)) : std::nullopt)
        adopt(std::move(*learned));
}

void Learning::ask(Look look) {
    m_engine.ask(std::mem_fn(&Engine::learned), m_asker.get(), [this, look](Learned learned) {
        adopt(std::move(learned));
        if (m_isOn)
            m_timer.start();
        else if (look == Look::Last) // after the edit, which hands the written values over
            m_engine.post([](Engine& engine) { engine.setLearning(false); });
    });
}

void Learning::adopt(Learned learned) {
    if (learned.registers.empty() || m_document.mode() != Mode::Slave)
        return;
    // A master that writes all the time would fill the undo history. Saving takes the live values.
    learned.contents.clear();
    const Result<> added = m_document.edit(tr("Learn registers"), [&learned](Configuration& next) {
        addLearned(next, learned);
        return Result<>();
    });
    if (!added)
        Q_EMIT failed(added.error());
}

} // namespace coilbox::ui
