#include "engine/device/words.h"

namespace coilbox {
namespace {

template <typename WordAt>
std::vector<SeenWord> collect(std::span<const TableSpan> spans, WordAt wordAt) {
    std::vector<SeenWord> words;
    for (const TableSpan& span : spans) {
        for (std::uint32_t address = span.first; address <= span.last; ++address) {
            if (const std::optional<SeenWord> word = wordAt(Location{span.table, 0, address}))
                words.push_back(*word);
        }
    }
    std::ranges::sort(words, {}, &SeenWord::location);
    return words;
}

} // namespace

std::vector<SeenWord> heardWords(const PlantImage& plant, const Interface& line, SlaveId slaveId,
                                 std::span<const TableSpan> spans) {
    // One host's words only: a value must not be pieced together from a host and its standby.
    const HeardDevice* latest = nullptr;
    for (const Endpoint& host : line.endpoint.withStandbys()) {
        const auto found = plant.devices().find({host.address(), slaveId});
        if (found != plant.devices().end() && (!latest || found->second.lastHeard > latest->lastHeard))
            latest = &found->second;
    }
    return collect(spans, [latest](const Location& at) -> std::optional<SeenWord> {
        const HeardCell* cell = latest ? latest->find(at) : nullptr;
        if (!cell || cell->width != 2 || cell->isDoubtful)
            return std::nullopt;
        return SeenWord{at, static_cast<std::uint16_t>(cell->value), cell->time};
    });
}

std::vector<SeenWord> simulatedWords(const DeviceState& device, std::span<const TableSpan> spans) {
    Register view{.format = {ValueType::Uint16, ByteOrder::Abcd}};
    return collect(spans, [&](const Location& at) -> std::optional<SeenWord> {
        view.location = at;
        const Result<Reading> reading = device.peek(view);
        if (!reading)
            return std::nullopt;
        return SeenWord{at, static_cast<std::uint16_t>(*numberOf(*reading->value)), reading->time};
    });
}

} // namespace coilbox
