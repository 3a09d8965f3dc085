#include "widgets/tables.h"

#include "files/csv.h"
#include "registers/values/decimal.h"
#include "style/text.h"
#include "widgets/controls.h"

#include <QAbstractItemModel>
#include <QAbstractItemView>
#include <QApplication>
#include <QClipboard>
#include <QCoreApplication>
#include <QHeaderView>
#include <QItemSelection>
#include <QItemSelectionModel>
#include <QItemSelectionRange>
#include <QKeySequence>
#include <QPalette>
#include <QScrollBar>
#include <QStyle>
#include <QTableWidgetItem>
#include <QVariant>

#include <numeric>

namespace coilbox::ui {

void CellDelegate::initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const {
    QStyledItemDelegate::initStyleOption(option, index);
    option->palette.setColor(QPalette::Text, inkColor(static_cast<Tone>(index.data(toneRole).toInt())));
    const bool selected = option->state.testFlag(QStyle::State_Selected);
    if (selected && option->backgroundBrush.style() == Qt::NoBrush)
        option->backgroundBrush = washColor(Tone::Accent);
    option->state.setFlag(QStyle::State_Selected, false);
    if (option->state.testFlag(QStyle::State_HasFocus))
        option->state |= QStyle::State_KeyboardFocusChange;
}

void styleTable(QTableView* table) {
    table->setItemDelegate(new CellDelegate(table));
    table->setSelectionBehavior(QAbstractItemView::SelectRows);
    table->setAlternatingRowColors(true);
    table->setShowGrid(false);
    table->setWordWrap(false);
    table->setTabKeyNavigation(false);
    table->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    table->setContextMenuPolicy(Qt::ActionsContextMenu);
    table->verticalHeader()->hide();
    table->verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    table->verticalHeader()->setMinimumSectionSize(1);
    table->verticalHeader()->setDefaultSectionSize(table->fontMetrics().height() + 8);
    table->horizontalHeader()->setHighlightSections(false);
    table->horizontalHeader()->setStretchLastSection(true);
    table->horizontalHeader()->setResizeContentsPrecision(100);
    table->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    addShortcut(table, QCoreApplication::translate("Table", "Copy"), QKeySequence::Copy,
                [table] { copySelection(table); });
}

// By ranges: asking for the selected indexes would make one for every cell.
std::vector<int> selectedRowsOf(const QTableView* table) {
    std::vector<int> rows;
    for (const QItemSelectionRange& range : table->selectionModel()->selection()) {
        for (int row = range.top(); row <= range.bottom(); ++row) {
            if (table->model()->index(row, table->model()->columnCount() - 1).flags().testFlag(Qt::ItemIsSelectable))
                rows.push_back(row);
        }
    }
    std::ranges::sort(rows);
    rows.erase(std::unique(rows.begin(), rows.end()), rows.end());
    return rows;
}

void selectRows(QTableView* table, std::span<const int> rows, int currentColumn) {
    const QAbstractItemModel* model = table->model();
    QItemSelection selection;
    for (std::size_t first = 0, last = 0; first < rows.size(); first = ++last) {
        while (last + 1 < rows.size() && rows[last + 1] == rows[last] + 1)
            ++last;
        selection.select(model->index(rows[first], 0), model->index(rows[last], model->columnCount() - 1));
    }
    if (!rows.empty())
        table->selectionModel()->setCurrentIndex(model->index(rows.front(), currentColumn),
                                                 QItemSelectionModel::NoUpdate);
    table->selectionModel()->select(selection, QItemSelectionModel::ClearAndSelect);
}

QTableView* makeView(ListModel& model, const QString& name, const QString& spokenName) {
    auto* view = new QTableView;
    view->setAccessibleName(spokenName);
    view->setObjectName(name);
    view->setModel(&model);
    styleTable(view);
    QHeaderView* header = view->horizontalHeader();
    // Measuring only the visible rows keeps a long table quick, so rows that scroll into view are measured then.
    const auto fitVisibleRows = [header] { header->setSectionResizeMode(QHeaderView::ResizeToContents); };
    fitVisibleRows();
    QObject::connect(view->verticalScrollBar(), &QScrollBar::valueChanged, header, fitVisibleRows);
    header->setResizeContentsPrecision(0);
    header->setStretchLastSection(!model.endsInNumber());
    return view;
}

int neededWidthOf(const QTableView* table, int column) {
    const QHeaderView* header = table->horizontalHeader();
    const int letter = table->fontMetrics().averageCharWidth();
    const int title =
        header->isSortIndicatorShown() && column == header->sortIndicatorSection()
            ? header->sectionSizeHint(column)
            : table->fontMetrics().horizontalAdvance(table->model()->headerData(column, Qt::Horizontal).toString()) +
                  3 * letter;
    return std::max(
        title, std::min(static_cast<const QAbstractItemView*>(table)->sizeHintForColumn(column) + letter, 45 * letter));
}

void fitColumns(QTableView* table, std::vector<int> widths, std::span<const int> dispensable) {
    const int room = table->width() - 2 * table->frameWidth() - table->verticalScrollBar()->sizeHint().width();
    for (const int column : dispensable) {
        if (table->isVisible() && std::reduce(widths.begin(), widths.end()) > room)
            widths[column] = 0;
    }
    for (int column = 0; std::cmp_less(column, widths.size()); ++column) {
        table->setColumnHidden(column, widths[column] == 0);
        if (widths[column] > 0)
            table->setColumnWidth(column, widths[column]);
    }
}

void widenColumns(QTableView* table) {
    for (int column = 0; column < table->model()->columnCount(); ++column)
        table->setColumnWidth(column, std::max(table->columnWidth(column), neededWidthOf(table, column)));
}

std::vector<int> textColumnsOf(const QTableView* table) {
    std::vector<int> columns;
    for (int place = 0; place < table->model()->columnCount(); ++place) {
        const int column = table->horizontalHeader()->logicalIndex(place);
        if (!table->isColumnHidden(column) && !table->model()->headerData(column, Qt::Horizontal, pictureRole).toBool())
            columns.push_back(column);
    }
    return columns;
}

void copySelection(const QTableView* table) {
    std::string text;
    const std::vector<int> columns = textColumnsOf(table);
    for (const int row : selectedRowsOf(table)) {
        for (const int column : columns) {
            const QModelIndex index = table->model()->index(row, column);
            const QVariant checked = index.data(Qt::CheckStateRole);
            const QVariant content = index.data(index.data(copyRole).isValid() ? copyRole : Qt::DisplayRole);
            std::string cell =
                checked.isValid() ? (checked == Qt::Checked ? "true" : "false") : content.toString().toStdString();
            cell = Decimal::parse(cell) ? cell : guardText(cell);
            text += (cell.find_first_of("\"\t\n") == std::string::npos ? cell : csvField(cell)) + '\t';
        }
        if (!text.empty())
            text.back() = '\n';
    }
    if (!text.empty())
        QApplication::clipboard()->setText(toQt(text));
}

TextTable::TextTable(const QStringList& headers) : QTableWidget(0, static_cast<int>(headers.size())) {
    setHorizontalHeaderLabels(headers);
    styleTable(this);
    setEditTriggers(NoEditTriggers);
    horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    horizontalHeader()->setStretchLastSection(false);
    if (!headers.isEmpty())
        horizontalHeader()->setSectionResizeMode(columnCount() - 1, QHeaderView::Stretch);
}

void TextTable::setRow(int row, std::initializer_list<Cell> cells) {
    int column = 0;
    for (const Cell& cell : cells)
        setCell(row, column++, cell);
}

void TextTable::setCell(int row, int column, const Cell& cell) {
    if (!item(row, column))
        setItem(row, column, new QTableWidgetItem);
    QTableWidgetItem* shown = item(row, column);
    const int alignment = ((cell.isNumber ? Qt::AlignRight : Qt::AlignLeft) | Qt::AlignVCenter).toInt();
    shown->setText(cell.text);
    if (row == 0 && cell.isNumber)
        horizontalHeaderItem(column)->setData(Qt::TextAlignmentRole, alignment);
    shown->setToolTip(cell.text.size() > 30 ? plainTip(cell.text) : QString());
    shown->setData(toneRole, static_cast<int>(cell.tone));
    shown->setData(Qt::TextAlignmentRole, alignment);
}

} // namespace coilbox::ui
