#include "cli/polling.h"

#include "cli/alarm_output.h"
#include "cli/control.h"
#include "cli/runner.h"
#include "config/formula_links.h"
#include "engine/api/log_text.h"
#include "files/json_line.h"

namespace coilbox::cli {
namespace {

class PassPrinter {
public:
    explicit PassPrinter(bool json) : m_json(json) {}

    void print(const Sample& pass, Timestamp since = {}, const std::set<RegisterId>& only = {}) {
        const Device& device = *pass.device;
        const std::vector<Register>& registers = device.model.registers;
        std::vector<Label>& labels = m_labels[device.name];
        if (!std::ranges::equal(labels, registers, {}, &Label::id, &Register::id))
            labels = labelsOf(device, registers);
        m_lines.clear();
        std::pair<Timestamp, std::string> time;
        for (std::size_t i = 0; i < registers.size(); ++i) {
            const Reading& reading = pass.readings[i];
            if (reading.quality == Quality::NeverRead || reading.time < since ||
                (!only.empty() && !only.contains(registers[i].id)))
                continue;
            if (reading.time != time.first)
                time = {reading.time, m_json ? isoText(reading.time) : clockText(reading.time)};
            if (m_json)
                m_lines += jsonOf(time.second, device, registers[i], reading);
            else
                appendReading(m_lines.append(time.second).append(labels[i].columns), registers[i], reading);
        }
        printResults(m_lines);
    }

private:
    // What is the same in every pass.
    struct Label {
        RegisterId id;
        std::string columns;
    };

    static std::vector<Label> labelsOf(const Device& device, std::span<const Register> registers) {
        std::size_t nameWidth = 0;
        for (const Register& reg : registers)
            nameWidth = std::clamp<std::size_t>(reg.name.size(), nameWidth, 40);
        std::vector<Label> labels;
        for (const Register& reg : registers)
            labels.push_back({reg.id, "  " + padded(std::to_string(device.slaveId), 3) +
                                          padded(device.placeText(reg.location), 14) +
                                          padded(reg.name, nameWidth + 1)});
        return labels;
    }

    static std::string jsonOf(const std::string& time, const Device& device, const Register& reg,
                              const Reading& reading) {
        JsonLine line;
        line.text("time", time).text("device", device.name).number("id", device.slaveId).text("name", reg.name);
        addReading(line, reg, reading);
        return line.text("unit", reg.unit).line();
    }

    bool m_json;
    std::map<std::string, std::vector<Label>> m_labels;
    std::string m_lines;
};

} // namespace

Result<> pollAndPrint(Configuration configuration, PollOptions& options) {
    const auto passes = parseCount("--passes", options.passes.value_or(std::to_string(INT64_MAX)), 1, INT64_MAX);
    COILBOX_TRY(passes);
    const bool usesFormulas = hasFormulas(configuration);
    std::vector<std::string> polled;
    std::vector<RegisterId> writes;
    for (Device& device : configuration.devices) {
        // Each line carries the time of its own reading, but scripts and formulas use values later.
        if (!options.control && !usesFormulas)
            device.polling.staleAfter = {};
        if (!options.allowWrites && !std::exchange(device.password.bytes, {}).empty())
            printNote("The password of " + device.name + " is not written; --allow-writes writes it.");
        if (!device.model.isBlank())
            polled.push_back(device.name);
        for (const Register& reg : device.model.registers) {
            if (reg.writeOnPoll)
                writes.push_back(reg.id);
        }
    }
    if (polled.empty() && !options.control)
        return fail(ProblemId::BadArguments,
                    "There are no registers to poll: give a configuration that has some, or --registers");
    if (!writes.empty() && !options.allowWrites)
        printNote(std::to_string(writes.size()) +
                  " registers are marked Write on poll. They are only read; --allow-writes writes them.");

    const Result<SampleSink> sink = options.recording.start(configuration);
    COILBOX_TRY(sink);
    const Result<EvidenceSink> evidence = evidenceSinkFor(configuration, options.configFile);
    COILBOX_TRY(evidence);
    Runner runner(options.trace, Console::Warnings::AtOnce);
    PassPrinter printer(options.json);
    Control control;
    COILBOX_TRY(
        control.start(options.control, configuration, [&runner](const auto& command) { command(runner.engine); }));
    runner.onChanges = [&](const Changes& changes) {
        printAlarms(changes, options.json);
        control.take(changes);
    };
    runner.engine.setWritesLocked(!options.allowWrites);
    COILBOX_TRY(runner.start(std::move(configuration), options.capture));
    QObject::connect(&runner.engine, &Engine::passFinished, &runner.engine, [&](const std::string& name) {
        if (!options.quiet)
            printer.print(*runner.engine.sample(name));
        if (control.isOn() && !options.passes)
            return;
        Result<> outcome;
        bool anyDone = false;
        for (const std::string& each : polled) {
            if (!runner.engine.deviceStatus(each))
                continue;
            const DeviceStatus& status = *runner.engine.deviceStatus(each);
            const bool done = status.passes >= *passes || status.health == DeviceHealth::PollingStopped;
            if (!done && !(options.passes && status.health == DeviceHealth::BackingOff))
                return;
            anyDone = anyDone || done;
            if (outcome && status.problem)
                outcome = fail(*status.problem);
        }
        if (anyDone)
            runner.finish(outcome);
    });
    QObject::connect(&runner.engine, &Engine::readBetweenPasses, &runner.engine,
                     [&](const std::string& name, Timestamp since) {
                         if (!options.quiet)
                             printer.print(*runner.engine.sample(name), since);
                     });
    QObject::connect(&runner.engine, &Engine::computedRenewed, &runner.engine,
                     [&](const std::string& name, const std::vector<RegisterId>& ids) {
                         if (!options.quiet)
                             printer.print(*runner.engine.sample(name), {}, {ids.begin(), ids.end()});
                     });
    runner.engine.decidePollWrites(writes, options.allowWrites);
    runner.engine.limitPasses(*passes);
    runner.engine.setPolling(true);
    runner.engine.setSampleSink(*sink);
    runner.engine.setAlarmSink(options.recording.alarmSink());
    runner.engine.setEvidenceSink(*evidence);
    const Result<> verdict = runner.run();
    for (const Device& device : runner.engine.configuration().devices) {
        if (const std::size_t staged = runner.engine.deviceStatus(device.name)->held.size())
            printNote("Staged values of " + device.name + " that were never sent: " + std::to_string(staged));
    }
    runner.engine.stop();
    printAlarms(runner.engine.takeChanges(), options.json);
    const Result<> recorded = options.recording.finish();
    return verdict ? recorded : verdict;
}

} // namespace coilbox::cli
