#include "models/tables/register_columns.h"
#include "models/tables/register_fields.h"
#include "pages/catalogue.h"
#include "pages/registers/chosen_register.h"
#include "registers/bits.h"
#include "registers/value_names.h"
#include "style/text.h"
#include "widgets/inline_editor.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QKeyEvent>
#include <QScrollArea>

namespace coilbox::ui {
namespace {

// It shows what the device holds, so a click alone does not move it.
class BitSwitch final : public QCheckBox {
    void nextCheckState() override {}

    void focusInEvent(QFocusEvent* event) override {
        m_isTypedOn = false;
        QCheckBox::focusInEvent(event);
    }

    // A space within a name that has missed its field must not write.
    void keyPressEvent(QKeyEvent* event) override {
        const bool isSpace = event->key() == Qt::Key_Space;
        m_isTypedOn |= !isSpace && typesCharacter(*event);
        if (!isSpace || !m_isTypedOn)
            QCheckBox::keyPressEvent(event);
    }

    bool m_isTypedOn = false;
};

class BitsPage final : public Page {
    Q_DECLARE_TR_FUNCTIONS(BitsPage)
public:
    explicit BitsPage(Workspace& workspace) : Page(workspace) {
        auto* rows = new QWidget;
        auto* grid = new QGridLayout(rows);
        grid->setContentsMargins(0, 0, 6, 0);
        grid->setVerticalSpacing(3);
        for (unsigned bit = 0; bit < m_rows.size(); ++bit) {
            Row& row = m_rows[bit];
            row.box->setObjectName(QString("bit-%1").arg(bit));
            row.box->setText(tr("Bit %1").arg(bit));
            row.name->setObjectName(QString("bit-name-%1").arg(bit));
            row.name->setAccessibleName(tr("Name of bit %1").arg(bit));
            row.name->setPlaceholderText(tr("no name"));
            row.name->setMaxLength(200);
            grid->addWidget(row.box, static_cast<int>(bit), 0);
            grid->addWidget(row.name, static_cast<int>(bit), 1);
            connect(row.box, &QCheckBox::clicked, this, [this, bit] { toggle(bit); });
            connect(row.name, &QLineEdit::editingFinished, this, [this, bit] { rename(bit); });
            connect(row.name, &QLineEdit::returnPressed, this, [this, bit] {
                if (bit + 1 < m_rows.size() && m_rows[bit + 1].name->isVisible())
                    m_rows[bit + 1].name->setFocus(Qt::TabFocusReason);
            });
        }
        grid->setRowStretch(static_cast<int>(m_rows.size()), 1);
        // Tab must lead from a name to the next name: on a switch, the next space that is typed would write.
        for (std::size_t bit = 1; bit < m_rows.size(); ++bit)
            setTabOrder(m_rows[bit - 1].box, m_rows[bit].box);
        setTabOrder(m_rows.back().box, m_rows.front().name);
        for (std::size_t bit = 1; bit < m_rows.size(); ++bit)
            setTabOrder(m_rows[bit - 1].name, m_rows[bit].name);
        auto* scroller = new QScrollArea;
        scroller->setWidget(rows);
        scroller->setWidgetResizable(true);
        scroller->setFrameShape(QFrame::NoFrame);
        m_state->setObjectName("bits-state");
        m_content->addWidget(m_title->emphasised()->wrapped());
        m_content->addWidget(m_state->wrapped());
        m_content->addWidget(scroller, 1);
        // Not a switch: a stray key must not write.
        scroller->setAccessibleName(tr("Bits"));
        setFocusProxy(scroller);
        connect(&workspace.selection, &Selection::registersChanged, this, &BitsPage::refresh);
        connect(&engine(), &EngineProxy::switchesChanged, this, &BitsPage::showValue);
        connect(&engine(), &EngineProxy::valuesChanged, this, [this] {
            if (isVisible())
                showValue();
        });
    }

    void refresh() override {
        const Register* chosen = chosenRegisterOf(m_workspace);
        const bool hasBits = chosen && (canNameBits(chosen->format) || chosen->format.type == ValueType::Int1);
        const bool isOther = !m_register || !hasBits || m_register->id != chosen->id;
        if (isOther)
            messages().clear();
        m_register = hasBits ? std::optional(*chosen) : std::nullopt;
        m_title->setText(chosen ? registerLabel(*chosen, document().device()) : QString());
        const std::vector<std::string> names = !hasBits        ? std::vector<std::string>()
                                               : isSingleBit() ? std::vector{chosen->name}
                                                               : bitNamesOf(*chosen);
        for (std::size_t bit = 0; bit < m_rows.size(); ++bit) {
            Row& row = m_rows[bit];
            row.box->setVisible(bit < names.size());
            row.name->setVisible(bit < names.size() && !isSingleBit());
            if (bit < names.size() && (isOther || !row.name->isModified()))
                row.name->setText(toQt(names[bit]));
        }
        showValue();
    }

private:
    struct Row {
        BitSwitch* box = new BitSwitch;
        QLineEdit* name = new QLineEdit;
    };

    bool isSingleBit() const { return m_register->format.type == ValueType::Int1; }

    // Empty if its bits can be switched.
    QString obstacle() const {
        if (!document().general().canSet(m_register->location.table))
            return tr("It cannot be written from here.");
        if (document().mode() == Mode::Slave)
            return {};
        return engine().writesLocked() ? tr("Writes are locked.")
               : m_register->readOnly  ? tr("It is marked Read only.")
               : m_register->staged    ? tr("It is staged, so write its whole value in the table.")
                                       : QString();
    }

    void showValue() {
        if (!m_register)
            return m_state->setText(tr("Select a register with an integer type to see its bits."));
        const Reading& reading = engine().value(m_register->id).reading;
        const ValueLook look = lookOf(*m_register, {reading}, document().mode());
        const QString why = reading.isCurrent() ? obstacle() : tr("Its bits are not known until it has been read.");
        m_state->setText(tr("Status: %1.").arg(look.status) + u' ' +
                         (why.isEmpty() ? tr("A click on a bit writes it at once.") : why));
        m_state->setTone(reading.isCurrent() ? Tone::Muted : Tone::Warning);
        for (unsigned bit = 0; bit < m_rows.size(); ++bit) {
            // Disabled, a switch would hand the focus to a name, which the next space would replace.
            BitSwitch* box = m_rows[bit].box;
            if (box->hasFocus() && !obstacle().isEmpty())
                setFocus();
            box->setEnabled(why.isEmpty() || box->hasFocus());
            box->setCheckState(!reading.isCurrent()            ? Qt::PartiallyChecked
                               : isBitSet(*reading.value, bit) ? Qt::Checked
                                                               : Qt::Unchecked);
        }
    }

    void toggle(unsigned bit) {
        const Reading& reading = engine().value(m_register->id).reading;
        if (!reading.isCurrent() || (document().mode() != Mode::Slave && !requireRunning()))
            return;
        const auto write = [this, bit, isSet = m_rows[bit].box->checkState() != Qt::Checked, id = m_register->id,
                            device = document().device().name, isWhole = isSingleBit()] {
            const auto done = [this, id, device](const JobResult& result) {
                report(result.problem ? fail(*result.problem) : Result<>());
                if (!result.problem && document().mode() != Mode::Slave)
                    engine().read(device, {id}, [](const JobResult&) {});
            };
            if (isWhole)
                return writeWithinLimits(device, {{id, RegisterContent{std::uint64_t{isSet ? 1U : 0U}}}}, done);
            engine().startJob([=](Engine& engine, JobId job) { engine.writeBit(job, device, id, bit, isSet); }, done);
        };
        const QString limits =
            isSingleBit()
                ? QString()
                : limitsText(*m_register, RegisterContent{withBitFlipped(m_register->format, *reading.value, bit)},
                             reading.exponent);
        if (limits.isEmpty())
            write();
        else
            askBeforeWriting(limits.trimmed(), tr("Write Anyway"), write);
    }

    void rename(unsigned bit) {
        QLineEdit* field = m_rows[bit].name;
        if (!m_register || !field->isModified())
            return;
        std::vector<std::string> names = bitNamesOf(*m_register);
        names[bit] = field->text().trimmed().toStdString();
        std::string list;
        for (std::size_t each = 0; each < names.size(); ++each)
            list += names[each].empty() ? "" : (list.empty() ? "" : "; ") + std::to_string(each) + "=" + names[each];
        const Result<> named = document().editDevice(tr("Name a bit"), [&](Device& device) -> Result<> {
            Register& reg = *std::ranges::find(device.model.registers, m_register->id, &Register::id);
            if (names[bit].find_first_of(",;") != std::string::npos)
                return fail(ProblemId::BadValue, names[bit], say("the name of a bit"),
                            say("words without a comma or a semicolon"));
            return findSetting(registerSettings(), "bit-names")->set(reg, list);
        });
        field->setModified(!report(named));
    }

    std::optional<Register> m_register;
    std::array<Row, 64> m_rows;
    Label* m_title = new Label;
    Label* m_state = new Label;
};

} // namespace

Page* makeBitsPage(Workspace& workspace) {
    return new BitsPage(workspace);
}

} // namespace coilbox::ui
