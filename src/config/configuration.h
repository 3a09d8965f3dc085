#pragma once

#include "config/alarm_rule.h"
#include "config/command.h"
#include "config/display_box.h"
#include "config/endpoint.h"
#include "config/fault.h"
#include "config/register_ref.h"
#include "protocol/frame.h"
#include "registers/planner.h"

namespace coilbox {

using Milliseconds = std::chrono::milliseconds;

inline constexpr std::size_t mostDevices = 1000;
inline constexpr std::size_t mostInterfaces = 256;
inline constexpr std::size_t mostFaults = 1000;
inline constexpr std::size_t mostCommands = 10'000;

enum class Mode : std::uint8_t { Master, Slave, Monitor };

// Which way an interface faces. A master has interfaces to slaves, a slave to masters, and a monitor both.
enum class Side : std::uint8_t { ToSlave, ToMaster };

enum class Monitoring : std::uint8_t { Relay, Listen };

struct General {
    Mode mode = Mode::Master;
    std::uint8_t retries = 0;
    std::uint8_t writeRetries = 0;
    Milliseconds responseTimeout{1000};
    Milliseconds requestDelay{0};
    Milliseconds responseDelay{0};
    ProtocolRules rules;
    bool useWriteSingle = false;
    Monitoring monitoring = Monitoring::Relay;
    bool mirrors = false;
    Milliseconds mirrorStaleAfter{10'000};
    std::uint32_t seed = 1;

    bool listensOnly() const { return mode == Mode::Monitor && monitoring == Monitoring::Listen; }
    // Whether it can send requests.
    bool asks() const { return mode != Mode::Slave && !listensOnly(); }
    // Whether the user can give a value of this table another one.
    bool canSet(Table table) const {
        return mode == Mode::Slave ? table != Table::Computed : asks() && acceptsWrites(table);
    }
    bool uses(Side side) const {
        return side == Side::ToSlave ? mode != Mode::Slave : mode != Mode::Master && (!listensOnly() || mirrors);
    }

    bool operator==(const General&) const = default;
};

struct Interface {
    std::string name = "Interface 1";
    Endpoint endpoint;
    PacketType packet = PacketType::Tcp;
    bool alwaysResponds = true;
    Milliseconds endOfMessage{1000};
    std::chrono::seconds idleTimeout{0};
    EchoMode echo = EchoMode::Detect;
    Milliseconds guardTime{500};
    Milliseconds connectDelay{0};
    Milliseconds silenceBefore{0};
    Milliseconds silenceAfter{0};
    std::uint8_t maxInFlight = 1;
    bool disconnectAfterPass = false;
    bool disconnectAfterRequest = false;
    std::string secondTap; // where a listener hears the other direction
    bool findsLineSettings = false;
    std::set<SlaveId> passedIds; // those that a monitor passes on; empty for all

    // These also set what usually goes with the choice.
    void setType(LinkType type);
    void setPacket(PacketType type);

    // Whether it waits on a network port for the other side.
    bool listens(Side side) const {
        return !endpoint.hasSerialLine() && (side == Side::ToMaster) != endpoint.isOpenedBySlave;
    }

    // The silence after which a frame is taken to be over.
    Milliseconds longestPause() const { return endOfMessage + std::chrono::ceil<Milliseconds>(endpoint.frameGap()); }

    // "TCP plc:502, RTU packets"
    Phrase phrase() const;
    std::string description() const { return phrase().text(); }

    bool operator==(const Interface&) const = default;
};

Interface defaultInterface(Side side);

struct Polling {
    PlanLimits limits;
    bool continueAfterException = false;
    Milliseconds passDelay{500};
    Milliseconds interval{0};
    Milliseconds staleAfter{5000};
    bool readAfterWrite = true;

    // How long a value stays good. `otherInterval` is that of somebody else who reads it.
    Milliseconds lifetime(Milliseconds otherInterval = {}) const;

    bool operator==(const Polling&) const = default;
};

// Written to the device after each connect.
struct Password {
    Bytes bytes;
    std::uint16_t address = 0;
    bool single = true;

    bool operator==(const Password&) const = default;
};

// What one device has in place of the general settings.
struct OwnSettings {
    std::optional<Milliseconds> responseTimeout;
    std::optional<std::uint8_t> retries;
    std::optional<Milliseconds> requestDelay;
    std::optional<bool> strict;
    std::optional<bool> useWriteSingle;

    General over(General general) const;

    bool operator==(const OwnSettings&) const = default;
};

struct Device {
    std::string name = "Device 1";
    SlaveId slaveId = 1;
    std::string reachedThrough; // an interface to a slave; empty for the first
    std::string servedOn;       // an interface to masters; empty for all of them
    bool oneBased = false;      // people type and see addresses that count from 1
    bool offline = false;       // simulated, it is as if switched off
    Password password;
    Polling polling;
    DeviceModel model;
    OwnSettings own = {};

    bool isServedOn(const Interface& listener) const { return servedOn.empty() || servedOn == listener.name; }

    // "holding 100", counting from 1 if the device does.
    std::string placeText(Location at) const {
        at.address += firstAddress(at.table);
        return describe(at);
    }
    std::uint32_t firstAddress(Table table) const { return oneBased && table < Table::File ? 1 : 0; }

    bool operator==(const Device&) const = default;
};

// Which real device is meant. What was learned from one does not hold for another.
struct DeviceTarget {
    Mode mode = Mode::Master;
    SlaveId slaveId = 0;
    LinkType type = LinkType::Tcp;
    std::string address;
    std::string dialNumber;
    Bytes registration = {};

    bool operator==(const DeviceTarget&) const = default;
};

enum class LogLevel : std::uint8_t { None, Fatal, Error, Warn, Info, Trace };

struct Logging {
    LogLevel windowLevel = LogLevel::Trace;
    LogLevel fileLevel = LogLevel::None;
    std::string fileName;
    std::uint32_t maxFileMegabytes = 10;
    bool traceRaw = false;
    bool traceMessages = true;
    bool traceReads = false;
    bool traceWrites = false;
    std::string alarmFolder = "alarms";
    std::uint32_t alarmMegabytes = 200;

    bool operator==(const Logging&) const = default;
};

// Everything that a file holds, as plain values. There is always at least one device and one interface on each side.
struct Configuration {
    General general;
    std::vector<Interface> toSlaves{defaultInterface(Side::ToSlave)};
    std::vector<Interface> toMasters{defaultInterface(Side::ToMaster)};
    std::vector<Device> devices{Device{}};
    std::vector<Command> commands;
    Logging logging;
    std::vector<FaultRule> faults;
    std::vector<AlarmRule> alarms;
    DisplayBox display;

    std::vector<Interface>& interfaces(Side side) { return side == Side::ToSlave ? toSlaves : toMasters; }
    const std::vector<Interface>& interfaces(Side side) const { return side == Side::ToSlave ? toSlaves : toMasters; }

    const Interface& interfaceOf(const Device& device) const;
    DeviceTarget targetOf(const Device& device) const;
    // No name means the first.
    const Device& deviceNamed(const std::string& name) const;
    std::size_t placeOfDevice(const std::string& name) const { return &deviceNamed(name) - devices.data(); }
    const Device& deviceOf(const Command& command) const { return deviceNamed(command.device); }
    // The simulated device that has this slave ID, the named one by preference.
    const Device* simulatedAs(const std::string& deviceName, SlaveId slaveId) const;
    const Register* registerAt(const RegisterRef& ref) const;
    // The name of an interface to slaves with these settings, which is added if there is none.
    std::string interfaceLike(Interface link);

    // Replace an item, and follow a change of its name in everything that refers to it.
    void replaceInterface(Side side, std::size_t index, Interface replacement);
    void replaceDevice(std::size_t index, Device replacement);
    // Refused while something uses the item, which would otherwise fall back silently to another one.
    Result<> removeInterface(Side side, std::size_t index);
    Result<> removeDevice(std::size_t index);
    // A copy for each of the IDs but its own. Refused if another device there has one of them.
    Result<> duplicateDevice(std::size_t index, std::span<const SlaveId> slaveIds);

    // Names, references and limits. Devices' registers are checked by DeviceModel::check().
    Result<> checkStructure() const;
    Result<> check() const;
    // What only matters once it runs in its mode.
    Result<> checkRunnable() const;

    bool operator==(const Configuration&) const = default;
};

std::size_t registerCountOf(const Configuration& config);

RegisterRef refTo(const Device& device, const Register& reg);
// Whether a trace or a dashboard item can name it.
inline bool canBeReferredTo(const Register& reg) {
    return reg.location.table <= Table::Holding || reg.isComputed();
}

// "1-10, 15"
Result<std::vector<SlaveId>> parseSlaveIds(std::string_view text);

template <typename Items>
auto* findByName(Items& items, std::string_view name) {
    const auto found = std::ranges::find_if(items, [&](const auto& item) { return item.name == name; });
    return found == items.end() ? nullptr : &*found;
}

// "Device 3": the first such name that no item has.
template <typename Items>
std::string unusedName(const Items& items, const std::string& stem) {
    std::size_t number = items.size() + 1;
    while (findByName(items, stem + " " + std::to_string(number)))
        ++number;
    return stem + " " + std::to_string(number);
}

} // namespace coilbox
