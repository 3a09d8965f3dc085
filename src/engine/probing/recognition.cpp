#include "engine/probing/identify_steps.h"

#include "registers/presentation.h"
#include "registers/values/codec.h"
#include "registers/values/text.h"

namespace coilbox {
namespace {

// With the way in, SunSpec and the values, Identify then stays within 120.
constexpr std::size_t mostRecognisingRequests = 85;
// In bits. Below this, a device must also be as small as the profile.
constexpr double convincing = 20;
constexpr double strengthOfIdentification = 40;

std::string lettersAndDigits(std::string_view text) {
    std::string kept = lowered(text);
    std::erase_if(kept, [](char each) { return (each < '0' || each > '9') && (each < 'a' || each > 'z'); });
    return kept;
}

bool namesIt(const std::string& identification, const DeviceProfile& profile) {
    constexpr std::size_t shortestTelling = 6;
    const std::string own = lettersAndDigits(profile.identifies.empty() ? profile.model : profile.identifies);
    const std::string given = lettersAndDigits(identification);
    return own.size() >= shortestTelling && own.find_first_of("0123456789") != std::string::npos &&
           given.find(own) != std::string::npos;
}

struct Match {
    const DeviceProfile* profile;
    double strength = 0;
    std::vector<Phrase> evidence = {};
    std::vector<Register> shown = {}; // checked, and not zero

    const std::vector<Register>& registers() const { return profile->device.model.registers; }
};

// Relatives often answer functions 3 and 4 alike.
bool hasTheSame(const Match& match, const Register& reg) {
    return std::ranges::any_of(match.registers(), [&reg](const Register& own) {
        return own.location.address == reg.location.address && own.format == reg.format && own.scale == reg.scale &&
               own.unit == reg.unit;
    });
}

// The device has shown something that only the one has, and nothing that only the other has.
bool beats(const Match& one, const Match& other) {
    const auto showsMore = [](const Match& left, const Match& right) {
        return !std::ranges::all_of(left.shown, std::bind_front(hasTheSame, std::cref(right)));
    };
    return showsMore(one, other) && !showsMore(other, one);
}

class Recogniser {
public:
    Recogniser(Explorer& explorer, const FoundSlave& slave)
        : m_explorer(explorer), m_slave(slave), m_lastRequest(explorer.requests() + mostRecognisingRequests) {}

    Task<std::optional<IdentifiedDevice>> recognise(std::span<const DeviceProfile> profiles) {
        std::vector<const DeviceProfile*> order;
        for (const DeviceProfile& profile : profiles)
            order.push_back(&profile);
        std::ranges::stable_partition(
            order, [this](const DeviceProfile* each) { return namesIt(m_slave.identification, *each); });
        std::vector<Match> matches;
        for (std::size_t i = 0; i < order.size() && !m_explorer.ending(); ++i) {
            m_explorer.reportProgress(static_cast<double>(i) / static_cast<double>(order.size()),
                                      say("Comparing with %1", order[i]->title()));
            std::optional<Match> match = co_await weigh(*order[i]);
            if (match)
                matches.push_back(std::move(*match));
        }
        std::ranges::stable_sort(matches, std::greater(), &Match::strength);
        co_return matches.empty() ? std::nullopt : std::optional(conclude(matches));
    }

private:
    Task<Result<Bytes>> read(Table table, Range range) {
        const auto key = std::tuple(table, range.address, range.count);
        if (m_unsupported.contains(table) || (!m_read.contains(key) && m_explorer.requests() >= m_lastRequest))
            co_return fail(ProblemId::Cancelled);
        if (!m_read.contains(key)) {
            Result<Bytes> data = co_await m_explorer.read(m_slave.slaveId, table, range);
            if (!data && data.error().id == ProblemId::IllegalFunction)
                m_unsupported.insert(table);
            m_read.emplace(key, std::move(data));
        }
        co_return m_read.at(key);
    }

    static Range rangeOf(const Register& reg) {
        return {static_cast<std::uint16_t>(reg.location.address),
                static_cast<std::uint16_t>(wireSize(reg.format, {}) / 2)};
    }

    Task<std::optional<Match>> weigh(const DeviceProfile& profile) {
        const std::vector<Register>& registers = profile.device.model.registers;
        const bool isNamed = namesIt(m_slave.identification, profile);
        Match match{&profile, isNamed ? strengthOfIdentification : 0};
        if (isNamed)
            match.evidence.push_back(say("It says that it is: %1", m_slave.identification));
        // Most profiles end at their first check, which must therefore be one that zeros fail.
        std::vector<ProfileCheck> checks = profile.checks;
        std::ranges::stable_partition(checks, [](const ProfileCheck& each) { return each.lowest > 0; });
        for (const ProfileCheck& check : checks) {
            const Register& reg = registers[check.index];
            const Result<Bytes> data = co_await read(reg.location.table, rangeOf(reg));
            const Result<Value> value = data.and_then(
                [&](const Bytes& wire) { return decodeValue(reg.format, profile.device.model.layout, wire); });
            if (!value || !passes(check, reg, *value)) {
                // A drive at rest, or an inverter at night, is still what it says.
                if (isNamed && data)
                    continue;
                co_return std::nullopt;
            }
            match.strength += strengthOf(check, reg);
            match.evidence.push_back(
                say("%1 at %2 is %3", reg.name, describe(reg.location),
                    printable(asBytes(roundedText(reg, *value))) + (reg.unit.empty() ? "" : " " + reg.unit)));
            if (numberOf(*value) != 0.0)
                match.shown.push_back(reg);
        }
        if (!isNamed && match.shown.empty())
            co_return std::nullopt;
        if (match.strength >= convincing)
            co_return match;
        const bool isSmall = co_await isAsSmallAs(profile);
        match.evidence.emplace_back(
            say("It has no long block of registers there, as that model has none; this is weak evidence"));
        co_return isSmall ? std::optional(match) : std::nullopt;
    }

    // All of the profile's last register is there, and no long block from its first.
    Task<bool> isAsSmallAs(const DeviceProfile& profile) {
        constexpr std::uint16_t beyond = 12;
        const Register& first = profile.device.model.registers.front();
        const Register& last = profile.device.model.registers.back();
        const Range past{static_cast<std::uint16_t>(last.location.address),
                         static_cast<std::uint16_t>(rangeOf(last).count + beyond)};
        const Result<Bytes> atFirst = co_await read(first.location.table, rangeOf(first));
        const Result<Bytes> atLast = co_await read(last.location.table, rangeOf(last));
        const Result<Bytes> further = co_await read(last.location.table, past);
        co_return atFirst&& atLast && !further && further.error().id != ProblemId::Cancelled;
    }

    IdentifiedDevice conclude(std::span<const Match> matches) const {
        const std::string& family = matches.front().profile->family;
        std::vector<const Match*> tied;
        for (const Match& match : matches) {
            const auto isBetter = [&](const Match& other) {
                return other.profile->family == family &&
                       (beats(other, match) || (namesIt(m_slave.identification, *other.profile) &&
                                                !namesIt(m_slave.identification, *match.profile)));
            };
            if (match.profile->family == family && std::ranges::none_of(matches, isBetter))
                tied.push_back(&match);
        }
        const Match& best = tied.empty() ? matches.front() : *tied.front();
        IdentifiedDevice found{.how = Recognition::Library,
                               .key = best.profile->key,
                               .evidence = best.evidence,
                               .device = polledDevice(*best.profile)};
        found.device.slaveId = m_slave.slaveId;
        found.isDoubtful = best.strength < convincing;
        if (tied.size() > 1) {
            std::string models;
            for (const Match* each : tied) {
                models += (models.empty() ? "" : ", ") + each->profile->model;
                std::erase_if(found.device.model.registers,
                              [each](const Register& reg) { return !hasTheSame(*each, reg); });
            }
            found.key.clear();
            found.device.name = family;
            found.evidence.push_back(say(
                "These models cannot be told apart, so only the registers that they share are defined: %1", models));
        } else if (!best.profile->note.empty()) {
            found.evidence.push_back(best.profile->note);
        }
        for (const Match& match : matches) {
            if (match.profile->key != found.key)
                found.alternatives.push_back(match.profile->key);
        }
        return found;
    }

    Explorer& m_explorer;
    const FoundSlave& m_slave;
    std::size_t m_lastRequest;
    std::map<std::tuple<Table, std::uint16_t, std::uint16_t>, Result<Bytes>> m_read;
    std::set<Table> m_unsupported;
};

} // namespace

Task<std::optional<IdentifiedDevice>> recognise(Explorer& explorer, const FoundSlave& slave,
                                                std::span<const DeviceProfile> profiles) {
    Recogniser recogniser(explorer, slave);
    co_return co_await recogniser.recognise(profiles);
}

} // namespace coilbox
