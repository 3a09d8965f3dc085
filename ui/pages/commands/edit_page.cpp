#include "pages/catalogue.h"
#include "pages/commands/command_page.h"
#include "style/text.h"

#include <QComboBox>
#include <QPushButton>

namespace coilbox::ui {
namespace {

class EditPage final : public CommandPage {
    Q_DECLARE_TR_FUNCTIONS(EditCommandPage)
public:
    explicit EditPage(Workspace& workspace) : CommandPage(workspace) {
        addApplyAndReset();
        m_copy = addButton(tr("Copy"), "copy", [this] {
            Result<Command> copy = meaningOf(form.draft());
            if (!copy)
                return messages().explain(copy.error());
            copy->name.clear();
            Q_EMIT m_workspace.pageRequested(PageId::DefineCommand, CommandToCopy{*copy});
        });
        m_picker->setObjectName("saved-command");
        m_picker->setAccessibleName(tr("Command"));
        m_header->addWidget(m_picker, 1);
        m_header->addStretch(1);
        m_empty = makeEmptyState(new Label(tr("The chosen command and its result are shown here.")), {});
        m_body->addWidget(m_empty);
        connect(m_picker, &QComboBox::activated, this, [this](int row) { showSubject(config().commands[row].name); });
        connect(&workspace.selection, &Selection::commandChanged, this, &EditPage::refresh);
        connect(this, &Page::marksChanged, this, [this] {
            std::set<std::string> names = waitingSubjects();
            if (hasUnappliedChanges())
                names.insert(subject());
            m_workspace.selection.setEditedCommands(std::move(names));
        });
    }

    void refresh() override {
        QStringList names;
        for (const Command& command : config().commands)
            names << toQt(command.name);
        m_picker->setItems(names, index());
        for (QWidget* part : std::initializer_list<QWidget*>{m_picker, m_scroller, m_side, m_send, m_copy})
            part->setHidden(names.isEmpty());
        m_empty->setVisible(names.isEmpty());
        CommandPage::refresh();
    }

private:
    std::size_t index() const {
        const Command* chosen = findByName(config().commands, m_workspace.selection.command());
        return chosen ? chosen - config().commands.data() : 0;
    }

    std::string subject() const override { return saved().name; }
    bool exists(const std::string& name) const override { return findByName(config().commands, name); }
    Command saved() const override { return config().commands.empty() ? Command() : config().commands[index()]; }

    Result<> store(Configuration& next, const Command& draft) override {
        COILBOX_TRY(meaningOf(draft).map([&](const Command& meant) { next.commands[index()] = meant; }));
        COILBOX_TRY(next.checkStructure());
        m_stored = draft.name;
        return {};
    }

    void applied() override {
        showSubject(m_stored);
        CommandPage::applied();
    }

    void showSubject(const std::string& name) override { m_workspace.selection.chooseCommand(name); }

    std::string m_stored;
    ComboBox* m_picker = new ComboBox;
    QPushButton* m_copy;
    QWidget* m_empty;
};

} // namespace

Page* makeEditCommandPage(Workspace& workspace) {
    return new EditPage(workspace);
}

} // namespace coilbox::ui
