#include "engine/traffic/observer.h"

namespace coilbox {
namespace {

// A monitor judges nothing that passes, so it reads requests as tolerantly as it can.
Result<Request> understand(const DeviceState& device, ByteView pdu, const ProtocolRules& rules) {
    return parseRequest(pdu, {0xFFFF, false, false, rules.allowLongMessages}, {device.model().layout.countUnit()});
}

struct Observer {
    DeviceState& device;
    const Response& response;

    void saw(const Location& start, std::size_t count, std::size_t block) const {
        if (block < response.data.size())
            device.observe(start, count, response.data[block], false);
    }

    void operator()(const ReadRequest& request) const {
        saw({request.table, 0, request.range.address}, request.range.count, 0);
    }

    void operator()(const WriteRequest& request) const {
        const bool oneCell = request.single && request.table == Table::Holding;
        const std::size_t count =
            oneCell ? device.model().layout.countFor(request.data.size(), 1) : request.range.count;
        device.observe({request.table, 0, request.range.address}, count, request.data, true);
    }

    void operator()(const ReadWriteRequest& request) const {
        device.observe({Table::Holding, 0, request.write.address}, request.write.count, request.data, true);
        saw({Table::Holding, 0, request.read.address}, request.read.count, 0);
    }

    void operator()(const FileRequest& request) const {
        for (std::size_t i = 0; i < request.groups.size(); ++i) {
            const FileGroup& group = request.groups[i];
            const Location start{Table::File, group.file, group.range.address};
            if (request.writes)
                device.observe(start, group.range.count, group.data, true);
            else
                saw(start, group.range.count, i);
        }
    }

    void operator()(const MaskWriteRequest& request) const { device.observeMask(request); }

    void operator()(const QueueRequest& request) const {
        const std::size_t size = response.data.empty() ? 0 : response.data.front().size();
        if (device.model().layout.countUnit() == CountUnit::Words)
            saw({Table::Holding, 0, request.address + 1U}, size / 2, 0);
    }

    void operator()(const auto&) const {}
};

} // namespace

std::vector<std::size_t> expectedSizes(const DeviceState& device, ByteView request, const ProtocolRules& rules) {
    if (device.config().polling.limits.dummyRequest)
        return {};
    const Result<Request> understood = understand(device, request, rules);
    const auto* read = understood ? std::get_if<ReadRequest>(&*understood) : nullptr;
    const CountUnit unit = device.model().layout.countUnit();
    if (!read || (unit == CountUnit::Values && !holdsBits(read->table)))
        return {};
    const std::size_t count = read->range.count;
    return {holdsBits(read->table) ? bytesForBits(count) : unit == CountUnit::Words ? 2 * count : count};
}

void observeTransaction(DeviceState& device, ByteView request, const Response& response, const ProtocolRules& rules) {
    if (device.registerCount() == 0)
        return;
    if (const Result<Request> understood = understand(device, request, rules))
        std::visit(Observer{device, response}, *understood);
}

} // namespace coilbox
