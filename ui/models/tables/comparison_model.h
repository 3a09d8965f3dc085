#pragma once

#include "files/snapshot.h"

#include <QAbstractTableModel>
#include <QModelIndex>
#include <QVariant>

namespace coilbox::ui {

// Two snapshots side by side.
class ComparisonModel : public QAbstractTableModel {
    Q_OBJECT
public:
    struct Side {
        QString title;
        Snapshot snapshot;
    };

    using QAbstractTableModel::QAbstractTableModel;
    void show(Side first, Side second, const std::function<bool(const SnapshotPair&)>& isShown, bool oneBased);
    const SnapshotPair& pairAt(int row) const { return m_rows[row]; }
    std::size_t differences() const { return m_differences; }

    int rowCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : static_cast<int>(m_rows.size());
    }
    int columnCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : ColumnCount; }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    enum Column { Place, Name, First, Second, Unit, Verdict, ColumnCount };

    Side m_first;
    Side m_second;
    std::vector<SnapshotPair> m_rows;
    std::size_t m_differences = 0;
    bool m_oneBased = false;
};

} // namespace coilbox::ui
