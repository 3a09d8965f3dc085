#pragma once

#include "protocol/bytes.h"
#include "protocol/phrase.h"

#include <array>
#include <optional>

namespace coilbox {

enum class Table : std::uint8_t {
    Coil,
    Discrete,
    Input,
    Holding,
    File,     // reached by functions 20 and 21
    Special,  // in no table: reached only as the exception status or diagnostic register
    Computed, // in no device: worked out from other values
};

inline constexpr std::array standardTables{Table::Coil, Table::Discrete, Table::Input, Table::Holding};

// As in files and on the command line, in the order of Table.
inline constexpr std::array<std::string_view, 7> tableNames{"coil", "discrete", "input",   "holding",
                                                            "file", "special",  "computed"};

constexpr std::string_view nameOf(Table table) {
    return tableNames[static_cast<std::size_t>(table)];
}

constexpr bool holdsBits(Table table) {
    return table == Table::Coil || table == Table::Discrete;
}

constexpr bool acceptsWrites(Table table) {
    return table == Table::Coil || table == Table::Holding || table == Table::File;
}

enum class FunctionCode : std::uint8_t {
    ReadCoils = 1,
    ReadDiscreteInputs = 2,
    ReadHoldingRegisters = 3,
    ReadInputRegisters = 4,
    WriteSingleCoil = 5,
    WriteSingleRegister = 6,
    ReadExceptionStatus = 7,
    Diagnostics = 8,
    GetCommEventCounter = 11,
    GetCommEventLog = 12,
    WriteMultipleCoils = 15,
    WriteMultipleRegisters = 16,
    ReportSlaveId = 17,
    ReadFileRecord = 20,
    WriteFileRecord = 21,
    MaskWriteRegister = 22,
    ReadWriteRegisters = 23,
    ReadFifoQueue = 24,
    ReadDeviceIdentification = 43,
};

inline constexpr std::uint8_t exceptionBit = 0x80;
inline constexpr std::uint8_t identificationMeiType = 14;
inline constexpr std::uint8_t fileReferenceType = 6;
inline constexpr std::size_t longestQueue = 31;

enum class SubFunction : std::uint16_t {
    ReturnQueryData = 0,
    RestartCommunications = 1,
    ReturnDiagnosticRegister = 2,
    ChangeAsciiDelimiter = 3,
    ForceListenOnly = 4,
    ClearCounters = 10,
    BusMessageCount = 11,
    BusErrorCount = 12,
    ExceptionCount = 13,
    SlaveMessageCount = 14,
    NoResponseCount = 15,
    NakCount = 16,
    BusyCount = 17,
    OverrunCount = 18,
    ClearOverrunCounter = 20,
};

enum class ExceptionCode : std::uint8_t {
    IllegalFunction = 1,
    IllegalDataAddress = 2,
    IllegalDataValue = 3,
    DeviceFailure = 4,
    Acknowledge = 5,
    DeviceBusy = 6,
    NegativeAcknowledge = 7,
    MemoryParityError = 8,
    GatewayPathUnavailable = 10,
    GatewayTargetFailed = 11,
};

enum class Direction : std::uint8_t { Request, Response };

enum class FieldKind : std::uint8_t {
    Byte,
    Word,
    HexByte,
    HexWord,
    ByteCount, // counts all the bytes after it
    WideByteCount,
    Data,       // all that is left
    FileGroups, // the sub-requests or sub-responses of functions 20 and 21
    Objects,    // identification objects, as many as the byte before says
};

struct Field {
    std::string_view name;
    FieldKind kind;

    // 0 for a field that takes the rest of the PDU.
    std::size_t size() const;
};

// The one description of a function, for framing, checking, tracing and the command form.
struct FunctionInfo {
    FunctionCode code;
    std::string_view name;
    bool writes;
    std::optional<Table> table;
    std::span<const Field> request;
    std::span<const Field> response;
};

struct SubFunctionInfo {
    SubFunction code;
    std::string_view name;
    bool changesDevice;
};

std::span<const FunctionInfo> standardFunctions();
std::span<const SubFunctionInfo> standardSubFunctions();
const FunctionInfo* findFunction(std::uint8_t code);
const FunctionInfo& infoOf(FunctionCode code);
const SubFunctionInfo* findSubFunction(SubFunction code);

Phrase functionName(std::uint8_t code);
// "3 Read Holding Registers"
Phrase numberedFunctionName(std::uint8_t code);
Phrase exceptionName(ExceptionCode code);

inline bool isException(ByteView pdu) {
    return !pdu.empty() && (pdu[0] & exceptionBit) != 0;
}

// Whether a response proves that its request was not carried out. Exceptions 5 and 11 leave that open.
inline bool isRefusal(ByteView response) {
    return isException(response) && response.size() > 1 && ExceptionCode{response[1]} != ExceptionCode::Acknowledge &&
           ExceptionCode{response[1]} != ExceptionCode::GatewayTargetFailed;
}

// The gateway's own word that the slave did not answer.
constexpr bool isGatewayException(ExceptionCode code) {
    return code == ExceptionCode::GatewayPathUnavailable || code == ExceptionCode::GatewayTargetFailed;
}

// The function code and the fields that do not take the rest.
std::size_t fixedSizeOf(std::span<const Field> layout);

// The fields that follow the function code; nothing for a PDU whose layout is unknown.
std::optional<std::span<const Field>> layoutOf(ByteView pdu, Direction direction);

// The size that the PDU's own fields give it. While the start is too short to tell, this is a lower bound that is
// larger than the start. Nothing if the layout is unknown.
std::optional<std::size_t> pduSize(ByteView start, Direction direction);

// True only for requests known to change nothing, so an unknown function counts as a write.
bool onlyReads(ByteView request);

// False for the one request that no slave answers: Force Listen Only Mode.
bool expectsResponse(ByteView request);

// Whether the normal response repeats the whole request.
bool isEchoedWhole(ByteView request);

// Whether a response can be told from the request's echo by its bytes.
bool differsFromEcho(ByteView request);

Bytes exceptionResponse(std::uint8_t function, ExceptionCode code);

} // namespace coilbox
