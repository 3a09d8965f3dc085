#pragma once

#include "engine/study/requested_ranges.h"
#include "models/engine_proxy.h"

#include <QTimer>

namespace coilbox::ui {

// While it is on, the slave answers whatever is asked, and those addresses become registers of the document.
class Learning : public QObject {
    Q_OBJECT
public:
    Learning(Document& document, EngineProxy& engine);

    bool isOn() const { return m_isOn; }
    void setOn(bool isOn);
    // The document is up to a second behind. Call this before it is saved or left.
    void catchUp();

Q_SIGNALS:
    void switched();
    void failed(const coilbox::Problem& problem);

private:
    enum class Look { Regular, Last };
    void ask(Look look);
    void adopt(Learned learned);
    void drop();

    Document& m_document;
    EngineProxy& m_engine;
    QTimer m_timer;
    std::unique_ptr<QObject> m_asker; // goes with the configuration that the answers are about
    bool m_isOn = false;
};

} // namespace coilbox::ui
