#include "pages/live/cursor_table.h"

#include "engine/api/log_text.h"
#include "models/trace_summary.h"
#include "registers/values/decimal.h"
#include "style/text.h"

#include <QHeaderView>
#include <QVBoxLayout>

namespace coilbox::ui {

CursorTable::CursorTable()
    : m_table(new TextTable(
          {tr("Name"), tr("At A"), tr("At B"), tr("B − A"), tr("Minimum"), tr("Mean"), tr("Maximum"), tr("Unit")})) {
    m_times->setObjectName("cursor-times");
    m_table->setObjectName("cursors");
    m_table->setAccessibleName(tr("Between the cursors"));
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->addWidget(m_times->emphasised());
    column->addWidget(m_table);
}

void CursorTable::present(const std::vector<PlottedTrace>& traces, double a, double b) {
    m_times->setText(tr("A at %1, B at %2: %3 s apart")
                         .arg(toQt(clockText(timeOfPlotKey(a))), toQt(clockText(timeOfPlotKey(b))),
                              QString::number(std::abs(b - a), 'f', 3)));
    const auto cellOf = [](std::optional<double> number, int digits = 15) {
        return number ? Cell{QString::number(*number, 'g', digits), Tone::Plain, true} : Cell{"—", Tone::Muted, true};
    };
    m_table->setRowCount(static_cast<int>(traces.size()));
    int row = 0;
    for (const PlottedTrace& trace : traces) {
        const std::optional<double> atA = valueAt(trace, a);
        const std::optional<double> atB = valueAt(trace, b);
        const std::optional<TraceSummary> summary = summaryOf(trace, std::min(a, b), std::max(a, b));
        // In decimal, since the difference of two near doubles has digits that neither had.
        const Cell difference =
            atA && atB ? Cell{toQt((Decimal(*atB) - Decimal(*atA)).toString()), Tone::Plain, true} : cellOf({});
        const auto part = [&summary](double TraceSummary::*field) {
            return summary ? std::optional(*summary.*field) : std::nullopt;
        };
        m_table->setRow(row++, {{trace.name},
                                cellOf(atA),
                                cellOf(atB),
                                difference,
                                cellOf(part(&TraceSummary::minimum)),
                                cellOf(part(&TraceSummary::mean), 8),
                                cellOf(part(&TraceSummary::maximum)),
                                {trace.unit}});
    }
    m_table->setFixedHeight(m_table->horizontalHeader()->sizeHint().height() +
                            std::clamp(row, 1, 6) * m_table->verticalHeader()->defaultSectionSize() + 4);
}

} // namespace coilbox::ui
