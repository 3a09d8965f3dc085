#include "models/plant_state.h"

#include "engine/api/plant_health.h"
#include "models/engine_proxy.h"
#include "style/text.h"

namespace coilbox::ui {
namespace {

DeviceState stateOfSimulated(const Device& device, const DeviceStatus& status) {
    if (device.offline)
        return {PlantState::tr("offline"), Tone::Warning};
    if (status.health == DeviceHealth::Unknown)
        return {PlantState::tr("idle")};
    return status.problem ? DeviceState{PlantState::tr("refusing"), Tone::Warning, causeText(*status.problem) + u'.'}
                          : DeviceState{PlantState::tr("responding"), Tone::Good};
}

DeviceState stateOfReal(const DeviceStatus& status) {
    const std::array states{DeviceState{PlantState::tr("idle")},
                            DeviceState{PlantState::tr("responding"), Tone::Good},
                            DeviceState{PlantState::tr("errors"), Tone::Warning},
                            DeviceState{PlantState::tr("silent"), Tone::Error},
                            DeviceState{PlantState::tr("backing off"), Tone::Error},
                            DeviceState{PlantState::tr("polling stopped"), Tone::Error}};
    // The last request of a pass may have been its only good one.
    const bool hadErrors = status.health == DeviceHealth::Responding && status.problem;
    DeviceState state = states[static_cast<std::size_t>(hadErrors ? DeviceHealth::Errors : status.health)];
    state.detail = status.problem ? causeText(*status.problem) + u'.' : QString();
    return state;
}

QString costOf(const Hindrance& hindrance) {
    const auto roundly = [](std::chrono::microseconds time) { return (time.count() + 5000) / 10'000 * 10; };
    return PlantState::tr("It takes about %1 ms to respond. The other devices on its line (%2) wait about %3 ms for it "
                          "in each pass. Give it a longer Interval under Polling.")
        .arg(roundly(hindrance.responseTime))
        .arg(hindrance.otherDevices)
        .arg(roundly(hindrance.timeOfAPass));
}

} // namespace

PlantState::PlantState(const Document& document, const EngineProxy& engine) : m_document(document), m_engine(engine) {
    m_pace.setSingleShot(true);
    m_pace.setInterval(200);
    connect(&m_pace, &QTimer::timeout, this, &PlantState::assess);
    connect(&engine, &EngineProxy::devicesChanged, this, [this] {
        if (!m_pace.isActive())
            m_pace.start();
    });
    connect(&engine, &EngineProxy::statusChanged, this, &PlantState::assess);
    connect(&document, &Document::replaced, this, &PlantState::assess);
    connect(&document, &Document::edited, this, &PlantState::assess);
    assess();
}

void PlantState::assess() {
    const Configuration& config = m_document.config();
    std::vector<const DeviceStatus*> statuses;
    statuses.reserve(config.devices.size());
    for (const Device& device : config.devices)
        statuses.push_back(&m_engine.deviceStatus(device.name));
    const auto hindrances = findHindrances(config, statuses);
    std::vector<DeviceState> states;
    for (std::size_t i = 0; i < statuses.size(); ++i) {
        const Device& device = config.devices[i];
        DeviceState& state = states.emplace_back(
            config.general.mode == Mode::Slave ? stateOfSimulated(device, *statuses[i]) : stateOfReal(*statuses[i]));
        if (!m_engine.status().running && state.tone == Tone::Muted)
            state.word = tr("stopped");
        if (const auto slow = hindrances.find(device.name); slow != hindrances.end() && state.tone == Tone::Good)
            state = {tr("slow"), Tone::Warning, costOf(slow->second)};
    }
    if (std::exchange(m_devices, states) != states)
        Q_EMIT changed();
    Q_EMIT countsChanged();
}

DeviceState PlantState::summary() const {
    std::map<std::pair<Tone, QString>, int, std::greater<>> counts;
    for (const DeviceState& state : m_devices)
        ++counts[{state.tone, state.word}];
    QStringList parts;
    for (const auto& [state, count] : counts)
        parts << QString::number(count) + u' ' + state.second;
    return {tr("%1 devices: %2").arg(m_devices.size()).arg(parts.join(", ")), counts.begin()->first.first};
}

} // namespace coilbox::ui
