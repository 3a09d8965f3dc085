#pragma once

#include "protocol/frame.h"
#include "protocol/request.h"
#include "registers/register.h"

#include <algorithm>

namespace coilbox {

enum class CommandKind : std::uint8_t { Standard, Custom, Raw };

struct CommandGroup {
    std::uint16_t file = 1;
    std::uint16_t address = 0;
    std::uint16_t count = 1; // of a read
    std::string values;      // of a write

    bool operator==(const CommandGroup&) const = default;
};

// One message, defined without registers. Each function uses a few of the fields; commandSettings() knows which.
struct Command {
    std::string name;
    std::string description;
    std::string device; // lends its interface and its 32/64-bit settings; empty for the first
    CommandKind kind = CommandKind::Standard;
    FunctionCode function = FunctionCode::ReadHoldingRegisters;
    std::uint8_t customFunction = 65;
    SlaveId slaveId = 1;

    ValueFormat format;
    Radix radix = Radix::Decimal;
    std::string valueNames;
    std::uint16_t address = 0;
    std::uint32_t count = 1; // values, not registers
    std::uint16_t writeAddress = 0;
    std::string values;
    std::uint64_t andMask = 0xFFFF;
    std::uint64_t orMask = 0;
    std::vector<CommandGroup> groups{{}};
    SubFunction subFunction = SubFunction::ReturnQueryData;
    IdentificationAccess access = IdentificationAccess::Basic;
    std::uint8_t objectId = 0;
    Bytes data;

    bool is(std::initializer_list<int> functions) const {
        return kind == CommandKind::Standard && std::ranges::count(functions, static_cast<int>(function)) > 0;
    }

    bool operator==(const Command&) const = default;
};

// "3 Read Holding Registers", "Custom command" or "Raw data"
Phrase commandTypeName(const Command& command);

} // namespace coilbox
