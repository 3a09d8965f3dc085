#include "widgets/plot.h"

#include <QRgb>
#include <QSharedPointer>

namespace coilbox::ui {
namespace {

class ClockTicker final : public QCPAxisTickerDateTime {
    double getTickStep(const QCPRange& range) override {
        // A step of 2.5 s would put half seconds under the labels of whole ones.
        const double usual = QCPAxisTickerDateTime::getTickStep(range);
        const double step = usual > 1 ? std::floor(usual) : usual;
        setDateTimeFormat(step < 1 ? "hh:mm:ss.zzz" : range.size() > 86'400 ? "yyyy-MM-dd\nhh:mm" : "hh:mm:ss");
        return step;
    }
};

} // namespace

Plot::Plot() {
    setLocale(QLocale::c()); // values are shown with a point in every language
    xAxis->setTicker(QSharedPointer<ClockTicker>::create());
    legend->setBorderPen(Qt::NoPen);
    legend->setFillOrder(QCPLayoutGrid::foColumnsFirst);
    legend->setVisible(true);
    legend->setMargins({0, 2, 0, 0});
    // Above the traces, not on them.
    auto* strip = new QCPLayoutGrid;
    plotLayout()->insertRow(0);
    plotLayout()->addElement(0, 0, strip);
    strip->addElement(0, 0, legend);
    plotLayout()->setRowStretchFactor(0, 0.001);
    plotLayout()->setRowSpacing(0);
    setMinimumHeight(120);
    applyPalette();
}

QColor Plot::traceColor(std::size_t index) {
    constexpr std::array<QRgb, 8> colors{0x2a7fd4, 0xe07b00, 0x119c74, 0xcc5fa0,
                                         0x8a6fd6, 0xd6453c, 0x9a9120, 0x2fa8bd};
    return colors[index % colors.size()];
}

void Plot::applyPalette() {
    const QColor ink = inkColor(Tone::Muted);
    QColor faint = ink;
    faint.setAlpha(50);
    setBackground(palette().base());
    legend->setBrush(Qt::NoBrush);
    legend->setTextColor(inkColor(Tone::Plain));
    for (QCPAxis* axis : axisRect()->axes()) {
        axis->setBasePen(ink);
        axis->setTickPen(ink);
        axis->setSubTickPen(faint);
        axis->setTickLabelColor(ink);
        axis->setLabelColor(inkColor(Tone::Plain));
        axis->grid()->setPen(faint);
        axis->grid()->setZeroLinePen(Qt::NoPen);
    }
}

void Plot::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange) {
        applyPalette();
        replot(rpQueuedReplot);
    }
    QCustomPlot::changeEvent(event);
}

} // namespace coilbox::ui
