#include "forms/field_editor.h"

#include "forms/type_picker.h"
#include "style/text.h"
#include "transport/serial_ports.h"

#include <QAbstractItemView>
#include <QCheckBox>
#include <QComboBox>
#include <QCoreApplication>
#include <QFileDialog>
#include <QFocusEvent>
#include <QHBoxLayout>
#include <QIcon>
#include <QKeyEvent>
#include <QLineEdit>
#include <QPalette>
#include <QTimer>

namespace coilbox::ui {
namespace {

class FlagEditor final : public FieldEditor {
public:
    explicit FlagEditor(const SettingInfo& info) : FieldEditor(info, new QCheckBox(translated(info.label))) {
        connect(box(), &QCheckBox::clicked, this, &FieldEditor::edited);
    }
    std::string text() const override { return box()->isChecked() ? "true" : "false"; }
    void setText(const std::string& text) override { box()->setChecked(text == "true"); }

private:
    QCheckBox* box() const { return static_cast<QCheckBox*>(control()); }
};

class ChoiceEditor final : public FieldEditor {
    Q_DECLARE_TR_FUNCTIONS(ChoiceEditor)
public:
    explicit ChoiceEditor(const SettingInfo& info) : FieldEditor(info, new ComboBox), m_helper(info.helper) {
        for (const Choice& choice : info.choices)
            box()->addItem(translated(choice.label), toQt(choice.name));
        box()->setMaxVisibleItems(25);
        box()->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        connect(box(), &QComboBox::activated, this, &FieldEditor::edited);
    }
    std::string text() const override { return box()->currentData().toString().toStdString(); }
    void setText(const std::string& text) override { box()->setCurrentIndex(box()->findData(toQt(text))); }

    void offerNames(const Configuration& config) override {
        const auto offer = [this](const QString& unnamed, const auto& items) {
            box()->clear();
            box()->addItem(unnamed, QString());
            for (const auto& item : items)
                box()->addItem(toQt(item.name), toQt(item.name));
        };
        if (m_helper == SettingHelper::InterfaceToSlave)
            offer(tr("The first interface"), config.toSlaves);
        else if (m_helper == SettingHelper::InterfaceToMaster)
            offer(tr("All interfaces"), config.toMasters);
        else if (m_helper == SettingHelper::Device)
            offer(tr("The first device"), config.devices);
    }

private:
    QComboBox* box() const { return static_cast<QComboBox*>(control()); }
    SettingHelper m_helper;
};

class TypedEditor final : public FieldEditor {
public:
    TypedEditor(const SettingInfo& info, QWidget* control, QLineEdit* line, QWidget* companion = nullptr)
        : FieldEditor(info, control, companion), m_line(line) {
        // Far above every setting's own limit, so that long text is refused with a reason and never cut.
        line->setMaxLength(1'000'000);
        connect(line, &QLineEdit::textEdited, this, &FieldEditor::edited);
    }
    // Cells pasted from a spreadsheet bring tabs and line ends.
    std::string text() const override {
        return m_line->text().replace(u'\n', u' ').replace(u'\r', u' ').replace(u'\t', u' ').toStdString();
    }
    void setText(const std::string& text) override {
        if (m_line->text() == toQt(text))
            return;
        if (auto* box = qobject_cast<QComboBox*>(control()))
            box->setCurrentIndex(box->findText(toQt(text)));
        m_line->setText(toQt(text));
        m_line->setCursorPosition(0);
    }
    bool isTyped() const override { return true; }

private:
    QLineEdit* m_line;
};

// Adapters come and go, so the list is made when it opens.
class SerialPortBox final : public ComboBox {
    void showPopup() override {
        const QString typed = currentText();
        clear();
        for (const SerialPortEntry& port : listSerialPorts()) {
            addItem(toQt(port.path));
            setItemData(count() - 1, plainTip(toQt(port.description)), Qt::ToolTipRole);
        }
        setEditText(typed);
        ComboBox::showPopup();
    }
};

FieldEditor* makeSuggestingEditor(const SettingInfo& info) {
    ComboBox* box = info.helper == SettingHelper::SerialPort ? new SerialPortBox : new ComboBox;
    box->setEditable(true);
    box->setCompleter(nullptr);
    box->setInsertPolicy(QComboBox::NoInsert);
    box->setMaxVisibleItems(25);
    for (const Choice& choice : info.choices)
        box->addItem(toQt(choice.name));
    if (info.name == "type")
        explainTypesIn(*box);
    auto* editor = new TypedEditor(info, box, box->lineEdit());
    QObject::connect(box, &QComboBox::activated, editor, &FieldEditor::edited);
    return editor;
}

FieldEditor* makeFileEditor(const SettingInfo& info) {
    auto* line = new QLineEdit;
    auto* browse = makeButton(QCoreApplication::translate("FieldEditor", "Browse…"), {},
                              [line, title = translated(info.label), opens = info.helper == SettingHelper::OpenFile] {
                                  const QString path =
                                      opens ? QFileDialog::getOpenFileName(line, title, line->text())
                                            : QFileDialog::getSaveFileName(line, title, line->text(), {}, nullptr,
                                                                           QFileDialog::DontConfirmOverwrite);
                                  if (path.isEmpty())
                                      return;
                                  line->selectAll();
                                  line->insert(path);
                              });
    return new TypedEditor(info, line, line, browse);
}

} // namespace

FieldEditor* FieldEditor::create(const SettingInfo& info) {
    using enum SettingHelper;
    if (info.kind == SettingKind::Flag)
        return new FlagEditor(info);
    if (info.kind == SettingKind::Choice || info.helper == InterfaceToSlave || info.helper == InterfaceToMaster ||
        info.helper == Device)
        return new ChoiceEditor(info);
    if (info.helper == Register)
        return makeRegisterPicker(info);
    if (info.helper == Formula)
        return makeFormulaEditor(info);
    if (info.helper == FileGroups)
        return makeGroupsEditor(info);
    if (info.helper == SaveFile || info.helper == OpenFile)
        return makeFileEditor(info);
    if (info.helper == SerialPort || !info.choices.empty())
        return makeSuggestingEditor(info);
    auto* line = new QLineEdit;
    line->setPlaceholderText(translated(info.whenEmpty));
    return new TypedEditor(info, line, line);
}

FieldEditor::FieldEditor(const SettingInfo& info, QWidget* control, QWidget* companion) : m_control(control) {
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(2);
    auto* row = new QHBoxLayout;
    row->setSpacing(6);
    column->addLayout(row);
    row->addWidget(control, 1);
    if (companion)
        row->addWidget(companion);
    if (*info.unit != '\0')
        row->addWidget(new Label(translated(info.unit), Tone::Muted));
    row->addWidget(m_marker);
    control->setObjectName(toQt(info.name));
    control->setAccessibleName(translated(info.label));
    control->installEventFilter(this);
    setFocusProxy(control);
    setToolTip(plainTip(translated(info.help) + (info.range.empty() ? QString() : u'\n' + translated(info.range))));
}

void FieldEditor::addBelow(QWidget* note) {
    layout()->addWidget(note);
}

void FieldEditor::setMark(Mark mark) {
    if (std::exchange(m_mark, mark) != mark)
        paintMark();
}

void FieldEditor::paintMark() {
    QPalette colors;
    const Tone tone = m_mark == Mark::Wrong ? Tone::Error : Tone::Warning;
    if (m_mark != Mark::None) {
        for (const auto role : {QPalette::Base, QPalette::Button})
            colors.setColor(role, washColor(tone));
    }
    m_control->setPalette(colors);
    m_marker->setIcon(m_mark == Mark::None ? QIcon() : icon(m_mark == Mark::Wrong ? "error" : "edit", tone));
}

void FieldEditor::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange && m_mark != Mark::None)
        paintMark();
}

bool FieldEditor::eventFilter(QObject*, QEvent* event) {
    if (event->type() == QEvent::FocusIn) {
        auto* line = qobject_cast<QLineEdit*>(m_control);
        // Queued, because the click that brought the focus places the cursor after this.
        if (line && static_cast<QFocusEvent*>(event)->reason() == Qt::MouseFocusReason)
            QTimer::singleShot(0, line, &QLineEdit::selectAll);
        Q_EMIT entered();
    } else if (event->type() == QEvent::FocusOut) {
        Q_EMIT left();
    } else if (event->type() == QEvent::KeyPress) {
        // Enter and Esc in a cell's editor are for that cell alone.
        if (qobject_cast<QAbstractItemView*>(m_control) && !m_control->hasFocus())
            return false;
        const int key = static_cast<QKeyEvent*>(event)->key();
        if (key == Qt::Key_Escape)
            Q_EMIT escaped();
        else if (key == Qt::Key_Return || key == Qt::Key_Enter)
            Q_EMIT confirmed();
        else
            return false;
        return true;
    }
    return false;
}

} // namespace coilbox::ui
