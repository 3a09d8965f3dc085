#pragma once

#include "engine/engine.h"
#include "registers/presentation.h"
#include "simulation/clock.h"
#include "support/basics.h"

namespace coilbox::test {

// A running slave whose time passes only when the test says so.
class ClockedSlave {
    simulation::Clock m_clock;

public:
    explicit ClockedSlave(const Texts& registers, const std::string& settings = {}, std::vector<AlarmRule> alarms = {})
        : config(slaveOn(anyTcpPort, settings, registers)) {
        config.alarms = std::move(alarms);
        must(config.check());
        engine.configure(std::make_shared<Configuration>(config));
        engine.start();
    }

    void pass(std::chrono::milliseconds time) {
        for (const Instant end = m_clock.now() + time; m_clock.step(end);) {
        }
    }
    void set(std::size_t index, const std::string& text) {
        must(engine.poke(config.devices[0].name, config.devices[0].model.registers[index], TypedText{text}));
    }
    Texts values() {
        const Sample sample = *engine.sample(config.devices[0].name);
        Texts texts;
        for (const Reading& reading : sample.readings)
            texts.push_back(reading.isCurrent()
                                ? shownText(sample.device->model.registers[texts.size()], *reading.value)
                                : "(" + std::string(reading.qualityName()) + ")");
        return texts;
    }

    Configuration config;
    Engine engine;
};

} // namespace coilbox::test
