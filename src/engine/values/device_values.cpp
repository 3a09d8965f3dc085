// The readings, and how they end. device_values_intake.cpp has how they come.
#include "engine/values/device_values.h"

#include "engine/core/journal.h"
#include "registers/values/codec.h"

#include <utility>

namespace coilbox {

DeviceValues::DeviceValues(DeviceMapPtr map, Journal& journal)
    : m_map(std::move(map)), m_journal(journal), m_entries(m_map->visibleCount()),
      m_changed(journal, listener.changed) {
    m_changed.reset(m_entries.size());
}

void DeviceValues::redefine(DeviceMapPtr next) {
    endRoundOlderThan({});
    const DeviceMapPtr old = std::exchange(m_map, std::move(next));
    std::vector<Entry> known = std::exchange(m_entries, std::vector<Entry>(m_map->visibleCount()));
    // A reading is the register's content, so a new scale or offset only shows it differently.
    const auto decoding = [](const Register& reg) { return std::tie(reg.location, reg.format, reg.scaleRegister); };
    for (std::size_t i = 0; i < m_entries.size() && m_map->laysOutLike(*old); ++i) {
        const Register& reg = m_map->at(i);
        const auto before = old->indexOf(reg.id);
        if (before && decoding(old->at(*before)) == decoding(reg) &&
            sameValue(old->at(*before).sentinel, reg.sentinel) &&
            (!reg.isComputed() || old->at(*before).formula == reg.formula))
            m_entries[i] = std::move(known[*before]);
    }
    m_factors.clear();
    m_unconfirmed.clear();
    m_pieced.clear();
    m_gatherings.clear();
    m_memory.reset();
    m_changed.reset(m_entries.size());
    m_nextExpiry = {};
}

Memory& DeviceValues::memory() {
    return m_memory ? *m_memory : m_memory.emplace(m_map->model());
}

Sample DeviceValues::sample() const {
    Sample taken{{}, m_map->definition()};
    taken.readings.reserve(m_entries.size());
    for (const Entry& entry : m_entries)
        taken.readings.push_back(entry.reading);
    // A computed value may have another device's time.
    const std::span own =
        std::span(taken.readings).first(m_map->model().isBlank() ? m_entries.size() : m_map->heldCount());
    for (const Reading& each : own)
        taken.time = std::max(taken.time, each.time);
    // Going stale is not a reading, and has no time of its own.
    if (std::ranges::none_of(own, &Reading::isCurrent))
        taken.time = timeOfDay();
    return taken;
}

FormulaDevice::Input DeviceValues::inputAt(std::size_t index) const {
    const Entry& entry = m_entries[index];
    return {entry.reading, entry.seenAt,
            m_map->at(index).interval == readOnce ? Instant::max() : entry.seenAt + lifetimeOf(index)};
}

void DeviceValues::setComputed(std::size_t index, const Reading& reading) {
    m_entries[index].reading = reading;
    m_changed.add(index);
}

void DeviceValues::endPass() {
    endReads(m_passBoundary);
    m_passBoundary = clockNow();
}

void DeviceValues::endReads(Instant since) {
    if (listener.settled)
        listener.settled(std::max(since, m_passBoundary));
}

void DeviceValues::report(Changes& changes) {
    const std::vector<std::size_t> changed = m_changed.take();
    if (changes.values.empty())
        changes.values.reserve(changed.size());
    for (const std::size_t index : changed)
        changes.values.push_back({m_map->at(index).id, reading(index)});
}

void DeviceValues::store(std::size_t index, ByteView wire, ByteView factor, const Stamp& stamp,
                         const Warning& warning) {
    const ValueLayout& layout = m_map->model().layout;
    Reading& reading = m_entries[index].reading;
    decodeReading(reading, m_map->at(index), layout, wire, factor.empty() ? std::nullopt : exponentIn(factor, layout));
    reading.time = stamp.time;
    if (warning && reading.quality != Quality::Failed)
        reading.problem = warning;
    stored(index, stamp.answered, false);
}

// A value is as old as its words, however long it took to confirm them.
void DeviceValues::storeLate(std::size_t index, ByteView wire, ByteView factor, const Stamp& stamp,
                             const Warning& warning) {
    store(index, wire, factor, stamp, warning);
    if (clockNow() >= stamp.answered + lifetimeOf(index))
        makeStale(index);
}

void DeviceValues::storeWritten(std::size_t index, const Value& content, std::int8_t exponent) {
    m_entries[index].reading = {content, timeOfDay(), nullptr,
                                isFinite(content) ? Quality::Written : Quality::NotFinite, exponent};
    stored(index, clockNow(), true);
}

void DeviceValues::stored(std::size_t index, Instant seenAt, bool written) {
    m_entries[index].seenAt = seenAt;
    m_lastReading = std::max(m_lastReading, seenAt);
    m_nextExpiry = std::min(m_nextExpiry, seenAt + lifetimeOf(index));
    m_changed.add(index);
    if (m_journal.tracesValues(written))
        traceReading(m_journal, *m_map, index, reading(index), written);
}

void DeviceValues::fail(const DeviceMap& planned, const Block& block, const Problem& problem) {
    const auto shared = std::make_shared<const Problem>(problem);
    for (const Block::Item& item : block.items) {
        const auto index = &planned == m_map.get()        ? item.index
                           : planned.isHidden(item.index) ? std::nullopt
                                                          : m_map->unchanged(planned, item.index);
        if (index)
            setFailed(*index, shared);
    }
}

void DeviceValues::setFailed(std::size_t index, const Warning& problem) {
    forgetPieces(index);
    if (m_map->isHidden(index)) {
        // A value that is good has a factor of its own.
        m_factors.erase(index);
        const auto unread =
            std::make_shared<const Problem>(ProblemId::NoScaleFactor, m_map->at(index).location.address);
        for (const std::size_t scaled : m_map->scaledBy(index)) {
            if (m_unconfirmed.contains(scaled))
                setFailed(scaled, unread);
        }
        return;
    }
    m_unconfirmed.erase(index);
    markFailed(index, problem);
}

void DeviceValues::markFailed(std::size_t index, const Warning& problem) {
    Reading& reading = m_entries[index].reading;
    reading.quality = Quality::Failed;
    reading.problem = problem;
    reading.time = timeOfDay();
    m_changed.add(index);
}

void DeviceValues::outdate(std::size_t index) {
    forgetPieces(index);
    if (m_map->isHidden(index)) {
        m_factors.erase(index);
        for (const std::size_t scaled : m_map->scaledBy(index))
            outdate(scaled);
        return;
    }
    m_unconfirmed.erase(index);
    makeStale(index);
}

void DeviceValues::forgetPieces(std::size_t index) {
    m_pieced.erase(index);
    m_gatherings.erase(index);
}

void DeviceValues::makeStale(std::size_t index) {
    Reading& reading = m_entries[index].reading;
    if (!reading.isCurrent())
        return;
    reading.quality = Quality::Stale;
    if (onRound && !m_roundStart)
        m_roundStart = clockNow();
    m_changed.add(index);
}

void DeviceValues::interrupt() {
    m_factors.clear();
    m_unconfirmed.clear();
    m_pieced.clear();
    m_gatherings.clear();
    for (std::size_t i = 0; i < m_map->heldCount(); ++i)
        makeStale(i);
    m_nextExpiry = Instant::max();
}

void DeviceValues::outdateOwnIntervals() {
    for (std::size_t i = 0; i < m_entries.size(); ++i) {
        if (m_map->at(i).interval.count() != 0)
            outdate(i);
    }
}

Milliseconds DeviceValues::lifetimeOf(std::size_t index) const {
    const Milliseconds interval = m_map->at(index).interval;
    const Milliseconds paced = interval == readOnce ? m_map->shortestInterval() : interval;
    return m_map->device().polling.lifetime(paced == readOnce ? Milliseconds(0) : paced);
}

void DeviceValues::expire(bool clockHasJumped) {
    const Instant now = clockNow();
    if (now < m_nextExpiry && !clockHasJumped)
        return;
    const Timestamp time = timeOfDay();
    m_nextExpiry = Instant::max();
    for (std::size_t i = 0; i < m_map->heldCount(); ++i) {
        const Entry& entry = m_entries[i];
        const Milliseconds lasts = lifetimeOf(i);
        // What is read once lasts for as long as the device keeps giving other values.
        const bool isKept = m_map->at(i).interval == readOnce && !clockHasJumped;
        const Instant end = (isKept ? m_lastReading : entry.seenAt) + lasts;
        if (now >= end || (!isKept && time - entry.reading.time >= lasts))
            makeStale(i);
        else if (entry.reading.isCurrent())
            m_nextExpiry = std::min(m_nextExpiry, end);
    }
}

void DeviceValues::enterRound(std::span<const std::size_t> indices) {
    const auto isInRound = [this](std::size_t index) { return !m_map->isHidden(index) && m_entries[index].isInRound; };
    if (std::ranges::any_of(indices, isInRound))
        endRoundOlderThan({});
    for (const std::size_t index : indices) {
        if (!m_map->isHidden(index))
            m_entries[index].isInRound = true;
    }
    if (!indices.empty() && !m_roundStart)
        m_roundStart = clockNow();
}

void DeviceValues::endRoundOlderThan(Milliseconds age) {
    if (!m_roundStart || clockNow() - *m_roundStart < age)
        return;
    dropRound();
    if (listener.settled)
        listener.settled(std::nullopt);
    if (onRound)
        onRound();
}

void DeviceValues::dropRound() {
    m_roundStart.reset();
    for (Entry& entry : m_entries)
        entry.isInRound = false;
}

std::set<std::size_t> DeviceValues::sharingBytesWith(std::size_t index) {
    std::set<std::size_t> sharing;
    for (const Extent part : memory().partsOf(index))
        memory().forEachRegisterIn(part, [&](std::size_t other) { sharing.insert(other); });
    return sharing;
}

std::vector<std::size_t> DeviceValues::sharingBitsWith(std::size_t index) {
    const auto bitsByOffset = [this](std::size_t owner) {
        const Bytes owned = ownedBits(m_map->at(owner).format, m_map->model().layout);
        std::map<std::size_t, std::uint8_t> bits;
        for (const Extent part : memory().partsOf(owner)) {
            for (std::size_t offset = part.offset; offset < part.end(); ++offset)
                bits.emplace(offset, owned[bits.size()]);
        }
        return bits;
    };
    std::map<std::size_t, std::uint8_t> mine = bitsByOffset(index);
    std::vector<std::size_t> sharing;
    std::ranges::copy_if(sharingBytesWith(index), std::back_inserter(sharing), [&](std::size_t other) {
        return std::ranges::any_of(bitsByOffset(other),
                                   [&](const auto& byte) { return (mine[byte.first] & byte.second) != 0; });
    });
    return sharing;
}

std::vector<std::size_t> DeviceValues::dependingOn(std::size_t index) {
    std::vector<std::size_t> depending;
    for (const std::size_t other : sharingBytesWith(index)) {
        if (m_map->isHidden(other))
            std::ranges::copy(m_map->scaledBy(other), std::back_inserter(depending));
        else
            depending.push_back(other);
    }
    return depending;
}

std::vector<std::size_t> DeviceValues::writtenBy(ByteView request, const ProtocolRules& rules) {
    const ValueLayout& layout = m_map->model().layout;
    std::vector<std::size_t> written;
    for (const Access& access : m_entries.empty() ? std::vector<Access>() : accessesOf(request, layout, rules)) {
        if (access.kind == Access::Kind::Write)
            memory().forEachRegisterIn(extentOf(access, memory(), layout),
                                       [&](std::size_t index) { written.push_back(index); });
    }
    return written;
}

} // namespace coilbox
