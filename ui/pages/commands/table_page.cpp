#include "pages/catalogue.h"
#include "style/text.h"
#include "widgets/tables.h"

#include <QDropEvent>
#include <QHeaderView>
#include <QKeySequence>
#include <QModelIndex>
#include <QPoint>
#include <QPushButton>
#include <QStackedWidget>
#include <QTableWidget>

namespace coilbox::ui {
namespace {

// Reports where the selected rows were dropped, and leaves the moving to the document.
class DraggableTable final : public TextTable {
public:
    DraggableTable(const QStringList& headers, std::function<void(int)> dropped)
        : TextTable(headers), m_dropped(std::move(dropped)) {
        setDragDropMode(DragDrop);
        setDefaultDropAction(Qt::CopyAction);
        setDragDropOverwriteMode(false);
    }

    // The pane beside it has what does not fit.
    void arrangeColumns() {
        constexpr int type = 1;
        constexpr int description = 3;
        constexpr int details = 5;
        std::vector<int> widths(columnCount());
        for (int column = 0; column < columnCount(); ++column)
            widths[column] = neededWidthOf(this, column);
        widths[details] = std::min(widths[details], 20 * fontMetrics().averageCharWidth());
        fitColumns(this, std::move(widths), std::array{description, type, details});
    }

private:
    void resizeEvent(QResizeEvent* event) override {
        TextTable::resizeEvent(event);
        arrangeColumns();
    }

    void dropEvent(QDropEvent* event) override {
        const QPoint place = event->position().toPoint();
        const QModelIndex target = indexAt(place);
        event->setDropAction(Qt::IgnoreAction);
        event->accept();
        stopAutoScroll();
        setState(NoState);
        if (event->source() == this)
            m_dropped(!target.isValid() ? rowCount()
                                        : target.row() + (place.y() > visualRect(target).center().y() ? 1 : 0));
    }

    std::function<void(int)> m_dropped;
};

class TablePage final : public Page {
    Q_DECLARE_TR_FUNCTIONS(CommandTablePage)
public:
    explicit TablePage(Workspace& workspace) : Page(workspace) {
        m_table->setObjectName("commands");
        m_table->setAccessibleName(tr("Commands"));
        m_table->horizontalHeader()->moveSection(4, 1); // the result stays in sight beside the pane
        m_table->horizontalHeader()->setSectionResizeMode(QHeaderView::Interactive);
        m_table->horizontalHeader()->setStretchLastSection(true);
        m_stack->addWidget(m_table);
        m_stack->addWidget(makeEmptyState(
            new Label(tr("No command is saved yet. A command is one message, sent without defining registers.")),
            {makeButton(tr("Define Command"), "add",
                        [this] { Q_EMIT m_workspace.pageRequested(PageId::DefineCommand); })}));
        m_content->addWidget(m_stack);
        setFocusProxy(m_table);

        m_send = addButton(tr("Send Selected"), "send", [this] { send(selected()); });
        m_sendAll =
            addButton(tr("Send All"), "send", [this] { m_job ? engine().cancel(*m_job) : send(config().commands); });
        m_needSelection = {addButton(tr("Move Up"), "up", [this] { step(-1); }),
                           addButton(tr("Move Down"), "down", [this] { step(1); }),
                           addButton(tr("Delete"), "delete", [this] { remove(selectedNames()); })};
        m_deleteAll = addButton(tr("Delete All"), {}, [this] {
            m_table->selectAll();
            remove(selectedNames());
        });
        addShortcut(m_table, tr("Move Up"), Qt::ALT | Qt::Key_Up, [this] { step(-1); });
        addShortcut(m_table, tr("Move Down"), Qt::ALT | Qt::Key_Down, [this] { step(1); });
        addShortcut(m_table, tr("Cut"), QKeySequence::Cut, [this] {
            m_cut = selectedNames();
            messages().inform(tr("Go to the new place and press Ctrl+V."), Tone::Plain);
        });
        addShortcut(m_table, tr("Paste Here"), QKeySequence::Paste, [this] { pasteCut(); });
        addShortcut(m_table, tr("Delete"), QKeySequence::Delete, [this] { remove(selectedNames()); });

        connect(m_table, &QTableWidget::itemSelectionChanged, this, [this] {
            if (const Names chosen = selectedNames();
                !chosen.empty() && !chosen.contains(m_workspace.selection.command()))
                m_workspace.selection.chooseCommand(
                    m_table->item(selectedRowsOf(m_table).front(), 0)->text().toStdString());
            updateButtons();
        });
        connect(&workspace.selection, &Selection::commandChanged, this, [this] {
            const Command* chosen = findByName(config().commands, m_workspace.selection.command());
            if (chosen && !selectedNames().contains(chosen->name))
                selectRows(m_table, std::array{static_cast<int>(chosen - config().commands.data())});
        });
        connect(m_table, &QTableWidget::doubleClicked, this,
                [this] { Q_EMIT m_workspace.pageRequested(PageId::EditCommand); });
        connect(&engine(), &EngineProxy::commandsChanged, this, &TablePage::refresh);
    }

    void refresh() override {
        const std::vector<Command>& commands = config().commands;
        m_stack->setCurrentIndex(commands.empty() ? 1 : 0);
        const Names chosen = selectedNames();
        m_table->setRowCount(static_cast<int>(commands.size()));
        int row = 0;
        for (const Command& command : commands) {
            const CommandResult* result = engine().resultOf(command);
            const Cell mark = !result           ? Cell{}
                              : result->problem ? Cell{tr("✗ Failed"), Tone::Error}
                                                : Cell{tr("✓ Passed"), Tone::Good};
            QStringList details;
            for (std::size_t i = 0; result && i < std::min<std::size_t>(result->rows.size(), 20); ++i)
                details << translated(result->rows[i].label) + " = " + translated(result->rows[i].text);
            m_table->setRow(row++, {{toQt(command.name)},
                                    {translated(commandTypeName(command))},
                                    {command.kind == CommandKind::Raw ? QString() : QString::number(command.slaveId),
                                     Tone::Plain, true},
                                    {toQt(command.description).left(50)},
                                    mark,
                                    {result && result->problem ? causeText(*result->problem) : details.join("; ")}});
        }
        // An undo can put other commands into the selected rows.
        if (selectedNames() != chosen) {
            std::vector<int> rows;
            for (const Command& command : commands) {
                if (chosen.contains(command.name))
                    rows.push_back(static_cast<int>(&command - commands.data()));
            }
            m_table->clearSelection();
            selectRows(m_table, rows);
        }
        m_table->arrangeColumns();
        updateButtons();
    }

    std::optional<Problem> currentProblem() const override {
        const std::vector<Command> chosen = selected();
        const CommandResult* result = chosen.empty() ? nullptr : engine().resultOf(chosen.front());
        return result && result->problem ? result->problem : messages().problem();
    }

private:
    using Names = std::set<std::string>;

    std::vector<Command> selected() const {
        std::vector<Command> chosen;
        for (const int row : selectedRowsOf(m_table)) {
            if (std::cmp_less(row, config().commands.size()))
                chosen.push_back(config().commands[row]);
        }
        return chosen;
    }

    // As the table shows them, which during a refresh is not yet as the document has them.
    Names selectedNames() const {
        Names names;
        for (const int row : selectedRowsOf(m_table))
            names.insert(m_table->item(row, 0)->text().toStdString());
        return names;
    }

    void updateButtons() {
        const bool any = m_table->selectionModel()->hasSelection();
        for (QPushButton* button : m_needSelection)
            button->setEnabled(any);
        m_send->setEnabled(any && !m_job);
        m_sendAll->setEnabled(m_job || !config().commands.empty());
        m_sendAll->setText(m_job ? tr("Stop Sending") : tr("Send All"));
        m_deleteAll->setEnabled(!config().commands.empty());
    }

    void send(const std::vector<Command>& commands) {
        for (const Command& command : commands) {
            if (m_workspace.selection.isBeingEdited(command))
                return messages().inform(
                    tr("Nothing was sent: %1 has changes that are not applied. Press Apply or Reset in its form.")
                        .arg(toQt(command.name)),
                    Tone::Warning);
        }
        if (!requireRunning())
            return;
        messages().inform(tr("Sending…"), Tone::Plain);
        m_job = engine().send(commands, [this, commands](const JobResult& result) {
            m_job.reset();
            const auto passed = std::ranges::count_if(commands, [this](const Command& command) {
                return engine().resultOf(command) && !engine().resultOf(command)->problem;
            });
            const QString summary = tr("%1 of %2 passed.").arg(passed).arg(commands.size());
            if (result.problem)
                messages().explain(*result.problem, Tone::Error, summary + u' ' + remedyText(*result.problem));
            else
                messages().inform(summary);
            updateButtons();
        });
        updateButtons();
    }

    void step(int by) {
        if (const std::vector<int> rows = selectedRowsOf(m_table); !rows.empty())
            move(selectedNames(), std::clamp(by < 0 ? rows.front() - 1 : rows.back() + 2, 0, m_table->rowCount()));
    }

    // The cut commands take the current row's place: before it when they move up, after it when they move down.
    void pasteCut() {
        const std::vector<Command>& commands = config().commands;
        const auto first =
            std::ranges::find_if(commands, [this](const Command& command) { return m_cut.contains(command.name); });
        const int row = std::max(m_table->currentRow(), 0);
        if (first != commands.end())
            move(std::exchange(m_cut, {}), row + (first - commands.begin() < row ? 1 : 0));
    }

    void move(const Names& names, int before) {
        std::vector<int> rows;
        report(document().edit(tr("Move commands"), [&](Configuration& next) {
            const auto moves = [&](const Command& command) { return names.contains(command.name); };
            const auto place = next.commands.begin() + before;
            const auto first = std::stable_partition(next.commands.begin(), place, std::not_fn(moves));
            rows.resize(std::stable_partition(place, next.commands.end(), moves) - first);
            std::iota(rows.begin(), rows.end(), static_cast<int>(first - next.commands.begin()));
            return Result<>();
        }));
        selectRows(m_table, rows);
    }

    void remove(const Names& names) {
        m_table->clearSelection();
        report(document().edit(tr("Delete commands"),
                               [&](Configuration& next) {
                                   std::erase_if(next.commands,
                                                 [&](const Command& command) { return names.contains(command.name); });
                                   return Result<>();
                               }),
               tr("Commands deleted: %1. Ctrl+Z brings them back.").arg(names.size()));
    }

    DraggableTable* m_table = new DraggableTable(
        {tr("Name"), tr("Command type"), tr("Slave ID"), tr("Description"), tr("Result"), tr("Details")},
        [this](int row) { move(selectedNames(), row); });
    QStackedWidget* m_stack = new QStackedWidget;
    QPushButton* m_send;
    QPushButton* m_sendAll;
    QPushButton* m_deleteAll;
    std::vector<QPushButton*> m_needSelection;
    std::optional<JobId> m_job;
    Names m_cut;
};

} // namespace

Page* makeCommandTablePage(Workspace& workspace) {
    return new TablePage(workspace);
}

} // namespace coilbox::ui
