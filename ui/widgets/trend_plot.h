#pragma once

#include "models/plotted_trace.h"
#include "widgets/plot.h"

#include <QEvent>
#include <QKeyEvent>
#include <QMouseEvent>
#include <QSharedPointer>
#include <QWheelEvent>

namespace coilbox::ui {

class TimeMarks;

// Traces over time, with an axis for each unit and a lane for each bit.
class TrendPlot : public Plot {
    Q_OBJECT
public:
    TrendPlot();

    void setTraces(const std::vector<PlottedTrace>& traces);
    // So many seconds before now or before the last point; fewer while there are no older points.
    void showLatest(double span, bool untilNow);
    void showAll();
    // To the points in view. A replot does this by itself.
    void fitValueAxes();
    // Where the mouse or the arrow keys point.
    const std::optional<double>& cursorKey() const { return m_cursorKey; }
    // The two cursors A and B, which stay where they are put.
    using Cursors = std::array<double, 2>;
    const std::optional<Cursors>& cursors() const { return m_cursors; }
    void setCursors(std::optional<Cursors> cursors);
    TimeMarks& marks() const { return *m_marks; }

Q_SIGNALS:
    void movedByUser();
    void cursorMoved();
    void cursorsChanged();

protected:
    void wheelEvent(QWheelEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    std::optional<QCPRange> keyRange() const;
    void setCursorKey(std::optional<double> key);
    std::optional<std::size_t> cursorNear(double x) const;
    void placeCursor(std::size_t which, double key);

    std::vector<PlottedTrace> m_traces;
    QCPItemStraightLine* m_cursor;
    std::optional<double> m_cursorKey;
    std::array<std::pair<QCPItemStraightLine*, QCPItemText*>, 2> m_cursorItems{};
    std::optional<Cursors> m_cursors;
    std::optional<std::size_t> m_dragged;
    TimeMarks* m_marks;
};

} // namespace coilbox::ui
