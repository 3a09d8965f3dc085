#pragma once

#include <QStringList>
#include <QWidget>

namespace coilbox::ui {

// Both give an empty path if cancelled. A filter is such as "Picture (*.png)".
QString askOpenPath(QWidget* parent, const QString& title, const QString& folder, const QString& filter);
// A name without a suffix gets the first one of the chosen filter.
QString askSavePath(QWidget* parent, const QString& title, const QString& suggestion, const QStringList& filters);

} // namespace coilbox::ui
