#pragma once

#include "config/configuration.h"
#include "models/tables/cell_edit.h"
#include "style/cell.h"

#include <QAbstractTableModel>

namespace coilbox::ui {

class Document;
class EngineProxy;
class PlantState;

// All devices, with the settings that tell them apart and how they are doing.
class PlantModel : public QAbstractTableModel {
    Q_OBJECT
public:
    enum Column {
        Name,
        Id,
        Link,
        Connection,
        Timeout,
        Interval,
        State,
        Requests,
        Responses,
        Errors,
        Last,
        Mean,
        Longest,
        Trouble,
        ColumnCount
    };

    PlantModel(Document& document, const EngineProxy& engine, const PlantState& plant, QObject* parent);

    // Rows keep their places until the user sorts or filters again, so that none moves away while it is edited.
    void setFilter(const QString& text);
    void sort(int column, Qt::SortOrder order) override;
    std::size_t deviceAt(int row) const { return m_rows[row]; }
    std::optional<int> rowOf(std::size_t device) const;

    bool isColumnUsed(int column) const;
    // Whether several devices can have the same text in it.
    static bool isShareable(int column) { return column != Name && column != Id; }
    // All or none, as one undo step.
    Result<> apply(std::span<const CellEdit> edits);

    int rowCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : static_cast<int>(m_rows.size());
    }
    int columnCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : ColumnCount; }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

Q_SIGNALS:
    // Which rows the text goes to depends on the view's selection.
    void textEntered(const coilbox::ui::CellEdit& edit);

private:
    bool simulates() const;
    void follow();
    void arrange();
    Cell cellAt(std::size_t index, Column column) const;
    Result<> applyOne(Configuration& next, const CellEdit& edit) const;

    Document& m_document;
    const EngineProxy& m_engine;
    const PlantState& m_plant;
    std::size_t m_deviceCount = 0;
    std::vector<std::size_t> m_rows;
    QString m_filter;
    int m_sortColumn = -1;
    Qt::SortOrder m_sortOrder = Qt::AscendingOrder;
};

} // namespace coilbox::ui
