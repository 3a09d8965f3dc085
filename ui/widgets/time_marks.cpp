#include "widgets/time_marks.h"

#include "engine/api/log_text.h"
#include "models/plotted_trace.h"
#include "style/text.h"
#include "style/theme.h"

namespace coilbox::ui {
namespace {

constexpr double markHalfWidth = 5;

} // namespace

void TimeMarks::show(const std::vector<AlarmEvent>& alarms, const std::deque<WriteMark>& writes) {
    m_alarms = &alarms;
    m_writes = &writes;
}

// Far outside the view, pixels would overflow.
double TimeMarks::pixelOf(Timestamp time) const {
    return std::clamp(mParentPlot->xAxis->coordToPixel(plotKeyOf(time)), -100.0, mParentPlot->width() + 100.0);
}

std::pair<double, double> TimeMarks::pixelsOf(const AlarmEvent& alarm) const {
    const double start = pixelOf(alarm.came);
    return {start, std::max(alarm.went ? pixelOf(*alarm.went) : mParentPlot->width(), start + 3)};
}

void TimeMarks::draw(QCPPainter* painter) {
    if (!m_alarms)
        return;
    const QRectF area = clipRect();
    const QFontMetricsF metrics(mParentPlot->font());
    painter->setFont(mParentPlot->font());
    double freeFrom = area.left();
    for (const AlarmEvent& alarm : *m_alarms) {
        const auto [start, end] = pixelsOf(alarm);
        if (end < area.left() || start > area.right())
            continue;
        painter->fillRect(QRectF(start, area.bottom() - 5, end - start, 5), inkColor(Tone::Error));
        if (const double left = std::max(start, area.left()); left >= freeFrom) {
            painter->setPen(inkColor(Tone::Error));
            painter->drawText(QPointF(left + 2, area.bottom() - 14), toQt(alarm.name));
            freeFrom = left + metrics.horizontalAdvance(toQt(alarm.name)) + 10;
        }
    }
    painter->setPen(Qt::NoPen);
    painter->setBrush(inkColor(Tone::Plain));
    double last = -markHalfWidth;
    for (const WriteMark& write : *m_writes) {
        const double x = pixelOf(write.time);
        if (x < area.left() || x > area.right() || std::abs(x - last) < 2)
            continue;
        last = x;
        painter->drawPolygon(QPolygonF(
            {{x, area.bottom()}, {x - markHalfWidth, area.bottom() - 10}, {x + markHalfWidth, area.bottom() - 10}}));
    }
}

QStringList TimeMarks::textsAt(double x) const {
    constexpr qsizetype mostLines = 8;
    QStringList texts;
    if (!m_alarms)
        return texts;
    for (const AlarmEvent& alarm : *m_alarms) {
        if (const auto [start, end] = pixelsOf(alarm);
            x > start - markHalfWidth && x < end + markHalfWidth && texts.size() < mostLines)
            texts << QCoreApplication::translate("TimeMarks", "%1 Alarm: %2")
                         .arg(toQt(clockText(alarm.came)), toQt(alarm.name));
    }
    for (const WriteMark& write : *m_writes) {
        if (std::abs(pixelOf(write.time) - x) <= markHalfWidth && texts.size() < mostLines)
            texts << QCoreApplication::translate("TimeMarks", "%1 Write: %2")
                         .arg(toQt(clockText(write.time)), translated(write.text));
    }
    return texts;
}

} // namespace coilbox::ui
