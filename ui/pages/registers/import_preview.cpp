#include "pages/registers/import_preview.h"

#include "registers/presentation.h"
#include "style/text.h"
#include "widgets/controls.h"
#include "widgets/tables.h"

namespace coilbox::ui {
namespace {

constexpr std::size_t mostColumnsShown = 100;

} // namespace

void ImportPreviewModel::show(std::shared_ptr<const CsvTable> table, std::shared_ptr<const Import> import,
                              bool onlySkipped) {
    beginResetModel();
    m_table = std::move(table);
    m_import = std::move(import);
    m_rows.clear();
    if (m_table && onlySkipped)
        std::ranges::transform(m_import->skipped, std::back_inserter(m_rows), &SkippedRow::row);
    for (std::size_t row = m_table ? m_import->layout.firstRow() : 0;
         m_table && !onlySkipped && row < m_table->rows.size(); ++row)
        m_rows.push_back(row);
    endResetModel();
}

int ImportPreviewModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() || !m_table
               ? 0
               : leadingColumns + static_cast<int>(std::min(m_import->layout.width, mostColumnsShown));
}

const SkippedRow* ImportPreviewModel::skippedAt(int row) const {
    const auto found = std::ranges::lower_bound(m_import->skipped, m_rows[row], {}, &SkippedRow::row);
    return found != m_import->skipped.end() && found->row == m_rows[row] ? &*found : nullptr;
}

QString ImportPreviewModel::resultText(int row) const {
    if (const SkippedRow* skipped = skippedAt(row)) {
        Problem why = skipped->why;
        why.place = {};
        return "✗ " + causeText(why);
    }
    if (std::ranges::binary_search(m_import->joinedRows, m_rows[row]))
        return tr("part of the register above");
    const auto made = std::ranges::equal_range(m_import->origins, m_rows[row], {}, &RegisterOrigin::row);
    if (made.empty())
        return tr("a title or comment");
    const Register& reg = m_import->registers[made.begin() - m_import->origins.begin()];
    const std::optional<SlaveId> slaveId = m_import->devices[made.front().device].slaveId;
    const ValueFormat& format = reg.format;
    const std::string order = format.order.value_or(ByteOrder::Abcd) == ByteOrder::Abcd
                                  ? ""
                                  : " " + std::string(byteOrderNames[static_cast<std::size_t>(*format.order)]);
    return (m_import->devices.size() > 1 && slaveId ? tr("slave %1").arg(*slaveId) + ", " : QString()) +
           toQt(describe(reg.location) + ", " + typeName(format) + order +
                (reg.offset == 0 ? "" : (reg.offset > 0 ? " + " : " − ") + rawText(std::abs(reg.offset))) +
                (reg.scale == 1 ? "" : " ÷ " + rawText(reg.scale)) + (reg.unit.empty() ? "" : " " + reg.unit)) +
           (format.liesApart() ? ", " + tr("words %1").arg(toQt(format.words.text())) : QString()) +
           (reg.scaleRegister ? ", " + tr("scale in %1").arg(*reg.scaleRegister) : QString()) +
           (made.size() > 1 ? ", " + tr("%1 times").arg(made.size()) : QString()) +
           (reg.writeOnPoll ? ", " + tr("Write on poll") : QString());
}

QVariant ImportPreviewModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid())
        return {};
    const CsvRow& row = m_table->rows[m_rows[index.row()]];
    const auto column = static_cast<std::size_t>(index.column() - leadingColumns);
    if (role == Qt::DisplayRole)
        return index.column() == 0   ? QString::number(row.line)
               : index.column() == 1 ? resultText(index.row())
                                     : toQt(row.cell(column).substr(0, 300)).simplified();
    if (role == Qt::ToolTipRole)
        return plainTip(data(index, Qt::DisplayRole).toString());
    if (role == Qt::TextAlignmentRole && index.column() == 0)
        return (Qt::AlignRight | Qt::AlignVCenter).toInt();
    if (role != toneRole)
        return {};
    const SkippedRow* skipped = skippedAt(index.row());
    if (index.column() == 1)
        return static_cast<int>(!skipped ? Tone::Accent : skipped->isMistake() ? Tone::Error : Tone::Muted);
    const Layout& layout = m_import->layout.at(m_rows[index.row()]);
    const bool used = layout.uses(column) || layout.columns.empty();
    return static_cast<int>(used && !skipped ? Tone::Plain : Tone::Muted);
}

QVariant ImportPreviewModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole || !m_table)
        return {};
    if (section < leadingColumns)
        return section == 0 ? tr("Row") : tr("Becomes");
    const QString heading = toQt(m_import->layout.heading(section - leadingColumns)).simplified().left(40);
    return heading.isEmpty() ? tr("Column %1").arg(section - leadingColumns + 1) : heading;
}

RoleHeader::RoleHeader(QWidget* parent) : QHeaderView(Qt::Horizontal, parent) {
    connect(this, &QHeaderView::sectionResized, this, &RoleHeader::placePickers);
}

void RoleHeader::showRoles(const Layout& layout) {
    const std::size_t count = std::min(layout.width, mostColumnsShown);
    while (m_pickers.size() < count) {
        const std::size_t column = m_pickers.size();
        auto* picker = new ComboBox(viewport());
        picker->setObjectName(QString("column-%1").arg(column + 1));
        picker->setAccessibleName(tr("What column %1 holds").arg(column + 1));
        picker->setMaxVisibleItems(30);
        picker->addItem(tr("(not used)"));
        for (const RoleInfo& info : columnRoles())
            picker->addItem(translated(info.label));
        connect(picker, &QComboBox::activated, this, [this, column](int chosen) {
            Q_EMIT rolePicked(column, chosen == 0 ? std::nullopt : std::optional(static_cast<Role>(chosen - 1)));
        });
        m_pickers.push_back(picker);
    }
    for (std::size_t column = 0; column < m_pickers.size(); ++column) {
        m_pickers[column]->setVisible(column < count);
        m_pickers[column]->setCurrentIndex(0);
    }
    for (const auto& [role, column] : layout.columns) {
        if (column < count)
            m_pickers[column]->setCurrentIndex(static_cast<int>(role) + 1);
    }
    placePickers();
}

void RoleHeader::placePickers() {
    int section = ImportPreviewModel::leadingColumns;
    for (QComboBox* picker : m_pickers) {
        picker->setGeometry(sectionViewportPosition(section) + 2, 2, std::min(sectionSize(section), 220) - 4,
                            picker->sizeHint().height());
        ++section;
    }
}

QSize RoleHeader::sizeHint() const {
    return {QHeaderView::sizeHint().width(), 2 * fontMetrics().height() + 22};
}

void RoleHeader::updateGeometries() {
    QHeaderView::updateGeometries();
    placePickers();
}

} // namespace coilbox::ui
