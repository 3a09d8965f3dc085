#pragma once

#include "models/unsaved_copy.h"
#include "pages/workspace.h"
#include "widgets/message_bar.h"

namespace coilbox::ui {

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
