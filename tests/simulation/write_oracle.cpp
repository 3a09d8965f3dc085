#include "simulation/write_oracle.h"

#include <cmath>

namespace coilbox::simulation {
namespace {

using Given = WriteOracle::Given;

// What the longest request and response take on the serial line, which a timeout allows for.
constexpr Milliseconds longestLineTime{60};

bool isStaged(const Given& value) {
    return value.id != RegisterId() && (value.point == Point::Staged || value.point == Point::StagedToo);
}

bool isRelayed(const Message& write) {
    return write.function == 6 && write.written[0] >= lowestRelayedValue && write.written[0] % 10 == 3 &&
           write.address != infoOf(Point::HighByte).address;
}

std::string textOf(const Journey& write) {
    std::string text = "the write to address " + std::to_string(write.request.address) + " of slave " +
                       std::to_string(write.request.slaveId) + " on host " + std::to_string(write.host) + " of";
    for (const std::uint16_t word : write.request.written)
        text += " " + std::to_string(word);
    return text;
}

} // namespace

void WriteOracle::asked(JobId job, std::size_t device, std::vector<Given> values) {
    m_devices[device].jobs.push_back({job, m_config.devices[device].slaveId, std::move(values), m_clock.now()});
}

void WriteOracle::dropStaged(std::size_t device, std::optional<Point> only) {
    std::erase_if(m_devices[device].staged,
                  [&](const Given& value) { return value.point == only.value_or(value.point); });
}

void WriteOracle::allowPollWrites(std::size_t device) {
    m_devices[device].pollNumber = savedPollValue;
    m_devices[device].isPollNumberOutdated = false;
}

void WriteOracle::forget(std::size_t device) {
    dropStaged(device);
    forgetConsent(device);
}

// The latest read of the address on that host, if the job asked for it, and only its reads have come since.
const Journey* WriteOracle::justRead(std::uint16_t address, const Job& job, const Journey& write) const {
    const std::deque<Journey>& journeys = m_plant.journeys();
    for (auto each = journeys.rbegin(); each != journeys.rend() && each->sent >= job.asked; ++each) {
        if (!each->request.writes() && each->request.covers(address) && each->answered && !each->isRefused)
            return each->host == write.host && each->request.slaveId == job.slaveId ? &*each : nullptr;
        if (&*each != &write && each->request.writes())
            return nullptr;
    }
    return nullptr;
}

std::optional<std::uint16_t> WriteOracle::wordFor(const Given& value, const Job& job, std::size_t device,
                                                  const Journey& write, std::uint16_t address) const {
    const PointInfo& info = infoOf(value.point);
    if (value.id == RegisterId())
        return value.number;
    if (info.addresses().size() == 2)
        return address == info.addresses().front() ? value.number >> 16 : value.number & 0xFFFF;
    if (!info.factor && value.point != Point::HighByte)
        return static_cast<double>(value.number) *
               m_config.devices[device].model.registers[static_cast<std::size_t>(value.point)].scale;
    const Journey* read = justRead(info.factor.value_or(address), job, write);
    if (!read)
        return std::nullopt;
    const std::uint16_t word = read->read[info.factor.value_or(address) - read->request.address];
    if (value.point == Point::HighByte)
        return value.number << 8 | (word & 0xFF);
    return std::lround(static_cast<double>(value.number) * std::pow(10, -static_cast<std::int16_t>(word)));
}

// A write that is not staged takes the staged values along, in front of its own.
std::vector<Given> WriteOracle::dueIn(const Job& job, const Expected& expected) const {
    std::vector<Given> due = job.values.front().id == RegisterId() ? std::vector<Given>() : expected.staged;
    std::erase_if(due,
                  [&](const Given& value) { return std::ranges::count(job.values, value.point, &Given::point) > 0; });
    due.insert(due.end(), job.values.begin(), job.values.end());
    return due;
}

void WriteOracle::sent(const Journey& journey) {
    const Message& write = journey.request;
    if (!write.writes())
        return;
    m_findings.require(!isLocked, Rule::NumberAsGiven, [&] { return textOf(journey) + " passed the write lock"; });
    if (isRelayed(write))
        return;
    const auto device = static_cast<std::size_t>(std::ranges::find(m_config.devices, write.slaveId, &Device::slaveId) -
                                                 m_config.devices.begin());
    m_findings.require(device < m_devices.size(), Rule::NumberAsGiven,
                       [&] { return textOf(journey) + " is for no device"; });
    if (device == m_devices.size())
        return;
    const Expected& expected = m_devices[device];
    Attribution& attribution = m_attributions[&journey] = {std::nullopt, device};
    for (std::uint16_t i = 0; i < write.count; ++i) {
        const auto address = static_cast<std::uint16_t>(write.address + i);
        const std::optional<Point> point = pointAt(address);
        m_findings.require(!point ||
                               !m_config.devices[device].model.registers[static_cast<std::size_t>(*point)].readOnly,
                           Rule::ReadOnly, [&] { return textOf(journey) + " is to a read-only register"; });
        const Job* job = expected.jobs.empty() || std::ranges::all_of(expected.jobs.front().values, isStaged)
                             ? nullptr
                             : &expected.jobs.front();
        const std::vector<Given> due = job ? dueIn(*job, expected) : std::vector<Given>();
        const auto value = std::ranges::find_if(due, [&](const Given& each) {
            return each.point == point && wordFor(each, *job, device, journey, address) == write.written[i];
        });
        if (value != due.end()) {
            attribution.job = job->id;
            attribution.values.push_back(*value);
            continue;
        }
        const bool isPolled = point == Point::Polled && expected.pollNumber == write.written[i];
        m_findings.require(isPolled, point == Point::Polled ? Rule::HonestResult : Rule::NumberAsGiven,
                           [&] { return textOf(journey) + " is not what anybody gave, or not by a fresh reading"; });
        m_findings.require(!isPolled || !expected.isPollNumberOutdated, Rule::HonestResult,
                           [&] { return textOf(journey) + " by a pass undoes the user's write"; });
    }
}

void WriteOracle::carriedOut(const Journey& journey) {
    if (!journey.request.writes())
        return;
    const auto late = [&] { return textOf(journey) + " arrived after it was given up"; };
    m_findings.require(m_clock.now() < journey.sent + responseTimeout + longestLineTime, Rule::NeverArrivesLater, late);
    const auto found = m_attributions.find(&journey);
    if (found == m_attributions.end() || !found->second.job)
        return;
    Expected& expected = m_devices[found->second.device];
    const auto job = std::ranges::find(expected.jobs, *found->second.job, &Job::id);
    m_findings.require(job != expected.jobs.end(), Rule::NeverArrivesLater, late);
    for (const Given& value : job == expected.jobs.end() ? std::span<const Given>() : found->second.values) {
        job->arrivals.push_back({value, &journey});
        expected.isPollNumberOutdated |= value.point == Point::Polled;
    }
}

void WriteOracle::checkOrderAndHost(const Job& job, const std::vector<Given>& due) {
    const auto placeOf = [&](const Arrival& arrival) {
        return std::ranges::find(due, arrival.value.point, &Given::point);
    };
    for (std::size_t i = 1; i < job.arrivals.size(); ++i) {
        const Arrival& before = job.arrivals[i - 1];
        const Arrival& after = job.arrivals[i];
        const bool isRepeat = before.journey->request.address == after.journey->request.address &&
                              before.journey->request.count == after.journey->request.count;
        m_findings.require(isRepeat || before.journey->host == after.journey->host, Rule::OneHostInOrder,
                           [&] { return textOf(*after.journey) + " went to another host than the rest of its write"; });
        // A staged value that was discarded on its way has no place any longer.
        const bool arePlaced = placeOf(before) != due.end() && placeOf(after) != due.end();
        // The values of one request arrive at once.
        const bool areBothStaged = isStaged(before.value) && isStaged(after.value) && !m_config.general.useWriteSingle;
        m_findings.require(isRepeat || !arePlaced || areBothStaged || placeOf(before) <= placeOf(after),
                           Rule::OneHostInOrder,
                           [&] { return textOf(*after.journey) + " came after a value that was given later"; });
    }
}

void WriteOracle::checkResult(const Job& job, const std::vector<Given>& due, const JobResult& result) {
    const bool isDoubted = result.problem && (result.problem->id == ProblemId::WriteUnconfirmed ||
                                              result.problem->place.text().find("parts") != std::string::npos);
    bool isAllWritten = true;
    for (const Given& value : due) {
        const auto arrived =
            std::ranges::count_if(job.arrivals, [&](const Arrival& each) { return each.value.point == value.point; });
        const bool isWritten =
            value.id == RegisterId() ? !result.written.empty() : std::ranges::count(result.written, value.id) > 0;
        const std::string name = infoOf(value.point).name;
        m_findings.require(!isWritten ||
                               arrived >= (value.id == RegisterId() ? 1 : std::ssize(infoOf(value.point).addresses())),
                           Rule::HonestResult, [&] { return name + " is reported as written, but did not arrive"; });
        m_findings.require(isWritten || arrived == 0 || isDoubted, Rule::HonestResult,
                           [&] { return name + " arrived, but the result says that it was not written"; });
        m_findings.require(isWritten || result.problem, Rule::OneHostInOrder,
                           [&] { return name + " was not written, and the result has no problem"; });
        isAllWritten = isAllWritten && isWritten;
    }
    m_findings.require(!isAllWritten || !result.problem || result.problem->id == ProblemId::Cancelled,
                       Rule::HonestResult,
                       [&] { return "everything was written, but the result is: " + result.problem->text(); });
}

std::vector<const Journey*> WriteOracle::finished(const JobResult& result) {
    for (Expected& expected : m_devices) {
        const auto found = std::ranges::find(expected.jobs, result.job, &Job::id);
        if (found == expected.jobs.end())
            continue;
        const Job job = std::move(*found);
        expected.jobs.erase(found);
        const std::vector<Given> due = dueIn(job, expected);
        if (result.staged) {
            expected.staged = due;
            return {};
        }
        checkOrderAndHost(job, due);
        checkResult(job, due, result);
        for (const Given& value : due) {
            if (std::ranges::count(result.written, value.id) == 0)
                continue;
            // A standby would get the rest of the write without it.
            const bool staysStaged = result.problem && !m_config.toSlaves.front().endpoint.standbyHosts.empty() &&
                                     !result.problem->is(ProblemKind::Exception) &&
                                     !result.problem->is(ProblemKind::Input);
            if (const auto staged = std::ranges::find(expected.staged, value.id, &Given::id);
                staged != expected.staged.end()) {
                *staged = value;
                if (!staysStaged)
                    expected.staged.erase(staged);
            }
            if (value.point == Point::Polled && expected.pollNumber) {
                expected.pollNumber = value.number;
                expected.isPollNumberOutdated = false;
            }
        }
        std::vector<const Journey*> journeys;
        std::ranges::transform(job.arrivals, std::back_inserter(journeys), &Arrival::journey);
        return journeys;
    }
    return {};
}

} // namespace coilbox::simulation
