#pragma once

#include "pages/workspace.h"
#include "widgets/message_bar.h"

#include <QElapsedTimer>
#include <QTimer>

namespace coilbox::ui {

// The window's status bar. The engine's news passes, and never displaces a link that is down.
class StatusNotices : public MessageBar {
    Q_OBJECT
public:
    explicit StatusNotices(Workspace& workspace);

private:
    void nameBroken(const std::vector<Problem>& problems);
    void showLinks();
    void offerToServe(const std::map<RegisterId, Value>& contents);
    void announce(const LogEntry& entry);

    Workspace& m_workspace;
    std::optional<Problem> m_linkProblem;
    QString m_passingText;
    QString m_standingOffer; // passing news does not replace it
    QTimer m_expiry;
    QElapsedTimer m_age;
};

} // namespace coilbox::ui
