#pragma once

#include "models/plotted_trace.h"
#include "widgets/controls.h"
#include "widgets/tables.h"

#include <QCoreApplication>

namespace coilbox::ui {

// What the traces do between the trend's two cursors.
class CursorTable : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(CursorTable)
public:
    CursorTable();
    void present(const std::vector<PlottedTrace>& traces, double a, double b);

private:
    Label* m_times = new Label;
    TextTable* m_table;
};

} // namespace coilbox::ui
