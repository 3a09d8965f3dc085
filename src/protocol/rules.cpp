#include "protocol/rules.h"

#include <algorithm>

namespace coilbox {

Capacity readCapacity(Table table) {
    if (table == Table::File)
        return {121, 4, 2};
    return holdsBits(table) ? Capacity{2000, 2, 0, true} : Capacity{125, 2};
}

Capacity writeCapacity(Table table) {
    if (table == Table::File)
        return {122, 9, 7};
    return holdsBits(table) ? Capacity{1968, 6, 0, true} : Capacity{123, 6};
}

Result<> checkCountLimit(std::size_t amount, const Capacity& capacity, const ProtocolRules& rules) {
    const std::size_t count = capacity.bits ? amount : (amount + 1) / 2;
    if (rules.checkCountLimits && count > capacity.countLimit)
        return fail(ProblemId::CountLimit, count, capacity.countLimit);
    return {};
}

Result<> checkFits(std::size_t amount, const Capacity& capacity, const ProtocolRules& rules) {
    const std::size_t bytes = capacity.bits ? bytesForBits(amount) : amount;
    if (bytes + capacity.countedOverhead > 255 && !rules.allowLongMessages)
        return fail(ProblemId::ByteCountOverflow, bytes + capacity.countedOverhead);
    if (bytes + capacity.overhead > rules.maxPduSize)
        return fail(ProblemId::ExceedsPdu, bytes + capacity.overhead, rules.maxPduSize);
    return {};
}

std::size_t largestAmount(const Capacity& capacity, const ProtocolRules& rules) {
    std::size_t bytes = rules.maxPduSize - std::min<std::size_t>(capacity.overhead, rules.maxPduSize);
    if (!rules.allowLongMessages)
        bytes = std::min(bytes, 255 - capacity.countedOverhead);
    const std::size_t count = rules.checkCountLimits ? capacity.countLimit : 0xFFFF;
    return capacity.bits ? std::min(bytes * 8, count) : std::min(bytes, count * 2);
}

} // namespace coilbox
