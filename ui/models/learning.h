#pragma once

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

Q_SIGNALS:
    void switched();
    void failed(const coilbox::Problem& problem);

private:
    enum class Look { Regular, Last };
    void adopt(Look look);
    void drop();

    Document& m_document;
    EngineProxy& m_engine;
    QTimer m_timer;
    std::unique_ptr<QObject> m_asker; // goes with the configuration that the answers are about
    bool m_isOn = false;
};

} // namespace coilbox::ui
