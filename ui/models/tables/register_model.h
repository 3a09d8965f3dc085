#pragma once

#include "engine/study/requested_ranges.h"
#include "models/tables/cell_edit.h"
#include "models/tables/register_columns.h"
#include "models/tables/register_fields.h"
#include "models/tables/register_rows.h"

#include <QAbstractTableModel>
#include <QModelIndex>
#include <QTimer>
#include <QVariant>

namespace coilbox::ui {

// The registers of one kind, of the current device or of all, with their live values, filtered, sorted and grouped.
class RegisterModel : public QAbstractTableModel {
    Q_OBJECT
public:
    RegisterModel(Document& document, EngineProxy& engine, RegisterKind kind, QObject* parent = nullptr);

    const Device& device() const { return m_config->devices[m_device]; }
    // For a heading, these give the first of its group.
    const Register& at(int row) const { return m_rows[row].in(*m_config); }
    const Device& deviceAt(int row) const { return m_config->devices[m_rows[row].device]; }
    std::size_t deviceIndexAt(int row) const { return m_rows[row].device; }
    bool isHeading(int row) const { return m_rows[row].isHeading(); }
    const ValueHistory& historyAt(int row) const { return m_engine.historyOf(at(row).id); }
    bool showsAllDevices() const { return m_showsAll; }
    std::size_t matchingCount() const { return m_matching; }
    std::size_t totalCount() const { return m_total; }
    // Nothing for the columns of live data.
    const Setting<Register>* settingOf(int column) const {
        return findSetting(m_fields, registerColumns()[column].key);
    }
    bool isColumnUsed(int column) const;
    // The id that a register had before the latest edit here moved it or changed its type.
    RegisterId formerId(RegisterId id) const { return m_formerIds.contains(id) ? m_formerIds.at(id) : id; }
    void setFilter(const QString& text);
    void setShowsAllDevices(bool showsAll);
    // While rows are filtered or sorted, they stand without groups.
    void setGrouping(bool groups);
    void toggleGroup(int headingRow);
    void setAllFolded(bool folded);
    // What masters have asked of the simulated devices.
    void setRequested(std::vector<RequestedRange> ranges);

    // All or none, as one undo step. In a master, a Value is only typed in: Write sends it.
    Result<> apply(std::span<const CellEdit> edits);

    int rowCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : static_cast<int>(m_rows.size());
    }
    int columnCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : static_cast<int>(registerColumns().size());
    }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;
    void sort(int column, Qt::SortOrder order) override;

Q_SIGNALS:
    void editFinished(const std::optional<coilbox::Problem>& refusal);

private:
    Mode mode() const { return m_config->general.mode; }
    Scope scope() const { return {.mode = mode(), .listensOnly = m_config->general.listensOnly()}; }
    void rebuild();
    void sortRows(std::vector<RegisterRow>& rows) const;
    GroupKey groupAt(int row) const { return {deviceAt(row).name, at(row).group}; }
    void repaintValues();
    QVariant cellData(const RegisterRow& row, const Configuration& config, int column, int role) const;
    QString hiddenTrouble(int headingRow) const;
    QVariant headingData(int row, int column, int role) const;
    QVariant liveData(const Register& reg, RegisterColumn::Content content, int role) const;
    QVariant accessData(const Register& reg, bool isWrite, int role) const;
    QVariant settingData(const Register& reg, int column, int role) const;
    Result<> editValue(Register& reg, std::string_view text,
                       std::vector<std::pair<RegisterId, std::optional<GivenValue>>>& entered) const;

    Document& m_document;
    EngineProxy& m_engine;
    RegisterKind m_kind;
    Settings<Register> m_fields;
    // Kept, so that the rows stay valid while views are told that they are about to change.
    std::shared_ptr<const Configuration> m_config;
    std::size_t m_device = 0;
    mutable const Device* m_owner = nullptr; // of the register that the fields are applied to
    std::vector<RegisterRow> m_rows;
    std::size_t m_matching = 0;
    bool m_showsAll = false;
    bool m_groups = false;
    std::set<GroupKey> m_folded;
    std::vector<RequestedRange> m_requested;
    std::vector<std::pair<Timestamp, bool>> m_marks; // as last painted
    std::size_t m_total = 0;
    std::map<RegisterId, RegisterId> m_formerIds;
    QStringList m_words;
    int m_sortColumn = -1;
    Qt::SortOrder m_sortOrder = Qt::AscendingOrder;
    mutable QTimer m_glowTimer;
};

} // namespace coilbox::ui
