#include "widgets/trend_plot.h"

#include "widgets/time_marks.h"

#include <QPen>

namespace coilbox::ui {
namespace {

constexpr double shortestSpan = 5;
// A bit's lane takes about a twentieth of the height.
constexpr double laneSteps = 24;
constexpr double lanePitch = 1.5;
constexpr double roomForMarks = 1.6;

} // namespace

TrendPlot::TrendPlot() : m_cursor(new QCPItemStraightLine(this)), m_marks(new TimeMarks(this)) {
    setInteractions(QCP::iRangeDrag | QCP::iRangeZoom);
    axisRect()->setRangeDrag(Qt::Horizontal);
    axisRect()->setRangeZoom(Qt::Horizontal);
    setPlottingHint(QCP::phFastPolylines);
    setFocusPolicy(Qt::StrongFocus);
    yAxis->setVisible(false);
    legend->setWrap(5);
    m_cursor->setVisible(false);
    for (auto& [line, letter] : m_cursorItems) {
        line = new QCPItemStraightLine(this);
        letter = new QCPItemText(this);
        letter->setText(&line == &m_cursorItems.front().first ? "A" : "B");
        letter->setPadding({4, 1, 4, 1});
        letter->setPositionAlignment(Qt::AlignTop | Qt::AlignHCenter);
        letter->position->setTypeY(QCPItemPosition::ptAxisRectRatio);
        line->setVisible(false);
        letter->setVisible(false);
    }
    connect(this, &QCustomPlot::beforeReplot, this, &TrendPlot::fitValueAxes);
}

void TrendPlot::setTraces(const std::vector<PlottedTrace>& traces) {
    if (std::exchange(m_traces, traces) == traces)
        return;
    clearGraphs();
    for (QCPAxis* axis : axisRect()->axes(QCPAxis::atLeft | QCPAxis::atRight)) {
        if (axis != yAxis && axis != yAxis2)
            axisRect()->removeAxis(axis);
    }
    std::map<QString, QCPAxis*> axisOfUnit;
    double lane = 0;
    for (const PlottedTrace& trace : traces) {
        QCPAxis* axis = trace.isBit ? axisRect()->addAxis(QCPAxis::atRight) : axisOfUnit[trace.unit];
        if (trace.isBit) {
            axis->setVisible(false);
            axis->setRange(-roomForMarks - lane, laneSteps - lane);
            lane += lanePitch;
        } else if (!axis) {
            axis = axisOfUnit[trace.unit] =
                axisRect()->addAxis(axisOfUnit.size() % 2 == 1 ? QCPAxis::atLeft : QCPAxis::atRight);
            axis->setLabel(trace.unit);
            axis->setLowerEnding(QCPLineEnding::esNone);
            axis->setUpperEnding(QCPLineEnding::esNone);
            axis->setNumberPrecision(12);
            axis->grid()->setVisible(axisOfUnit.size() == 1);
        }
        QCPGraph* added = addGraph(xAxis, axis);
        added->setData(trace.points);
        added->setName(trace.name + (trace.unit.isEmpty() ? "" : " (" + trace.unit + ")"));
        added->setPen(traceColor(trace.color));
        added->setLineStyle(trace.isBit ? QCPGraph::lsStepLeft : QCPGraph::lsLine);
    }
    applyPalette();
}

void TrendPlot::fitValueAxes() {
    std::map<QCPAxis*, QCPRange> ranges;
    double lanes = 0;
    qsizetype shown = 0;
    for (int i = 0; i < graphCount(); ++i) {
        const TracePoints& points = m_traces[i].points;
        shown += points->findEnd(xAxis->range().upper) - points->findBegin(xAxis->range().lower);
        lanes += m_traces[i].isBit ? lanePitch : 0;
        bool found = false;
        const QCPRange range = m_traces[i].isBit ? QCPRange() : points->valueRange(found, QCP::sdBoth, xAxis->range());
        if (found)
            ranges.try_emplace(graph(i)->valueAxis(), range).first->second.expand(range);
    }
    const double keptFree = std::min((lanes > 0 ? lanes + roomForMarks : 0) / laneSteps, 0.6);
    for (const auto& [axis, range] : ranges) {
        const double margin = range.size() > 0 ? 0.06 * range.size() : std::max(std::abs(range.upper) * 0.01, 1.0);
        axis->setRange(range.lower - margin - (range.size() + 2 * margin) * keptFree / (1 - keptFree),
                       range.upper + margin);
    }
    // Smooth, thick lines cost much, and a dense trace is a band anyway.
    const bool sparse = shown < qsizetype{2} * width();
    for (int i = 0; i < graphCount(); ++i) {
        graph(i)->setAntialiased(sparse);
        graph(i)->setPen(QPen(graph(i)->pen().color(), sparse ? 1.6 : 0));
    }
}

std::optional<QCPRange> TrendPlot::keyRange() const {
    std::optional<QCPRange> all;
    for (const PlottedTrace& trace : m_traces) {
        if (trace.points->isEmpty())
            continue;
        const QCPRange range(trace.points->constBegin()->key, (trace.points->constEnd() - 1)->key);
        all = all ? all->expanded(range) : range;
    }
    return all;
}

void TrendPlot::showLatest(double span, bool untilNow) {
    const double now = plotKeyOf(std::chrono::system_clock::now());
    QCPRange all = keyRange().value_or(QCPRange(now, now));
    if (untilNow)
        all.expand(now);
    xAxis->setRange(all.upper - std::clamp(all.size(), std::min(shortestSpan, span), span), all.upper);
}

void TrendPlot::showAll() {
    showLatest(std::numeric_limits<double>::max(), false);
}

void TrendPlot::setCursors(std::optional<Cursors> cursors) {
    m_cursors = cursors;
    for (std::size_t i = 0; i < m_cursorItems.size(); ++i) {
        const auto& [line, letter] = m_cursorItems[i];
        const double key = cursors.value_or(Cursors())[i];
        line->setVisible(cursors.has_value());
        line->setPen(QPen(inkColor(Tone::Accent), 1.5));
        line->point1->setCoords(key, 0);
        line->point2->setCoords(key, 1);
        letter->setVisible(cursors.has_value());
        letter->setBrush(inkColor(Tone::Accent));
        letter->setColor(palette().base().color());
        letter->position->setCoords(key, 0);
    }
    replot(rpQueuedReplot);
    Q_EMIT cursorsChanged();
}

void TrendPlot::placeCursor(std::size_t which, double key) {
    Cursors cursors = m_cursors.value_or(Cursors{key, key});
    cursors[which] = key;
    setCursors(cursors);
}

std::optional<std::size_t> TrendPlot::cursorNear(double x) const {
    constexpr double reach = 8;
    if (!m_cursors)
        return std::nullopt;
    const auto distanceOf = [&](std::size_t which) { return std::abs(xAxis->coordToPixel((*m_cursors)[which]) - x); };
    const std::size_t nearest = distanceOf(0) < distanceOf(1) ? 0 : 1;
    return distanceOf(nearest) <= reach ? std::optional(nearest) : std::nullopt;
}

void TrendPlot::mousePressEvent(QMouseEvent* event) {
    m_dragged = event->button() == Qt::LeftButton ? cursorNear(event->position().x()) : std::nullopt;
    if (!m_dragged)
        Plot::mousePressEvent(event);
}

void TrendPlot::mouseReleaseEvent(QMouseEvent* event) {
    if (!std::exchange(m_dragged, std::nullopt))
        Plot::mouseReleaseEvent(event);
}

void TrendPlot::setCursorKey(std::optional<double> key) {
    m_cursorKey = key;
    m_cursor->setVisible(key.has_value());
    m_cursor->setPen(QPen(inkColor(Tone::Plain), 0, Qt::DashLine));
    m_cursor->point1->setCoords(key.value_or(0), 0);
    m_cursor->point2->setCoords(key.value_or(0), 1);
    replot(rpQueuedReplot);
    Q_EMIT cursorMoved();
}

void TrendPlot::wheelEvent(QWheelEvent* event) {
    Q_EMIT movedByUser();
    Plot::wheelEvent(event);
}

void TrendPlot::mouseMoveEvent(QMouseEvent* event) {
    if (event->buttons().testFlag(Qt::LeftButton))
        Q_EMIT movedByUser();
    if (m_dragged)
        return placeCursor(*m_dragged, std::clamp(xAxis->pixelToCoord(event->position().x()), xAxis->range().lower,
                                                  xAxis->range().upper));
    Plot::mouseMoveEvent(event);
    setCursor(cursorNear(event->position().x()) ? Qt::SplitHCursor : Qt::ArrowCursor);
    const bool inside = axisRect()->rect().contains(event->pos());
    setCursorKey(inside ? std::optional(xAxis->pixelToCoord(event->position().x())) : std::nullopt);
}

void TrendPlot::leaveEvent(QEvent*) {
    setCursorKey(std::nullopt);
}

void TrendPlot::keyPressEvent(QKeyEvent* event) {
    const QCPRange shown = xAxis->range();
    const double key = m_cursorKey.value_or(shown.upper);
    if ((event->key() == Qt::Key_A || event->key() == Qt::Key_B) && !event->modifiers().testFlag(Qt::ControlModifier))
        return placeCursor(event->key() == Qt::Key_A ? 0 : 1, key);
    const int direction = event->key() == Qt::Key_Left ? -1 : event->key() == Qt::Key_Right ? 1 : 0;
    if (direction == 0 && event->key() != Qt::Key_Plus && event->key() != Qt::Key_Minus)
        return Plot::keyPressEvent(event);
    Q_EMIT movedByUser();
    const double moved = key + direction * shown.size() / 50;
    if (direction == 0)
        xAxis->scaleRange(event->key() == Qt::Key_Plus ? 0.5 : 2, key);
    else if (!shown.contains(moved))
        xAxis->moveRange(moved - key);
    setCursorKey(moved);
}

} // namespace coilbox::ui
