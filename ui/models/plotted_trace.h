#pragma once

#include <QSharedPointer>
#include <QString>

#include <chrono>

class QCPGraphData;
template <class DataType>
class QCPDataContainer;

namespace coilbox::ui {

// Times and shown values; NaN where the quality was bad.
using TracePoints = QSharedPointer<QCPDataContainer<QCPGraphData>>;

struct PlottedTrace {
    QString name;
    QString unit;
    bool isBit = false;
    TracePoints points;
    std::size_t color = 0;

    bool operator==(const PlottedTrace&) const = default;
};

inline double plotKeyOf(std::chrono::system_clock::time_point time) {
    return std::chrono::duration<double>(time.time_since_epoch()).count();
}

inline std::chrono::system_clock::time_point timeOfPlotKey(double key) {
    return std::chrono::system_clock::time_point(
        std::chrono::round<std::chrono::milliseconds>(std::chrono::duration<double>(key)));
}

} // namespace coilbox::ui
