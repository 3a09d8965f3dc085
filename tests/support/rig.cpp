#include "support/rig.h"

#include "engine/api/log_text.h"
#include "registers/presentation.h"

namespace coilbox::test {

Rig::Rig(Configuration configuration) : config(std::move(configuration)) {
    QObject::connect(
        &engine, &Engine::changed, &engine, [this] { take(); }, Qt::QueuedConnection);
    engine.setTracing(true);
    reconfigure([](Configuration&) {});
    engine.start();
}

void Rig::reconfigure(const std::function<void(Configuration&)>& change) {
    change(config);
    must(config.check());
    engine.configure(std::make_shared<Configuration>(config));
}

void Rig::take() {
    Changes changes = engine.takeChanges();
    status = changes.run.value_or(status);
    std::ranges::move(changes.log, std::back_inserter(log));
    std::ranges::move(changes.commands, std::back_inserter(commands));
    std::ranges::move(changes.tests, std::back_inserter(tests));
    std::ranges::move(changes.identified, std::back_inserter(identified));
    for (const ProblemCount& count : changes.problems)
        counts[keyOf(count.latest)] = count.count;
    for (const JobResult& job : changes.jobs)
        m_jobs.emplace(job.job, job);
}

std::uint16_t Rig::port(std::size_t listener) {
    const auto isOpen = [&] {
        return status.links.size() > listener && status.links[listener].state == LinkState::Open;
    };
    if (!waitUntil([&] { return isOpen() || status.failure; }) || !isOpen())
        throw std::runtime_error("The interface did not open: " + keyOf(status.failure));
    return status.links[listener].port;
}

JobResult Rig::await(JobId job) {
    // Some tests run dozens of jobs at once, which takes long under the sanitizers.
    if (!waitUntil([&] { return m_jobs.contains(job); }, 100s))
        throw std::runtime_error("The job did not end");
    return m_jobs.at(job);
}

JobResult Rig::pollOnce(std::size_t device) {
    const JobId job = nextJob();
    engine.pollOnce(job, config.devices[device].name);
    return await(job);
}

JobResult Rig::read(std::size_t index, std::size_t device) {
    const JobId job = nextJob();
    engine.read(job, config.devices[device].name, {config.devices[device].model.registers.at(index).id});
    return await(job);
}

JobResult Rig::write(const std::vector<std::pair<std::size_t, std::string>>& texts, std::size_t device) {
    return await(startWriting(texts, device));
}

JobId Rig::startWriting(const std::vector<std::pair<std::size_t, std::string>>& texts, std::size_t device) {
    std::vector<NewValue> typed;
    for (const auto& [index, text] : texts)
        typed.push_back({config.devices[device].model.registers.at(index).id, TypedText{text}});
    const JobId job = nextJob();
    engine.write(job, config.devices[device].name, typed);
    return job;
}

CommandResult Rig::send(const Command& command) {
    const JobId job = nextJob();
    engine.send(job, {command});
    const JobResult result = await(job);
    return !commands.empty() && commands.back().job == job ? commands.back() : CommandResult{job, {}, result.problem};
}

Reading Rig::reading(std::size_t index, std::size_t device) const {
    return must(engine.reading(config.devices[device].name, config.devices[device].model.registers.at(index)));
}

Texts Rig::values(std::size_t device) const {
    Texts shown;
    for (const Register& reg : config.devices[device].model.registers) {
        const Reading latest = reading(shown.size(), device);
        shown.push_back(latest.isCurrent() ? shownText(reg, *latest.value, latest.exponent)
                                           : "(" + std::string(latest.qualityName()) + ")");
    }
    return shown;
}

const DeviceStatus& Rig::deviceStatus(std::size_t device) const {
    return *engine.deviceStatus(config.devices[device].name);
}

bool Rig::sees(const std::string& key) {
    return waitUntil([&] { return counts.contains(key); }, 8s);
}

std::string Rig::trace() {
    take();
    std::string lines;
    for (const LogEntry& entry : log)
        lines += traceLines(entry);
    return lines;
}

} // namespace coilbox::test
