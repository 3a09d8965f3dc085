#pragma once

#include <QStringList>
#include <QWidget>

namespace coilbox::ui {

// A name without a suffix gets the first one of the chosen filter, such as "Picture (*.png)". Empty if cancelled.
QString askSavePath(QWidget* parent, const QString& title, const QString& suggestion, const QStringList& filters);

} // namespace coilbox::ui
