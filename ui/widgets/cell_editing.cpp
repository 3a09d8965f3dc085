#include "widgets/cell_editing.h"

#include "files/csv.h"
#include "widgets/controls.h"

#include <QKeyEvent>

namespace coilbox::ui {

QWidget* EditingDelegate::createEditor(QWidget* parent, const QStyleOptionViewItem&, const QModelIndex& index) const {
    const QString text = index.data(Qt::EditRole).toString();
    const QStringList choices = index.data(choicesRole).toStringList();
    if (choices.isEmpty()) {
        auto* line = new QLineEdit(text, parent);
        line->setMaxLength(1'000'000);
        return line;
    }
    auto* box = new ComboBox(parent);
    box->addItems(choices);
    box->setEditable(!index.data(onlyChoicesRole).toBool());
    box->setCompleter(nullptr);
    box->setInsertPolicy(QComboBox::NoInsert);
    box->setCurrentIndex(static_cast<int>(choices.indexOf(text)));
    box->setCurrentText(text);
    if (box->lineEdit())
        box->lineEdit()->selectAll();
    box->setProperty("first", text);
    box->setMinimumWidth(box->sizeHint().width());
    return box;
}

void EditingDelegate::setModelData(QWidget* editor, QAbstractItemModel* model, const QModelIndex& index) const {
    if (auto* line = qobject_cast<QLineEdit*>(editor); line && line->isModified()) {
        line->setModified(false);
        model->setData(index, line->text());
    } else if (auto* box = qobject_cast<QComboBox*>(editor); box && box->property("first") != box->currentText()) {
        box->setProperty("first", box->currentText());
        model->setData(index, box->currentText());
    }
}

EditableView::EditableView() {
    styleTable(this);
    setItemDelegate(new EditingDelegate(this));
    setEditTriggers(DoubleClicked | AnyKeyPressed);
}

void EditableView::keyPressEvent(QKeyEvent* event) {
    const bool enter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (enter && state() != EditingState && currentIndex().flags().testFlag(Qt::ItemIsEditable))
        edit(currentIndex());
    else
        QTableView::keyPressEvent(event);
}

// An edit that moves its row resets the model. Its editor then no longer belongs to any cell, but still reports in.
void EditableView::reset() {
    for (QWidget* editor : viewport()->findChildren<QWidget*>(Qt::FindDirectChildrenOnly))
        editor->setProperty("orphaned", true);
    QTableView::reset();
}

void EditableView::commitData(QWidget* editor) {
    if (editor && !editor->property("orphaned").toBool())
        QTableView::commitData(editor);
}

void EditableView::closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) {
    if (!editor || !editor->property("orphaned").toBool())
        QTableView::closeEditor(editor, hint);
}

Result<std::vector<CellEdit>> pastedCells(const QTableView& view, const QString& text) {
    const Result<std::vector<std::vector<std::string>>> cells = parseClipboard(text.toStdString());
    COILBOX_TRY(cells);
    std::vector<CellEdit> edits;
    if (!view.currentIndex().isValid() || cells->empty())
        return edits;
    std::vector<int> columns = textColumnsOf(&view);
    columns.erase(columns.begin(), std::ranges::find(columns, view.currentIndex().column()));
    std::vector<int> rows = selectedRowsOf(&view);
    const bool fills = cells->size() == 1 && cells->front().size() == 1 && !rows.empty();
    const int first = rows.empty() ? view.currentIndex().row() : rows.front();
    if (!fills) {
        rows.clear();
        for (int row = first; row < view.model()->rowCount() && rows.size() < cells->size(); ++row) {
            if (view.model()->index(row, 0).flags().testFlag(Qt::ItemIsSelectable))
                rows.push_back(row);
        }
        if (rows.size() < cells->size())
            return fail(ProblemId::OverLimit, say("pasted rows for the table from here on"), rows.size());
    }
    for (std::size_t i = 0; i < rows.size(); ++i) {
        const std::vector<std::string>& line = (*cells)[fills ? 0 : i];
        if (line.size() > columns.size())
            return fail(ProblemId::OverLimit, say("pasted columns for the table from here on"), columns.size());
        for (std::size_t k = 0; k < line.size(); ++k) {
            if (view.model()
                    ->index(rows[i], columns[k])
                    .flags()
                    .testAnyFlags(Qt::ItemIsEditable | Qt::ItemIsUserCheckable))
                edits.push_back({rows[i], columns[k], line[k]});
        }
    }
    return edits;
}

} // namespace coilbox::ui
