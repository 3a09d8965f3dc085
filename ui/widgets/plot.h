#pragma once

#include "widgets/theme.h"

// QCustomPlot's header uses two of the keywords that this project turns off.
#define signals Q_SIGNALS
#define foreach(variable, container) for (variable : container) // NOLINT(bugprone-macro-parentheses)
#include <qcustomplot.h>
#undef foreach
#undef signals

#include <chrono>

#include <QColor>
#include <QEvent>

namespace coilbox::ui {

// A plot over the time of day, in the palette's colours.
class Plot : public QCustomPlot {
public:
    Plot();

    static double keyOf(std::chrono::system_clock::time_point time) {
        return std::chrono::duration<double>(time.time_since_epoch()).count();
    }
    // Told apart on light and dark, and by most colour-blind eyes.
    static QColor traceColor(std::size_t index);

protected:
    void applyPalette();
    void changeEvent(QEvent* event) override;
};

} // namespace coilbox::ui
