#include "config/setting_builders.h"
#include "config/tag_address.h"
#include "models/formula_help.h"
#include "models/tables/register_fields.h"
#include "pages/catalogue.h"
#include "pages/form_page.h"
#include "pages/registers/rare_fields.h"
#include "style/text.h"

#include <QPushButton>

namespace coilbox::ui {
namespace {

Settings<Tag> addingFields(const Document& document, RegisterKind kind) {
    Settings<Tag> fields;
    for (const Setting<Register>& setting : registerFields(document, kind))
        fields.push_back(lifted(setting, &Tag::first));
    placeOf(fields, "address")->set = [&document](Tag& run, std::string_view text) {
        return assignAddress(run.first, text, document.device()).map([&](std::optional<std::uint32_t> items) {
            run.quantity = items.value_or(run.quantity);
        });
    };
    fields.insert(placeOf(fields, "name"),
                  SettingsOf<Tag>::number({"quantity", "Quantity", "How many values to add, one after the other."},
                                          COILBOX_FIELD(quantity), 1, addressesInTable)
                      .when([](const Tag& run, Scope) { return !run.first.isComputed(); }));
    return fields;
}

class AddPage final : public FormPage<Tag> {
    Q_DECLARE_TR_FUNCTIONS(AddPage)
public:
    AddPage(Workspace& workspace, RegisterKind kind)
        : FormPage(workspace, addingFields(workspace.document, kind), 1), m_files(kind == RegisterKind::File) {
        form.hideChangeMarks();
        foldRareRegisterFields(form);
        QPushButton* add = addButton(tr("Add"), "add", [this] { apply(); });
        add->setToolTip(tr("Ctrl+Enter"));
        addShortcut(this, {}, Qt::CTRL | Qt::Key_Return, [add] { add->click(); });
        addButton(tr("Reset"), "reset", [this] {
            m_next.reset();
            reset();
        });
        m_header->addWidget(m_preview->wrapped());
        connect(&document(), &Document::replaced, this, [this] { m_next.reset(); });
    }

    bool hasUnappliedChanges() const override { return false; }

    void receive(const PageRequest& request) override {
        if (!std::holds_alternative<ComputedToAdd>(request))
            return FormPage::receive(request);
        m_next = Tag{asComputed({})};
        reset();
        form.reveal("name");
    }

private:
    Tag saved() const override {
        return m_next.value_or(Tag{{.location = m_files ? Location{Table::File, 1} : Location{}}});
    }

    void draftChanged() override {
        const Tag& run = form.draft();
        if (run.first.isComputed())
            return m_preview->setText(
                tr("Adds a value that Coilbox works out from others. No device is asked for it."));
        const Device& device = document().device();
        Register last{.location = run.first.location};
        const QString first = registerLabel(last, device);
        last.location.address += run.quantity * device.model.addressesOf(last.location.table, run.first.format) - 1;
        m_preview->setText(
            tr("Adds %1 × %2, from %3 to %4.")
                .arg(run.quantity)
                .arg(toQt(typeName(run.first.format)), first, registerLabel(last, device)) +
            (device.oneBased && !m_files ? u' ' + tr("This device's addresses count from 1.") : QString()));
    }

    Result<> store(Configuration& next, const Tag& given) override {
        const Tag run = given.first.isComputed() ? Tag{asComputed(given.first)} : given;
        DeviceModel& model = next.devices[document().deviceIndex()].model;
        Result<std::vector<Register>> added = repeatRegister(run.first, run.quantity, model);
        COILBOX_TRY(added);
        const std::size_t before = model.registers.size();
        const bool overlapped = model.findOverlap().has_value();
        model.merge(std::move(*added));
        m_replaced = before + run.quantity - model.registers.size();
        m_overlap = overlapped ? std::nullopt : model.findOverlap();
        m_added = run;
        const auto first = std::ranges::find(model.registers, run.first);
        return first == model.registers.end() ? Result<>() : checkFormulaOf(next, *first);
    }

    // The form moves on to the next free address, ready for the next register.
    void applied() override {
        m_next = m_added;
        Location& place = m_next->first.location;
        if (m_added.first.isComputed())
            m_next->first = asComputed({});
        else if (!m_added.first.format.isPartial())
            place.address = std::min(place.address + m_added.quantity * document().device().model.addressesOf(
                                                                            place.table, m_added.first.format),
                                     addressesInTable - 1);
        QString text = tr("Registers added: %1.").arg(m_added.quantity);
        if (m_replaced > 0)
            text += u' ' + tr("Earlier registers replaced: %1. Ctrl+Z brings them back.").arg(m_replaced);
        if (m_overlap)
            messages().explain(*m_overlap, Tone::Warning, text + u' ' + remedyText(*m_overlap));
        else
            messages().inform(text, m_replaced > 0 ? Tone::Warning : Tone::Good);
    }

    bool m_files;
    Label* m_preview = new Label({}, Tone::Muted);
    std::optional<Tag> m_next;
    Tag m_added;
    std::size_t m_replaced = 0;
    std::optional<Problem> m_overlap;
};

} // namespace

Page* makeAddRegistersPage(Workspace& workspace, RegisterKind kind) {
    return new AddPage(workspace, kind);
}

} // namespace coilbox::ui
