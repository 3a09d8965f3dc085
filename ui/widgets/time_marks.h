#pragma once

#include "engine/api/changes.h"
#include "style/plotting.h"

#include <deque>

namespace coilbox::ui {

// Draws alarms as bars and writes as arrowheads along a plot's time axis. The lists must outlive it.
class TimeMarks final : public QCPLayerable {
public:
    explicit TimeMarks(QCustomPlot* plot) : QCPLayerable(plot, "axes") {}

    void show(const std::vector<AlarmEvent>& alarms, const std::deque<WriteMark>& writes);
    // A line for each mark near that place on the axis.
    QStringList textsAt(double x) const;

private:
    void applyDefaultAntialiasingHint(QCPPainter* painter) const override { painter->setAntialiasing(true); }
    QRect clipRect() const override { return mParentPlot->axisRect()->rect(); }
    void draw(QCPPainter* painter) override;
    double pixelOf(Timestamp time) const;
    std::pair<double, double> pixelsOf(const AlarmEvent& alarm) const;

    const std::vector<AlarmEvent>* m_alarms = nullptr;
    const std::deque<WriteMark>* m_writes = nullptr;
};

} // namespace coilbox::ui
