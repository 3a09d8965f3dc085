#pragma once

#include "pages/live/inspector_panel.h"
#include "pages/page.h"
#include "pages/registers/register_view.h"

#include <QPushButton>

namespace coilbox::ui {

// What leads on from the register table: the inspector, the trend and the dashboard.
class TableTools : public QObject {
    Q_DECLARE_TR_FUNCTIONS(TableTools)
public:
    TableTools(Workspace& workspace, Page& page, const RegisterModel& model, RegisterView& view);

    InspectorPanel* const inspector;
    QPushButton* const inspectorSwitch;
    QPushButton* const trendButton;

private:
    void followSelection();
    void apply(Register reading, bool withScale);
    void send(PageId page);

    Workspace& m_workspace;
    Page& m_page;
    const RegisterModel& m_model;
    RegisterView& m_view;
};

} // namespace coilbox::ui
