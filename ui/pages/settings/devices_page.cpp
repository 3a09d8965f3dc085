#include "files/csv.h"
#include "models/tables/plant_model.h"
#include "pages/catalogue.h"
#include "style/text.h"
#include "widgets/cell_editing.h"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QScopedValueRollback>

namespace coilbox::ui {
namespace {

class DevicesPage final : public Page {
    Q_DECLARE_TR_FUNCTIONS(DevicesPage)
public:
    explicit DevicesPage(Workspace& workspace)
        : Page(workspace), m_model(new PlantModel(document(), engine(), workspace.plant, this)) {
        m_table->setObjectName("devices");
        m_table->setAccessibleName(tr("Devices"));
        m_table->setModel(m_model);
        m_table->horizontalHeader()->setResizeContentsPrecision(0);
        m_detail->setObjectName("device-detail");
        m_table->horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
        m_table->horizontalHeader()->setSortIndicatorClearable(true);
        m_table->setSortingEnabled(true);
        m_filter->setToolTip(tr("By name, ID, interface, connection, state or problem"));
        addShortcut(this, {}, QKeySequence::Find, [this] { m_filter->setFocus(); });
        m_content->addWidget(m_filter);
        m_content->addWidget(m_table, 1);
        m_content->addWidget(m_detail->wrapped());
        setFocusProxy(m_table);
        addButton(tr("Add Device"), "add",
                  [this] { add(Device{.reachedThrough = document().device().reachedThrough}); });
        QPushButton* duplicate = addButton(tr("Duplicate"), "copy", [this] { this->duplicate(); });
        m_copyIds->setObjectName("copy-ids");
        m_copyIds->setPlaceholderText(tr("to IDs, as in 2-10"));
        m_copyIds->setAccessibleName(tr("Slave IDs of the copies"));
        m_copyIds->setMaximumWidth(22 * fontMetrics().averageCharWidth());
        connect(m_copyIds, &QLineEdit::returnPressed, duplicate, &QPushButton::click);
        addBesideButtons(m_copyIds);
        m_offline = addButton({}, "pause", [this] { switchSelected(); });
        m_delete = addButton(tr("Delete Device"), "delete", [this] { removeSelected(); });
        addShortcut(m_table, tr("Paste"), QKeySequence::Paste, [this] { paste(); });

        connect(m_model, &PlantModel::textEntered, this, &DevicesPage::enter);
        connect(m_table->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
                [this](const QModelIndex& current) {
                    if (!m_refreshing && current.isValid())
                        document().selectDevice(m_model->deviceAt(current.row()));
                });
        connect(m_filter, &QLineEdit::textChanged, this, [this](const QString& text) {
            m_model->setFilter(text);
            if (!m_refreshing && m_model->rowCount() > 0 && !m_model->rowOf(document().deviceIndex()))
                document().selectDevice(m_model->deviceAt(0));
        });
        connect(&document(), &Document::replaced, m_filter, &QLineEdit::clear);
        connect(m_model, &QAbstractItemModel::modelReset, this, &DevicesPage::selectChosen);
        connect(&workspace.plant, &PlantState::countsChanged, this, [this] {
            if (isVisible())
                showState();
        });
    }

    void refresh() override {
        const QScopedValueRollback refreshing(m_refreshing, true);
        if (std::exchange(m_chosen, document().deviceIndex()) != document().deviceIndex() && !m_model->rowOf(m_chosen))
            m_filter->clear();
        selectChosen();
        m_offline->setVisible(document().mode() == Mode::Slave);
        m_offline->setText(document().device().offline ? tr("Bring Online") : tr("Take Offline"));
        showState();
    }

    std::optional<Problem> currentProblem() const override {
        return messages().problem() ? messages().problem() : engine().deviceStatus(document().device().name).problem;
    }

protected:
    void resizeEvent(QResizeEvent*) override { showState(); }

private:
    void selectChosen() {
        const QScopedValueRollback refreshing(m_refreshing, true);
        const std::optional<int> row = m_model->rowOf(document().deviceIndex());
        if (row && m_table->currentIndex().row() != row)
            selectRows(m_table, std::array{*row}, std::max(m_table->currentIndex().column(), 0));
        m_delete->setEnabled(row && config().devices.size() > 1);
    }

    // From the last to the first, so that they can be removed one by one.
    std::vector<std::size_t> selectedDevices() const {
        std::vector<std::size_t> devices;
        for (const int row : selectedRowsOf(m_table))
            devices.push_back(m_model->deviceAt(row));
        std::ranges::sort(devices, std::greater());
        return devices;
    }

    void showState() {
        const DeviceState& state = m_workspace.plant.devices()[document().deviceIndex()];
        const std::optional<Problem>& problem = engine().deviceStatus(document().device().name).problem;
        m_detail->setText(state.detail.isEmpty()
                              ? tr("Type into a cell to change it for all selected rows. A connection is a host, or an "
                                   "endpoint such as serial:COM3?baud=9600.")
                              : toQt(document().device().name) + ": " + state.detail +
                                    (problem ? u' ' + remedyText(*problem) : QString()));
        m_detail->setTone(state.detail.isEmpty() ? Tone::Muted : state.tone);
        std::vector<int> widths(PlantModel::ColumnCount);
        for (int column = 0; column < PlantModel::ColumnCount; ++column)
            widths[column] = m_model->isColumnUsed(column) ? neededWidthOf(m_table, column) : 0;
        using enum PlantModel::Column;
        fitColumns(
            m_table, widths,
            std::array<int, 10>{Last, Responses, Longest, Interval, Timeout, Requests, Mean, Errors, Trouble, Link});
    }

    void enter(const CellEdit& typed) {
        std::vector<CellEdit> edits{typed};
        const std::vector<int> rows = selectedRowsOf(m_table);
        if (PlantModel::isShareable(typed.column) && std::ranges::count(rows, typed.row) > 0) {
            edits.clear();
            for (const int row : rows)
                edits.push_back({row, typed.column, typed.text});
        }
        report(m_model->apply(edits),
               edits.size() > 1 ? tr("Devices changed: %1. Ctrl+Z takes it back.").arg(edits.size()) : QString());
    }

    void paste() {
        report(pastedCells(*m_table, QApplication::clipboard()->text()).and_then([this](std::vector<CellEdit> edits) {
            for (CellEdit& edit : edits)
                edit.text = unguardText(edit.text);
            return m_model->apply(edits);
        }));
    }

    void switchSelected() {
        report(
            document().edit(tr("Switch device"), [this, offline = !document().device().offline](Configuration& next) {
                for (const std::size_t device : selectedDevices())
                    next.devices[device].offline = offline;
                return Result<>();
            }));
    }

    void removeSelected() {
        const std::vector<std::size_t> devices = selectedDevices();
        report(document().edit(tr("Delete device"),
                               [&devices](Configuration& next) -> Result<> {
                                   for (const std::size_t device : devices)
                                       COILBOX_TRY(next.removeDevice(device));
                                   return {};
                               }),
               tr("Devices deleted: %1. Ctrl+Z brings them back.").arg(devices.size()));
    }

    void duplicate() {
        if (m_copyIds->text().trimmed().isEmpty())
            return add(document().device());
        const std::size_t before = config().devices.size();
        const Result<> result =
            parseSlaveIds(m_copyIds->text().toStdString()).and_then([this](const std::vector<SlaveId>& ids) {
                return document().edit(tr("Duplicate device"), [&](Configuration& next) {
                    return next.duplicateDevice(document().deviceIndex(), ids);
                });
            });
        if (report(result, tr("Copies made: %1").arg(config().devices.size() - before)))
            m_copyIds->clear();
    }

    void add(Device added) {
        added.name = unusedName(config().devices, "Device");
        while (added.slaveId < 255 && std::ranges::count(config().devices, added.slaveId, &Device::slaveId) > 0)
            ++added.slaveId;
        added.password = {}; // it would be written to a slave that nobody has chosen
        added.model.merge(std::exchange(added.model.registers, {})); // for new register ids
        const Result<> result = document().edit(tr("Add device"), [&](Configuration& next) {
            next.devices.push_back(added);
            return Result<>();
        });
        if (report(result))
            document().selectDevice(config().devices.size() - 1);
    }

    PlantModel* m_model;
    EditableView* m_table = new EditableView;
    Label* m_detail = new Label;
    QLineEdit* m_copyIds = new QLineEdit;
    QLineEdit* m_filter = makeFilterField(tr("Filter (Ctrl+F)"));
    std::size_t m_chosen = 0;
    QPushButton* m_offline;
    QPushButton* m_delete;
    bool m_refreshing = false;
};

} // namespace

Page* makeDevicesPage(Workspace& workspace) {
    return new DevicesPage(workspace);
}

} // namespace coilbox::ui
