#pragma once

#include "pages/form_page.h"
#include "widgets/tables.h"

#include <QScopedValueRollback>

namespace coilbox::ui {

// A list of named rules that can be switched on and off, above the form of the chosen one.
template <typename Rule>
class RulePage : public FormPage<Rule> {
public:
    void refresh() override {
        const QScopedValueRollback refreshing(m_refreshing, true);
        m_table->setRowCount(static_cast<int>(rules().size()));
        int row = 0;
        for (const Rule& rule : rules()) {
            showRow(row, rule, rule.enabled ? Tone::Plain : Tone::Muted);
            m_table->item(row++, 0)->setCheckState(rule.enabled ? Qt::Checked : Qt::Unchecked);
        }
        if (!rules().empty() && m_table->currentRow() != index())
            m_table->selectRow(index());
        m_table->setHidden(rules().empty());
        this->m_scroller->setHidden(rules().empty());
        m_empty->setVisible(rules().empty());
        m_delete->setEnabled(!rules().empty());
        FormPage<Rule>::refresh();
    }

protected:
    struct Wording {
        QStringList headers;
        QString explanation;
        QString addFirst;
        QString add;
        QString remove;
        QString toggle;
    };
    using Rules = std::vector<Rule>;

    RulePage(Workspace& workspace, Settings<Rule> fields, Rules Configuration::*list, const Wording& words)
        : FormPage<Rule>(workspace, std::move(fields)), m_table(new TextTable(words.headers)), m_list(list),
          m_adding(words.add),
          m_empty(makeEmptyState(new Label(words.explanation),
                                 {makeButton(words.addFirst, "add", [this] { add(newRule()); })})) {
        m_table->setSelectionMode(QAbstractItemView::SingleSelection);
        this->m_content->insertWidget(0, m_table, 1);
        this->m_body->addWidget(m_empty);
        this->addApplyAndReset();
        this->addButton(words.add, "add", [this] { add(newRule()); });
        m_delete = this->addButton(words.remove, "delete", [this, words] {
            change(words.remove, [this](Rules& all) { all.erase(all.begin() + index()); });
        });
        QObject::connect(m_table, &QTableWidget::currentCellChanged, this, [this](int row) {
            if (!m_refreshing && row >= 0) {
                m_index = row;
                FormPage<Rule>::refresh();
            }
        });
        QObject::connect(m_table, &QTableWidget::itemChanged, this, [this, words](const QTableWidgetItem* item) {
            if (!m_refreshing && item->column() == 0)
                change(words.toggle,
                       [item](Rules& all) { all[item->row()].enabled = item->checkState() == Qt::Checked; });
        });
    }

    virtual Rule newRule() const = 0;
    virtual void showRow(int row, const Rule& rule, Tone tone) = 0;

    const Rules& rules() const { return this->config().*m_list; }
    Rule saved() const override { return rules().empty() ? Rule() : rules()[index()]; }
    Result<> store(Configuration& next, const Rule& draft) override {
        (next.*m_list)[index()] = draft;
        return {};
    }

    void change(const QString& description, const std::function<void(Rules&)>& how) {
        this->report(
            this->document().edit(description, [&](Configuration& next) { return how(next.*m_list), Result<>(); }));
    }

    void add(const Rule& rule) {
        m_index = static_cast<int>(rules().size());
        change(m_adding, [&rule](Rules& all) { all.push_back(rule); });
    }

    TextTable* m_table;

private:
    int index() const { return std::min(m_index, static_cast<int>(rules().size()) - 1); }
    std::string subject() const override { return saved().name; }
    bool exists(const std::string& name) const override { return findByName(rules(), name); }
    void showSubject(const std::string& name) override {
        m_table->selectRow(static_cast<int>(findByName(rules(), name) - rules().data()));
    }

    Rules Configuration::*m_list;
    QString m_adding;
    QWidget* m_empty;
    QPushButton* m_delete;
    int m_index = 0;
    bool m_refreshing = false;
};

} // namespace coilbox::ui
