#include "cli/learning.h"

#include "cli/console.h"
#include "cli/output_file.h"
#include "engine/study/requested_ranges.h"

namespace coilbox::cli {

Learning::Learning(std::string path, EngineThread& thread) : m_path(std::move(path)), m_thread(thread) {
    // So that a kill loses little. The next look waits for this one, since a large file takes a while.
    m_timer.setSingleShot(true);
    m_timer.callOnTimeout([this] {
        m_thread.post([this](const Engine& engine) {
            QMetaObject::invokeMethod(&m_timer, [this, learned = learnedBy(engine)] {
                if (const Result<> saved = save(learned); !saved)
                    printProblem("warning", saved.error());
                m_timer.start();
            });
        });
    });
    m_timer.start(std::chrono::seconds(2));
}

std::optional<Configuration> Learning::learnedBy(const Engine& engine) {
    const Learned learned = engine.learned();
    if (learned.registers.empty() && learned.contents.empty())
        return std::nullopt;
    Configuration config = engine.configuration();
    addLearned(config, learned);
    return config;
}

void Learning::askForTheLast() {
    m_thread.post([this](const Engine& engine) { m_last = learnedBy(engine); });
}

Result<> Learning::save(const std::optional<Configuration>& learned) {
    if (!learned || learned == m_saved)
        return {};
    COILBOX_TRY(learned->check());
    return saveRegisters(m_path, *learned).map([&] { m_saved = learned; });
}

Result<> Learning::finish() {
    COILBOX_TRY(save(m_last));
    if (!m_saved)
        printNote("No master asked for anything new, so " + m_path + " was not written.");
    for (const Device& device : m_saved ? std::span(m_saved->devices) : std::span<Device>())
        printNote("Learned slave " + std::to_string(device.slaveId) + ": " +
                  std::to_string(device.model.registers.size()) + " registers");
    return {};
}

} // namespace coilbox::cli
