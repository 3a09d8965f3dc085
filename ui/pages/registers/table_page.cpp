#include "pages/catalogue.h"
#include "pages/registers/register_view.h"
#include "pages/registers/table_tools.h"
#include "pages/registers/table_views.h"
#include "style/text.h"
#include "widgets/tables.h"

#include <QAbstractItemModel>
#include <QAction>
#include <QApplication>
#include <QClipboard>
#include <QItemSelectionModel>
#include <QKeySequence>
#include <QLineEdit>
#include <QMenu>
#include <QModelIndex>
#include <QPersistentModelIndex>
#include <QPushButton>
#include <QScopedValueRollback>
#include <QStackedWidget>

namespace coilbox::ui {
namespace {

class TablePage final : public Page {
    Q_DECLARE_TR_FUNCTIONS(TablePage)
public:
    TablePage(Workspace& workspace, RegisterKind kind)
        : Page(workspace), m_files(kind == RegisterKind::File),
          m_model(*new RegisterModel(document(), engine(), kind, this)),
          m_view(new RegisterView(m_model, m_files ? "columns/files" : "columns/registers")) {
        addContent();
        addButtons();
        addActions();
        connect(&m_model, &RegisterModel::editFinished, this,
                [this](const std::optional<Problem>& refusal) { edited(refusal ? fail(*refusal) : Result<>()); });
        connect(&m_model, &QAbstractItemModel::dataChanged, this, &TablePage::reflect);
        connect(m_view->selectionModel(), &QItemSelectionModel::currentChanged, this, &TablePage::publishSelection);
        connect(m_view->selectionModel(), &QItemSelectionModel::selectionChanged, this, &TablePage::publishSelection);
        connect(&workspace.selection, &Selection::registersChanged, this, [this] {
            if (!m_publishing && m_view->isVisible())
                m_view->select(std::set(m_workspace.selection.registers()));
        });
        connect(m_view->selectionModel(), &QItemSelectionModel::selectionChanged, this, &TablePage::refresh);
        // A question is about these rows with these values.
        connect(m_view->selectionModel(), &QItemSelectionModel::selectionChanged, this, &TablePage::withdrawQuestion);
        connect(&engine(), &EngineProxy::devicesChanged, this, &TablePage::followDevice);
        connect(&m_model, &QAbstractItemModel::headerDataChanged, this, &TablePage::refresh);
        setFocusProxy(m_view);
        mirror();
    }

    void refresh() override {
        if (std::exchange(m_deviceName, document().device().name) != document().device().name) {
            messages().clear();
            // Among all devices' rows, Write must not go to another device than the one that is named everywhere.
            const QModelIndex current = m_view->currentIndex();
            if (current.isValid() && m_model.showsAllDevices() && m_model.deviceAt(current.row()).name != m_deviceName)
                m_view->selectionModel()->clear();
        }
        m_views->refresh();
        const bool asks = document().mode() != Mode::Slave;
        const bool any = m_model.totalCount() > 0;
        const bool selected = m_view->selectionModel()->hasSelection();
        m_stack->setCurrentIndex(any || !m_views->showsOneDevice() ? 0 : 1);
        m_deleteAll->setVisible(m_views->showsOneDevice());
        m_emptyText->setText(
            m_files ? tr("No file registers are defined. They are what functions 20 and 21 read and write.")
            : asks  ? tr("No registers are defined yet. Add some, or drop the vendor's register map on the window.")
                   : tr("No registers are defined, so the slave serves four full tables of zeros. Add registers to see "
                        "and set values."));
        for (QPushButton* button : m_asking)
            button->setVisible(document().general().asks());
        for (QPushButton* button : m_needSelection)
            button->setEnabled(selected);
        for (QPushButton* button : m_needRegisters)
            button->setEnabled(any);
        followDevice();
        reflect();
    }

    void receive(const PageRequest& request) override {
        const auto* wanted = std::get_if<RegisterToShow>(&request);
        if (wanted)
            m_views->reveal(wanted->id);
        if (wanted && wanted->awaitsName)
            m_view->setCurrentIndex(m_view->currentIndex().siblingAtColumn(registerColumn("name")));
    }

    std::optional<Problem> currentProblem() const override {
        const QModelIndex current = m_view->currentIndex();
        const auto own = current.isValid() ? engine().value(m_model.at(current.row()).id).reading.problem : nullptr;
        return own ? *own : messages().problem();
    }

    void fillColumnMenu(QMenu& menu) override { m_view->fillColumnMenu(menu); }

    std::optional<Printout> printout() const override {
        Printout whole = printoutOf(m_views->shownTable(), document().device(), document().device().slaveId);
        if (!m_views->showsOneDevice())
            whole.heading = {tr("%1: several devices").arg(windowTitle()), whole.heading.back()};
        return whole;
    }

private:
    enum class Untyped { Ask, Write };

    void addContent() {
        addShortcut(this, {}, QKeySequence::Find, [this] { m_views->focusFilter(); });
        m_stack->addWidget(m_views);
        m_stack->addWidget(makeEmptyState(
            m_emptyText, {makeButton(tr("Add Registers"), "add",
                                     [this] {
                                         Q_EMIT m_workspace.pageRequested(m_files ? PageId::AddFileRegisters
                                                                                  : PageId::AddRegisters);
                                     }),
                          makeButton(tr("Import Map…"), "open", [this] { Q_EMIT m_workspace.importRequested(); })}));
        m_content->addWidget(m_stack);
    }

    void publishSelection() {
        const QModelIndex current = m_view->currentIndex();
        reflect();
        if (!isVisible())
            return;
        const QScopedValueRollback publishing(m_publishing, true);
        if (!current.isValid() || m_model.isHeading(current.row()))
            return m_workspace.selection.chooseRegisters(m_workspace.selection.currentRegister(),
                                                         m_view->selectedIds());
        const RegisterId id = m_model.at(current.row()).id;
        // Queued, since the model may be in the middle of a change of the document.
        if (const std::size_t device = m_model.deviceIndexAt(current.row());
            device != document().deviceIndex() && m_view->hasFocus())
            QTimer::singleShot(0, this, [this, device] { document().selectDevice(device); });
        m_workspace.selection.chooseRegisters(id, m_view->selectedIds());
    }

    void addButtons() {
        m_asking = {addButton(tr("Read"), "read", [this] { read(m_view->selectedIds()); }),
                    addButton(tr("Write"), "write", [this] { write(Untyped::Ask); })};
        m_asking[0]->setToolTip(tr("Read the selected registers (Ctrl+R)"));
        m_asking[1]->setToolTip(tr("Write the values shown for the selected registers (Ctrl+Enter)"));
        m_needSelection = m_asking;
        if (!m_files) {
            m_asking.push_back(addButton(tr("Poll Once"), "poll", [this] {
                if (requireRunning())
                    engine().pollOnce([this](const JobResult& result) { conclude(result, tr("Polled once.")); });
            }));
            m_needRegisters.push_back(m_asking.back());
        }
        m_discardStaged = addButton(tr("Discard Staged"), "reset", [this] {
            std::set<RegisterId> ids;
            for (const NewValue& held : status().held)
                ids.insert(held.id);
            engine().discardUnwritten(ids);
        });
        if (m_tools) {
            addBesideButtons(m_needSelection.emplace_back(m_tools->trendButton));
            addButton(tr("Add Computed Value"), "add",
                      [this] { Q_EMIT m_workspace.pageRequested(PageId::AddRegisters, ComputedToAdd()); });
        }
        m_needSelection.push_back(addButton(tr("Delete"), "delete", [this] { removeSelected(); }));
        if (m_files) {
            m_needSelection.push_back(addButton(tr("Delete File"), {}, [this] {
                std::set<std::pair<std::string, std::uint16_t>> files;
                for (const int row : selectedRowsOf(m_view))
                    files.emplace(m_model.deviceAt(row).name, m_model.at(row).location.file);
                remove([&](const Device& owner, const Register& reg) {
                    return files.contains({owner.name, reg.location.file});
                });
            }));
        }
        m_deleteAll = m_needRegisters.emplace_back(addButton(tr("Delete All"), {}, [this] {
            removeFromDevice([this](const Register& reg) { return (kindOf(reg) == RegisterKind::File) == m_files; });
        }));
    }

    void addActions() {
        addShortcut(m_view, tr("Paste"), QKeySequence::Paste,
                    [this] { edited(m_view->paste(QApplication::clipboard()->text())); });
        addShortcut(m_view, tr("Delete"), QKeySequence::Delete, [this] { removeSelected(); });
        const auto whileAsking = [this](const QString& text, const QKeySequence& keys,
                                        const std::function<void()>& action) {
            QAction* made = addShortcut(m_view, text, keys, action);
            // Esc belongs to a cell's editor while there is one.
            if (keys == QKeySequence(Qt::Key_Escape))
                made->setShortcutContext(Qt::WidgetShortcut);
            else
                addAction(made);
            const auto follow = [this, made] { made->setVisible(document().general().asks()); };
            connect(&document(), &Document::changed, made, follow);
            follow();
        };
        whileAsking(tr("Read"), Qt::CTRL | Qt::Key_R, [this] { m_asking[0]->click(); });
        whileAsking(tr("Write"), Qt::CTRL | Qt::Key_Return, [this] {
            commitTyping();
            m_asking[1]->click();
        });
        whileAsking(tr("Type In Saved Values"), {}, [this] { typeSavedValues(); });
        whileAsking(tr("Discard Typed Values"), Qt::Key_Escape, [this] {
            engine().discardUnwritten(m_view->selectedIds());
            messages().clear();
        });
    }

    const DeviceStatus& status() const { return engine().deviceStatus(document().device().name); }

    // A polling problem is shown once, and taken away when it is over.
    void followDevice() {
        m_discardStaged->setVisible(!status().held.empty());
        const std::optional<Problem> problem =
            m_files || document().mode() == Mode::Slave ? std::nullopt : status().problem;
        const bool stopped = status().health == DeviceHealth::PollingStopped;
        const bool same = problem && m_pollProblem ? problem->id == m_pollProblem->id && stopped == m_pollStopped
                                                   : !problem && !m_pollProblem;
        if (same)
            return;
        if (messages().problem() == m_pollProblem && m_pollProblem)
            messages().clear();
        m_pollProblem = problem;
        m_pollStopped = stopped;
        // The window's own status bar has the problems of links.
        if (!problem || problem->is(ProblemKind::Link) || messages().showsError())
            return;
        messages().explain(*problem, Tone::Error,
                           stopped ? tr("Polling has stopped. %1").arg(remedyText(*problem)) : QString());
        if (document().mode() == Mode::Master &&
            (problem->is(ProblemKind::Silence) || problem->id == ProblemId::GatewayNoResponse ||
             problem->id == ProblemId::GatewayNoPath))
            messages().offer(tr("Find Out Why"), [this] {
                const Device& device = document().device();
                Q_EMIT m_workspace.pageRequested(PageId::Identify,
                                                 LinkToExplore{config().interfaceOf(device), device.slaveId, true});
            });
        offerRemedy(document().device().name, *problem);
        if (stopped)
            messages().offer(tr("Poll Despite Exceptions"), [this] {
                report(document().editDevice(tr("Continue polling"), [](Device& device) {
                    device.polling.continueAfterException = true;
                    return Result<>();
                }));
                engine().setPolling(true);
            });
    }

    void reflect() {
        const QPersistentModelIndex current = m_view->currentIndex();
        if (!current.isValid())
            return mirror()->forget();
        MirrorField::Source source{m_view,
                                   m_model.headerData(current.column(), Qt::Horizontal, Qt::DisplayRole).toString(),
                                   current.data().toString(),
                                   {},
                                   false};
        if (current.flags().testFlag(Qt::ItemIsEditable)) {
            source.text = current.data(Qt::EditRole).toString();
            source.change = [this, current](const QString& text) { m_model.setData(current, text, Qt::EditRole); };
        }
        mirror()->follow(std::move(source));
    }

    void edited(const Result<>& result) {
        m_editRefused = !result;
        const bool typed = std::ranges::any_of(m_view->selectedIds(),
                                               [this](RegisterId id) { return engine().value(id).typed != nullptr; });
        const std::optional<Problem> overlap = result && !typed ? newOverlap() : std::nullopt;
        if (report(result) && overlap)
            messages().explain(*overlap, Tone::Warning);
        else if (result && typed)
            messages().inform(tr("Not sent yet. Write (Ctrl+Enter) sends the selected rows; Esc takes the value back."),
                              Tone::Warning);
    }

    // Of a register that the last edit has moved or widened.
    std::optional<Problem> newOverlap() const {
        const bool moved =
            std::ranges::any_of(m_view->selectedIds(), [this](RegisterId id) { return m_model.formerId(id) != id; });
        return moved ? document().device().model.findOverlap() : std::nullopt;
    }

    void typeSavedValues() {
        for (const int row : selectedRowsOf(m_view)) {
            const Register& reg = m_model.at(row);
            if (reg.value && acceptsWrites(reg.location.table) && !reg.readOnly)
                engine().setTyped(reg.id, RegisterContent{*reg.value});
        }
        edited({});
    }

    void read(const std::set<RegisterId>& ids) {
        if (!requireRunning())
            return;
        messages().clear();
        for (const Device& device : config().devices) {
            std::vector<RegisterId> own;
            for (const Register& reg : device.model.registers) {
                if (ids.contains(reg.id))
                    own.push_back(reg.id);
            }
            // One device's success must not hide another's failure.
            if (!own.empty())
                engine().read(device.name, own, [this, isAlone = own.size() == ids.size()](const JobResult& result) {
                    if (isAlone || !messages().showsError())
                        conclude(result, tr("Read."));
                });
        }
    }

    void write(Untyped untypedRows) {
        // This very click may have ended an edit that was refused; its message must be seen first.
        if (std::exchange(m_editRefused, false) && messages().showsError())
            return;
        std::vector<NewValue> values;
        int untyped = 0;
        const std::vector<int> rows = selectedRowsOf(m_view);
        if (rows.empty())
            return;
        const Device& device = m_model.deviceAt(rows.front());
        for (const int row : rows) {
            if (&m_model.deviceAt(row) != &device)
                return messages().inform(tr("A write goes to one device. Select the rows of one device at a time."),
                                         Tone::Warning);
            const Register& reg = m_model.at(row);
            const LiveValue& live = engine().value(reg.id);
            if (reg.readOnly && acceptsWrites(reg.location.table))
                return messages().explain(Problem(ProblemId::ReadOnly, registerLabel(reg, device).toStdString()));
            if (!acceptsWrites(reg.location.table) || !(live.typed || live.reading.isCurrent()))
                return messages().explain(
                    Problem(acceptsWrites(reg.location.table) ? ProblemId::NoValueToWrite : ProblemId::NotWritable,
                            registerLabel(reg, device).toStdString()));
            values.push_back(
                {reg.id, live.typed ? *live.typed : RegisterContent{*live.reading.value, live.reading.exponent}});
            untyped += live.typed ? 0 : 1;
        }
        if (!requireRunning())
            return;
        if (untyped == 0 || untypedRows == Untyped::Write)
            return send(device.name, values);
        askBeforeWriting(
            tr("Selected rows without a typed value: %1. Writing them puts back what was last read.").arg(untyped),
            tr("Write Anyway"), [this] { write(Untyped::Write); });
    }

    void send(const std::string& device, const std::vector<NewValue>& values) {
        messages().inform(tr("Writing…"), Tone::Plain);
        writeWithinLimits(device, values, [this, values](const JobResult& result) {
            const int count = static_cast<int>(result.written.size());
            conclude(result, result.staged ? tr("Staged. It goes out with the next write that is not staged.")
                                           : tr("Values written: %1").arg(count));
            const ProblemId id = result.problem ? result.problem->id : ProblemId::Cancelled;
            if (id != ProblemId::WriteUnconfirmed && id != ProblemId::WriteReplyInvalid)
                return;
            std::set<RegisterId> ids;
            for (const NewValue& value : values)
                ids.insert(value.id);
            messages().offer(tr("Read Back"), [this, ids] { read(ids); });
        });
    }

    void conclude(const JobResult& result, const QString& success) {
        QStringList advice;
        for (const Problem& warning : result.warnings)
            advice << causeText(warning) + ". " + remedyText(warning);
        if (result.problem)
            messages().explain(*result.problem, Tone::Error,
                               (QStringList{remedyText(*result.problem)} + advice).join(u' '));
        else if (!result.warnings.empty())
            messages().explain(result.warnings.front(), Tone::Warning, success);
        else
            messages().inform(success);
    }

    void removeSelected() {
        remove([ids = m_view->selectedIds()](const Device&, const Register& reg) { return ids.contains(reg.id); });
    }

    void removeFromDevice(const std::function<bool(const Register&)>& unwanted) {
        remove([&, name = document().device().name](const Device& owner, const Register& reg) {
            return owner.name == name && unwanted(reg);
        });
    }

    void remove(const std::function<bool(const Device&, const Register&)>& unwanted) {
        std::size_t count = 0;
        const Result<> result = document().edit(tr("Delete registers"), [&](Configuration& next) {
            for (Device& device : next.devices)
                count +=
                    std::erase_if(device.model.registers, [&](const Register& reg) { return unwanted(device, reg); });
            return Result<>();
        });
        report(result, tr("Registers deleted: %1. Ctrl+Z brings them back.").arg(count));
    }

    bool m_files;
    RegisterModel& m_model;
    RegisterView* m_view;
    TableTools* m_tools = m_files ? nullptr : new TableTools(m_workspace, *this, m_model, *m_view);
    QStackedWidget* m_stack = new QStackedWidget;
    TableViews* m_views =
        new TableViews(m_workspace, m_model, *m_view, m_files ? RegisterKind::File : RegisterKind::Ordinary);
    Label* m_emptyText = new Label;
    std::vector<QPushButton*> m_asking;
    std::vector<QPushButton*> m_needSelection;
    std::vector<QPushButton*> m_needRegisters;
    QPushButton* m_discardStaged = nullptr;
    QPushButton* m_deleteAll = nullptr;
    bool m_publishing = false;
    std::optional<Problem> m_pollProblem;
    bool m_pollStopped = false;
    std::string m_deviceName;
    bool m_editRefused = false;
};

} // namespace

Page* makeRegisterTablePage(Workspace& workspace, RegisterKind kind) {
    return new TablePage(workspace, kind);
}

} // namespace coilbox::ui
