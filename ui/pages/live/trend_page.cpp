#include "config/display.h"
#include "engine/api/log_text.h"
#include "files/csv.h"
#include "files/recording/reader.h"
#include "files/text_file.h"
#include "models/trace_summary.h"
#include "pages/catalogue.h"
#include "pages/live/cursor_table.h"
#include "registers/presentation.h"
#include "style/text.h"
#include "widgets/file_dialogs.h"
#include "widgets/tables.h"
#include "widgets/time_marks.h"
#include "widgets/trend_plot.h"

#include <QBuffer>
#include <QComboBox>
#include <QFileInfo>
#include <QHeaderView>
#include <QPushButton>
#include <QSignalBlocker>
#include <QSplitter>
#include <QStackedWidget>
#include <QTableWidget>
#include <QTableWidgetItem>
#include <QTimer>

#include <ranges>

namespace coilbox::ui {
namespace {

constexpr std::size_t mostSeriesListed = 2000;
constexpr std::size_t shownAtFirst = 8;

QString numberText(double value) {
    return QString::number(value, 'g', 15);
}

PlottedTrace traceOf(const RecordedSeries& series, bool namesDevice, std::size_t color) {
    QList<QCPGraphData> points;
    for (std::size_t i = 0; i < series.times.size(); ++i) {
        bool isNumber = false;
        const double value = QByteArray::fromStdString(series.values[i]).toDouble(&isNumber);
        points.append({plotKeyOf(series.times[i]), isNumber && std::isfinite(value) ? value : qQNaN()});
    }
    PlottedTrace trace{toQt((namesDevice ? series.device + ": " : "") +
                            (series.name.empty() ? describe(series.location) : series.name)),
                       toQt(series.unit), isOnOrOff(series.format), TracePoints::create(), color};
    trace.points->set(points);
    return trace;
}

// A row for each time at which a trace has a point. The others repeat their last value, so an empty cell is a gap.
std::string csvOf(const std::vector<PlottedTrace>& traces) {
    std::set<double> keys;
    std::string csv = "time";
    for (const PlottedTrace& trace : traces) {
        const QString unit = trace.unit.isEmpty() ? QString() : " (" + trace.unit + ")";
        csv += "," + csvField(guardText((trace.name + unit).toStdString()));
        for (const QCPGraphData& point : *trace.points)
            keys.insert(point.key);
    }
    for (auto key = keys.begin(); key != keys.end(); ++key) {
        if (std::next(key) != keys.end() && timeOfPlotKey(*std::next(key)) == timeOfPlotKey(*key))
            continue;
        csv += "\r\n" + isoText(timeOfPlotKey(*key));
        for (const PlottedTrace& trace : traces) {
            const std::optional<double> value = valueAt(trace, *key);
            csv += "," + (value ? numberText(*value).toStdString() : "");
        }
    }
    return csv + "\r\n";
}

class TrendPage final : public Page {
    Q_DECLARE_TR_FUNCTIONS(TrendPage)
public:
    explicit TrendPage(Workspace& workspace) : Page(workspace) {
        m_plot->setObjectName("trend");
        m_plot->setAccessibleName(tr("Plot"));
        m_plot->setToolTip(plotHint());
        m_list->setObjectName("traces");
        m_list->setAccessibleName(tr("Traces"));
        m_list->horizontalHeader()->setSectionResizeMode(0, QHeaderView::Stretch);
        m_list->horizontalHeader()->setSectionResizeMode(1, QHeaderView::Fixed);
        m_list->setColumnWidth(1, 15 * fontMetrics().averageCharWidth());
        m_list->setIconSize({10, 10});
        auto* splitter = new QSplitter;
        splitter->addWidget(m_plot);
        splitter->addWidget(m_list);
        splitter->setSizes({880, 270});
        m_stack->addWidget(makeEmptyState(new Label(tr("Nothing is plotted yet. Select registers in the Register Table "
                                                       "and press Trend, or open a recording.")),
                                          {makeButton(tr("Go to the Register Table"), "send", [this] {
                                              Q_EMIT m_workspace.pageRequested(PageId::RegisterTable);
                                          })}));
        m_stack->addWidget(splitter);
        m_content->addWidget(m_source->emphasised());
        m_content->addWidget(m_stack, 1);
        m_markTexts->setObjectName("marks");
        m_content->addWidget(m_markTexts);
        m_content->addWidget(m_between);
        m_between->hide();
        setFocusProxy(m_plot);
        addButtons();

        connect(m_plot, &TrendPlot::movedByUser, this, [this] { m_pause->setChecked(true); });
        connect(m_plot, &TrendPlot::cursorMoved, this, &TrendPage::showReadOuts);
        connect(m_plot, &TrendPlot::cursorsChanged, this, [this] {
            m_cursors->setChecked(m_plot->cursors().has_value());
            if (m_plot->cursors())
                m_pause->setChecked(true);
            showReadOuts();
        });
        connect(m_list, &QTableWidget::itemChanged, this, [this](const QTableWidgetItem* item) {
            if (item->column() == 0)
                plotChecked();
        });
        connect(m_list, &QTableWidget::itemSelectionChanged, this, &TrendPage::enableButtons);
        connect(&engine(), &EngineProxy::valuesChanged, this, [this] {
            if (isVisible() && !m_redraw.isActive())
                m_redraw.start();
        });
        connect(&document(), &Document::replaced, this, [this] {
            m_recorded.clear();
            m_plot->setCursors({});
            m_pause->setChecked(false);
        });
        m_redraw.setSingleShot(true);
        m_redraw.setInterval(200);
        connect(&m_redraw, &QTimer::timeout, this, &TrendPage::redraw);
    }

    void refresh() override {
        std::vector<PlottedTrace> traces = m_recorded;
        for (const Trace& trace : m_recorded.empty() ? std::span(config().display->traces) : std::span<const Trace>())
            traces.push_back(m_workspace.traces.traceOf(trace.source.value_or(RegisterRef()), traces.size()));
        if (std::exchange(m_traces, traces) != traces)
            listTraces();
        if (m_recorded.empty())
            m_plot->marks().show(m_workspace.alarms.events(), m_workspace.alarms.writes());
        else
            m_plot->marks().show(m_recordedAlarms, m_noWrites);
        m_stack->setCurrentIndex(m_traces.empty() ? 0 : 1);
        m_source->setHidden(m_recorded.empty());
        m_live->setHidden(m_recorded.empty());
        const auto span = static_cast<int>(config().display->trendSpan.count());
        if (m_span->findData(span) < 0)
            m_span->addItem(tr("Last %1 s").arg(span), span);
        m_span->setCurrentIndex(m_span->findData(span));
        enableButtons();
        redraw();
    }

    void receive(const PageRequest& request) override {
        if (const auto* recording = std::get_if<RecordingToShow>(&request))
            openRecording(recording->path);
    }

private:
    void addButtons() {
        m_pause = addButton(tr("Pause"), "pause", [] {});
        m_pause->setCheckable(true);
        connect(m_pause, &QPushButton::toggled, this, &TrendPage::redraw);
        for (const auto& [text, seconds] : {std::pair{tr("Last 10 s"), 10},
                                            {tr("Last minute"), 60},
                                            {tr("Last 10 min"), 600},
                                            {tr("Last hour"), 3600},
                                            {tr("Last day"), 86'400}})
            m_span->addItem(text, seconds);
        m_span->setAccessibleName(tr("Span"));
        addBesideButtons(m_span);
        connect(m_span, &QComboBox::activated, this, [this] {
            document().editDisplay(tr("Change the trend's span"), [this](Display& display) {
                display.trendSpan = std::chrono::seconds(m_span->currentData().toInt());
            });
            m_pause->setChecked(false);
        });
        m_cursors = addButton(tr("Cursors"), {}, [this] {
            const QCPRange shown = m_plot->xAxis->range();
            const TrendPlot::Cursors thirds{shown.lower + shown.size() / 3, shown.upper - shown.size() / 3};
            m_plot->setCursors(m_cursors->isChecked() ? std::optional(thirds) : std::nullopt);
        });
        m_cursors->setCheckable(true);
        m_cursors->setToolTip(tr("Measure between two times. Drag the cursors to where you want them."));
        m_needTraces = {m_cursors, addButton(tr("Show All"), {}, [this] { showAll(); }),
                        addButton(tr("Export…"), "save", [this] { exportIt(); })};
        m_needTraces.back()->setToolTip(tr("The picture as PNG, or all points of the shown traces as CSV"));
        m_remove = addButton(tr("Remove"), "delete", [this] {
            const std::vector<int> rows = selectedRowsOf(m_list);
            document().editDisplay(tr("Remove traces"), [&](Display& display) {
                for (const int row : std::views::reverse(rows))
                    display.traces.erase(display.traces.begin() + row);
            });
        });
        addButton(tr("Open Recording…"), "open", [this] {
            const QString path =
                askOpenPath(this, tr("Open Recording"), {}, tr("Recordings (*.csv *.sqlite *.sqlite3 *.db)"));
            if (!path.isEmpty())
                openRecording(path);
        });
        m_live = addButton(tr("Back to Live Values"), "reset", [this] {
            m_recorded.clear();
            m_plot->setCursors({});
            m_pause->setChecked(false);
            refresh();
        });
    }

    void enableButtons() {
        const bool live = m_recorded.empty() && !m_traces.empty();
        m_pause->setEnabled(live);
        m_span->setEnabled(live);
        m_remove->setEnabled(live && !selectedRowsOf(m_list).empty());
        for (QPushButton* button : m_needTraces)
            button->setEnabled(!m_traces.empty());
    }

    void listTraces() {
        const QSignalBlocker quiet(m_list);
        m_list->setRowCount(static_cast<int>(m_traces.size()));
        for (int row = 0; row < m_list->rowCount(); ++row) {
            m_list->setCell(row, 0, {m_traces[row].name});
            m_list->item(row, 0)->setData(Qt::DecorationRole, Plot::traceColor(row));
            m_list->item(row, 0)->setCheckState(m_recorded.empty() || std::cmp_less(row, shownAtFirst) ? Qt::Checked
                                                                                                       : Qt::Unchecked);
        }
        plotChecked();
    }

    std::vector<PlottedTrace> checkedTraces() const {
        std::vector<PlottedTrace> checked;
        for (int row = 0; row < m_list->rowCount() && checked.size() < mostTraces; ++row) {
            if (m_list->item(row, 0)->checkState() == Qt::Checked)
                checked.push_back(m_traces[row]);
        }
        return checked;
    }

    void plotChecked() {
        m_plot->setTraces(checkedTraces());
        redraw();
    }

    void redraw() {
        if (m_recorded.empty() && !m_pause->isChecked())
            m_plot->showLatest(static_cast<double>(config().display->trendSpan.count()), engine().status().running);
        m_plot->replot(QCustomPlot::rpQueuedReplot);
        showReadOuts();
        // Time goes on when no value comes.
        if (isVisible() && engine().status().running && m_recorded.empty() && !m_traces.empty())
            m_redraw.start();
    }

    void showAll() {
        m_pause->setChecked(true);
        m_plot->showAll();
        redraw();
    }

    static QString plotHint() {
        return tr("The wheel, + and - zoom. Dragging and the arrow keys move. The keys A and B place the cursors.");
    }

    void showReadOuts() {
        const std::optional<double> key = m_plot->cursorKey();
        m_markTexts->setText(key ? m_plot->marks().textsAt(m_plot->xAxis->coordToPixel(*key)).join("   ") : QString());
        m_markTexts->setToolTip(plainTip(m_markTexts->text()));
        m_plot->setToolTip(m_markTexts->text().isEmpty() ? plotHint() : QString()); // it would cover them
        m_between->setVisible(m_plot->cursors() && !m_traces.empty());
        if (const std::optional<TrendPlot::Cursors>& cursors = m_plot->cursors())
            m_between->present(checkedTraces(), cursors->front(), cursors->back());
        m_list->horizontalHeaderItem(1)->setText(key ? toQt(clockText(timeOfPlotKey(*key))) : tr("Latest"));
        for (int row = 0; row < m_list->rowCount(); ++row) {
            const auto value = valueAt(m_traces[row], key.value_or(std::numeric_limits<double>::max()));
            m_list->setCell(row, 1,
                            {value ? (numberText(*value) + u' ' + m_traces[row].unit).trimmed() : "—",
                             value ? Tone::Plain : Tone::Muted, true});
        }
    }

    void exportIt() {
        const QString path =
            askSavePath(this, tr("Export Trend"), "trend", {tr("Picture (*.png)"), tr("Values (*.csv)")});
        if (path.isEmpty())
            return;
        QBuffer picture;
        const bool asValues = path.endsWith(u".csv", Qt::CaseInsensitive);
        if (!asValues)
            m_plot->toPixmap(0, 0, 2).save(&picture, "png");
        report(writeFileAtomically(path, asValues ? csvOf(checkedTraces()) : picture.data().toStdString()),
               tr("Saved %1").arg(path));
    }

    void openRecording(const QString& path) {
        auto recording = readRecording(path);
        if (!report(recording.map([](const auto&) {})))
            return;
        std::vector<RecordedSeries>& all = recording->series;
        std::ranges::stable_partition(all, [](const RecordedSeries& each) { return !each.name.empty(); });
        const bool namesDevices =
            std::ranges::adjacent_find(all, std::not_equal_to(), &RecordedSeries::device) != all.end();
        std::vector<PlottedTrace> traces;
        for (const RecordedSeries& series : all) {
            if (series.format.kind() != ValueKind::Text && !series.times.empty() && traces.size() < mostSeriesListed)
                traces.push_back(traceOf(series, namesDevices, traces.size()));
        }
        if (traces.empty())
            return messages().explain(Problem(ProblemId::NotRecorded, path.toStdString(), say("any number")));
        m_recorded = std::move(traces);
        m_recordedAlarms = std::move(recording->alarms);
        m_plot->setCursors({});
        m_source->setText(tr("Showing %1").arg(QFileInfo(path).fileName()));
        refresh();
        showAll();
        if (recording->warning)
            messages().explain(*recording->warning, Tone::Warning);
    }

    std::vector<PlottedTrace> m_traces;
    std::vector<PlottedTrace> m_recorded;
    std::vector<AlarmEvent> m_recordedAlarms;
    std::deque<WriteMark> m_noWrites;
    ElidingLabel* m_markTexts = new ElidingLabel;
    CursorTable* m_between = new CursorTable;
    QPushButton* m_cursors = nullptr;
    TrendPlot* m_plot = new TrendPlot;
    TextTable* m_list = new TextTable({tr("Name"), tr("Latest")});
    QStackedWidget* m_stack = new QStackedWidget;
    Label* m_source = new Label({}, Tone::Accent);
    ComboBox* m_span = new ComboBox;
    QPushButton* m_pause = nullptr;
    QPushButton* m_remove = nullptr;
    QPushButton* m_live = nullptr;
    std::vector<QPushButton*> m_needTraces;
    QTimer m_redraw;
};

} // namespace

Page* makeTrendPage(Workspace& workspace) {
    return new TrendPage(workspace);
}

} // namespace coilbox::ui
