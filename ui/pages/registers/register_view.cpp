#include "pages/registers/register_view.h"

#include "files/csv.h"
#include "pages/registers/register_delegate.h"
#include "registers/presentation.h"
#include "style/text.h"
#include "widgets/controls.h"
#include "widgets/tables.h"

#include <QAbstractItemModel>
#include <QAction>
#include <QApplication>
#include <QComboBox>
#include <QHeaderView>
#include <QLineEdit>
#include <QModelIndex>
#include <QPoint>
#include <QScrollBar>
#include <QSettings>
#include <QStyleOptionViewItem>

namespace coilbox::ui {
RegisterView::RegisterView(RegisterModel& model, QString preferenceKey)
    : m_model(model), m_preferenceKey(std::move(preferenceKey)),
      m_chosenColumns(QSettings().value(m_preferenceKey).toMap()) {
    setObjectName("registers");
    setModel(&model);
    setAccessibleName(tr("Registers"));
    setItemDelegate(new RegisterDelegate(model, this));
    QHeaderView* header = horizontalHeader();
    header->setSortIndicator(-1, Qt::AscendingOrder);
    header->setSortIndicatorClearable(true);
    header->setSectionsMovable(true);
    header->setStretchLastSection(false);
    header->setContextMenuPolicy(Qt::CustomContextMenu);
    setSortingEnabled(true);
    connect(header, &QWidget::customContextMenuRequested, this, [this, header](const QPoint& place) {
        auto* menu = new QMenu(this);
        menu->setAttribute(Qt::WA_DeleteOnClose);
        fillColumnMenu(*menu);
        menu->popup(header->mapToGlobal(place));
    });
    connect(&model, &QAbstractItemModel::modelAboutToBeReset, this, [this] {
        if (isAncestorOf(QApplication::focusWidget()))
            setFocus();
        m_selectedBeforeReset = selectedIds();
        m_columnBeforeReset = std::max(currentIndex().column(), 0);
        m_scrollBeforeReset = verticalScrollBar()->value();
    });
    connect(&model, &QAbstractItemModel::modelReset, this, [this] {
        select(m_selectedBeforeReset);
        verticalScrollBar()->setValue(m_scrollBeforeReset);
    });
    connect(&model, &QAbstractItemModel::headerDataChanged, this, &RegisterView::arrangeColumns);
    connect(this, &QAbstractItemView::clicked, this, &RegisterView::toggleGroup);
    // Values and their states come later, and may be longer than was allowed for.
    m_widening.setSingleShot(true);
    m_widening.setInterval(500);
    connect(&model, &QAbstractItemModel::dataChanged, this, [this] {
        if (isVisible() && !m_widening.isActive())
            m_widening.start();
    });
    connect(&m_widening, &QTimer::timeout, this, [this] {
        const auto isTight = [this](int column) {
            return !isColumnHidden(column) && neededWidthOf(this, column) > columnWidth(column);
        };
        if (state() != EditingState && (isTight(registerColumn("status")) || isTight(registerColumn("live"))))
            arrangeColumns();
    });
    arrangeColumns();
}

bool RegisterView::isWanted(int column) const {
    const RegisterColumn& info = registerColumns()[column];
    return m_chosenColumns.value(toQt(info.key), info.shownAtFirst).toBool();
}

int RegisterView::widthFor(int column) const {
    const std::string_view key = registerColumns()[column].key;
    const int letter = fontMetrics().averageCharWidth();
    const bool isNarrow = width() < 150 * letter;
    const int least = key == "status"            ? (isNarrow ? 12 : 21)
                      : key == "live"            ? (isNarrow ? 16 : 19)
                      : key == "updated"         ? 15
                      : key == "history"         ? 14
                      : key.starts_with("last-") ? 12
                                                 : 7;
    return key == "name" ? std::clamp(neededWidthOf(this, column), 16 * letter, 32 * letter)
                         : std::max(least * letter, neededWidthOf(this, column));
}

// Where the columns do not fit, those that matter least go, unless the user has asked for them.
void RegisterView::arrangeColumns() {
    m_arrangedWidth = width();
    std::vector<int> widths(m_model.columnCount());
    for (int column = 0; column < m_model.columnCount(); ++column)
        widths[column] = m_model.isColumnUsed(column) && isWanted(column) ? widthFor(column) : 0;
    std::vector<int> dispensable;
    for (const char* key : {"model-address", "history", "scale", "motion", "writable", "read-only", "write-on-poll",
                            "last-read", "last-written", "formula", "type", "updated", "status", "address", "table"}) {
        if (!m_chosenColumns.contains(key))
            dispensable.push_back(registerColumn(key));
    }
    fitColumns(this, std::move(widths), dispensable);
    fitName();
}

// The names get the room that is left.
void RegisterView::fitName() {
    const int name = registerColumn("name");
    const int room = viewport()->width() - (horizontalHeader()->length() - columnWidth(name));
    setColumnWidth(name,
                   std::clamp(room, 14 * fontMetrics().averageCharWidth(), 70 * fontMetrics().averageCharWidth()));
}

void RegisterView::resizeEvent(QResizeEvent* event) {
    QTableView::resizeEvent(event);
    if (width() != m_arrangedWidth)
        arrangeColumns();
    else
        fitName();
}

void RegisterView::toggleGroup(const QModelIndex& index) {
    if (!index.isValid() || !m_model.isHeading(index.row()))
        return;
    const int row = index.row();
    const int column = index.column();
    m_model.toggleGroup(row);
    selectionModel()->setCurrentIndex(m_model.index(row, column), QItemSelectionModel::NoUpdate);
}

void RegisterView::fillColumnMenu(QMenu& menu) {
    for (int column = 0; column < m_model.columnCount(); ++column) {
        if (!m_model.isColumnUsed(column))
            continue;
        QAction* action = menu.addAction(m_model.headerData(column, Qt::Horizontal, Qt::DisplayRole).toString());
        action->setCheckable(true);
        action->setChecked(isVisible() ? !isColumnHidden(column) : isWanted(column));
        connect(action, &QAction::toggled, this, [this, column](bool wanted) {
            m_chosenColumns[toQt(registerColumns()[column].key)] = wanted;
            QSettings().setValue(m_preferenceKey, m_chosenColumns);
            arrangeColumns();
        });
    }
}

std::set<RegisterId> RegisterView::selectedIds() const {
    std::set<RegisterId> ids;
    for (const int row : selectedRowsOf(this))
        ids.insert(m_model.at(row).id);
    return ids;
}

void RegisterView::select(const std::set<RegisterId>& ids) {
    std::vector<int> rows;
    for (int row = 0; row < m_model.rowCount() && !ids.empty(); ++row) {
        if (!m_model.isHeading(row) &&
            (ids.contains(m_model.at(row).id) || ids.contains(m_model.formerId(m_model.at(row).id))))
            rows.push_back(row);
    }
    selectRows(this, rows, m_columnBeforeReset);
}

Result<> RegisterView::paste(const QString& text) {
    Result<std::vector<CellEdit>> edits = pastedCells(*this, text);
    COILBOX_TRY(edits);
    // Pasted addresses and names can move their rows.
    std::set<RegisterId> ids;
    for (const CellEdit& edit : *edits)
        ids.insert(m_model.at(edit.row).id);
    const auto isValue = [](const CellEdit& edit) { return edit.column == registerColumn("live"); };
    std::erase_if(*edits, [&](const CellEdit& edit) {
        // Copied from this table, where it was no value.
        if (isValue(edit))
            return edit.text.ends_with(" ?") || edit.text == "—" || edit.text == "n/a" || edit.text.starts_with("✎");
        return m_model.index(edit.row, edit.column).data().toString() == toQt(edit.text);
    });
    for (CellEdit& edit : *edits)
        edit.text = unguardText(edit.text);
    // A value is meant in the type and scale that come with it.
    std::ranges::stable_partition(*edits, std::not_fn(isValue));
    const int column = currentIndex().column();
    COILBOX_TRY(m_model.apply(*edits));
    m_columnBeforeReset = std::max(column, 0);
    if (!ids.empty())
        select(ids);
    return {};
}

void RegisterView::keyPressEvent(QKeyEvent* event) {
    const bool toggles =
        event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter || event->key() == Qt::Key_Space;
    if (toggles && currentIndex().isValid() && m_model.isHeading(currentIndex().row()))
        toggleGroup(currentIndex());
    else
        EditableView::keyPressEvent(event);
}

} // namespace coilbox::ui
