#pragma once

#include <QPagedPaintDevice>
#include <QStringList>
#include <QTableView>

namespace coilbox::ui {

// A table as it is shown, under some lines that say what it is.
struct Printout {
    QStringList heading;
    const QTableView* table;
};

// False if the device cannot be painted on.
bool print(const Printout& printout, QPagedPaintDevice& device);

} // namespace coilbox::ui
