#include "config/fault.h"

#include "protocol/request.h"

#include <algorithm>

namespace coilbox {

bool FaultRule::picks(const Frame& request) const {
    if (!enabled || slaveId.value_or(request.slaveId) != request.slaveId ||
        function.value_or(request.pdu[0]) != request.pdu[0])
        return false;
    if (!firstAddress && !lastAddress)
        return true;
    const auto touches = [this](std::optional<Range> range) {
        return range && range->address <= lastAddress.value_or(0xFFFF) &&
               range->address + std::max<int>(range->count, 1) > firstAddress.value_or(0);
    };
    return touches(rangeOf(request.pdu)) || touches(writtenRangeOf(request.pdu));
}

Phrase FaultRule::effectText() const {
    constexpr std::array patterns{
        translatable("no response"),    translatable("delay of %1 ms"),       translatable("exception %1"),
        translatable("bad checksum"),   translatable("response cut short"),   translatable("response split by %1 ms"),
        translatable("wrong slave ID"), translatable("wrong transaction id"), translatable("connection dropped")};
    const Phrase amount = effect == FaultEffect::Exception ? Phrase::of(exception) : Phrase::of(delay.count());
    return {patterns[static_cast<std::size_t>(effect)], {amount}};
}

} // namespace coilbox
