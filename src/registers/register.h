#pragma once

#include "protocol/function.h"
#include "registers/motion.h"
#include "registers/rare.h"
#include "registers/values/decimal.h"
#include "registers/values/value.h"

namespace coilbox {

struct Location {
    Table table = Table::Holding;
    std::uint16_t file = 0;    // 1 and up in Table::File
    std::uint32_t address = 0; // the message address; in Table::Special, the model address; 0 if computed

    auto operator<=>(const Location&) const = default;
};

// Coil, discrete, input or holding, in any letter case.
std::optional<Table> standardTableNamed(std::string_view name);

// "holding 100", "file 3 record 7"
std::string describe(const Location& location);

// Names one definition while the program runs, so that a value in transit cannot land on another register. A register
// that moves or changes its type gets a new one.
enum class RegisterId : std::uint32_t {};
RegisterId newRegisterId();

enum class Radix : std::uint8_t { Decimal, Hex, Octal, Binary };

enum class WriteFunction : std::uint8_t { Default, Single, Multiple, Mask };

// As a register's interval: it is read after connecting, and then only when its value is in doubt.
inline constexpr std::chrono::milliseconds readOnce = std::chrono::milliseconds::max();

// Of the shown value.
struct ValueLimits {
    std::optional<Decimal> minimum = {};
    std::optional<Decimal> maximum = {};

    bool operator==(const ValueLimits&) const = default;
};

// A named, typed view on a device's memory. Views may share an address.
struct Register {
    RegisterId id{};
    Location location;
    ValueFormat format;
    std::string name;
    std::string unit;
    std::string description;
    std::string group;

    // Shown = (value * 10 ^ the scale register + offset) / scale
    Radix radix = Radix::Decimal;
    double offset = 0;
    double scale = 1;
    std::optional<std::uint16_t> scaleRegister; // message address in the same table
    Rare<ValueLimits> limits;
    std::string valueNames;               // "0=Off; 1=On"
    std::string bitNames;                 // "0=Overheat; 3=Door open"
    std::optional<std::uint8_t> decimals; // for people to read; nothing else is rounded

    std::optional<Value> value;    // what a slave starts with, and what a master writes
    std::optional<Value> sentinel; // the device's way to say "no value"

    bool writable = true;  // masters may write the simulated register
    bool readOnly = false; // no real device is sent a write for it, and no master may write its simulation
    bool writeOnPoll = false;
    bool writeOnly = false;
    bool staged = false; // a write waits for the next write to a register that is not staged
    WriteFunction writeFunction = WriteFunction::Default;
    std::chrono::milliseconds interval{0}; // 0 for every pass
    Rare<Motion> motion;
    std::string formula; // of a computed value, or for the motion of that name

    bool isComputed() const { return location.table == Table::Computed; }
    bool usesFormula() const { return isComputed() || motion->kind == MotionKind::Formula; }

    // "holding 100 (Setpoint)"
    std::string label() const { return describe(location) + (name.empty() ? "" : " (" + name + ")"); }

    bool operator==(const Register& other) const;
};

// One word or one bit, without a name.
Register plainRegister(const Location& at);
// Keeps of the register what a computed value can have.
Register asComputed(const Register& reg);

} // namespace coilbox
