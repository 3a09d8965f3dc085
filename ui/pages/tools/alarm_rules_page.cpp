#include "config/formula_links.h"
#include "pages/catalogue.h"
#include "pages/tools/rule_page.h"
#include "registers/presentation.h"
#include "style/text.h"

namespace coilbox::ui {
namespace {

class AlarmRulesPage final : public RulePage<AlarmRule> {
    Q_DECLARE_TR_FUNCTIONS(AlarmRulesPage)
public:
    explicit AlarmRulesPage(Workspace& workspace)
        : RulePage(
              workspace, alarmSettings(), &Configuration::alarms,
              {{tr("On"), tr("Device"), tr("Delay ms"), tr("Condition")},
               tr("An alarm notes when a value passes a limit, a formula is true, or a device is lost. It can keep "
                  "the traffic and the values from around that time."),
               tr("Add an Alarm"),
               tr("Add Alarm"),
               tr("Delete Alarm"),
               tr("Switch alarm")}) {
        m_table->setObjectName("alarm-rules");
        m_table->setAccessibleName(tr("Alarm rules"));
        m_content->setStretchFactor(m_body, 2);
        addButton(tr("Show Alarms"), "alarm", [this] { Q_EMIT m_workspace.pageRequested(PageId::Alarms); });
    }

    void refresh() override {
        RegisterNames names(config());
        m_mistakes.clear();
        for (const AlarmRule& rule : rules())
            m_mistakes.push_back(checkNames(rule, config(), names));
        RulePage::refresh();
    }

    void receive(const PageRequest& request) override {
        const auto* wanted = std::get_if<AlarmToAdd>(&request);
        if (!wanted)
            return RulePage::receive(request);
        AlarmRule rule = wanted->rule;
        rule.name = findByName(rules(), rule.name) ? unusedName(rules(), rule.name) : rule.name;
        add(rule);
        if (!rule.enabled) {
            messages().inform(tr("Give the limit, tick On, and press Apply."), Tone::Accent);
            form.reveal("limit");
        }
    }

private:
    static Result<> checkNames(const AlarmRule& rule, const Configuration& within, RegisterNames& names) {
        if (rule.usesFormula())
            COILBOX_TRY(names.inputsOf(within.placeOfDevice(rule.device), rule.formula));
        return {};
    }

    // The one kind that needs nothing more to work.
    AlarmRule newRule() const override {
        return {.name = unusedName(rules(), "Alarm"), .device = document().device().name, .cause = AlarmCause::Lost};
    }

    std::size_t formulaOwner() const override { return config().placeOfDevice(form.draft().device); }

    Result<> store(Configuration& next, const AlarmRule& draft) override {
        RegisterNames names(next);
        COILBOX_TRY(checkNames(draft, next, names));
        return RulePage::store(next, draft);
    }

    void showRow(int row, const AlarmRule& rule, Tone tone) override {
        const QString formula = toQt(rule.formula);
        const QString limit = toQt(rawText(rule.limit));
        const std::array conditions{formula, formula + " > " + limit, formula + " < " + limit,
                                    tr("The device is lost")};
        m_table->setRow(row, {{toQt(rule.name), tone},
                              {toQt(config().deviceNamed(rule.device).name), tone},
                              {QString::number(rule.delay.count()), tone, true},
                              m_mistakes[row] ? Cell{conditions.at(static_cast<std::size_t>(rule.cause)), tone}
                                              : Cell{causeText(m_mistakes[row].error()), Tone::Error}});
    }

    std::vector<Result<>> m_mistakes;
};

} // namespace

Page* makeAlarmRulesPage(Workspace& workspace) {
    return new AlarmRulesPage(workspace);
}

} // namespace coilbox::ui
