#include "config/display.h"
#include "models/tables/register_fields.h"
#include "pages/catalogue.h"
#include "pages/dashboard/canvas.h"
#include "pages/dashboard/item_placing.h"
#include "pages/form_page.h"
#include "registers/presentation.h"
#include "style/text.h"

#include <QKeySequence>
#include <QMenu>
#include <QPushButton>

namespace coilbox::ui {
namespace {

class DashboardPage final : public FormPage<DashboardItem> {
    Q_DECLARE_TR_FUNCTIONS(DashboardPage)
public:
    explicit DashboardPage(Workspace& workspace) : FormPage(workspace, dashboardItemSettings(), 1) {
        m_empty = makeEmptyState(
            new Label(
                tr("A dashboard shows registers of any device as values, lamps, switches, bars, dials and trends.")),
            {makeButton(tr("Design One"), "edit", [this] { m_edit->setChecked(true); })});
        m_scroller->setFixedWidth(52 * fontMetrics().averageCharWidth());
        form.setLabelWidth(10); // the fields need the room
        // A wrapped label asks for no width, and would get none beside the canvas.
        m_hint->wrapped()->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Preferred);
        m_hint->setFixedWidth(m_scroller->width());
        m_hint->setAlignment(Qt::AlignTop);
        m_viewport->setWidget(m_canvas);
        m_viewport->setWidgetResizable(true);
        m_viewport->setFrameShape(QFrame::NoFrame);
        m_viewport->setFocusPolicy(Qt::NoFocus);
        m_body->insertWidget(0, m_viewport, 1);
        m_body->addWidget(m_hint);
        m_body->addWidget(m_empty, 1);

        m_edit = addButton(tr("Edit"), "edit", [] {});
        m_edit->setCheckable(true);
        connect(m_edit, &QPushButton::toggled, m_canvas, &Canvas::setEditing);
        m_add = addButton(tr("Add"), "add", [] {});
        auto* kinds = new QMenu(m_add);
        for (const Choice& kind : findSetting(dashboardItemSettings(), "kind")->choices)
            kinds->addAction(translated(kind.label), this,
                             [this, kind = static_cast<ItemKind>(kinds->actions().size())] { add(kind); });
        m_add->setMenu(kinds);
        const auto onItem = [this](const QString& text, const QString& iconName, auto change) {
            return m_needItem.emplace_back(addButton(text, iconName, [this, text, change] {
                applyPending();
                std::size_t index = *m_canvas->selected();
                if (report(document().editDisplay(text, [&](Display& display) {
                        index =
                            change(display.dashboard, display.dashboard.begin() + static_cast<std::ptrdiff_t>(index));
                    })))
                    m_canvas->select(index);
                m_canvas->setFocus();
            }));
        };
        onItem(tr("Duplicate"), "copy", [](auto& all, auto item) { return placeFreely(all, *item), all.size() - 1; });
        onItem(tr("To Front"), "up",
               [](auto& all, auto item) { return std::rotate(item, item + 1, all.end()), all.size() - 1; });
        onItem(tr("To Back"), "down",
               [](auto& all, auto item) { return std::rotate(all.begin(), item, item + 1), std::size_t{0}; });
        QPushButton* remove =
            onItem(tr("Delete"), "delete", [](auto& all, auto item) { return all.erase(item), SIZE_MAX; });
        addShortcut(m_canvas, {}, QKeySequence::Delete, [remove] { remove->click(); });
        addApplyAndReset();
        m_canvas->lentHeight = [this] {
            return messages().isVisible() ? messages().height() + layout()->spacing() : 0;
        };
        connect(m_canvas, &Canvas::aboutToSelectOrMove, this, &DashboardPage::applyPending);
        connect(m_canvas, &Canvas::selectionChanged, this, &DashboardPage::refresh);
        connect(m_canvas, &Canvas::writeRequested, this, [this](const RegisterRef& target, const QString& text) {
            if (const Register* reg = config().registerAt(target)) {
                const Result<TypedText> typed = typedFor(*reg, text.toStdString());
                typed ? write(target, *typed) : messages().explain(typed.error());
            }
        });
        connect(m_canvas, &Canvas::toggleRequested, this, &DashboardPage::toggle);
        connect(&form, &FormBase::edited, this, &DashboardPage::offerRegisters);
        connect(&document(), &Document::replaced, this, [this] {
            m_edit->setChecked(false);
            m_canvas->select(SIZE_MAX);
        });
        setFocusProxy(m_canvas);
    }

    void refresh() override {
        // After an undo, an index may mean another item, which must not get this one's unapplied edits.
        m_revision += std::exchange(m_items, config().display->dashboard) != config().display->dashboard ? 1 : 0;
        const bool editing = m_edit->isChecked();
        const bool hasItem = editing && m_canvas->selected();
        const bool isEmpty = !editing && config().display->dashboard.empty();
        m_empty->setVisible(isEmpty);
        m_viewport->setHidden(isEmpty);
        m_scroller->setVisible(hasItem);
        m_hint->setVisible(editing && !hasItem);
        m_add->setVisible(editing);
        for (QPushButton* button : m_needItem)
            button->setEnabled(hasItem);
        for (const auto* buttons : {&m_needItem, &m_needChanges}) {
            for (QPushButton* button : *buttons)
                button->setVisible(editing);
        }
        FormPage::refresh();
        offerRegisters();
    }

private:
    std::optional<std::size_t> edited() const { return m_edit->isChecked() ? m_canvas->selected() : std::nullopt; }
    std::string subject() const override {
        return std::to_string(m_revision) + " " + std::to_string(edited().value_or(SIZE_MAX));
    }
    DashboardItem saved() const override { return edited() ? config().display->dashboard[*edited()] : DashboardItem(); }
    void applied() override {}
    Result<> store(Configuration& next, const DashboardItem& draft) override {
        DashboardItem& item = next.display->dashboard[*m_canvas->selected()];
        const Register* reg = draft.registers[0] ? next.registerAt(*draft.registers[0]) : nullptr;
        const bool bindsAnew = draft.kind != item.kind || draft.registers[0] != item.registers[0];
        if (bindsAnew && draft.kind == ItemKind::Switch && reg && !switchPositionsOf(*reg))
            return fail(ProblemId::BadValue, reg->label(), say("a switch"),
                        say("a bit, or a register with two value names"));
        item = draft;
        return {};
    }

    // As dragging needs no Apply, nobody expects to lose a change by going on to another item.
    void applyPending() {
        if (m_canvas->selected() && hasUnappliedChanges() && form.check())
            apply();
    }

    void add(ItemKind kind) {
        applyPending();
        const Device& device = document().device();
        const auto chosen =
            std::ranges::find(device.model.registers, m_workspace.selection.currentRegister(), &Register::id);
        // A switch is never bound unasked.
        const DashboardItem item = newItem(
            kind, &device, chosen == device.model.registers.end() || kind == ItemKind::Switch ? nullptr : &*chosen);
        if (report(document().editDisplay(tr("Add an item"),
                                          [&](Display& display) { placeFreely(display.dashboard, item); })))
            m_canvas->select(config().display->dashboard.size() - 1);
        m_canvas->setFocus();
    }

    void offerRegisters() {
        const bool isSwitch = form.draft().kind == ItemKind::Switch;
        form.editor("register")->offerRegisters(config(), [isSwitch](const Register& reg) {
            return !isSwitch || switchPositionsOf(reg);
        });
    }

    void toggle(const RegisterRef& target) {
        const Register& reg = *config().registerAt(target);
        const Reading& reading = engine().value(reg.id).reading;
        const auto positions = switchPositionsOf(reg);
        if (positions && std::ranges::count(*positions, *reading.value) > 0)
            return write(target, RegisterContent{(*positions)[*reading.value == positions->front() ? 1 : 0]});
        // A file from an earlier release may have a switch on a whole word.
        const GivenValue other = positions ? GivenValue(RegisterContent{positions->front()})
                                           : Decimal(plottedValue(reg, reading) != 0 ? 0.0 : 1.0);
        const QString wanted = toQt(givenText(reg, other, reading.exponent));
        askBeforeWriting(tr("%1 holds %2, and is no plain switch. Switching it replaces the whole value with %3.")
                             .arg(registerLabel(reg, config().deviceNamed(target.device)),
                                  toQt(shownText(reg, *reading.value, reading.exponent)), wanted),
                         tr("Write Anyway"), [this, target, other] { write(target, other); });
    }

    void write(const RegisterRef& target, const GivenValue& value) {
        const Register* reg = config().registerAt(target);
        if (!reg || (document().mode() != Mode::Slave && !requireRunning()))
            return;
        messages().clear();
        // Success shows in the item itself, and a message would move the items under the pointer.
        writeWithinLimits(target.device, {{reg->id, value}}, [this](const JobResult& result) {
            if (result.problem)
                messages().explain(*result.problem);
            else if (result.staged)
                messages().inform(tr("Staged. It goes out with the next write that is not staged."), Tone::Warning);
            else if (!result.warnings.empty())
                messages().explain(result.warnings.front(), Tone::Warning);
        });
    }

    std::vector<DashboardItem> m_items;
    std::size_t m_revision = 0;
    Canvas* m_canvas = new Canvas(m_workspace);
    QScrollArea* m_viewport = new QScrollArea;
    Label* m_hint =
        new Label(tr("Add an item, or click one to change it.\n\nDrag an item to move it, and its corner to resize it. "
                     "The arrow keys move it too, and with Shift resize it. Ctrl+Z undoes.\n\nNothing is written while "
                     "you edit."),
                  Tone::Muted);
    QWidget* m_empty;
    QPushButton* m_edit;
    QPushButton* m_add;
    std::vector<QPushButton*> m_needItem;
};

} // namespace

Page* makeDashboardPage(Workspace& workspace) {
    return new DashboardPage(workspace);
}

} // namespace coilbox::ui
