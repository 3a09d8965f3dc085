#include "engine/master/read_plan.h"

namespace coilbox {
namespace {

std::vector<Wanted> wantedFor(const DeviceMap& map, std::span<const std::size_t> indices) {
    const bool sendsEverything = map.device().polling.limits.dummyRequest;
    std::vector<Wanted> wanted;
    std::set<Table> tables;
    for (const std::size_t index : indices) {
        const Register& reg = map.at(index);
        if (reg.writeOnly || reg.location.table >= Table::Special)
            continue;
        if (sendsEverything)
            tables.insert(reg.location.table);
        else
            wanted.push_back({index, map.factorOf(index)});
    }
    // The device sends everything whatever is asked, so everything must be expected.
    for (std::size_t i = 0; i < map.visibleCount() && sendsEverything; ++i) {
        if (tables.contains(map.at(i).location.table))
            wanted.push_back({i, map.factorOf(i)});
    }
    return wanted;
}

bool isLowestWord(const DeviceMap& map, const Block::Item& item) {
    return item.word == map.at(item.index).format.words.count - 1;
}

// The words that do not come with their value's lowest one.
std::vector<Wanted> higherWordsIn(const DeviceMap& map, std::span<const Block> blocks) {
    std::vector<Wanted> words;
    for (const Block& block : blocks) {
        for (const Block::Item& item : block.items) {
            const auto isItsLowest = [&](const Block::Item& other) {
                return other.index == item.index && isLowestWord(map, other);
            };
            if (item.word && std::ranges::none_of(block.items, isItsLowest))
                words.push_back({item.index, {}, item.word});
        }
    }
    return words;
}

} // namespace

ReadPlan planReads(const DeviceMap& map, std::span<const std::size_t> indices, const ProtocolRules& rules,
                   const std::set<Location>& breaks) {
    const auto pack = [&](std::span<const Wanted> wanted) {
        return packBlocks(map.model(), wanted, false, rules, map.device().polling.limits, breaks);
    };
    ReadPlan plan{pack(wantedFor(map, indices))};
    std::set<std::size_t> apart;
    for (const Block& block : plan.values) {
        for (const Block::Item& item : block.items) {
            const auto factor = map.factorOf(item.index);
            if (factor && (item.word || std::ranges::count(block.items, *factor, &Block::Item::index) == 0))
                apart.insert(*factor);
        }
    }
    const std::vector<Wanted> higherWords = higherWordsIn(map, plan.values);
    if (apart.empty() && higherWords.empty())
        return plan;
    std::erase_if(plan.values, [&](const Block& block) {
        return std::ranges::all_of(block.items, [&](const Block::Item& item) {
            return map.isHidden(item.index) || (item.word && !isLowestWord(map, item));
        });
    });
    // A value is whole only after its words, and a factor must be read after that.
    plan.around = pack(higherWords);
    std::ranges::move(pack(wantedFor(map, std::vector(apart.begin(), apart.end()))), std::back_inserter(plan.around));
    return plan;
}

Result<> checkReadable(const DeviceMap& map, const Block& block, const ProtocolRules& rules) {
    if (map.device().polling.limits.dummyRequest && !holdsBits(block.start.table)) {
        Location next{block.start.table, block.start.file, 0};
        std::uint32_t previous = 0;
        for (const Block::Item& item : block.items) {
            const Register& reg = map.at(item.index);
            const std::uint32_t address = reg.location.address;
            if (reg.format.liesApart())
                return fail(ProblemId::BadValue, reg.format.words.text(), say("the words of %1", reg.label()),
                            say("none in dummy request mode"));
            // Addresses may count values or words; either way none may be missing.
            if (address > next.address || (address != previous + 1 && address != previous && address != next.address))
                return fail(ProblemId::DummyRequestGap, describe(next));
            previous = address;
            next.address = address + map.model().cellsOf(reg.format);
        }
    }
    return checkBlock(block, false, rules);
}

OutgoingRequest requestToRead(const DeviceMap& map, const Block& block) {
    return {map.device().slaveId, encodeRequest(readRequestFor(block)), {block.dataSize()}};
}

} // namespace coilbox
