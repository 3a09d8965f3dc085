#include "config/setting_builders.h"
#include "pages/catalogue.h"
#include "pages/form_page.h"
#include "style/text.h"
#include "widgets/tables.h"

#include <QAbstractItemView>
#include <QBrush>
#include <QGroupBox>
#include <QHBoxLayout>
#include <QHeaderView>
#include <QLineEdit>
#include <QSignalBlocker>
#include <QTableWidget>
#include <QTableWidgetItem>
#include <QVBoxLayout>

namespace coilbox::ui {
namespace {

Settings<Identification> reportFields() {
    using S = SettingsOf<Identification>;
    return {
        S::custom(
            {"report-hex", "Data (hex)",
             "The bytes after the byte count. Most devices start with an ID byte, then ff for running."},
            [](const Identification& own) { return toHex(own.slaveIdReport); }, &Identification::setSlaveIdReport)
            .startsSection("Report Slave ID (17)"),
        S::preset(S::custom(
            {"report-text", "Data as text", "The same bytes as UTF-8 text. Empty while they are no text."},
            [](const Identification& own) {
                const std::string text = printable(own.slaveIdReport);
                return text.size() == own.slaveIdReport.size() ? text : "";
            },
            [](Identification& own, std::string_view text) { return own.setSlaveIdReport(toHex(asBytes(text))); }))};
}

class IdentificationPage final : public FormPage<Identification> {
    Q_DECLARE_TR_FUNCTIONS(IdentificationPage)
public:
    explicit IdentificationPage(Workspace& workspace) : FormPage(workspace, reportFields(), 1) {
        m_table->setObjectName("objects");
        m_table->setAccessibleName(tr("Identification objects"));
        m_table->setHorizontalHeaderLabels({tr("Object ID (hex)"), tr("Name"), tr("Value")});
        styleTable(m_table);
        m_table->horizontalHeader()->setDefaultSectionSize(190);
        m_table->setSelectionMode(QAbstractItemView::SingleSelection);
        connect(m_table, &QTableWidget::itemChanged, this, &IdentificationPage::takeCell);
        m_newId->setObjectName("object-id");
        m_newId->setPlaceholderText(tr("Object ID (hex)"));
        m_newId->setAccessibleName(m_newId->placeholderText());

        auto* actions = new QHBoxLayout;
        actions->addWidget(m_newId);
        actions->addWidget(makeButton(tr("Add"), "add", [this] { add(); }));
        QPushButton* removing = makeButton(tr("Delete"), "delete", [this] { remove(); });
        removing->setEnabled(false);
        connect(m_table, &QTableWidget::currentCellChanged, removing,
                [removing](int row) { removing->setEnabled(row >= 0); });
        actions->addWidget(removing);
        actions->addStretch(1);
        auto* box = new QGroupBox(tr("Read Device Identification (43/14)"));
        auto* column = new QVBoxLayout(box);
        column->addWidget(m_table);
        column->addLayout(actions);
        m_content->insertWidget(0, box, 3);
        addApplyAndReset();
        m_needChanges.clear(); // what is being typed in a cell is not yet known as a change
        connect(m_newId, &QLineEdit::returnPressed, this, &IdentificationPage::add);
        connect(m_table, &QTableWidget::currentItemChanged, this, &IdentificationPage::reflect);
        connect(&document(), &Document::replaced, this, [this] { m_drafts.clear(); });
    }

    bool hasUnappliedChanges() const override {
        return FormPage::hasUnappliedChanges() || objects() != saved().objects;
    }

    std::set<std::string> waitingSubjects() const override {
        std::set<std::string> names = FormPage::waitingSubjects();
        for (const auto& [name, draft] : m_drafts) {
            const Device* device = findByName(config().devices, name);
            if (device && name != subject() && device->model.identification.objects != draft)
                names.insert(name);
        }
        return names;
    }

    void refresh() override {
        const Objects shown = objects();
        const Objects before = saved().objects;
        m_table->setRowCount(static_cast<int>(shown.size()));
        const QSignalBlocker quiet(m_table);
        int row = 0;
        for (const auto& [id, entry] : shown) {
            int column = 0;
            for (const std::string& text : {toHex(Bytes{id}), entry.name, entry.value}) {
                if (!m_table->item(row, column))
                    m_table->setItem(row, column, new QTableWidgetItem);
                QTableWidgetItem* item = m_table->item(row, column);
                item->setText(toQt(text));
                item->setFlags(item->flags().setFlag(Qt::ItemIsEditable, column++ > 0));
                item->setBackground(before.contains(id) && before.at(id) == entry ? QBrush()
                                                                                  : washColor(Tone::Warning));
            }
            ++row;
        }
        FormPage::refresh();
    }

private:
    using Objects = decltype(Identification::objects);

    Identification saved() const override { return document().device().model.identification; }
    Objects objects() const { return m_drafts.contains(subject()) ? m_drafts.at(subject()) : saved().objects; }
    std::uint8_t idAt(int row) const {
        return static_cast<std::uint8_t>(m_table->item(row, 0)->text().toUInt(nullptr, 16));
    }

    Result<> store(Configuration& next, const Identification& draft) override {
        Identification& stored = next.devices[document().deviceIndex()].model.identification;
        stored.slaveIdReport = draft.slaveIdReport;
        stored.objects = objects();
        m_drafts.erase(subject());
        return {};
    }

    void reset() override {
        m_drafts.erase(subject());
        FormPage::reset();
        refresh();
    }

    void change(const std::function<Result<>(Identification&)>& edit) {
        Identification draft;
        draft.objects = objects();
        if (report(edit(draft)))
            m_drafts[subject()] = draft.objects;
        refresh();
    }

    void reflect(const QTableWidgetItem* item) {
        if (!item || item->column() == 0)
            return mirror()->forget();
        const QPersistentModelIndex cell = m_table->currentIndex();
        mirror()->follow({m_table, m_table->horizontalHeaderItem(item->column())->text(), item->text(),
                          [this, cell](const QString& text) { m_table->model()->setData(cell, text); }, false});
    }

    void takeCell(const QTableWidgetItem* item) {
        const auto text = [&](int column) { return m_table->item(item->row(), column)->text().toStdString(); };
        change([&](Identification& draft) { return draft.setObject(idAt(item->row()), {text(1), text(2)}); });
    }

    void add() {
        change([this](Identification& draft) -> Result<> {
            const std::string typed = m_newId->text().toStdString();
            Bytes id = parseHex(typed).value_or(Bytes{0, 0});
            if (id.empty())
                id = {static_cast<std::uint8_t>(draft.objects.empty() ? 0 : draft.objects.rbegin()->first + 1)};
            if (id.size() != 1)
                return fail(ProblemId::BadValue, typed, say("the object ID"), say("00 to ff"));
            if (draft.objects.contains(id[0]))
                return fail(ProblemId::DuplicateName, "object", toHex(id));
            m_newId->clear();
            return draft.setObject(id[0], {std::string(standardObjectName(id[0])), ""});
        });
    }

    void remove() {
        change([this](Identification& draft) -> Result<> {
            draft.objects.erase(idAt(m_table->currentRow()));
            return {};
        });
    }

    QTableWidget* m_table = new QTableWidget(0, 3);
    QLineEdit* m_newId = new QLineEdit;
    std::map<std::string, Objects> m_drafts; // by device
};

} // namespace

Page* makeIdentificationPage(Workspace& workspace) {
    return new IdentificationPage(workspace);
}

} // namespace coilbox::ui
