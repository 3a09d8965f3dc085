#pragma once

#include "pages/page.h"
#include "pages/registers/register_view.h"

#include <QPushButton>

namespace coilbox::ui {

// What leads on from the register table: the trend, the dashboard and alarms.
class TableTools : public QObject {
    Q_DECLARE_TR_FUNCTIONS(TableTools)
public:
    TableTools(Workspace& workspace, Page& page, const RegisterModel& model, RegisterView& view);

    QPushButton* const trendButton;

private:
    void send(PageId page);
    void addAlarm();

    Workspace& m_workspace;
    Page& m_page;
    const RegisterModel& m_model;
    RegisterView& m_view;
};

} // namespace coilbox::ui
