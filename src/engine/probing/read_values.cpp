#include "engine/api/decoding.h"
#include "engine/probing/identify_steps.h"

namespace coilbox {
namespace {

class ValueReader {
public:
    ValueReader(Explorer& explorer, const Device& device)
        : m_explorer(explorer), m_device(device), m_registers(device.model.registers), m_readings(m_registers.size()) {}

    Task<std::vector<Reading>> readAll() {
        std::vector<Wanted> wanted;
        for (std::size_t i = 0; i < m_registers.size(); ++i) {
            if (!m_registers[i].writeOnly && !m_registers[i].format.liesApart())
                wanted.push_back({i, factorOf(i)});
        }
        co_await readSome(std::move(wanted));
        co_return std::move(m_readings);
    }

private:
    std::optional<std::size_t> factorOf(std::size_t index) const {
        const Register& reg = m_registers[index];
        const Location place{reg.location.table, 0, reg.scaleRegister.value_or(0)};
        const auto found = std::ranges::lower_bound(m_registers, place, {}, &Register::location);
        const bool isThere = reg.scaleRegister && found != m_registers.end() && found->location == place;
        return isThere ? std::optional<std::size_t>(found - m_registers.begin()) : std::nullopt;
    }

    Task<bool> readSome(std::vector<Wanted> wanted) {
        const std::vector<Block> blocks =
            packBlocks(m_device.model, wanted, false, m_explorer.general().rules, m_device.polling.limits, {});
        for (const Block& block : blocks) {
            m_explorer.reportProgress(1, say("Reading %1", describe(block.start)));
            co_await readBlock(block);
        }
        co_return true;
    }

    // The distant scale registers that a block needs, read as one stretch.
    std::optional<Range> farFactorsOf(const Block& block) const {
        std::set<std::uint16_t> far;
        for (const Block::Item& item : block.items) {
            if (const auto factor = m_registers[item.index].scaleRegister;
                factor && *factor - block.start.address >= block.count)
                far.insert(*factor);
        }
        return far.empty()
                   ? std::nullopt
                   : std::optional(Range{*far.begin(),
                                         static_cast<std::uint16_t>(std::min(*far.rbegin() - *far.begin() + 1, 125))});
    }

    Task<bool> readBlock(const Block& block) {
        const Table table = block.start.table;
        const std::optional<Range> far = farFactorsOf(block);
        Result<Bytes> before = Bytes();
        Result<Bytes> after = Bytes();
        if (far)
            before = co_await m_explorer.read(m_device.slaveId, table, *far);
        const Result<Bytes> data = co_await m_explorer.read(m_device.slaveId, table, block.range());
        if (far && data)
            after = co_await m_explorer.read(m_device.slaveId, table, *far);
        if (!data && data.error().is(ProblemKind::Exception) && block.items.size() > 1 && ++m_splits <= mostSplits)
            co_return co_await readInHalves(block);

        const auto wordOf = [](const Result<Bytes>& from, std::size_t word) {
            return from && 2 * word < from->size() ? toBytes(ByteView(*from).subspan(2 * word, 2)) : Bytes();
        };
        for (const Block::Item& item : block.items) {
            const Register& reg = m_registers[item.index];
            Reading& reading = m_readings[item.index] = {.time = timeOfDay(), .quality = Quality::Failed};
            const std::uint32_t factor = reg.scaleRegister.value_or(0);
            const bool isFar = reg.scaleRegister && factor - block.start.address >= block.count;
            const Bytes exponent = !reg.scaleRegister ? Bytes()
                                   : isFar            ? wordOf(before, factor - far->address)
                                                      : wordOf(data, factor - block.start.address);
            if (!data)
                reading.problem = std::make_shared<Problem>(data.error());
            else
                decodeReading(reading, reg, m_device.model.layout, bytesOfItem(m_device.model, item, *data),
                              exponent.empty() || (isFar && exponent != wordOf(after, factor - far->address))
                                  ? std::nullopt
                                  : exponentIn(exponent, m_device.model.layout));
        }
        co_return true;
    }

    // One register that the device lacks must not cost its neighbours.
    Task<bool> readInHalves(const Block& block) {
        std::set<std::size_t> indexes;
        for (const Block::Item& item : block.items)
            indexes.insert(item.index);
        std::array<std::vector<Wanted>, 2> halves;
        for (const std::size_t index : indexes)
            halves.at(2 * halves[0].size() < indexes.size() ? 0 : 1).push_back({index});
        co_await readSome(halves[0]);
        co_return co_await readSome(halves[1]);
    }

    static constexpr std::size_t mostSplits = 30;

    Explorer& m_explorer;
    const Device& m_device;
    const std::vector<Register>& m_registers;
    std::vector<Reading> m_readings;
    std::size_t m_splits = 0;
};

} // namespace

Task<std::vector<Reading>> readValues(Explorer& explorer, const Device& device) {
    ValueReader reader(explorer, device);
    co_return co_await reader.readAll();
}

} // namespace coilbox
