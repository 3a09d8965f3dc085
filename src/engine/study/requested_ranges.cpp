#include "engine/study/requested_ranges.h"

#include "protocol/request.h"

namespace coilbox {
namespace {

void countResult(RequestedRange& range, const LogEntry& response) {
    const Bytes& pdu = response.frame.pdu;
    ++range.responses;
    range.exception = isException(pdu) && pdu.size() > 1 ? std::optional(ExceptionCode{pdu[1]}) : std::nullopt;
    if (isException(pdu))
        ++range.refusals;
    else
        range.lastServed = response.time;
}

// Of these, each for one address, those where the model has nothing.
void addMissing(DeviceModel& model, std::span<const Register> plain) {
    std::map<Location, const Register*> missing;
    for (const Register& reg : plain)
        missing[reg.location] = &reg;
    for (const Register& reg : model.registers) {
        const auto at = [&reg](std::uint32_t address) {
            return Location{reg.location.table, reg.location.file, address};
        };
        for (const std::uint16_t word : reg.format.words.list())
            missing.erase(at(word));
        const std::uint32_t size = reg.format.liesApart() ? 1 : model.addressesOf(reg.location.table, reg.format);
        missing.erase(missing.lower_bound(reg.location), missing.lower_bound(at(reg.location.address + size)));
    }
    std::vector<Register> added;
    added.reserve(missing.size());
    for (const auto& [location, reg] : missing)
        added.push_back(*reg);
    model.merge(std::move(added));
}

DeviceModel& modelFor(Configuration& config, SlaveId slaveId, const Device* answering) {
    if (answering)
        return config.devices[answering - config.devices.data()].model;
    return config.devices.emplace_back(Device{.name = unusedName(config.devices, "Device"), .slaveId = slaveId}).model;
}

const Device* deviceAnswering(const Configuration& config, SlaveId slaveId) {
    for (const SlaveId own : {slaveId, broadcastId}) {
        if (const auto found = std::ranges::find(config.devices, own, &Device::slaveId); found != config.devices.end())
            return &*found;
    }
    return slaveId == broadcastId || (slaveId == directUnitId && config.devices.size() == 1) ? config.devices.data()
                                                                                             : nullptr;
}

} // namespace

std::optional<double> RequestedRange::rateAt(Timestamp now) const {
    using namespace std::chrono_literals;
    if (recentInterval.count() <= 0 || now - lastAsked > 3 * recentInterval + 2s)
        return std::nullopt;
    return 1 / recentInterval.count();
}

std::size_t RequestedRanges::KeyHash::operator()(const RequestedRange::Key& key) const noexcept {
    return std::hash<std::uint64_t>()(std::uint64_t{key.slaveId} << 40 | std::uint64_t{key.function} << 32 |
                                      std::uint64_t{key.count} << 16 | key.address);
}

RequestedRanges::Tracked* RequestedRanges::countRequest(const RequestedRange::Key& key, Table table, Timestamp time) {
    auto found = m_ranges.find(key);
    if (found == m_ranges.end() && m_ranges.size() >= mostRequestedRanges)
        return nullptr;
    if (found == m_ranges.end())
        found = m_ranges.emplace(key, Tracked{{key, table}}).first;
    RequestedRange& range = found->second.range;
    constexpr std::uint64_t averaged = 8;
    if (range.requests > 0)
        range.recentInterval += (time - range.lastAsked - range.recentInterval) / std::min(range.requests, averaged);
    ++range.requests;
    range.lastAsked = time;
    return &found->second;
}

void RequestedRanges::count(const LogEntry& entry) {
    if (!entry.isMessage() || (entry.source->side != Side::ToMaster && !entry.source->overheard))
        return;
    const Bytes& pdu = entry.frame.pdu;
    const auto code = static_cast<std::uint8_t>(pdu[0] & ~exceptionBit);
    const FunctionInfo* function = findFunction(code);
    const bool isRequest = entry.kind == LogKind::Request;
    const std::optional<Range> asked = isRequest ? rangeOf(pdu) : entry.asked;
    if (!asked || !function || !function->table)
        return;
    const bool doesBoth = FunctionCode{code} == FunctionCode::ReadWriteRegisters;
    const bool isWrite = !doesBoth && function->writes;
    const RequestedRange::Key key{entry.frame.slaveId, code, asked->address, asked->count, isWrite};
    if (isRequest) {
        Tracked* tracked = countRequest(key, *function->table, entry.time);
        if (const auto written = tracked && doesBoth ? writtenRangeOf(pdu) : std::nullopt) {
            const RequestedRange::Key other{key.slaveId, code, written->address, written->count, true};
            tracked->alsoWritten =
                countRequest(other, *function->table, entry.time) ? std::optional(other) : std::nullopt;
        }
    } else if (const auto found = m_ranges.find(key); found != m_ranges.end()) {
        countResult(found->second.range, entry);
        if (found->second.alsoWritten)
            countResult(m_ranges.at(*found->second.alsoWritten).range, entry);
    }
}

std::vector<RequestedRange> RequestedRanges::all() const {
    std::vector<RequestedRange> ranges;
    ranges.reserve(m_ranges.size());
    for (const auto& [key, tracked] : m_ranges)
        ranges.push_back(tracked.range);
    std::ranges::sort(ranges, {}, &RequestedRange::key);
    return ranges;
}

bool reaches(const Configuration& config, const RequestedRange& range, const Device& device) {
    const Device* answering = deviceAnswering(config, range.key.slaveId);
    return (range.key.slaveId == broadcastId && range.key.isWrite) || (answering && answering->name == device.name);
}

void defineRange(Configuration& config, const RequestedRange& range) {
    std::vector<Register> plain;
    for (std::uint32_t i = 0; i < range.key.count && range.key.address + i < addressesInTable; ++i)
        plain.push_back(plainRegister({range.table, 0, range.key.address + i}));
    addMissing(modelFor(config, range.key.slaveId, deviceAnswering(config, range.key.slaveId)), plain);
}

void addLearned(Configuration& config, const Learned& learned) {
    // The device of a new configuration is only in the way if nobody has asked for it.
    if (config.devices == std::vector{Device()} && !learned.registers.empty() &&
        !learned.registers.contains(Device().slaveId))
        config.devices.front().slaveId = learned.registers.begin()->first;
    for (const auto& [slaveId, plain] : learned.registers) {
        const auto own = std::ranges::find(config.devices, slaveId, &Device::slaveId);
        addMissing(modelFor(config, slaveId, own == config.devices.end() ? nullptr : &*own), plain);
    }
    for (Device& device : config.devices) {
        for (Register& reg : device.model.registers) {
            if (const auto written = learned.contents.find(reg.id); written != learned.contents.end())
                reg.value = written->second;
        }
    }
}

} // namespace coilbox
