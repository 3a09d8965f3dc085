#pragma once

#include "models/unsaved_copy.h"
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

// Keeps a copy of unsaved changes, and offers back those that a crash has left behind.
class RecoveryBanner : public MessageBar {
    Q_OBJECT
public:
    // `mayReplace` asks about the present work.
    RecoveryBanner(Workspace& workspace, std::function<bool()> mayReplace);

private:
    void showOrphan();
    void recover();

    Workspace& m_workspace;
    std::function<bool()> m_mayReplace;
    Autosave m_autosave;
    std::shared_ptr<UnsavedCopy> m_orphan = UnsavedCopy::findOrphan();
};

} // namespace coilbox::ui
