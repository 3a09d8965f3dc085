#include "pages/catalogue.h"
#include "pages/tools/rule_page.h"
#include "style/text.h"

#include <QTimer>

namespace coilbox::ui {
namespace {

// The trigger is applied after its numbers, and asked for before them.
Settings<FaultRule> faultFields() {
    Settings<FaultRule> fields = faultSettings();
    std::rotate(placeOf(fields, "every"), placeOf(fields, "when"), fields.end());
    return fields;
}

class FaultsPage final : public RulePage<FaultRule> {
    Q_DECLARE_TR_FUNCTIONS(FaultsPage)
public:
    explicit FaultsPage(Workspace& workspace)
        : RulePage(workspace, faultFields(), &Configuration::faults,
                   {{tr("On"), tr("Requests"), tr("When"), tr("Fault"), tr("Times injected")},
                    tr("A fault makes Coilbox misbehave toward masters, to see how they cope: "
                       "stay silent, answer late or wrongly, or drop the connection."),
                    tr("Add a Fault"),
                    tr("Add Fault"),
                    tr("Delete Fault"),
                    tr("Switch fault")}) {
        m_table->setObjectName("faults");
        m_table->setAccessibleName(tr("Faults"));
        m_allOff = addButton(tr("All Off"), "pause", [this] {
            change(tr("Switch faults off"), [](Rules& faults) {
                for (FaultRule& rule : faults)
                    rule.enabled = false;
            });
        });
        m_timer.start(500);
        connect(&m_timer, &QTimer::timeout, this, [this] {
            if (isVisible() && engine().status().running)
                showStrikes();
        });
    }

    void refresh() override {
        RulePage::refresh();
        m_allOff->setEnabled(std::ranges::any_of(rules(), &FaultRule::enabled));
        showStrikes();
    }

private:
    // Off, since a new rule picks every request.
    FaultRule newRule() const override { return {.name = unusedName(rules(), "Fault"), .enabled = false}; }

    void showRow(int row, const FaultRule& rule, Tone tone) override {
        m_table->setRow(row, {{toQt(rule.name), tone},
                              {pickText(rule), tone},
                              {triggerText(rule), tone},
                              {translated(rule.effectText()), tone}});
    }

    static QString pickText(const FaultRule& rule) {
        QStringList parts;
        if (rule.slaveId)
            parts << tr("slave %1").arg(*rule.slaveId);
        if (rule.function)
            parts << tr("function %1").arg(*rule.function);
        if (rule.firstAddress || rule.lastAddress)
            parts << tr("addresses %1 to %2").arg(rule.firstAddress.value_or(0)).arg(rule.lastAddress.value_or(0xFFFF));
        return parts.isEmpty() ? tr("all") : parts.join(", ");
    }

    static QString triggerText(const FaultRule& rule) {
        return rule.trigger == FaultTrigger::EveryNth ? tr("1 in %1").arg(rule.every)
               : rule.trigger == FaultTrigger::Chance ? tr("%1% chance").arg(rule.percent)
                                                      : tr("always");
    }

    void showStrikes() {
        engine().ask(
            [](const Engine& engine) {
                std::vector<std::uint64_t> strikes;
                for (const FaultRule& rule : engine.configuration().faults)
                    strikes.push_back(engine.strikesOf(rule.name));
                return strikes;
            },
            this,
            [this](const std::vector<std::uint64_t>& strikes) {
                for (int row = 0; row < std::min(m_table->rowCount(), static_cast<int>(strikes.size())); ++row)
                    m_table->setCell(row, strikesColumn, {QString::number(strikes[row])});
            });
    }

    static constexpr int strikesColumn = 4;
    QPushButton* m_allOff;
    QTimer m_timer;
};

} // namespace

Page* makeFaultsPage(Workspace& workspace) {
    return new FaultsPage(workspace);
}

} // namespace coilbox::ui
