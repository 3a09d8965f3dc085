#include "engine/values/value_cache.h"

#include "engine/core/policy.h"
#include "engine/study/plant_image.h"
#include "engine/values/device_values.h"

#include <utility>

namespace coilbox {
namespace {

// Short enough for a recording to lag less than a second behind a monitored master.
constexpr Milliseconds longestRound{400};
// Looking for overdue values goes through all of a device's registers.
constexpr Milliseconds shortestTick{50};

// The monotonic clock stands still while some computers sleep, and the time of day can be set back. So both count.
Milliseconds ageOf(const HeardCell& cell) {
    return std::chrono::duration_cast<Milliseconds>(
        std::max<std::chrono::nanoseconds>(clockNow() - cell.heardAt, timeOfDay() - cell.time));
}

bool isUnbroken(const HeardDevice& device, const HeardCell& cell) {
    return cell.state == HeardCell::State::Shown && cell.heardAt > device.lastBreak;
}

// Whether one transaction had all these words, and none has changed since.
bool cameTogether(const HeardDevice& device, Location first, std::uint32_t count) {
    std::vector<const HeardCell*> cells;
    for (Location at = first; at.address < first.address + count; ++at.address) {
        if (!cells.emplace_back(device.find(at)))
            return false;
    }
    const HeardCell& oldest = *std::ranges::min(cells, {}, &HeardCell::heardAt);
    const Range range = oldest.cameWith;
    return range.address <= first.address && first.address + count <= std::uint32_t{range.address} + range.count &&
           std::ranges::all_of(cells, [&](const HeardCell* cell) { return cell->sameSince <= oldest.heardAt; });
}

// Two devices with one slave ID can be on one port, if their speeds differ or they are behind different modems.
std::string qualifierOf(const Endpoint& endpoint, const std::set<const Interface*>& all) {
    const auto hasOtherSpeed = [&](const Interface* other) {
        return other->endpoint.address() == endpoint.address() &&
               other->endpoint.description() != endpoint.description();
    };
    if (endpoint.type == LinkType::Serial && std::ranges::any_of(all, hasOtherSpeed))
        return endpoint.description().substr(endpoint.address().size());
    return endpoint.registration.empty() ? "" : " " + printable(endpoint.registration);
}

} // namespace

bool ValueCache::Known::isBehind(const std::string& place, const Sender& sender) const {
    return interfaceName == sender.interfaceName || std::ranges::count(hosts, place) > 0;
}

std::string ValueCache::placeOf(const std::string& host, const std::string& interfaceName) const {
    const auto qualifier = m_qualifiers.find(interfaceName);
    return qualifier == m_qualifiers.end() ? host : host + qualifier->second;
}

// Many devices on TCP answer to 0 and 255 as to their own ID, and some on serial lines to 255.
bool ValueCache::mayReach(const Known& known, const std::string& host, std::optional<SlaveId> slaveId,
                          const Sender& sender) const {
    const std::string place = placeOf(host, sender.interfaceName);
    if (!known.isBehind(place, sender))
        return false;
    if (!slaveId || *slaveId == known.values->map()->device().slaveId)
        return true;
    const auto [first, end] = m_bySlaveId.equal_range(*slaveId);
    return (*slaveId == broadcastId || *slaveId == directUnitId) &&
           std::none_of(first, end, [&](const auto& other) { return other.second->isBehind(place, sender); });
}

void ValueCache::setMembers(const std::vector<Member>& members) {
    m_known.clear();
    m_bySlaveId.clear();
    m_qualifiers.clear();
    std::set<const Interface*> interfaces;
    std::ranges::transform(members, std::inserter(interfaces, interfaces.end()), &Member::through);
    for (const Interface* each : interfaces) {
        if (const std::string qualifier = qualifierOf(each->endpoint, interfaces); !qualifier.empty())
            m_qualifiers[each->name] = qualifier;
    }
    for (const Member& member : members) {
        Known& known = m_known.emplace_back(Known{member.through->name, {}, member.values});
        for (const Endpoint& host : member.through->endpoint.withStandbys())
            known.hosts.push_back(placeOf(host.address(), member.through->name));
    }
    for (const Known& known : m_known)
        m_bySlaveId.emplace(known.values->map()->device().slaveId, &known);
    m_reminder.ringBy(clockNow());
}

void ValueCache::takeForRegisters(const SeenTransaction& seen, const Sender& sender) {
    using enum DeviceValues::Origin;
    const auto give = [&](const Known& known) {
        DeviceValues& values = *known.values;
        const auto origin = sender.isWatched ? Watched : sender.writer == &values ? WriteQueue : Ours;
        const SlaveId own = values.map()->device().slaveId;
        if (known.interfaceName == sender.interfaceName && seen.slaveId.value_or(own) == own)
            values.take(seen, origin, sender.plan, values.map()->device().own.over(m_policy.general).rules);
        else
            values.takeWritesOnly(seen, origin, m_policy.general.rules);
        // A write queue stores what it has written only after this.
        const Instant soonest = seen.stamp.answered + std::min(values.lifetime(), longestRound);
        m_reminder.ringBy(std::max(std::min(values.nextExpiry(), soonest), m_lastTick + shortestTick));
    };
    if (seen.mayHaveWritten()) {
        for (const Known& known : m_known) {
            if (mayReach(known, seen.host, seen.slaveId, sender))
                give(known);
        }
    } else if (seen.slaveId) {
        for (auto [each, end] = m_bySlaveId.equal_range(*seen.slaveId); each != end; ++each) {
            if (each->second->interfaceName == sender.interfaceName)
                give(*each->second);
        }
    }
}

void ValueCache::takeForWords(const SeenTransaction& seen, const Sender& sender) {
    if (m_qualifiers.empty())
        return m_words.take(seen);
    const std::string place = placeOf(seen.host, sender.interfaceName);
    m_words.take({place, seen.slaveId, seen.request, seen.outcome, seen.stamp});
}

void ValueCache::interrupt(const Interface& through) {
    for (const Endpoint& host : through.endpoint.withStandbys())
        m_words.interrupt(placeOf(host.address(), through.name), clockNow());
    for (const Known& known : m_known) {
        if (known.interfaceName == through.name)
            known.values->interrupt();
    }
    m_reminder.ringBy(clockNow() + longestRound);
}

void ValueCache::noticeClockJump() {
    const auto offset =
        timeOfDay().time_since_epoch() - std::chrono::duration_cast<Timestamp::duration>(clockNow().time_since_epoch());
    if (std::chrono::abs(offset - std::exchange(m_clockOffset, offset)) < shortestTick)
        return;
    for (const Known& known : m_known)
        known.values->expire(true);
}

void ValueCache::expire(DeviceValues& values) {
    noticeClockJump();
    values.expire(false);
}

void ValueCache::tick() {
    m_lastTick = clockNow();
    noticeClockJump();
    for (const Known& known : m_known) {
        DeviceValues& values = *known.values;
        values.expire(false);
        values.endRoundOlderThan(longestRound);
        if (values.isInRound() || values.nextExpiry() != Instant::max())
            m_reminder.ringBy(std::clamp(values.nextExpiry(), m_lastTick + shortestTick, m_lastTick + longestRound));
    }
}

Result<> ValueCache::checkNotReadOnly(const std::string& host, std::optional<SlaveId> slaveId, ByteView request,
                                      const Sender& sender) const {
    for (const Known& known : m_known) {
        const DeviceMap& map = *known.values->map();
        if (!map.hasReadOnly() || known.values == sender.writer || !mayReach(known, host, slaveId, sender))
            continue;
        for (const std::size_t index : known.values->writtenBy(request, m_policy.general.rules)) {
            if (isProtected(map.at(index)))
                return fail(ProblemId::ReadOnly, map.at(index).label());
        }
    }
    return {};
}

std::vector<SeenWord> ValueCache::words(const Device& device, const Interface& through, const WordsQuery& query,
                                        std::span<const TableSpan> spans) const {
    // A value must not be pieced together from a host and its standby.
    const HeardDevice* latest = nullptr;
    for (const Endpoint& host : through.endpoint.withStandbys()) {
        const auto found = m_words.devices().find({placeOf(host.address(), through.name), query.slaveId});
        if (found != m_words.devices().end() && (!latest || found->second.heardAt > latest->heardAt))
            latest = &found->second;
    }
    const Milliseconds lasts = device.polling.lifetime(query.interval);
    std::vector<SeenWord> words;
    for (const TableSpan& span : latest ? spans : std::span<const TableSpan>()) {
        for (Location at{span.table, 0, span.first}; at.address <= span.last; ++at.address) {
            const HeardCell* cell = latest->find(at);
            if (!cell || cell->width != 2 || cell->state == HeardCell::State::Unconfirmed)
                continue;
            const Location start{at.table, 0, at.address - (at.address - span.first) % query.wordsPerValue};
            const bool isCurrent = isUnbroken(*latest, *cell) && ageOf(*cell) < lasts &&
                                   (query.wordsPerValue == 1 || cameTogether(*latest, start, query.wordsPerValue));
            words.push_back({at, static_cast<std::uint16_t>(cell->value), cell->time, isCurrent});
        }
    }
    return words;
}

Result<const HeardDevice*> ValueCache::onlyDeviceWith(SlaveId slaveId) const {
    const HeardDevice* found = nullptr;
    for (const auto& [key, device] : m_words.devices()) {
        if (key.slaveId != slaveId)
            continue;
        if (found && std::chrono::abs(found->heardAt - device.heardAt) < m_policy.general.mirrorStaleAfter)
            return fail(ProblemId::NoRoute, slaveId, say("it is heard on several lines"));
        if (!found || device.heardAt > found->heardAt)
            found = &device;
    }
    return found ? Result<const HeardDevice*>(found) : fail(ProblemId::SlaveNotHeard, slaveId);
}

Result<Bytes> ValueCache::mirrored(SlaveId slaveId, const ReadRequest& request) const {
    const Result<const HeardDevice*> device = onlyDeviceWith(slaveId);
    COILBOX_TRY(device);
    const auto& [table, range] = request;
    Bytes data(holdsBits(table) ? bytesForBits(range.count) : 0);
    for (std::uint32_t i = 0; i < range.count; ++i) {
        const Location at{table, 0, range.address + i};
        const HeardCell* cell = (*device)->find(at);
        if (!cell || cell->state == HeardCell::State::Unconfirmed)
            return fail(ProblemId::NotHeard, describe(at), slaveId);
        if (const Milliseconds age = ageOf(*cell); age > m_policy.general.mirrorStaleAfter)
            return fail(ProblemId::HeardTooLongAgo, describe(at), slaveId, age.count());
        if (!isUnbroken(**device, *cell))
            return fail(ProblemId::NoLongerKnown, describe(at), slaveId);
        if (holdsBits(table))
            setBit(data, i, cell->value != 0);
        for (std::size_t byte = holdsBits(table) ? 0 : cell->width; byte-- > 0;)
            appendByte(data, cell->value >> 8 * byte);
    }
    return data;
}

} // namespace coilbox
