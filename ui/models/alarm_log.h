#pragma once

#include "models/engine_proxy.h"

namespace coilbox::ui {

// The alarms and the writes since the configuration was opened, oldest first. It also sees to the alarms' files.
class AlarmLog : public QObject {
    Q_OBJECT
public:
    AlarmLog(const Document& document, EngineProxy& engine);
    ~AlarmLog() override;

    const std::vector<AlarmEvent>& events() const { return m_events; }
    const std::deque<WriteMark>& writes() const { return m_writes; }
    std::size_t activeCount() const;
    void forgetEnded();
    // Without a suffix.
    QString evidencePathOf(const AlarmEvent& event) const;

Q_SIGNALS:
    void changed();
    void failed(const coilbox::Problem& problem);

private:
    struct Postbox;

    void take(const Changes& changes);
    void followFolder();

    const Document& m_document;
    EngineProxy& m_engine;
    std::shared_ptr<Postbox> m_postbox;
    std::vector<AlarmEvent> m_events;
    std::deque<WriteMark> m_writes;
    std::map<std::string, QString> m_evidenceFolders;
    QString m_base;
    Result<> m_folderState;
};

} // namespace coilbox::ui
