#include "models/tables/comparison_model.h"

#include "style/cell.h"
#include "style/text.h"

namespace coilbox::ui {

void ComparisonModel::show(Side first, Side second, const std::function<bool(const SnapshotPair&)>& isShown,
                           bool oneBased) {
    beginResetModel();
    m_first = std::move(first);
    m_second = std::move(second);
    m_oneBased = oneBased;
    m_rows = compareSnapshots(m_first.snapshot, m_second.snapshot);
    m_differences = std::ranges::count(m_rows, SnapshotPair::Verdict::Different, &SnapshotPair::verdict);
    std::erase_if(m_rows, std::not_fn(isShown));
    endResetModel();
}

QVariant ComparisonModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid())
        return {};
    const SnapshotPair& pair = m_rows[index.row()];
    const SnapshotEntry* first = pair.first ? &m_first.snapshot[*pair.first] : nullptr;
    const SnapshotEntry* second = pair.second ? &m_second.snapshot[*pair.second] : nullptr;
    const SnapshotEntry* own = index.column() == First ? first : second;
    const bool isValue = index.column() == First || index.column() == Second;
    if (role == Qt::TextAlignmentRole && isValue)
        return (Qt::AlignRight | Qt::AlignVCenter).toInt();
    if (role == Qt::BackgroundRole && isValue && pair.verdict == SnapshotPair::Verdict::Different)
        return washColor(Tone::Warning);
    if (role == toneRole)
        return static_cast<int>(isValue && !(own && own->value) ? Tone::Muted : Tone::Plain);
    if (role == Qt::ToolTipRole && isValue && own)
        return plainTip(toQt(own->time));
    if (role != Qt::DisplayRole)
        return {};
    const SnapshotEntry& either = second ? *second : *first;
    switch (index.column()) {
    case Place: {
        Location shown = either.location;
        shown.address += m_oneBased && shown.table < Table::File ? 1 : 0;
        return toQt(describe(shown) + ", " + typeName(either.format));
    }
    case Name:
        return toQt(either.name);
    case Unit:
        return toQt(either.unit);
    case Verdict:
        return std::array{tr("same"), tr("≠ different"),
                          tr("cannot be compared")}[static_cast<std::size_t>(pair.verdict)];
    default:
        return !own ? tr("not defined") : own->value ? toQt(own->shown) : keyWords(own->quality);
    }
}

QVariant ComparisonModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (role == Qt::TextAlignmentRole && (section == First || section == Second))
        return (Qt::AlignRight | Qt::AlignVCenter).toInt();
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole)
        return {};
    return QStringList{m_oneBased ? tr("Address from 1") : tr("Message address"),
                       tr("Name"),
                       m_first.title,
                       m_second.title,
                       tr("Unit"),
                       tr("Comparison")}
        .value(section);
}

} // namespace coilbox::ui
