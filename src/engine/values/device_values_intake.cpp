// How transactions become readings. A value is stored only with words and a factor that are known to belong together.
#include "engine/values/device_values.h"

#include "engine/core/journal.h"
#include "registers/values/codec.h"

#include <list>
#include <utility>

namespace coilbox {
namespace {

std::shared_ptr<const Problem> warningOf(const Response& response) {
    return response.warning ? std::make_shared<const Problem>(*response.warning) : nullptr;
}

} // namespace

void DeviceValues::take(const SeenTransaction& seen, Origin origin, const PlannedRead* plan,
                        const ProtocolRules& rules) {
    if (m_entries.empty())
        return;
    if (seen.outcome.response && seen.host != m_host) {
        interrupt();
        m_host = seen.host;
    }
    const bool isPlanned = plan && plan->map == m_map;
    if (isPlanned && seen.isConfirmed())
        return takePlanned(plan->block, *seen.outcome.response, seen.stamp);

    // Whoever asked may have expected another size than this device's settings do.
    const Result<Response>* response = &seen.outcome.response;
    std::optional<Result<Response>> checkedAgain;
    const std::vector<std::size_t> sizes = expectedSizes(m_map->device(), seen.request, rules);
    if (seen.isConfirmed() && !sizes.empty() && !std::ranges::equal((*response)->data, sizes, {}, &Bytes::size))
        response = &checkedAgain.emplace(
            checkResponse({0, *seen.slaveId, toBytes(seen.request)}, seen.outcome.pdu, sizes, rules));

    if (isPlanned && !*response)
        fail(*m_map, plan->block, response->error());
    for (const Access& access : accessesOf(seen.request, m_map->model().layout, rules)) {
        if (access.kind == Access::Kind::Write)
            takeWrite(access, seen, origin);
        else if (*response && seen.isConfirmed())
            takeRead(access, **response, seen.stamp, origin);
        else if (!*response && (seen.hasFailed() || checkedAgain))
            takeFailedRead(access, response->error(), origin);
    }
}

void DeviceValues::takeWritesOnly(const SeenTransaction& seen, Origin origin, const ProtocolRules& rules) {
    const std::vector<std::size_t> touched = writtenBy(seen.request, rules);
    for (const std::size_t index : touched)
        outdate(index);
    if (origin == Origin::Ours && onOverwritten)
        onOverwritten(touched);
}

void DeviceValues::takePlanned(const Block& block, const Response& response, const Stamp& stamp) {
    const DeviceModel& model = m_map->model();
    const ByteView data = response.data.front();
    const Warning warning = warningOf(response);
    const auto liesApart = [&model](const Block::Item& item) { return model.registers[item.index].format.liesApart(); };
    if (m_map->hasWordsApart() && std::ranges::any_of(block.items, liesApart)) {
        const Extent seen = memory().observe(block.start, block.count, data);
        Found found;
        for (const Block::Item& item : block.items) {
            std::vector<std::size_t>& list = memory().extentOf(item.index).liesWithin(seen) ? found.whole : found.cut;
            if (std::ranges::count(list, item.index) == 0)
                list.push_back(item.index);
        }
        return takeFound(found, seen, stamp, warning, Reader::Plan);
    }
    m_parts.clear();
    for (const Block::Item& item : block.items) {
        const Register& reg = model.registers[item.index];
        if (holdsBits(block.start.table))
            store(item.index, bytesOfItem(model, item, data), {}, stamp, warning);
        else
            m_parts.push_back({item.index, data.subspan(item.offset, wireSize(reg.format, model.layout))});
    }
    takeParts(m_parts, stamp, warning, Reader::Plan);
}

void DeviceValues::takeWrite(const Access& write, const SeenTransaction& seen, Origin origin) {
    if (!seen.mayHaveWritten())
        return;
    const ValueLayout& layout = m_map->model().layout;
    std::vector<std::size_t> touched;
    memory().forEachRegisterIn(extentOf(write, memory(), layout), [&](std::size_t index) { touched.push_back(index); });
    const bool showsValues = origin == Origin::Watched && seen.outcome.response && !write.data.empty();
    const Extent known = showsValues ? memory().observe(write.start, write.count, write.data) : Extent();
    std::vector<std::size_t> whole;
    std::ranges::copy_if(touched, std::back_inserter(whole), [&](std::size_t index) {
        return !m_map->isHidden(index) && memory().extentOf(index).liesWithin(known);
    });
    // What a master has just read is passed on before a write ends it, confirmed or not.
    enterRound(origin == Origin::Watched ? touched : whole);
    for (const std::size_t index : touched)
        outdate(index);
    for (const std::size_t index : whole) {
        // Nothing shows which factor the device took it with.
        Bytes spare;
        const Result<Value> content = decodeValue(m_map->at(index).format, layout, memory().wireOf(index, spare));
        if (content && !m_map->at(index).scaleRegister)
            storeWritten(index, *content, 0);
    }
    if (origin == Origin::Ours && onOverwritten)
        onOverwritten(touched);
}

void DeviceValues::takeRead(const Access& read, const Response& response, const Stamp& stamp, Origin origin) {
    // Such a device sends everything from its first address on, whatever is asked.
    if (read.block >= response.data.size() || (m_map->device().polling.limits.dummyRequest && read.start.address != 0))
        return;
    const ByteView data = response.data[read.block];
    const Extent seen = memory().observe(read.start, read.count == 0 ? data.size() / 2 : read.count, data);
    const bool isWatched = origin == Origin::Watched;
    Found found;
    memory().forEachRegisterIn(seen, [&](std::size_t index) {
        if (isWatched || !m_map->at(index).writeOnly)
            (memory().extentOf(index).liesWithin(seen) ? found.whole : found.cut).push_back(index);
    });
    if (isWatched)
        enterRound(found.whole);
    takeFound(found, seen, stamp, warningOf(response), isWatched ? Reader::WatchedMaster : Reader::OtherOfOurs);
}

void DeviceValues::takeFound(const Found& found, Extent seen, const Stamp& stamp, const Warning& warning,
                             Reader reader) {
    std::list<Bytes> gathered;
    Bytes unused;
    m_parts.clear();
    for (const std::size_t index : found.whole)
        m_parts.push_back(
            {index, memory().wireOf(index, m_map->at(index).format.liesApart() ? gathered.emplace_back() : unused)});
    takeParts(m_parts, stamp, warning, reader);
    for (const std::size_t index : reader == Reader::OtherOfOurs ? std::span<const std::size_t>() : found.cut) {
        if (m_map->at(index).format.liesApart())
            takeWords(index, seen, stamp, warning, reader);
        else if (!m_map->isHidden(index))
            takePiece(index, seen, stamp, warning);
    }
}

void DeviceValues::takeFailedRead(const Access& read, const Problem& problem, Origin origin) {
    std::vector<std::size_t> failed;
    memory().forEachRegisterIn(extentOf(read, memory(), m_map->model().layout), [&](std::size_t index) {
        if (origin == Origin::Watched || !m_map->at(index).writeOnly)
            failed.push_back(index);
    });
    if (origin == Origin::Watched)
        enterRound(failed);
    const auto shared = std::make_shared<const Problem>(problem);
    for (const std::size_t index : failed)
        setFailed(index, shared);
}

// The parts are whole registers from one response.
void DeviceValues::takeParts(std::span<const Part> parts, const Stamp& stamp, const Warning& warning, Reader reader) {
    std::map<std::size_t, ByteView> factors;
    for (const Part& part : parts) {
        if (m_map->isHidden(part.index))
            factors.emplace(part.index, part.wire);
    }
    for (const Part& part : parts) {
        if (m_map->isHidden(part.index))
            continue;
        if (!m_pieced.empty())
            m_pieced.erase(part.index);
        if (const auto gathering = m_gatherings.find(part.index); gathering != m_gatherings.end())
            gathering->second.giveUpWaiting();
        const auto factor = m_map->factorOf(part.index);
        if (!factor) {
            store(part.index, part.wire, {}, stamp, warning);
        } else if (const auto sent = factors.find(*factor); sent != factors.end()) {
            m_unconfirmed.erase(part.index);
            store(part.index, part.wire, sent->second, stamp, warning);
        } else if (reader != Reader::OtherOfOurs) {
            awaitFactor(part.index, {toBytes(part.wire), stamp, warning, reader});
        }
    }
    for (const auto& [factor, wire] : factors)
        takeFactor(factor, wire, stamp);
}

void DeviceValues::takePiece(std::size_t index, Extent seen, const Stamp& stamp, const Warning& warning) {
    const Extent value = memory().extentOf(index);
    const std::size_t first = std::max(value.offset, seen.offset);
    PiecedValue& pieces = m_pieced.try_emplace(index, value.size).first->second;
    pieces.take(first - value.offset, memory().bytes({first, std::min(value.end(), seen.end()) - first}), stamp);
    if (std::optional<PiecedValue::Whole> whole = pieces.whole()) {
        // Only the piece that was the oldest brings news.
        if (pieces.isShown && whole->stamp.answered <= m_entries[index].seenAt)
            return;
        pieces.isShown = true;
        enterRound(std::array{index});
        if (m_map->factorOf(index))
            awaitFactor(index, {std::move(whole->wire), whole->stamp, warning, Reader::WatchedMaster});
        else
            storeLate(index, whole->wire, {}, whole->stamp, warning);
    } else if (pieces.isComplete() && (pieces.isShown || !reading(index).isCurrent())) {
        enterRound(std::array{index});
        pieces.isShown = false;
        m_unconfirmed.erase(index);
        markFailed(index, std::make_shared<const Problem>(ProblemId::PartsApart));
    }
}

void DeviceValues::takeWords(std::size_t index, Extent seen, const Stamp& stamp, const Warning& warning,
                             Reader reader) {
    WordGathering::Words words;
    for (const Extent word : memory().partsOf(index))
        words.push_back(word.liesWithin(seen) ? std::optional(wordAt(memory().bytes(word), 0)) : std::nullopt);
    Result<std::optional<WordGathering::Whole>> taken = m_gatherings[index].take(words, stamp);
    if (taken && !*taken)
        return;
    if (reader == Reader::WatchedMaster)
        enterRound(std::array{index});
    if (!taken) {
        m_unconfirmed.erase(index);
        markFailed(index, std::make_shared<const Problem>(taken.error()));
    } else if (WordGathering::Whole& whole = **taken; m_map->factorOf(index)) {
        awaitFactor(index, {std::move(whole.wire), whole.stamp, warning, reader});
    } else {
        storeLate(index, whole.wire, {}, whole.stamp, warning);
    }
}

void DeviceValues::awaitFactor(std::size_t index, Unconfirmed value) {
    // A master that keeps reading the value and not its factor leaves it without a reading. The user must learn why.
    const auto [waiting, isFirst] = m_unconfirmed.insert_or_assign(index, std::move(value));
    if (!isFirst && waiting->second.reader == Reader::WatchedMaster && !reading(index).isCurrent())
        markFailed(index, std::make_shared<const Problem>(ProblemId::PartsApart));
}

void DeviceValues::takeFactor(std::size_t factor, ByteView wire, const Stamp& stamp) {
    const auto known = m_factors.find(factor);
    const bool isSame = known != m_factors.end() && std::ranges::equal(known->second.wire, wire);
    const std::uint32_t address = m_map->at(factor).location.address;
    for (const std::size_t index : m_unconfirmed.empty() ? std::span<const std::size_t>() : m_map->scaledBy(factor)) {
        const auto waiting = m_unconfirmed.find(index);
        // With several requests in flight, the device may have taken this one first.
        if (waiting == m_unconfirmed.end() || stamp.asked < waiting->second.stamp.answered)
            continue;
        const Unconfirmed value = std::move(m_unconfirmed.extract(waiting).mapped());
        if (isSame && known->second.sameSince <= value.stamp.asked)
            storeLate(index, value.wire, wire, value.stamp, value.warning);
        else if (known != m_factors.end())
            markFailed(index, std::make_shared<const Problem>(ProblemId::ScaleChanged, address));
        else if (value.reader == Reader::Plan)
            markFailed(index, std::make_shared<const Problem>(ProblemId::NoScaleFactor, address));
    }
    if (!isSame)
        m_factors.insert_or_assign(factor, Factor{toBytes(wire), stamp.answered});
}

} // namespace coilbox
