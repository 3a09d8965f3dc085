#include "models/formula_help.h"
#include "models/tables/register_fields.h"
#include "pages/catalogue.h"
#include "pages/form_page.h"
#include "pages/registers/rare_fields.h"
#include "style/text.h"

#include <QAbstractListModel>
#include <QComboBox>
#include <QListView>
#include <QModelIndex>
#include <QVariant>

namespace coilbox::ui {
namespace {

// Makes a label only when it is shown, since a device may have a million registers.
class RegisterList final : public QAbstractListModel {
public:
    using QAbstractListModel::QAbstractListModel;

    void show(const Document& document, RegisterKind kind) {
        beginResetModel();
        m_config = document.shared();
        m_device = &document.device();
        registers.clear();
        for (const Register& reg : m_device->model.registers) {
            if (kindOf(reg) == kind)
                registers.push_back(&reg);
        }
        endResetModel();
    }

    int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(registers.size());
    }
    QVariant data(const QModelIndex& index, int role) const override {
        return index.isValid() && role == Qt::DisplayRole ? registerLabel(*registers[index.row()], *m_device)
                                                          : QVariant();
    }

    std::vector<const Register*> registers;

private:
    std::shared_ptr<const Configuration> m_config;
    const Device* m_device = nullptr;
};

class EditPage final : public FormPage<Register> {
    Q_DECLARE_TR_FUNCTIONS(EditPage)
public:
    EditPage(Workspace& workspace, RegisterKind kind)
        : FormPage(workspace, registerFields(workspace.document, kind), 1), m_kind(kind) {
        foldRareRegisterFields(form);
        addApplyAndReset();
        auto* list = new QListView;
        list->setUniformItemSizes(true);
        m_picker->setView(list);
        m_picker->setModel(m_list);
        m_picker->setObjectName("register");
        m_picker->setAccessibleName(tr("Register"));
        m_picker->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        m_picker->setStyleSheet("combobox-popup: 0;"); // a list that scrolls, not a menu that measures every entry
        m_header->addWidget(m_picker, 1);
        m_content->insertWidget(2, m_note);
        m_empty = makeEmptyState(new Label(tr("There is no register to edit yet.")), {});
        m_body->addWidget(m_empty);
        connect(m_picker, &QComboBox::activated, this, [this](int row) { choose(m_list->registers[row]->id); });
        connect(&workspace.selection, &Selection::registersChanged, this, [this] {
            if (isVisible())
                refresh();
        });
    }

    void refresh() override {
        m_list->show(document(), m_kind);
        const std::vector<const Register*>& registers = m_list->registers;
        auto chosen = std::ranges::find(registers, m_workspace.selection.currentRegister(), &Register::id);
        if (chosen == registers.end())
            chosen = std::ranges::find(registers, m_shown.id, &Register::id);
        if (chosen == registers.end())
            chosen = registers.begin();
        m_shown = registers.empty() ? Register() : **chosen;
        m_picker->setCurrentIndex(static_cast<int>(chosen - registers.begin()));
        m_picker->setHidden(registers.empty());
        m_scroller->setHidden(registers.empty());
        m_empty->setVisible(registers.empty());
        m_note->setText(document().device().oneBased && m_kind == RegisterKind::Ordinary
                            ? tr("This device's addresses count from 1.")
                            : QString());
        m_note->setHidden(m_note->text().isEmpty());
        FormPage::refresh();
    }

private:
    static std::string subjectOf(const Register& reg) { return std::to_string(static_cast<std::uint32_t>(reg.id)); }
    std::string subject() const override { return subjectOf(m_shown); }

    std::pair<std::size_t, const Register*> locate(const std::string& name) const {
        for (const Device& device : config().devices) {
            if (const auto found = std::ranges::find(device.model.registers, name, subjectOf);
                found != device.model.registers.end())
                return {&device - config().devices.data(), &*found};
        }
        return {};
    }

    bool exists(const std::string& name) const override { return locate(name).second; }

    QString titleOfSubject(const std::string& name) const override {
        const auto [device, reg] = locate(name);
        return registerLabel(*reg, config().devices[device]);
    }

    void showSubject(const std::string& name) override {
        const auto [device, reg] = locate(name);
        const RegisterId id = reg->id;
        document().selectDevice(device);
        choose(id);
    }

    void choose(RegisterId id) {
        m_workspace.selection.chooseRegisters(id, {id});
        refresh();
    }

    void applied() override {
        choose(m_stored);
        FormPage::applied();
    }

    Register saved() const override { return m_shown; }

    Result<> store(Configuration& next, const Register& draft) override {
        DeviceModel& model = next.devices[document().deviceIndex()].model;
        Register& stored = *std::ranges::find(model.registers, m_shown.id, &Register::id);
        COILBOX_TRY(replaceRegister(model, stored, draft));
        m_stored = stored.id;
        const Register edited = stored;
        model.sortRegisters();
        // One that stays as it was may still have the names from before this edit.
        return edited.formula == m_shown.formula ? Result<>() : checkFormulaOf(next, edited);
    }

    RegisterKind m_kind;
    RegisterList* m_list = new RegisterList(this);
    ComboBox* m_picker = new ComboBox;
    Label* m_note = new Label({}, Tone::Muted);
    QWidget* m_empty;
    Register m_shown;
    RegisterId m_stored{};
};

} // namespace

Page* makeEditRegisterPage(Workspace& workspace, RegisterKind kind) {
    return new EditPage(workspace, kind);
}

} // namespace coilbox::ui
