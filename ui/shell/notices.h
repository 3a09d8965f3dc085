#pragma once

#include "pages/workspace.h"
#include "widgets/message_bar.h"

#include <QElapsedTimer>
#include <QTimer>

namespace coilbox::ui {

// The window's status bar. A link that is down stays in it until it is up again; other news passes.
class StatusNotices : public MessageBar {
    Q_OBJECT
public:
    explicit StatusNotices(Workspace& workspace);

private:
    void showLinks();
    void announce(const LogEntry& entry);

    Workspace& m_workspace;
    std::optional<Problem> m_linkProblem;
    QString m_passingText;
    QTimer m_expiry;
    QElapsedTimer m_age;
};

// Asks, once, before polling writes anything.
class ConsentBanner : public MessageBar {
    Q_OBJECT
public:
    explicit ConsentBanner(Workspace& workspace);

private:
    void refresh();

    Workspace& m_workspace;
    std::vector<RegisterId> m_asked;
};

} // namespace coilbox::ui
