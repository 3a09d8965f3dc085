#include "protocol/listen/shape.h"

#include "protocol/rules.h"

#include <algorithm>

namespace coilbox {
namespace {

bool isRead(FunctionCode function) {
    return function >= FunctionCode::ReadCoils && function <= FunctionCode::ReadInputRegisters;
}

bool isMultipleWrite(FunctionCode function) {
    return function == FunctionCode::WriteMultipleCoils || function == FunctionCode::WriteMultipleRegisters;
}

// The count stands at `offset`, and the byte count right after it.
bool byteCountAgrees(ByteView start, std::size_t offset, bool bits) {
    if (start.size() < offset + 3)
        return true;
    const std::size_t count = wordAt(start, offset);
    const std::size_t bytes = start[offset + 2];
    return bits ? bytes == bytesForBits(count) : registerWidth(bytes, count).has_value();
}

} // namespace

bool isPlausible(ByteView start, Direction direction) {
    if (!layoutOf(start, direction))
        return start.empty();
    if (isException(start))
        return start.size() < 2 || (start[1] >= 1 && ExceptionCode{start[1]} <= ExceptionCode::GatewayTargetFailed);
    const FunctionInfo& function = *findFunction(start[0]);
    const bool request = direction == Direction::Request;
    if (isRead(function.code) && !request)
        return start.size() < 2 || (start[1] > 0 && (holdsBits(*function.table) || start[1] % 2 == 0));
    if ((isRead(function.code) || isMultipleWrite(function.code)) && start.size() >= 5 &&
        (wordAt(start, 3) == 0 || wordAt(start, 3) > readCapacity(*function.table).countLimit))
        return false;
    if (request && isMultipleWrite(function.code))
        return byteCountAgrees(start, 3, holdsBits(*function.table));
    if (request && function.code == FunctionCode::ReadWriteRegisters)
        return byteCountAgrees(start, 7, false);
    if (function.table == Table::File) {
        const std::size_t type = request || function.writes ? 2 : 3;
        return start.size() <= type || start[type] == fileReferenceType;
    }
    return true;
}

bool isWholeMessage(ByteView pdu, Direction direction) {
    return pduSize(pdu, direction) == pdu.size() && isPlausible(pdu, direction);
}

std::optional<Direction> directionOf(ByteView pdu) {
    if (isException(pdu))
        return Direction::Response;
    bool request = pduSize(pdu, Direction::Request) == pdu.size();
    bool response = pduSize(pdu, Direction::Response) == pdu.size();
    if (request && response) {
        request = isPlausible(pdu, Direction::Request);
        response = isPlausible(pdu, Direction::Response);
    }
    if (request == response)
        return std::nullopt;
    return request ? Direction::Request : Direction::Response;
}

Fit fitOf(ByteView request, ByteView responseStart) {
    if (responseStart.empty())
        return Fit::Exact;
    if ((responseStart[0] & ~exceptionBit) != request[0])
        return Fit::None;
    if (isException(responseStart) || responseStart.size() < 2)
        return Fit::Exact;
    if (const auto size = standardDataSize(request))
        return responseStart[1] == *size ? Fit::Exact : Fit::Loose;
    const FunctionCode function{request[0]};
    const std::size_t repeated = isEchoedWhole(request)                  ? request.size()
                                 : isMultipleWrite(function)             ? 5
                                 : function == FunctionCode::Diagnostics ? 3
                                                                         : 1;
    const std::size_t compared = std::min({repeated, request.size(), responseStart.size()});
    return std::ranges::equal(request.first(compared), responseStart.first(compared)) ? Fit::Exact : Fit::Loose;
}

std::optional<Bytes> writeConfirmedBy(ByteView response) {
    using enum FunctionCode;
    const FunctionCode function{response[0]};
    if (!isWholeMessage(response, Direction::Response))
        return std::nullopt;
    if (function == WriteSingleCoil || function == WriteSingleRegister || function == WriteFileRecord ||
        function == MaskWriteRegister)
        return toBytes(response);
    if (!isMultipleWrite(function))
        return std::nullopt;
    const std::size_t count = wordAt(response, 3);
    const std::size_t size = function == WriteMultipleCoils ? bytesForBits(count) : 2 * count;
    Bytes request = toBytes(response);
    appendByte(request, size);
    request.resize(request.size() + size);
    return request;
}

std::optional<std::size_t> standardDataSize(ByteView request) {
    if (request.size() < 5)
        return std::nullopt;
    const FunctionCode function{request[0]};
    if (!isRead(function) && function != FunctionCode::ReadWriteRegisters)
        return std::nullopt;
    const std::size_t count = wordAt(request, 3);
    return function <= FunctionCode::ReadDiscreteInputs ? bytesForBits(count) : 2 * count;
}

std::optional<std::size_t> registerWidth(std::size_t dataSize, std::size_t count) {
    for (const std::size_t width : {2, 4, 8}) {
        if (count > 0 && dataSize == width * count)
            return width;
    }
    return std::nullopt;
}

} // namespace coilbox
