#pragma once

#include "files/import/import.h"

#include <QAbstractTableModel>
#include <QComboBox>
#include <QHeaderView>
#include <QModelIndex>
#include <QSize>
#include <QVariant>

namespace coilbox::ui {

// The rows of a register map, each beside what it would become.
class ImportPreviewModel : public QAbstractTableModel {
    Q_OBJECT
public:
    static constexpr int leadingColumns = 2; // the line and the result

    using QAbstractTableModel::QAbstractTableModel;
    // The model keeps both.
    void show(std::shared_ptr<const CsvTable> table, std::shared_ptr<const Import> import, bool onlySkipped);
    const SkippedRow* skippedAt(int row) const;

    int rowCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : static_cast<int>(m_rows.size());
    }
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    QString resultText(int row) const;

    std::shared_ptr<const CsvTable> m_table;
    std::shared_ptr<const Import> m_import;
    std::vector<std::size_t> m_rows;
};

// A header with a picker over each of the file's columns.
class RoleHeader : public QHeaderView {
    Q_OBJECT
public:
    explicit RoleHeader(QWidget* parent);
    void showRoles(const Layout& layout);
    void placePickers();
    QSize sizeHint() const override;

Q_SIGNALS:
    void rolePicked(std::size_t column, std::optional<coilbox::Role> role);

protected:
    void updateGeometries() override;

private:
    std::vector<QComboBox*> m_pickers;
};

} // namespace coilbox::ui
