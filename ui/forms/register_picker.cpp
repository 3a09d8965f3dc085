#include "forms/field_editor.h"
#include "style/text.h"

#include <QAbstractItemView>
#include <QComboBox>
#include <QCompleter>
#include <QCoreApplication>

namespace coilbox::ui {
namespace {

// A longer list is of no use; the Register Table can send any register to the dashboard.
constexpr int mostOffered = 10'000;

class RegisterPicker final : public FieldEditor {
public:
    RegisterPicker(const SettingInfo& info, ComboBox* box) : FieldEditor(info, box), m_box(box) {
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        box->setMaxVisibleItems(25);
        box->setStyleSheet("combobox-popup: 0;");
        box->setEditable(true);
        box->setInsertPolicy(QComboBox::NoInsert);
        box->lineEdit()->setPlaceholderText(QCoreApplication::translate("FieldEditor", "Type to search"));
        box->completer()->setCompletionMode(QCompleter::PopupCompletion);
        box->completer()->setFilterMode(Qt::MatchContains);
        // What was typed only searches. The register stays until another one is picked.
        connect(this, &FieldEditor::left, this, [this] {
            if (!m_box->completer()->popup()->isVisible())
                showChosen();
        });
        connect(box, &QComboBox::activated, this, &FieldEditor::edited);
    }

    std::string text() const override { return m_box->currentData().toString().toStdString(); }

    void setText(const std::string& text) override {
        if (m_box->findData(toQt(text)) < 0)
            m_box->addItem(toQt(text), toQt(text));
        m_box->setCurrentIndex(m_box->findData(toQt(text)));
        showChosen();
    }

    void offerNames(const Configuration& config) override {
        offerRegisters(config, [](const Register&) { return true; });
    }

    void offerRegisters(const Configuration& config, const std::function<bool(const Register&)>& suits) override {
        const std::string chosen = text();
        m_box->clear();
        m_box->addItem(QCoreApplication::translate("FieldEditor", "(none)"), QString(""));
        for (const Device& device : config.devices) {
            for (const Register& reg : device.model.registers) {
                if (!canBeReferredTo(reg) || (m_box->count() > mostOffered && !reg.isComputed()) || !suits(reg))
                    continue;
                const std::string place =
                    (config.devices.size() > 1 ? device.name + ": " : "") + device.placeText(reg.location);
                m_box->addItem(toQt(reg.name.empty() ? place : reg.name + " (" + place + ")"),
                               toQt(refTo(device, reg).text()));
            }
        }
        setText(chosen);
    }

private:
    void showChosen() {
        m_box->setEditText(m_box->itemText(m_box->currentIndex()));
        m_box->lineEdit()->setCursorPosition(0);
    }

    ComboBox* m_box;
};

} // namespace

FieldEditor* makeRegisterPicker(const SettingInfo& info) {
    return new RegisterPicker(info, new ComboBox);
}

} // namespace coilbox::ui
