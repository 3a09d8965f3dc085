#include "models/trace_history.h"

#include "config/display.h"
#include "registers/presentation.h"
#include "style/plotting.h"
#include "style/text.h"

#include <QCoreApplication>

namespace coilbox::ui {

namespace {

constexpr double shortestStep = 0.001; // seconds

} // namespace

std::optional<double> plottedValue(const Register& reg, const Reading& reading) {
    if (!reading.isCurrent())
        return std::nullopt;
    return isOnOrOff(reg.format) ? numberOf(*reading.value) : shownNumber(reg, *reading.value, reading.exponent);
}

TraceHistory::TraceHistory(const Document& document, const EngineProxy& engine) : m_document(document) {
    connect(&document, &Document::replaced, this, [this] {
        m_byId.clear();
        m_series.clear();
        follow();
    });
    connect(&document, &Document::edited, this, &TraceHistory::follow);
    connect(&engine, &EngineProxy::batchArrived, this, [this](const Changes& changes) {
        for (const ValueUpdate& update : m_byId.empty() ? std::span<const ValueUpdate>() : changes.values) {
            for (auto [each, end] = m_byId.equal_range(update.id); each != end; ++each)
                add(*each->second, update.reading, update.reading.time);
        }
    });
    // A simulated value is reported only when it changes, and is true all the time.
    connect(&m_holdTimer, &QTimer::timeout, this, [this, &engine] {
        for (const auto& [ref, series] : m_series)
            add(series, engine.status().running ? engine.value(series.reg.id).reading : Reading(),
                std::chrono::system_clock::now());
    });
}

void TraceHistory::follow() {
    const Configuration& config = m_document.config();
    std::set<RegisterRef> wanted;
    for (const Trace& trace : config.display->traces)
        wanted.insert(trace.source.value_or(RegisterRef()));
    for (const DashboardItem& item : config.display->dashboard) {
        for (const std::optional<RegisterRef>& ref : item.registers) {
            if (ref && item.kind == ItemKind::Trend)
                wanted.insert(*ref);
        }
    }
    m_byId.clear();
    std::map<RegisterRef, Series> old = std::exchange(m_series, {});
    for (const RegisterRef& ref : wanted) {
        const Register* reg = config.registerAt(ref);
        if (!reg)
            continue;
        const Device& device = config.deviceNamed(ref.device);
        Series series{*reg, config.targetOf(device)};
        // Points of another slave, type or scale would not be comparable.
        const auto meaning = [](const Series& each) {
            return std::tie(each.source, each.reg.id, each.reg.scale, each.reg.offset);
        };
        const auto same =
            std::ranges::find_if(old, [&](const auto& entry) { return meaning(entry.second) == meaning(series); });
        series.points = same != old.end() ? same->second.points : TracePoints::create();
        m_byId.emplace(reg->id, &(m_series[ref] = std::move(series)));
    }
    if (config.general.mode == Mode::Slave && !m_series.empty())
        m_holdTimer.start(250);
    else
        m_holdTimer.stop();
}

void TraceHistory::add(const Series& series, const Reading& reading, Timestamp time) {
    QCPGraphDataContainer& points = *series.points;
    const std::optional<double> value = plottedValue(series.reg, reading);
    const double key = plotKeyOf(time);
    const QCPGraphData* last = points.isEmpty() ? nullptr : &*(points.constEnd() - 1);
    if (value ? last && key <= last->key && last->value == *value : !last || std::isnan(last->value))
        return;
    // A gap begins at the last good point, not when its age was noticed.
    points.add({!last   ? key
                : value ? std::max(key, last->key + shortestStep)
                        : last->key + shortestStep,
                value.value_or(qQNaN())});
    if (points.size() > mostPointsInTrace)
        points.removeBefore(points.at(1)->key);
}

PlottedTrace TraceHistory::traceOf(const RegisterRef& ref, std::size_t color) const {
    static const TracePoints none = TracePoints::create();
    const auto found = m_series.find(ref);
    if (found == m_series.end())
        return {QCoreApplication::translate("TraceHistory", "%1 (no register there, or several)").arg(toQt(ref.text())),
                {},
                false,
                none,
                color};
    const Register& reg = found->second.reg;
    const std::string device = m_document.config().devices.size() > 1 ? ref.device + ": " : "";
    return {toQt(device +
                 (reg.name.empty() ? m_document.config().deviceNamed(ref.device).placeText(reg.location) : reg.name)),
            toQt(reg.unit), isOnOrOff(reg.format), found->second.points, color};
}

} // namespace coilbox::ui
