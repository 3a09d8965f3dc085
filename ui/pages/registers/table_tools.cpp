#include "pages/registers/table_tools.h"

#include "config/display.h"
#include "config/formula_text.h"
#include "pages/dashboard/item_placing.h"
#include "registers/presentation.h"
#include "style/text.h"

namespace coilbox::ui {

TableTools::TableTools(Workspace& workspace, Page& page, const RegisterModel& model, RegisterView& view)
    : QObject(&page), trendButton(makeButton(tr("Trend"), "trend", [this] { send(PageId::Trend); })),
      m_workspace(workspace), m_page(page), m_model(model), m_view(view) {
    trendButton->setToolTip(tr("Plot the selected registers (Ctrl+T)"));
    addShortcut(&view, tr("Add to Trend"), Qt::CTRL | Qt::Key_T, [this] { send(PageId::Trend); });
    addShortcut(&view, tr("Add to Dashboard"), Qt::CTRL | Qt::Key_D, [this] { send(PageId::Dashboard); });
    addShortcut(&view, tr("Add an Alarm"), {}, [this] { addAlarm(); });
}

void TableTools::addAlarm() {
    const std::vector<int> rows = selectedRowsOf(&m_view);
    if (rows.empty())
        return;
    const Register& reg = m_model.at(rows.front());
    if (!suitsFormulas(reg.name))
        return m_page.messages().inform(tr("An alarm finds its register by name. Give this one a name first."),
                                        Tone::Warning);
    const std::optional<Decimal>& limit = reg.limits->maximum ? reg.limits->maximum : reg.limits->minimum;
    const AlarmCause cause = isOnOrOff(reg.format)           ? AlarmCause::True
                             : limit && !reg.limits->maximum ? AlarmCause::Below
                                                             : AlarmCause::Above;
    Q_EMIT m_workspace.pageRequested(PageId::AlarmRules,
                                     AlarmToAdd{{.name = reg.name.size() < 190 ? reg.name : AlarmRule().name,
                                                 .enabled = limit || cause == AlarmCause::True,
                                                 .device = m_model.deviceAt(rows.front()).name,
                                                 .cause = cause,
                                                 .formula = "{" + reg.name + "}",
                                                 .limit = limit ? parseReal(limit->toString()).value_or(0) : 0}});
}

void TableTools::send(PageId page) {
    const std::vector<int> rows = selectedRowsOf(&m_view);
    const Result<> result = m_workspace.document.editDisplay(
        page == PageId::Trend ? tr("Add to the trend") : tr("Add to the dashboard"), [&](Display& display) {
            for (const int row : std::span(rows).first(std::min(rows.size(), mostDashboardItems + 1))) {
                const Register& reg = m_model.at(row);
                const Device& device = m_model.deviceAt(row);
                const Trace trace{refTo(device, reg)};
                if (!canBeReferredTo(reg))
                    continue;
                if (page == PageId::Dashboard)
                    placeFreely(display.dashboard,
                                newItem(isOnOrOff(reg.format) ? ItemKind::Lamp : ItemKind::Value, &device, &reg));
                else if (reg.format.kind() != ValueKind::Text && std::ranges::count(display.traces, trace) == 0)
                    display.traces.push_back(trace);
            }
        });
    if (result)
        Q_EMIT m_workspace.pageRequested(page);
    else
        m_page.messages().explain(result.error());
}

} // namespace coilbox::ui
