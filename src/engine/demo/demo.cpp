#include "engine/demo/demo.h"

#include "config/display.h"

#include <cmath>

namespace coilbox {
namespace {

constexpr Milliseconds tick{200};

// In the order of their locations, which is their order in the device.
enum Point : std::size_t {
    LoadRelay,
    Overload,
    Voltage,
    Current = Voltage + 3,
    Power = Current + 3,
    Frequency,
    Energy,
    Temperature,
    Status,
    LoadLimit,
    Tariff
};

Device meterDevice() {
    const auto number = [](std::int64_t value) { return std::optional(Decimal(value)); };
    const auto input = [](std::uint32_t address) { return Location{Table::Input, 0, address}; };
    std::vector<Register> registers{
        {.location = {Table::Coil, 0, 0},
         .format = {ValueType::Int1},
         .name = "Load relay",
         .valueNames = "0=Open; 1=Closed",
         .value = std::uint64_t{1}},
        {.location = {Table::Discrete, 0, 0}, .format = {ValueType::Int1}, .name = "Overload"},
        {.location = input(12),
         .format = {ValueType::Int32},
         .name = "Active power",
         .unit = "kW",
         .scale = 1000,
         .limits = ValueLimits{.maximum = number(12)}},
        {.location = input(14), .name = "Frequency", .unit = "Hz", .scale = 100},
        {.location = input(15), .format = {ValueType::Uint64}, .name = "Energy imported", .unit = "kWh", .scale = 1000},
        {.location = input(19), .format = {ValueType::Int16}, .name = "Temperature", .unit = "°C", .scale = 10},
        {.location = input(20), .name = "Status", .radix = Radix::Hex},
        {.location = {Table::Holding, 0, 0},
         .name = "Load limit",
         .unit = "kW",
         .scale = 10,
         .value = std::uint64_t{120}},
        {.location = {Table::Holding, 0, 1}, .name = "Tariff", .valueNames = "0=Day; 1=Night"},
    };
    for (std::uint32_t phase = 0; phase < 3; ++phase) {
        const std::string line = " L" + std::to_string(phase + 1);
        registers.push_back({.location = input(2 * phase),
                             .format = {ValueType::Float32},
                             .name = "Voltage" + line,
                             .unit = "V",
                             .limits = ValueLimits{number(207), number(253)}});
        registers.push_back(
            {.location = input(6 + 2 * phase), .format = {ValueType::Float32}, .name = "Current" + line, .unit = "A"});
    }
    Device meter;
    meter.name = "Energy meter";
    meter.polling.continueAfterException = true;
    meter.model.identification.objects[1].value = "Demo energy meter";
    meter.model.merge(std::move(registers));
    return meter;
}

float rounded(double value, double steps) {
    return static_cast<float>(std::round(value * steps) / steps);
}

} // namespace

DemoMeter::DemoMeter() : m_meter(meterDevice()) {
    auto slave = std::make_shared<Configuration>();
    slave->general.mode = Mode::Slave;
    slave->toMasters.front().endpoint.host = "127.0.0.1";
    slave->toMasters.front().endpoint.port = 0;
    slave->devices = {m_meter};
    connect(&m_slave, &EngineThread::changed, this, &DemoMeter::takeChanges);
    connect(&m_timer, &QTimer::timeout, this, &DemoMeter::simulate);
    m_slave.post([slave](Engine& engine) { engine.configure(slave); });
    m_clock.start();
    simulate();
    m_slave.post(&Engine::start);
}

void DemoMeter::takeChanges(const Changes& changes) {
    const std::vector<Register>& registers = m_meter.model.registers;
    for (const ValueUpdate& update : changes.values) {
        if (update.id == registers[LoadRelay].id)
            m_relayClosed = std::get<std::uint64_t>(*update.reading.value) != 0;
        else if (update.id == registers[LoadLimit].id)
            m_loadLimit = 100.0 * static_cast<double>(std::get<std::uint64_t>(*update.reading.value));
    }
    if (!changes.run || m_timer.isActive())
        return;
    if (changes.run->failure)
        Q_EMIT failed(*changes.run->failure);
    if (changes.run->links.empty() || changes.run->links.front().state != LinkState::Open)
        return;
    m_timer.start(tick);
    Configuration master;
    master.toSlaves.front().endpoint.host = "127.0.0.1";
    master.toSlaves.front().endpoint.port = changes.run->links.front().port;
    master.devices = {m_meter};
    *master.display = demoDisplay(m_meter);
    Q_EMIT ready(master);
}

void DemoMeter::simulate() {
    const double seconds = static_cast<double>(m_clock.elapsed()) / 1000;
    std::vector<NewValue> values;
    const auto set = [&](std::size_t point, Value value) {
        values.push_back({m_meter.model.registers[point].id, RegisterContent{std::move(value)}});
    };
    double watts = 0;
    for (std::size_t phase = 0; phase < 3; ++phase) {
        const auto shift = static_cast<double>(phase);
        const double amperes =
            m_relayClosed ? 14 + 4 * std::sin(seconds / 6 + shift / 2) + std::sin(seconds * 1.3 + shift) : 0;
        const double volts = 233 - amperes / 5 + std::sin(seconds / 2 + 2 * shift);
        watts += volts * amperes * 0.96;
        set(Voltage + phase, rounded(volts, 10));
        set(Current + phase, rounded(amperes, 100));
    }
    m_wattHours += watts * std::chrono::duration<double, std::ratio<3600>>(tick).count();
    const bool overloaded = watts > m_loadLimit;
    set(Power, static_cast<std::int64_t>(watts));
    set(Frequency, static_cast<std::uint64_t>(5000 + 4 * std::sin(seconds / 3)));
    set(Energy, static_cast<std::uint64_t>(m_wattHours));
    set(Temperature, static_cast<std::int64_t>(315 + 20 * std::sin(seconds / 40)));
    set(Overload, std::uint64_t{overloaded});
    set(Status, std::uint64_t{0x8000U | (m_relayClosed ? 1U : 0U) | (overloaded ? 4U : 0U)});
    m_slave.post([values, name = m_meter.name](Engine& engine) { engine.write({}, name, values); });
}

} // namespace coilbox
