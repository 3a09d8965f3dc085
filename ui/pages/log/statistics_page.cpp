#include "models/tables/list_model.h"
#include "pages/catalogue.h"
#include "pages/log/study_page.h"
#include "style/text.h"
#include "widgets/plot.h"
#include "widgets/tables.h"

#include <QAbstractItemView>
#include <QItemSelectionModel>
#include <QListWidget>
#include <QListWidgetItem>
#include <QModelIndex>
#include <QPushButton>
#include <QScopedValueRollback>
#include <QStackedWidget>
#include <QTableView>
#include <QVBoxLayout>

namespace coilbox::ui {
namespace {

class StatisticsPage final : public StudyPage {
    Q_DECLARE_TR_FUNCTIONS(StatisticsPage)
public:
    explicit StatisticsPage(Workspace& workspace) : StudyPage(workspace) {
        m_findings->setObjectName("findings");
        m_findings->setAccessibleName(tr("Findings"));
        m_findings->setWordWrap(true);
        m_findings->setIconSize({16, 16});
        m_lines->setObjectName("lines");
        m_table->setSelectionMode(QAbstractItemView::SingleSelection);
        for (const QString& name : {tr("Mean"), tr("Maximum")}) {
            QCPGraph* graph = m_plot->addGraph();
            graph->setName(name);
            graph->setPen(Plot::traceColor(m_plot->graphCount() - 1));
            graph->setScatterStyle({QCPScatterStyle::ssDisc, 3});
        }
        m_plot->graph(1)->setLineStyle(QCPGraph::lsNone);
        m_plot->yAxis->setLabel(tr("Response time, ms"));

        auto* full = new QWidget;
        auto* column = new QVBoxLayout(full);
        column->setContentsMargins(0, 0, 0, 0);
        column->addWidget(m_findings);
        column->addWidget(m_lines->wrapped());
        column->addWidget(m_table, 1);
        column->addWidget(m_plot, 1);
        m_stack->addWidget(makeEmptyState(
            new Label(tr("There is no traffic yet. It is counted while running, or from a capture.")),
            {makeButton(tr("Open Capture…"), "open", [this] { Q_EMIT m_workspace.captureRequested({}); })}));
        m_stack->addWidget(full);
        m_content->addWidget(m_stack, 1);
        setFocusProxy(m_table);
        m_clear = addButton(tr("Start Again"), "reset", [this] {
            askStudy([](TrafficStudy& study) { return study.statistics = {}, true; }, [this](bool) { fetch(); });
        });

        connect(m_table->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
                [this](const QModelIndex& row) {
                    if (row.isValid() && !m_updating) {
                        m_plotted = m_rows[row.row()].key;
                        fetch();
                    }
                });
        connect(m_findings, &QListWidget::itemActivated, this, [this] {
            if (const auto finding = currentProblem())
                Q_EMIT m_workspace.problemHelpRequested(*finding);
        });
    }

    std::optional<Problem> currentProblem() const override {
        const auto row = static_cast<std::size_t>(std::max(m_findings->currentRow(), 0));
        return row < m_found.size() ? std::optional(m_found[row]) : std::nullopt;
    }

private:
    struct Findings {
        StatisticsReport report;
        std::size_t plottedRow = 0;
        std::vector<ResponseTimes::Point> course = {};
    };

    void fetch() override {
        askStudy(
            [wanted = m_plotted](const TrafficStudy& study) {
                Findings findings{study.statistics.report(std::chrono::system_clock::now())};
                const auto& rows = findings.report.rows;
                const auto row = std::ranges::find(rows, wanted, &StatisticsReport::Row::key);
                findings.plottedRow = row == rows.end() ? 0 : row - rows.begin();
                if (!rows.empty())
                    findings.course = study.statistics.courseOf(rows[findings.plottedRow].key);
                return findings;
            },
            [this](Findings findings) { present(std::move(findings)); });
    }

    void present(Findings findings) {
        const QScopedValueRollback updating(m_updating, true);
        m_stack->setCurrentIndex(findings.report.lines.empty() ? 0 : 1);
        m_clear->setEnabled(!findings.report.lines.empty() && !m_workspace.capture.isOpen());
        showFindings(std::move(findings.report.findings));
        showLines(findings.report.lines);
        m_model.replace(m_rows, std::move(findings.report.rows));
        if (!m_rows.empty() && std::cmp_not_equal(m_table->currentIndex().row(), findings.plottedRow))
            m_table->selectRow(static_cast<int>(findings.plottedRow));
        showCourse(findings.course);
    }

    void showFindings(std::vector<Problem> found) {
        m_found = std::move(found);
        const int count = std::max(static_cast<int>(m_found.size()), 1);
        while (m_findings->count() > count)
            delete m_findings->takeItem(count);
        for (int row = 0; row < count; ++row) {
            QListWidgetItem* item = row < m_findings->count() ? m_findings->item(row) : new QListWidgetItem(m_findings);
            item->setIcon(toneIcon(m_found.empty() ? Tone::Good : Tone::Warning));
            item->setText(m_found.empty() ? tr("Nothing stands out.")
                                          : causeText(m_found[row]) + ". " + remedyText(m_found[row]));
        }
        int height = 2 * m_findings->frameWidth() + 2;
        for (int row = 0; row < std::min(count, 4); ++row)
            height += m_findings->sizeHintForRow(row);
        m_findings->setFixedHeight(height);
    }

    void showLines(const std::vector<StatisticsReport::Line>& lines) {
        QStringList texts;
        for (const StatisticsReport::Line& line : lines) {
            QStringList facts;
            if (line.busy)
                facts << tr("%1% busy in the last ten seconds").arg(std::lround(100 * *line.busy));
            if (line.discardedBytes > 0)
                facts << tr("%1 bytes discarded").arg(line.discardedBytes);
            if (!facts.isEmpty() && texts.size() < 6)
                texts << toQt(line.name) + ": " + facts.join(", ") + u'.';
        }
        m_lines->setText(texts.join("   "));
        m_lines->setVisible(!texts.isEmpty());
    }

    void showCourse(const std::vector<ResponseTimes::Point>& course) {
        using Millis = std::chrono::duration<double, std::milli>;
        QList<double> times;
        QList<double> means;
        QList<double> longest;
        for (const ResponseTimes::Point& point : course) {
            times << plotKeyOf(point.start);
            means << Millis(point.total).count() / static_cast<double>(point.count);
            longest << Millis(point.longest).count();
        }
        m_plot->graph(0)->setData(times, means);
        m_plot->graph(1)->setData(times, longest);
        m_plot->setVisible(!course.empty());
        m_plot->rescaleAxes();
        m_plot->yAxis->setRange(0, course.empty() ? 1 : 1.1 * std::ranges::max(longest) + 0.01);
        m_plot->replot(QCustomPlot::rpQueuedReplot);
    }

    Cell cellAt(int row, int column) const {
        const auto& [key, counts, times] = m_rows[row];
        if (column < 3)
            return {column == 0   ? toQt(key.line)
                    : column == 1 ? QString::number(key.slaveId)
                                  : translated(numberedFunctionName(key.function))};
        const std::array numbers{counts.requests, counts.responses, counts.exceptions, counts.timeouts,
                                 counts.badChecksums};
        const auto index = static_cast<std::size_t>(column - 3);
        if (index >= numbers.size())
            return {times ? millisecondsText((*times)[index - numbers.size()]) : QString()};
        return {QString::number(numbers[index]), numbers[index] == 0 ? Tone::Muted
                                                 : index < 2         ? Tone::Plain
                                                                     : Tone::Error};
    }

    std::vector<StatisticsReport::Row> m_rows;
    std::vector<Problem> m_found;
    StatisticsKey m_plotted;
    bool m_updating = false;
    ListModel m_model{{{tr("Line")},
                       {tr("Slave"), true},
                       {tr("Function")},
                       {tr("Requests"), true},
                       {tr("Responses"), true},
                       {tr("Exceptions"), true},
                       {tr("Timeouts"), true},
                       {tr("Bad checksums"), true},
                       {tr("Min ms"), true},
                       {tr("Mean ms"), true},
                       {tr("99% ms"), true},
                       {tr("Max ms"), true}},
                      std::bind_front(&StatisticsPage::cellAt, this)};
    QTableView* m_table = makeView(m_model, "statistics", tr("Counts and times"));
    QListWidget* m_findings = new QListWidget;
    Label* m_lines = new Label;
    Plot* m_plot = new Plot;
    QStackedWidget* m_stack = new QStackedWidget;
    QPushButton* m_clear;
};

} // namespace

Page* makeStatisticsPage(Workspace& workspace) {
    return new StatisticsPage(workspace);
}

} // namespace coilbox::ui
