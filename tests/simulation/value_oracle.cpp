#include "simulation/value_oracle.h"

namespace coilbox::simulation {
namespace {

using namespace std::chrono_literals;

// The cache looks for overdue values this often at most.
constexpr Milliseconds ageingLag = 51ms;

std::uint64_t contentOf(const Journey& journey, Point point) {
    const std::uint32_t words = journey.contents[static_cast<std::size_t>(point)];
    return point == Point::HighByte ? words >> 8 : words;
}

const Device& otherThan(const Device& device, const Configuration& config) {
    return config.devices[&device == config.devices.data() ? 1 : 0];
}

} // namespace

std::string ValueOracle::nameOf(const Device& device, Point point) const {
    return std::string(infoOf(point).name) + " of " + device.name;
}

void ValueOracle::sent(const Journey& journey) {
    m_findings.require(!m_plant.owesResponse(journey.host), Rule::LineRemembers,
                       [] { return "a request was sent while the response to an earlier one was still to come"; });
    m_findings.require(journey.hasItsSpeed, Rule::KeepsWorking,
                       [] { return "a request was sent at another device's speed"; });
}

void ValueOracle::answered(const Journey& journey) {
    m_responses[*journey.answered] = &journey;
    m_lastAnswer[journey.request.slaveId] = *journey.answered;
    const bool isAwaited = !journey.isOrphan && *journey.answered < journey.sent + responseTimeout;
    if (isAwaited && journey.isRefused && !journey.request.writes())
        ended(journey.request, *journey.answered);
    if (isAwaited && !journey.isRefused && journey.request.writes())
        m_confirmedWrites.push_back(&journey);
}

void ValueOracle::ended(const Message& addresses, Instant since) {
    for (std::size_t point = 0; point < pointCount; ++point) {
        const PointInfo& info = infoOf(static_cast<Point>(point));
        Instant& endedAt = m_endedAt[addresses.slaveId][point];
        if (addresses.touches(info))
            endedAt = std::max(endedAt, since);
    }
}

const Journey* ValueOracle::answeredAt(Timestamp time) const {
    const auto found = m_responses.find(Clock::instantOf(time));
    return found == m_responses.end() ? nullptr : found->second;
}

void ValueOracle::checkOrigin(const Device& device, Point point, const Reading& reading) {
    const PointInfo& info = infoOf(point);
    const std::uint64_t content = std::get<std::uint64_t>(*reading.value);
    const auto shown = [&] {
        return nameOf(device, point) + " is " + std::string(reading.qualityName()) + " as " + std::to_string(content) +
               " with the exponent " + std::to_string(reading.exponent);
    };
    const auto isAboutIt = [&](const Journey& journey) {
        return journey.carriedOut && journey.request.slaveId == device.slaveId && journey.request.touches(info);
    };
    if (reading.quality == Quality::Written) {
        // The words of a value that is written one by one need not have stood together.
        const std::uint64_t mask = info.addresses().size() == 2 ? 0xFFFF : ~std::uint64_t{0};
        const auto wroteIt = [&](const Journey& journey) {
            return isAboutIt(journey) && journey.request.writes() &&
                   (contentOf(journey, point) & mask) == (content & mask);
        };
        return m_findings.require(std::ranges::any_of(m_plant.journeys(), wroteIt), Rule::HonestResult,
                                  [&] { return shown() + ", which no device was sent"; });
    }
    const Journey* source = answeredAt(reading.time);
    m_findings.require(source && isAboutIt(*source) && !source->request.writes(), Rule::OneDeviceOneTime,
                       [&] { return shown() + ", from a response that was not for it"; });
    if (!source)
        return;
    const int exponent = !info.factor ? 0 : info.factor == nearFactor ? source->nearExponent : source->farExponent;
    m_findings.require(content == contentOf(*source, point) && reading.exponent == exponent, Rule::OneDeviceOneTime,
                       [&] {
                           return shown() + ", but the device held " + std::to_string(contentOf(*source, point)) +
                                  " with " + std::to_string(exponent);
                       });
}

void ValueOracle::checkLife(const Device& device, Point point, Timestamp time) {
    const Instant read = Clock::instantOf(time);
    // What is read once lasts while the device answers.
    const Milliseconds interval = infoOf(point).interval;
    const Instant due = interval == readOnce ? std::max(read, m_lastAnswer[device.slaveId]) + device.polling.passDelay
                                             : read + std::max(device.polling.passDelay, interval);
    m_findings.require(m_clock.now() <= due + device.polling.staleAfter + ageingLag, Rule::NothingStaysGood,
                       [&] { return nameOf(device, point) + " is good though it is overdue"; });
    m_findings.require(read >= m_endedAt[device.slaveId][static_cast<std::size_t>(point)], Rule::NothingStaysGood,
                       [&] { return nameOf(device, point) + " is good from before a failed read or a write"; });
}

std::vector<const Journey*> ValueOracle::readsThatGave(const Device& device, Point point, std::uint64_t content) const {
    std::vector<const Journey*> reads;
    for (const auto& [time, journey] : m_responses) {
        if (!journey->isRefused && !journey->request.writes() && journey->request.slaveId == device.slaveId &&
            journey->request.touches(infoOf(point)) && contentOf(*journey, point) == content)
            reads.push_back(journey);
    }
    return reads;
}

void ValueOracle::checkComputed(const Configuration& config, const Device& device, std::size_t index,
                                const Reading& reading) {
    auto number = static_cast<std::uint64_t>(std::get<double>(*reading.value));
    const auto shown = [&] { return device.model.registers[index].name + " of " + device.name + " is good"; };
    if (index == tripleIndex) {
        m_findings.require(!readsThatGave(otherThan(device, config), Point::Hex, number & 0xFFFF).empty(),
                           Rule::ComputedFromOnePass,
                           [&] { return shown() + " with a value that the other device never sent"; });
        number >>= 16;
    }
    // Where a watched master's passes begin, nobody can tell.
    const bool knowsPasses = config.general.mode == Mode::Master;
    const std::set<Instant>& ends = m_passEnds[device.slaveId];
    std::optional<Instant> oldest;
    const std::vector<const Journey*> farReads = readsThatGave(device, Point::Far, number & 0xFFFF);
    for (const Journey* one : readsThatGave(device, Point::Lockable, number >> 16)) {
        for (const Journey* other : farReads) {
            const auto [first, last] = std::minmax(*one->answered, *other->answered);
            if (one->host == other->host && (!knowsPasses || ends.lower_bound(first) == ends.lower_bound(last)))
                oldest = std::max(oldest, std::optional(first));
        }
    }
    m_findings.require(oldest.has_value(), Rule::ComputedFromOnePass, [&] {
        return shown() + " with " + std::to_string(number >> 16) + " and " + std::to_string(number & 0xFFFF) +
               ", which no one pass brought";
    });
    m_oldestInput[device.model.registers[index].id] = oldest.value_or(Instant());
}

void ValueOracle::checkInputs(const Configuration& config, const Device& device) {
    const auto isGood = [this](const Device& owner, auto index) {
        return m_reported[owner.model.registers[static_cast<std::size_t>(index)].id].quality == Quality::Good;
    };
    for (const std::size_t index : {pairIndex, tripleIndex}) {
        if (!isGood(device, index))
            continue;
        const Register& reg = device.model.registers[index];
        m_findings.require(isGood(device, Point::Lockable) && isGood(device, Point::Far) &&
                               (index == pairIndex || isGood(otherThan(device, config), Point::Hex)),
                           Rule::ComputedFromOnePass,
                           [&] { return reg.name + " of " + device.name + " is good though an input is not"; });
        m_findings.require(m_clock.now() <=
                               m_oldestInput[reg.id] + device.polling.passDelay + device.polling.staleAfter + ageingLag,
                           Rule::ComputedFromOnePass,
                           [&] { return reg.name + " of " + device.name + " is good though it is overdue"; });
    }
}

void ValueOracle::take(const Changes& changes, const Configuration& config) {
    for (const ValueUpdate& update : changes.values) {
        m_reported[update.id] = update.reading;
        for (const Device& device : update.reading.isCurrent() ? config.devices : std::span<const Device>()) {
            const std::vector<Register>& registers = device.model.registers;
            const auto reg = std::ranges::find(registers, update.id, &Register::id);
            if (reg != registers.end() && reg->isComputed())
                checkComputed(config, device, reg - registers.begin(), update.reading);
            else if (reg != registers.end())
                checkOrigin(device, static_cast<Point>(reg - registers.begin()), update.reading);
        }
    }
}

void ValueOracle::checkReported(const Configuration& config, bool isRunning) {
    // The confirmation of a single write may be the line's echo, which takes a silence to rule out.
    const Instant settled = m_clock.now() - config.toSlaves.front().longestPause() - 1ms;
    for (; !m_confirmedWrites.empty() && *m_confirmedWrites.front()->answered < settled; m_confirmedWrites.pop_front())
        ended(m_confirmedWrites.front()->request, *m_confirmedWrites.front()->answered);
    for (const Device& device : config.devices) {
        checkInputs(config, device);
        for (std::size_t index = 0; index < pointCount; ++index) {
            const Reading& reading = m_reported[device.model.registers[index].id];
            if (!reading.isCurrent())
                continue;
            const auto point = static_cast<Point>(index);
            m_findings.require(isRunning, Rule::NothingStaysGood,
                               [&] { return nameOf(device, point) + " is good after Stop"; });
            checkLife(device, point, reading.time);
        }
    }
}

void ValueOracle::check(const Sample& sample) {
    for (std::size_t index = 0; index < pointCount; ++index) {
        if (const Reading& reading = sample.readings[index]; reading.isCurrent())
            checkOrigin(*sample.device, static_cast<Point>(index), reading);
    }
}

void ValueOracle::check(const Device& device, std::span<const SeenWord> words) {
    if (words.size() != 2 || !words[0].isCurrent || !words[1].isCurrent)
        return;
    const Timestamp time = std::min(words[0].time, words[1].time);
    const Journey* source = answeredAt(time);
    const std::uint64_t content = std::uint64_t{words[0].value} << 16 | words[1].value;
    m_findings.require(
        source && source->request.slaveId == device.slaveId && content == contentOf(*source, Point::Wide),
        Rule::OneDeviceOneTime,
        [&] { return "a quick view shows " + std::to_string(content) + ", which the device did not hold"; });
    m_findings.require(m_clock.now() <= Clock::instantOf(time) + device.polling.staleAfter + device.polling.passDelay,
                       Rule::NothingStaysGood, [] { return "a quick view's value is current though it is overdue"; });
}

} // namespace coilbox::simulation
