#pragma once

#include "pages/workspace.h"
#include "widgets/controls.h"

#include <QAction>
#include <QKeySequence>
#include <QToolBar>

namespace coilbox::ui {

// The toolbar: mode, the four switches, the device, and the connection in words.
class ControlBar : public QToolBar {
    Q_OBJECT
public:
    explicit ControlBar(Workspace& workspace);
    QList<QAction*> switches() const { return {m_run, m_poll, m_trace, m_lock}; }

private:
    QAction* addSwitch(const QString& text, const QString& iconName, const QKeySequence& keys, const QString& help,
                       void (EngineProxy::*set)(bool));
    void addAlarmSign();
    void showDocument();
    void showStatus();

    Workspace& m_workspace;
    ComboBox* m_mode = new ComboBox;
    ComboBox* m_device = new ComboBox;
    QAction* m_run;
    QAction* m_poll;
    QAction* m_trace;
    QAction* m_lock;
    IconLabel* m_stateIcon = new IconLabel;
    Label* m_state = new ElidingLabel;
};

} // namespace coilbox::ui
