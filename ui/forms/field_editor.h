#pragma once

#include "config/setting.h"
#include "widgets/controls.h"

#include <QEvent>

namespace coilbox::ui {

// What a formula's editor needs to know of the configuration and its values.
struct FormulaContext {
    std::function<QStringList()> names;
    std::function<Result<QString>(std::string_view formula)> preview;
};

// The control for one setting. Whatever it looks like, its value is the setting's text.
class FieldEditor : public QWidget {
    Q_OBJECT
public:
    enum class Mark { None, Changed, Wrong };

    static FieldEditor* create(const SettingInfo& info);

    virtual std::string text() const = 0;
    virtual void setText(const std::string& text) = 0;
    // For settings that name an interface or a device.
    virtual void offerNames(const Configuration&) {}
    // For a field that names a register. The one that it names stays, suitable or not.
    virtual void offerRegisters(const Configuration&, const std::function<bool(const Register&)>&) {}
    virtual void offerFormulaContext(const FormulaContext&) {}
    virtual bool isTyped() const { return false; }

    void setMark(Mark mark);
    QWidget* control() const { return m_control; }

Q_SIGNALS:
    void edited();
    void entered();
    void left();
    void escaped();
    void confirmed();

protected:
    FieldEditor(const SettingInfo& info, QWidget* control, QWidget* companion = nullptr);
    bool eventFilter(QObject* watched, QEvent* event) override;
    void changeEvent(QEvent* event) override;
    void addBelow(QWidget* note);

private:
    void paintMark();

    QWidget* m_control;
    IconLabel* m_marker = new IconLabel;
    Mark m_mark = Mark::None;
};

FieldEditor* makeGroupsEditor(const SettingInfo& info);
FieldEditor* makeFormulaEditor(const SettingInfo& info);
FieldEditor* makeRegisterPicker(const SettingInfo& info);

} // namespace coilbox::ui
