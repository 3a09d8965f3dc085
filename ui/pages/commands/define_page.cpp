#include "pages/catalogue.h"
#include "pages/commands/command_page.h"
#include "style/text.h"

namespace coilbox::ui {
namespace {

class DefinePage final : public CommandPage {
    Q_DECLARE_TR_FUNCTIONS(DefinePage)
public:
    explicit DefinePage(Workspace& workspace) : CommandPage(workspace) {
        form.hideChangeMarks();
        addShortcut(this, {}, Qt::CTRL | Qt::Key_Return, [this] {
            commitTyping();
            m_send->click();
        });
        addButton(tr("Save"), "save", [this] { apply(); });
        addButton(tr("Reset"), "reset", [this] { reset(); });
        connect(&document(), &Document::replaced, this, [this] { m_start.reset(); });
    }

    bool hasUnappliedChanges() const override { return false; }

    void receive(const PageRequest& request) override {
        if (const auto* copied = std::get_if<CommandToCopy>(&request)) {
            m_start = copied->command;
            reset();
        }
    }

    void refresh() override {
        if (std::exchange(m_device, document().device().name) != document().device().name)
            followDevice();
        if (m_start && !m_start->device.empty() && !findByName(config().devices, m_start->device))
            m_start.reset();
        CommandPage::refresh();
    }

private:
    // What has been typed stays, and now goes to the device that is chosen.
    void followDevice() {
        if (m_start) {
            m_start->device = config().devices.size() > 1 ? m_device : "";
            m_start->slaveId = document().device().slaveId;
        }
        std::vector<FormEdit> edits = form.edits();
        std::erase_if(edits, [](const FormEdit& edit) { return edit.name == "device" || edit.name == "id"; });
        loadForm(edits);
    }

    std::string subject() const override { return {}; }

    Command saved() const override {
        const Device& device = document().device();
        return m_start.value_or(
            Command{.device = config().devices.size() > 1 ? device.name : "", .slaveId = device.slaveId});
    }

    Result<> store(Configuration& next, const Command& draft) override {
        return meaningOf(draft).map([&next](const Command& meant) { next.commands.push_back(meant); });
    }

    void applied() override {
        m_start = config().commands.back();
        m_workspace.selection.chooseCommand(m_start->name);
        messages().inform(tr("Saved as \"%1\".").arg(toQt(m_start->name)));
    }

    std::optional<Command> m_start;
    std::string m_device;
};

} // namespace

Page* makeDefineCommandPage(Workspace& workspace) {
    return new DefinePage(workspace);
}

} // namespace coilbox::ui
