#include "widgets/file_dialogs.h"

#include <QCoreApplication>
#include <QFileDialog>

namespace coilbox::ui {

QString askOpenPath(QWidget* parent, const QString& title, const QString& folder, const QString& filter) {
    return QFileDialog::getOpenFileName(parent, title, folder,
                                        filter + ";;" + QCoreApplication::translate("FileDialogs", "All files (*)"));
}

QString askSavePath(QWidget* parent, const QString& title, const QString& suggestion, const QStringList& filters) {
    QFileDialog dialog(parent, title, suggestion, filters.join(";;"));
    const auto takeSuffix = [&dialog](const QString& filter) {
        dialog.setDefaultSuffix(filter.section("*.", 1, 1).remove(u')').trimmed());
    };
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    takeSuffix(filters.front());
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog, takeSuffix);
    return dialog.exec() == QDialog::Accepted ? dialog.selectedFiles().front() : QString();
}

} // namespace coilbox::ui
