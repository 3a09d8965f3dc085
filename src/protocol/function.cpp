#include "protocol/function.h"

#include <algorithm>

namespace coilbox {
namespace {

using enum FieldKind;

constexpr Field addressAndCount[] = {{"address", Word}, {"count", Word}};
constexpr Field countedData[] = {{"byte count", ByteCount}, {"data", Data}};
constexpr Field singleCoil[] = {{"address", Word}, {"value", HexWord}};
constexpr Field singleRegister[] = {{"address", Word}, {"value", Word}};
constexpr Field exceptionStatus[] = {{"status", HexByte}};
constexpr Field diagnostics[] = {{"sub-function", Word}, {"data", Word}};
constexpr Field eventCounter[] = {{"status", HexWord}, {"event count", Word}};
constexpr Field eventLog[] = {
    {"byte count", ByteCount}, {"status", HexWord}, {"event count", Word}, {"message count", Word}, {"events", Data}};
constexpr Field multipleWrite[] = {{"address", Word}, {"count", Word}, {"byte count", ByteCount}, {"data", Data}};
constexpr Field fileGroups[] = {{"byte count", ByteCount}, {"groups", FileGroups}};
constexpr Field maskWrite[] = {{"address", Word}, {"AND mask", HexWord}, {"OR mask", HexWord}};
constexpr Field readWrite[] = {{"read address", Word}, {"read count", Word},      {"write address", Word},
                               {"write count", Word},  {"byte count", ByteCount}, {"data", Data}};
constexpr Field queueAddress[] = {{"address", Word}};
constexpr Field queue[] = {{"byte count", WideByteCount}, {"queue count", Word}, {"data", Data}};
constexpr Field identify[] = {{"MEI type", Byte}, {"access code", Byte}, {"object", HexByte}};
constexpr Field identity[] = {{"MEI type", Byte},        {"access code", Byte},    {"conformity level", HexByte},
                              {"more follows", HexByte}, {"next object", HexByte}, {"object count", Byte},
                              {"objects", Objects}};
constexpr Field exception[] = {{"exception", Byte}};

using enum FunctionCode;

constexpr FunctionInfo functions[] = {
    {ReadCoils, "Read Coils", false, Table::Coil, addressAndCount, countedData},
    {ReadDiscreteInputs, "Read Discrete Inputs", false, Table::Discrete, addressAndCount, countedData},
    {ReadHoldingRegisters, "Read Holding Registers", false, Table::Holding, addressAndCount, countedData},
    {ReadInputRegisters, "Read Input Registers", false, Table::Input, addressAndCount, countedData},
    {WriteSingleCoil, "Write Single Coil", true, Table::Coil, singleCoil, singleCoil},
    {WriteSingleRegister, "Write Single Register", true, Table::Holding, singleRegister, singleRegister},
    {ReadExceptionStatus, "Read Exception Status", false, {}, {}, exceptionStatus},
    {Diagnostics, "Diagnostics", false, {}, diagnostics, diagnostics},
    {GetCommEventCounter, "Get Comm Event Counter", false, {}, {}, eventCounter},
    {GetCommEventLog, "Get Comm Event Log", false, {}, {}, eventLog},
    {WriteMultipleCoils, "Write Multiple Coils", true, Table::Coil, multipleWrite, addressAndCount},
    {WriteMultipleRegisters, "Write Multiple Registers", true, Table::Holding, multipleWrite, addressAndCount},
    {ReportSlaveId, "Report Slave ID", false, {}, {}, countedData},
    {ReadFileRecord, "Read File Record", false, Table::File, fileGroups, fileGroups},
    {WriteFileRecord, "Write File Record", true, Table::File, fileGroups, fileGroups},
    {MaskWriteRegister, "Mask Write Register", true, Table::Holding, maskWrite, maskWrite},
    {ReadWriteRegisters, "Read/Write Multiple Registers", true, Table::Holding, readWrite, countedData},
    {ReadFifoQueue, "Read FIFO Queue", false, Table::Holding, queueAddress, queue},
    {ReadDeviceIdentification, "Read Device Identification", false, {}, identify, identity},
};

constexpr SubFunctionInfo subFunctions[] = {
    {SubFunction::ReturnQueryData, "Return Query Data", false},
    {SubFunction::RestartCommunications, "Restart Communications", true},
    {SubFunction::ReturnDiagnosticRegister, "Return Diagnostic Register", false},
    {SubFunction::ChangeAsciiDelimiter, "Change ASCII Input Delimiter", true},
    {SubFunction::ForceListenOnly, "Force Listen Only Mode", true},
    {SubFunction::ClearCounters, "Clear Counters and Diagnostic Register", true},
    {SubFunction::BusMessageCount, "Return Bus Message Count", false},
    {SubFunction::BusErrorCount, "Return Bus Communication Error Count", false},
    {SubFunction::ExceptionCount, "Return Bus Exception Error Count", false},
    {SubFunction::SlaveMessageCount, "Return Slave Message Count", false},
    {SubFunction::NoResponseCount, "Return Slave No Response Count", false},
    {SubFunction::NakCount, "Return Slave NAK Count", false},
    {SubFunction::BusyCount, "Return Slave Busy Count", false},
    {SubFunction::OverrunCount, "Return Bus Character Overrun Count", false},
    {SubFunction::ClearOverrunCounter, "Clear Overrun Counter and Flag", true},
};

std::size_t sizeWithObjects(ByteView start, std::size_t offset) {
    for (std::size_t left = start[offset - 1]; left > 0; --left) {
        if (start.size() < offset + 2)
            return offset + 2;
        offset += 2U + start[offset + 1];
    }
    return offset;
}

std::optional<SubFunction> subFunctionOf(ByteView request) {
    if (request.size() < 3 || FunctionCode{request[0]} != Diagnostics)
        return std::nullopt;
    return SubFunction{wordAt(request, 1)};
}

} // namespace

std::size_t Field::size() const {
    if (kind == Byte || kind == HexByte || kind == ByteCount)
        return 1;
    return kind == Word || kind == HexWord || kind == WideByteCount ? 2 : 0;
}

std::span<const FunctionInfo> standardFunctions() {
    return functions;
}

std::span<const SubFunctionInfo> standardSubFunctions() {
    return subFunctions;
}

const FunctionInfo* findFunction(std::uint8_t code) {
    const auto* found = std::ranges::find(functions, FunctionCode{code}, &FunctionInfo::code);
    return found == std::end(functions) ? nullptr : found;
}

const FunctionInfo& infoOf(FunctionCode code) {
    return *findFunction(static_cast<std::uint8_t>(code));
}

const SubFunctionInfo* findSubFunction(SubFunction code) {
    const auto* found = std::ranges::find(subFunctions, code, &SubFunctionInfo::code);
    return found == std::end(subFunctions) ? nullptr : found;
}

Phrase functionName(std::uint8_t code) {
    const FunctionInfo* info = findFunction(code);
    return info ? Phrase::term(info->name) : say("Function %1", code);
}

Phrase numberedFunctionName(std::uint8_t code) {
    return findFunction(code) ? say("%1 %2", code, functionName(code)) : functionName(code);
}

Phrase exceptionName(ExceptionCode code) {
    switch (code) {
    case ExceptionCode::IllegalFunction:
        return say("illegal function");
    case ExceptionCode::IllegalDataAddress:
        return say("illegal data address");
    case ExceptionCode::IllegalDataValue:
        return say("illegal data value");
    case ExceptionCode::DeviceFailure:
        return say("slave device failure");
    case ExceptionCode::Acknowledge:
        return say("acknowledge");
    case ExceptionCode::DeviceBusy:
        return say("slave device busy");
    case ExceptionCode::NegativeAcknowledge:
        return say("negative acknowledge");
    case ExceptionCode::MemoryParityError:
        return say("memory parity error");
    case ExceptionCode::GatewayPathUnavailable:
        return say("gateway path unavailable");
    case ExceptionCode::GatewayTargetFailed:
        return say("gateway target failed to respond");
    }
    return say("not a standard code");
}

std::optional<std::span<const Field>> layoutOf(ByteView pdu, Direction direction) {
    if (isException(pdu))
        return direction == Direction::Response ? std::optional(std::span<const Field>(exception)) : std::nullopt;
    const FunctionInfo* info = pdu.empty() ? nullptr : findFunction(pdu[0]);
    if (!info || (info->code == ReadDeviceIdentification && pdu.size() > 1 && pdu[1] != identificationMeiType))
        return std::nullopt;
    return direction == Direction::Request ? info->request : info->response;
}

std::optional<std::size_t> pduSize(ByteView start, Direction direction) {
    if (start.empty())
        return 1;
    const auto layout = layoutOf(start, direction);
    if (!layout)
        return std::nullopt;
    std::size_t size = 1;
    for (const Field& field : *layout) {
        size += field.size();
        if (start.size() < size)
            continue;
        if (field.kind == ByteCount)
            return size + start[size - 1];
        if (field.kind == WideByteCount)
            return size + wordAt(start, size - 2);
        if (field.kind == Objects)
            return sizeWithObjects(start, size);
    }
    return size;
}

bool onlyReads(ByteView request) {
    if (request.empty() || !layoutOf(request, Direction::Request))
        return false;
    if (FunctionCode{request[0]} != Diagnostics)
        return !findFunction(request[0])->writes;
    const auto code = subFunctionOf(request);
    const SubFunctionInfo* info = code ? findSubFunction(*code) : nullptr;
    return info != nullptr && !info->changesDevice;
}

bool expectsResponse(ByteView request) {
    return subFunctionOf(request) != SubFunction::ForceListenOnly;
}

bool isEchoedWhole(ByteView request) {
    const FunctionCode function{request[0]};
    return function == WriteSingleCoil || function == WriteSingleRegister || function == WriteFileRecord ||
           function == MaskWriteRegister || subFunctionOf(request) == SubFunction::ReturnQueryData;
}

bool differsFromEcho(ByteView request) {
    const bool known = layoutOf(request, Direction::Request).has_value();
    return known && !isEchoedWhole(request) && FunctionCode{request[0]} != FunctionCode::Diagnostics;
}

std::size_t fixedSizeOf(std::span<const Field> layout) {
    std::size_t size = 1;
    for (const Field& field : layout)
        size += field.size();
    return size;
}

Bytes exceptionResponse(std::uint8_t function, ExceptionCode code) {
    return {static_cast<std::uint8_t>(function | exceptionBit), static_cast<std::uint8_t>(code)};
}

} // namespace coilbox
