#include "forms/field_editor.h"
#include "style/text.h"
#include "widgets/tables.h"

#include "registers/values/text.h"

#include <QAbstractItemView>
#include <QHBoxLayout>
#include <QHeaderView>
#include <QSignalBlocker>
#include <QTableWidget>
#include <QTableWidgetItem>

namespace coilbox::ui {
namespace {

// The groups of a file command as a table. A read has a count for each, a write has values.
class GroupsEditor final : public FieldEditor {
    Q_DECLARE_TR_FUNCTIONS(GroupsEditor)
public:
    GroupsEditor(const SettingInfo& info, QTableWidget* table) : FieldEditor(info, table), m_table(table) {
        styleTable(table);
        table->setFixedHeight(130);
        table->setEditTriggers(QAbstractItemView::AllEditTriggers);
        table->horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
        auto* buttons = new QWidget;
        addBelow(buttons);
        auto* across = new QHBoxLayout(buttons);
        across->setContentsMargins(0, 0, 0, 0);
        across->addWidget(makeButton(tr("Add"), {}, [this] {
            addRow({QString::number(m_table->rowCount() + 1), "0", m_writes ? "" : "1"});
            m_table->setCurrentCell(m_table->rowCount() - 1, 0);
            Q_EMIT edited();
        }));
        across->addWidget(makeButton(tr("Delete"), {}, [this] {
            if (m_table->rowCount() < 2)
                return;
            m_table->removeRow(m_table->currentRow() < 0 ? m_table->rowCount() - 1 : m_table->currentRow());
            Q_EMIT edited();
        }));
        across->addStretch();
        connect(table, &QTableWidget::itemChanged, this, &FieldEditor::edited);
    }

    std::string text() const override {
        QStringList groups;
        for (int row = 0; row < m_table->rowCount(); ++row) {
            const auto cell = [&](int column) { return m_table->item(row, column)->text(); };
            groups << cell(0) + u':' + cell(1) + (m_writes ? u'=' : u':') + cell(2);
        }
        return groups.join("; ").toStdString();
    }

    void setText(const std::string& groups) override {
        if (groups == text())
            return;
        m_writes = groups.find('=') != std::string::npos;
        m_table->setHorizontalHeaderLabels({tr("File"), tr("Record"), m_writes ? tr("Values") : tr("Count")});
        m_table->setRowCount(0);
        for (const std::string_view part : split(groups, ";")) {
            const QString group = toQt(part);
            const QString place = group.section(u'=', 0, 0);
            addRow({place.section(u':', 0, 0), place.section(u':', 1, 1),
                    m_writes ? group.section(u'=', 1) : place.section(u':', 2)});
        }
    }

private:
    void addRow(const QStringList& cells) {
        const QSignalBlocker quiet(m_table);
        const int row = m_table->rowCount();
        m_table->insertRow(row);
        for (int column = 0; column < cells.size(); ++column)
            m_table->setItem(row, column, new QTableWidgetItem(cells[column]));
    }

    QTableWidget* m_table;
    bool m_writes = false;
};

} // namespace

FieldEditor* makeGroupsEditor(const SettingInfo& info) {
    return new GroupsEditor(info, new QTableWidget(0, 3));
}

} // namespace coilbox::ui
