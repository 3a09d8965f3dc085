#include "simulation/session.h"

#include "config/renaming.h"
#include "engine/engine.h"
#include "simulation/value_oracle.h"
#include "simulation/write_oracle.h"

#include <cstdio>

namespace coilbox::simulation {
namespace {

using namespace std::chrono_literals;

constexpr std::size_t mostEvents = 200'000;
// Longer than all back-offs, retries and outages that can be left after the last step.
constexpr auto longestJob = 60s;

class Session {
public:
    Session(const Setup& setup, Totals& totals, bool trace)
        : m_setup(setup), m_totals(totals), m_trace(trace), m_config(configurationOf(setup)) {
        m_plant.witness = {[this](const Journey& journey) {
                               note("sent", journey);
                               ++m_totals.requests;
                               m_justSent.push_back(&journey);
                               m_values.sent(journey);
                           },
                           [this](const Journey& journey) {
                               note("carried out", journey);
                               m_writes.carriedOut(journey);
                           },
                           [this](const Journey& journey) {
                               note(journey.isRefused ? "refused" : "answered", journey);
                               m_values.answered(journey);
                           }};
        startProgram();
    }

    std::optional<Violation> play(std::span<const Step> steps) {
        for (const Step& step : steps) {
            if (m_trace)
                std::printf("%10.3f step %d\n", m_clock.millisecondsAt(m_clock.now()), step.number);
            step.isMishap() ? m_plant.schedule(step) : act(step);
            observe();
            pass(m_clock.now() + step.pause);
            for (const Device& device : m_config.devices)
                m_values.check(device,
                               m_engine->words({device.name, device.slaveId, TableSpan{Table::Holding, 2, 3}, 2}));
        }
        m_engine->setPolling(false);
        const Instant end = m_clock.now() + longestJob;
        while (!m_jobs.empty() && m_clock.now() < end && !m_findings.first)
            pass(m_clock.now() + 100ms);
        m_findings.require(m_jobs.empty(), Rule::KeepsWorking, [] { return "a job never ended"; });
        // What is still held up somewhere, and what has yet to grow old.
        pass(m_clock.now() + 1s);
        return m_findings.first;
    }

private:
    // A read's addresses, to be ended if it fails.
    struct Job {
        Instant started;
        std::optional<Message> reads = {};
    };

    void note(const char* what, const Journey& journey) const {
        const Message& request = journey.request;
        if (m_trace)
            std::printf("%10.3f   %s: host %zu, slave %d, function %d, address %d, count %d, value %d\n",
                        m_clock.millisecondsAt(m_clock.now()), what, journey.host, request.slaveId, request.function,
                        request.address, request.count,
                        request.writes()       ? request.written[0]
                        : journey.read.empty() ? -1
                                               : journey.read[0]);
    }

    void startProgram() {
        m_engine = std::make_unique<Engine>();
        m_engine->setSampleSink([this](const Sample& sample) { m_values.check(sample); });
        m_engine->setWritesLocked(m_writes.isLocked);
        configure(true);
        QObject::connect(m_engine.get(), &Engine::passFinished,
                         [this](const std::string& device) { m_values.passed(m_config.deviceNamed(device)); });
    }

    void configure(bool fresh) { m_engine->configure(std::make_shared<Configuration>(m_config), fresh); }

    void pass(Instant until) {
        while (!m_findings.first && m_clock.step(until)) {
            observe();
            m_findings.require(++m_events < mostEvents, Rule::KeepsWorking, [] { return "the engine spins"; });
        }
        m_values.checkReported(m_config, m_isRunning);
    }

    void observe() {
        const Changes changes = m_engine->takeChanges();
        m_isRunning = changes.run ? changes.run->running : m_isRunning;
        // A job's result comes before the next job's first request, also within one event.
        for (const JobResult& result : changes.jobs)
            finished(result);
        for (const Journey* journey : std::exchange(m_justSent, {}))
            m_writes.sent(*journey);
        m_values.take(changes, m_config);
        m_values.checkReported(m_config, m_isRunning);
        m_totals.goodValues += std::ranges::count(changes.values, Quality::Good,
                                                  [](const ValueUpdate& update) { return update.reading.quality; });
    }

    void finished(const JobResult& result) {
        if (m_trace)
            std::printf("%10.3f   job %d: %zu written, %s\n", m_clock.millisecondsAt(m_clock.now()),
                        static_cast<int>(result.job), result.written.size(),
                        result.problem ? result.problem->text().c_str() : "no problem");
        const auto job = m_jobs.extract(result.job);
        m_findings.require(!job.empty(), Rule::KeepsWorking, [] { return "a job ended twice"; });
        m_totals.confirmedWrites += result.written.size();
        m_totals.failedJobs += result.problem ? 1 : 0;
        for (const Journey* write : m_writes.finished(result))
            m_values.ended(write->request, *write->carriedOut);
        if (job && job.mapped().reads && result.problem && !result.problem->is(ProblemKind::Input) &&
            result.problem->id != ProblemId::NotRunning)
            m_values.ended(*job.mapped().reads, job.mapped().started);
    }

    JobId begin(const Step& step, std::optional<Message> reads = {}) {
        m_lastJob = JobId{step.number};
        m_jobs[m_lastJob] = {m_clock.now(), std::move(reads)};
        return m_lastJob;
    }

    static Register& registerOf(Device& device, Point point) {
        return device.model.registers[static_cast<std::size_t>(point)];
    }

    static Message readOf(const Device& device, Point point) {
        return {0, device.slaveId, 3, infoOf(point).address, infoOf(point).words};
    }

    void write(const Step& step, std::initializer_list<Point> points) {
        Device& device = m_config.devices[step.device];
        std::vector<NewValue> values;
        std::vector<WriteOracle::Given> given;
        for (const Point point : points) {
            const std::uint64_t number = numberFor(step, point);
            const bool types = point != Point::Hex && step.number % 2 == 0;
            values.push_back({registerOf(device, point).id,
                              types ? GivenValue(TypedText{std::to_string(number)}) : Decimal(number)});
            given.push_back({point, number, values.back().id});
        }
        m_writes.asked(begin(step), step.device, std::move(given));
        m_engine->write(m_lastJob, device.name, std::move(values));
    }

    void act(const Step& step) {
        if (step.action >= Action::MasterReads)
            return actAsMaster(step);
        if (step.action >= Action::Rename)
            return edit(step);
        Device& device = m_config.devices[step.device];
        const PointInfo& info = infoOf(step.point);
        switch (step.action) {
        case Action::Run:
            return m_engine->start();
        case Action::Stop:
            return m_engine->stop();
        case Action::PollOn:
            m_engine->start();
            return m_engine->setPolling(true);
        case Action::PollOff:
            return m_engine->setPolling(false);
        case Action::PollOnce:
            return m_engine->pollOnce(begin(step), device.name);
        case Action::Read:
            return m_engine->read(begin(step, readOf(device, step.point)), device.name,
                                  {registerOf(device, step.point).id});
        case Action::QuickRead:
            return m_engine->send(
                begin(step, readOf(device, step.point)),
                {{.device = device.name, .slaveId = device.slaveId, .address = info.address, .count = info.words}});
        case Action::Write:
        case Action::Stage:
            return write(step, {step.point});
        case Action::WriteTwo:
            return write(step, {step.point, step.other});
        case Action::QuickWrite:
            m_writes.asked(begin(step), step.device, {{step.point, numberFor(step, Point::Plain)}});
            return m_engine->writeView(m_lastJob, device.name, device.slaveId,
                                       {.location = {Table::Holding, 0, info.address}},
                                       Decimal(numberFor(step, Point::Plain)));
        case Action::DiscardStaged:
            m_writes.dropStaged(step.device);
            return m_engine->discardHeldWrites(
                {registerOf(device, Point::Staged).id, registerOf(device, Point::StagedToo).id});
        case Action::CancelLast:
            return m_engine->cancel(m_lastJob);
        case Action::Lock:
        case Action::Unlock:
            m_writes.isLocked = step.action == Action::Lock;
            return m_engine->setWritesLocked(m_writes.isLocked);
        default:
            return allowPollWrites(step.device);
        }
    }

    // As the user can: only while it is being asked for.
    void allowPollWrites(std::size_t index) {
        const std::vector<RegisterId> asked = m_engine->deviceStatus(m_config.devices[index].name)->awaitingConsent;
        if (asked.empty())
            return;
        m_writes.allowPollWrites(index);
        m_engine->decidePollWrites(asked, true);
    }

    void edit(const Step& step) {
        Device& device = m_config.devices[step.device];
        Endpoint& endpoint = m_config.toSlaves.front().endpoint;
        std::vector<std::size_t> forgotten;
        if (step.action == Action::Rename) {
            const Configuration before = m_config;
            registerOf(device, step.point).name += "'";
            followRenames(before, m_config);
        } else if (step.action == Action::Rescale) {
            registerOf(device, Point::Plain).scale = registerOf(device, Point::Plain).scale == 1 ? 10 : 1;
        } else if (step.action == Action::ToggleReadOnly) {
            registerOf(device, Point::Lockable).readOnly = !registerOf(device, Point::Lockable).readOnly;
        } else if (step.action == Action::Redefine) {
            registerOf(device, step.point).id = newRegisterId();
            m_writes.dropStaged(step.device, step.point);
            if (step.point == Point::Polled)
                m_writes.forgetConsent(step.device);
        } else if (step.action == Action::ChangeSlaveId) {
            m_config.devices[0].slaveId = m_config.devices[0].slaveId == 1 ? 3 : 1;
            forgotten = {0};
        } else if (step.action == Action::EditInterface) {
            endpoint.connectTimeout += 1ms;
        } else if (step.action == Action::SwapHosts && m_setup.hasStandby) {
            std::swap(endpoint.host, endpoint.standbyHosts.front());
            forgotten = {0, 1};
        } else if (step.action >= Action::OpenFile) {
            return startAgain(step.action == Action::RestartProgram);
        }
        configure(false);
        observe();
        for (const std::size_t index : forgotten)
            m_writes.forget(index);
    }

    void startAgain(bool quits) {
        if (quits) {
            m_engine->stop();
            observe();
            while (m_clock.now() < m_engine->owedUntil() && !m_findings.first)
                pass(m_clock.now() + 1ms);
        }
        m_config = configurationOf(m_setup);
        quits ? startProgram() : configure(true);
        observe();
        m_writes.forget(0);
        m_writes.forget(1);
        m_engine->start();
    }

    void actAsMaster(const Step& step) {
        const Device& device = m_config.devices[step.device];
        const auto oneWord = [&](std::uint16_t address) { return Message{0, device.slaveId, 3, address}; };
        if (step.action == Action::MasterLeaves)
            return m_master ? m_master->breakDown(Problem(ProblemId::ConnectionClosed, "the master")) : void();
        if (step.action == Action::MasterReads)
            return askAsMaster(readOf(device, step.point));
        if (step.action == Action::MasterWrites) {
            const auto value = static_cast<std::uint16_t>(lowestRelayedValue + 10 * step.number + 3);
            return askAsMaster({0,
                                device.slaveId,
                                6,
                                infoOf(step.point == Point::HighByte ? Point::Far : step.point).address,
                                1,
                                {value}});
        }
        const bool halves = step.action == Action::MasterReadsHalves;
        const std::vector<std::uint16_t> words =
            infoOf(infoOf(step.point).highWord ? step.point : Point::Wide).addresses();
        for (int round = 0; round < (halves ? 3 : 2); ++round) {
            askAsMaster(oneWord(halves ? words[1] : farFactor));
            askAsMaster(oneWord(halves ? words[0] : infoOf(Point::FarScaled).address));
        }
    }

    void askAsMaster(Message request) {
        if (!m_master || !m_master->link || !m_master->isUp)
            m_master = m_plant.connectMaster(std::bind_front(&Session::hearAsMaster, this));
        if (!m_master)
            return;
        request.transactionId = static_cast<std::uint16_t>(m_masterRequests.size());
        m_masterRequests.emplace_back(request, m_clock.now());
        m_master->deliver(wrap(PacketType::Tcp, frameOf(request)));
    }

    void hearAsMaster(ByteView bytes) {
        for (; !bytes.empty(); bytes = bytes.subspan(6U + wordAt(bytes, 4))) {
            const Frame response = *unwrap(PacketType::Tcp, bytes.first(6U + wordAt(bytes, 4)));
            const auto& [request, asked] = m_masterRequests.at(response.transactionId);
            if (isException(response.pdu)) {
                if (!request.writes())
                    m_values.ended(request, asked);
                continue;
            }
            const auto isItsSource = [&, &sought = request, since = asked](const Journey& journey) {
                const Message& sent = journey.request;
                return journey.sent >= since && journey.answered && !journey.isRefused &&
                       sent.slaveId == sought.slaveId && sent.address == sought.address &&
                       responseTo(sent, journey.read).pdu == response.pdu;
            };
            m_findings.require(std::ranges::any_of(m_plant.journeys(), isItsSource), Rule::LineRemembers,
                               [] { return "the master got another request's response"; });
        }
    }

    Setup m_setup;
    Totals& m_totals;
    bool m_trace;
    Configuration m_config;
    Findings m_findings;
    Clock m_clock;
    Plant m_plant{m_clock, m_setup};
    ValueOracle m_values{m_clock, m_plant, m_findings};
    WriteOracle m_writes{m_clock, m_plant, m_config, m_findings};
    std::vector<const Journey*> m_justSent;
    std::map<JobId, Job> m_jobs;
    JobId m_lastJob{};
    std::shared_ptr<MemoryLink::State> m_master;
    std::deque<std::pair<Message, Instant>> m_masterRequests;
    std::size_t m_events = 0;
    bool m_isRunning = false;
    std::unique_ptr<Engine> m_engine;
};

} // namespace

std::optional<Violation> play(const Scenario& scenario, Totals& totals, bool trace) {
    return Session(scenario.setup, totals, trace).play(scenario.steps);
}

} // namespace coilbox::simulation
