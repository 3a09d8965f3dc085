#pragma once

#include "pages/workspace.h"
#include "widgets/message_bar.h"

namespace coilbox::ui {

// Asks, once, before polling writes anything.
class ConsentBanner : public MessageBar {
    Q_OBJECT
public:
    explicit ConsentBanner(Workspace& workspace);

private:
    void refresh();
    void decide(const std::vector<RegisterId>& ids, bool allowed);

    Workspace& m_workspace;
    std::vector<RegisterId> m_asked;
};

} // namespace coilbox::ui
