#include "config/configuration.h"

#include "config/display.h"
#include "config/endpoint_url.h"
#include "config/formula.h"
#include "registers/values/text.h"

#include <map>
#include <utility>

namespace coilbox {
namespace {

struct ItemWords {
    const char* one;
    const char* many;
    const char* name;
};

template <typename Items>
Result<> checkNames(const Items& items, const ItemWords& what, std::size_t most) {
    if (items.size() > most)
        return fail(ProblemId::OverLimit, Phrase::term(what.many), most);
    std::set<std::string_view> names;
    for (const auto& item : items) {
        if (item.name.empty())
            return fail(ProblemId::BadValue, "", Phrase::term(what.name), say("some text"));
        if (!names.insert(item.name).second)
            return fail(ProblemId::DuplicateName, Phrase::term(what.one), item.name);
    }
    return {};
}

template <typename Items>
Result<> checkReference(const Items& items, const std::string& name, const char* what, const std::string& user) {
    if (!name.empty() && !findByName(items, name))
        return fail(Problem(ProblemId::UnknownName, Phrase::term(what), name).at(user));
    return {};
}

// A TCP packet says how long it is, so it can wait out a retransmission; the others may have to end at the silence.
// For ASCII, the standard allows a second between characters.
Milliseconds usualEndOfMessage(const Interface& at) {
    if (at.packet == PacketType::Ascii)
        return Milliseconds(1000);
    if (at.endpoint.type == LinkType::Serial)
        return Milliseconds(100);
    return at.packet == PacketType::Tcp ? Interface().endOfMessage : Milliseconds(250);
}

Result<> checkInterface(const Interface& checked, Side side) {
    const Endpoint& endpoint = checked.endpoint;
    if (endpoint.hasSerialLine() && endpoint.dataBits != 8 && checked.packet != PacketType::Ascii)
        return fail(ProblemId::BadValue, endpoint.dataBits, say("data bits"), say("8, unless the packets are ASCII"));
    if ((side == Side::ToSlave) != endpoint.isOpenedBySlave && endpoint.type != LinkType::Serial && endpoint.port == 0)
        return fail(ProblemId::BadValue, 0, "port", say("%1 to %2", 1, 65535));
    if (endpoint.isOpenedBySlave && !endpoint.acceptsConnections())
        return fail(ProblemId::BadValue, "slave", "opened-by",
                    say("master, unless the interface is a TCP or TLS socket"));
    const bool hangsUp = checked.disconnectAfterPass || checked.disconnectAfterRequest;
    if (checked.listens(side) && side == Side::ToSlave && (hangsUp || !endpoint.standbyHosts.empty()))
        return fail(ProblemId::BadValue, "slave", "opened-by",
                    say("master, for an interface with standby hosts or one that disconnects"));
    return {};
}

// A setting that seems to protect and does nothing is worse than none.
Result<> checkSecurity(const Interface& checked, Side side) {
    const TlsSettings& tls = checked.endpoint.tls;
    const auto lacks = [&](const Phrase& what) {
        return fail(Problem(ProblemId::TlsIncomplete, what).at(checked.name));
    };
    if (checked.endpoint.type != LinkType::Tls)
        return tls == TlsSettings()
                   ? Result<>()
                   : lacks(say("ca, cert, key, fingerprint and write-roles need the interface type tls"));
    if (tls.certificate.empty() && (checked.listens(side) || !tls.key.empty()))
        return lacks(say("the side that listens, and any that has a key, needs a certificate (cert)"));
    if (!tls.writeRoles.empty() && (side == Side::ToSlave || !tls.verifiesPeer()))
        return lacks(say("write-roles is for an interface to masters that verifies them by ca or fingerprint"));
    if (side == Side::ToSlave && checked.listens(side) && !tls.verifiesPeer())
        return lacks(say("a master verifies its slave, by ca or fingerprint"));
    return {};
}

} // namespace

void Interface::setType(LinkType type) {
    if (type == endpoint.type)
        return;
    const bool hadUsualPort = endpoint.port == endpoint.info().usualPort;
    endpoint.type = type;
    endpoint.port = hadUsualPort ? endpoint.info().usualPort : endpoint.port;
    endpoint.isOpenedBySlave = endpoint.isOpenedBySlave && endpoint.acceptsConnections();
    packet = endpoint.hasSerialLine() ? PacketType::Rtu : PacketType::Tcp;
    endOfMessage = usualEndOfMessage(*this);
    alwaysResponds = !endpoint.hasSerialLine();
}

void Interface::setPacket(PacketType type) {
    const bool hadUsualTimeout = endOfMessage == usualEndOfMessage(*this);
    if (std::exchange(packet, type) == type)
        return;
    alwaysResponds = type == PacketType::Tcp && !endpoint.hasSerialLine();
    if (hadUsualTimeout)
        endOfMessage = usualEndOfMessage(*this);
}

Phrase Interface::phrase() const {
    const std::array packets{say("RTU packets"), say("ASCII packets"), say("TCP packets")};
    std::vector<Phrase> parts{endpoint.description()};
    if (packet != (endpoint.hasSerialLine() ? PacketType::Rtu : PacketType::Tcp))
        parts.push_back(packets[static_cast<std::size_t>(packet)]);
    if (endpoint.isOpenedBySlave)
        parts.push_back(endpoint.registration.empty()
                            ? say("opened by the slave")
                            : say("opened by the slave as %1", printable(endpoint.registration)));
    return Phrase::joining(parts);
}

Milliseconds Polling::lifetime(Milliseconds otherInterval) const {
    if (staleAfter.count() == 0)
        return std::chrono::years(100);
    return staleAfter + std::max(interval.count() > 0 ? interval : passDelay, otherInterval);
}

General OwnSettings::over(General general) const {
    general.responseTimeout = responseTimeout.value_or(general.responseTimeout);
    general.retries = retries.value_or(general.retries);
    general.requestDelay = requestDelay.value_or(general.requestDelay);
    general.rules.strict = strict.value_or(general.rules.strict);
    general.useWriteSingle = useWriteSingle.value_or(general.useWriteSingle);
    return general;
}

Interface defaultInterface(Side side) {
    Interface result;
    if (side == Side::ToMaster)
        result.endpoint.port = 1502; // 502 needs rights that most users lack
    return result;
}

const Interface& Configuration::interfaceOf(const Device& device) const {
    const Interface* named = findByName(toSlaves, device.reachedThrough);
    return named ? *named : toSlaves.front();
}

DeviceTarget Configuration::targetOf(const Device& device) const {
    const Endpoint& at = interfaceOf(device).endpoint;
    return {general.mode, device.slaveId, at.type, at.address(), at.dialNumber, at.registration};
}

const Device& Configuration::deviceNamed(const std::string& name) const {
    const Device* named = findByName(devices, name);
    return named ? *named : devices.front();
}

const Device* Configuration::simulatedAs(const std::string& deviceName, SlaveId slaveId) const {
    if (const Device& named = deviceNamed(deviceName); named.slaveId == slaveId)
        return &named;
    const auto found = std::ranges::find(devices, slaveId, &Device::slaveId);
    return found == devices.end() ? nullptr : &*found;
}

const Register* Configuration::registerAt(const RegisterRef& ref) const {
    const Device* device = findByName(devices, ref.device);
    if (!device)
        return nullptr;
    if (const std::span<const Register> computed = device->model.computed(); ref.location.table == Table::Computed)
        return findByName(computed, ref.name);
    const auto there = std::ranges::equal_range(device->model.registers, ref.location, {}, &Register::location);
    const auto maskOf = [](const Register& reg) { return reg.format.mask; };
    // Of two views on the same bits, a guess could write the wider one over its neighbour.
    return std::ranges::count(there, ref.mask, maskOf) == 1 ? &*std::ranges::find(there, ref.mask, maskOf) : nullptr;
}

std::string Configuration::interfaceLike(Interface link) {
    const auto same = std::ranges::find(toSlaves, link.description(), &Interface::description);
    if (same != toSlaves.end())
        return same->name;
    link.name = unusedName(toSlaves, "Interface");
    return toSlaves.emplace_back(std::move(link)).name;
}

std::size_t registerCountOf(const Configuration& config) {
    std::size_t count = 0;
    for (const Device& device : config.devices)
        count += device.model.registers.size();
    return count;
}

RegisterRef refTo(const Device& device, const Register& reg) {
    return {device.name, reg.location, reg.format.mask, reg.isComputed() ? reg.name : std::string()};
}

void Configuration::replaceInterface(Side side, std::size_t index, Interface replacement) {
    Interface& old = interfaces(side)[index];
    for (Device& device : devices) {
        std::string& reference = side == Side::ToSlave ? device.reachedThrough : device.servedOn;
        if (reference == old.name)
            reference = replacement.name;
    }
    old = std::move(replacement);
}

void Configuration::replaceDevice(std::size_t index, Device replacement) {
    for (Command& command : commands) {
        if (command.device == devices[index].name)
            command.device = replacement.name;
    }
    for (AlarmRule& rule : alarms) {
        if (rule.device == devices[index].name)
            rule.device = replacement.name;
    }
    display->renameDevice(devices[index].name, replacement.name);
    devices[index] = std::move(replacement);
}

Result<> Configuration::removeInterface(Side side, std::size_t index) {
    std::vector<Interface>& list = interfaces(side);
    const std::string& name = list[index].name;
    for (const Device& device : devices) {
        if (list.size() == 1 || name == (side == Side::ToSlave ? interfaceOf(device).name : device.servedOn))
            return fail(ProblemId::InUse, name, device.name);
    }
    list.erase(list.begin() + static_cast<std::ptrdiff_t>(index));
    return {};
}

Result<> Configuration::removeDevice(std::size_t index) {
    if (devices.size() == 1)
        return fail(ProblemId::InUse, devices[index].name, say("the configuration"));
    for (const Command& command : commands) {
        if (&deviceOf(command) == &devices[index])
            return fail(ProblemId::InUse, devices[index].name, command.name);
    }
    for (const AlarmRule& rule : alarms) {
        if (placeOfDevice(rule.device) == index)
            return fail(ProblemId::InUse, devices[index].name, rule.name);
    }
    for (const QuickView& view : display->quickViews) {
        if (&deviceNamed(view.device) == &devices[index])
            return fail(ProblemId::InUse, devices[index].name, view.name);
    }
    // Or they would come to mean the next device that gets this name.
    const auto isOnIt = [&](const std::optional<RegisterRef>& ref) {
        return ref && ref->device == devices[index].name;
    };
    std::erase_if(display->traces, [&](const Trace& trace) { return isOnIt(trace.source); });
    for (DashboardItem& item : display->dashboard)
        std::ranges::replace_if(item.registers, isOnIt, std::nullopt);
    devices.erase(devices.begin() + static_cast<std::ptrdiff_t>(index));
    return {};
}

Result<> Configuration::duplicateDevice(std::size_t index, std::span<const SlaveId> slaveIds) {
    const Device original = devices[index];
    std::vector<AlarmRule> itsAlarms = alarms;
    std::erase_if(itsAlarms, [&](const AlarmRule& rule) { return placeOfDevice(rule.device) != index; });
    for (const SlaveId slaveId : slaveIds) {
        if (slaveId == original.slaveId)
            continue;
        Device copy = original;
        copy.name = original.name.substr(0, 190) + " #" + std::to_string(slaveId);
        copy.slaveId = slaveId;
        for (const Device& other : devices) {
            if (other.slaveId == slaveId && other.servedOn == copy.servedOn &&
                &interfaceOf(other) == &interfaceOf(copy))
                return fail(ProblemId::DuplicateSlaveId, other.name, copy.name, slaveId, interfaceOf(copy).name);
        }
        copy.model.merge(std::exchange(copy.model.registers, {})); // for new register ids
        for (AlarmRule rule : itsAlarms) {
            rule.name = rule.name.substr(0, 190) + " #" + std::to_string(slaveId);
            rule.device = copy.name;
            alarms.push_back(std::move(rule));
        }
        devices.push_back(std::move(copy));
    }
    return {};
}

Result<std::vector<SlaveId>> parseSlaveIds(std::string_view text) {
    std::vector<SlaveId> slaveIds;
    const auto bad =
        fail(ProblemId::BadValue, text, say("slave IDs"), say("numbers from 0 to 255 and ranges, such as 1-10,15"));
    for (const std::string_view part : split(text, ",")) {
        const std::size_t dash = part.find('-');
        const auto first = parseUnsigned(trimmed(part.substr(0, dash)));
        const auto last = dash == std::string_view::npos ? first : parseUnsigned(trimmed(part.substr(dash + 1)));
        if (!first || !last || *first > *last || *last > 255)
            return bad;
        for (std::uint64_t slaveId = *first; slaveId <= *last; ++slaveId) {
            if (std::ranges::count(slaveIds, slaveId) == 0)
                slaveIds.push_back(static_cast<SlaveId>(slaveId));
        }
    }
    return slaveIds.empty() ? Result<std::vector<SlaveId>>(bad) : slaveIds;
}

Result<> Configuration::checkStructure() const {
    COILBOX_TRY(
        checkNames(faults, {translatable("fault"), translatable("faults"), translatable("fault name")}, mostFaults));
    for (const FaultRule& rule : faults) {
        if (rule.firstAddress > rule.lastAddress.value_or(0xFFFF))
            return fail(
                Problem(ProblemId::BadValue, *rule.firstAddress, say("the first address"), say("at most the last"))
                    .at(rule.name));
    }
    COILBOX_TRY(checkNames(devices, {translatable("device"), translatable("devices"), translatable("device name")},
                           mostDevices));
    COILBOX_TRY(checkNames(commands, {translatable("command"), translatable("commands"), translatable("command name")},
                           mostCommands));
    for (const Side side : {Side::ToSlave, Side::ToMaster}) {
        COILBOX_TRY(checkNames(interfaces(side),
                               {translatable("interface"), translatable("interfaces"), translatable("interface name")},
                               mostInterfaces));
        for (const Interface& each : interfaces(side))
            COILBOX_TRY(checkInterface(each, side));
    }
    for (const Device& device : devices) {
        COILBOX_TRY(checkReference(toSlaves, device.reachedThrough, translatable("interface to a slave"), device.name));
        COILBOX_TRY(checkReference(toMasters, device.servedOn, translatable("interface to masters"), device.name));
    }
    for (const Command& command : commands)
        COILBOX_TRY(checkReference(devices, command.device, translatable("device"), command.name));
    COILBOX_TRY(checkNames(alarms, {translatable("alarm"), translatable("alarms"), translatable("alarm name")},
                           mostAlarmRules));
    for (const AlarmRule& rule : alarms) {
        COILBOX_TRY(checkReference(devices, rule.device, translatable("device"), rule.name));
        if (rule.usesFormula() && rule.formula.empty())
            return fail(Problem(ProblemId::BadValue, "", "formula", say("a register or a formula, such as {Level}"))
                            .at(rule.name));
    }
    COILBOX_TRY(checkNames(display->quickViews,
                           {translatable("quick view"), translatable("quick views"), translatable("quick view name")},
                           mostQuickViews));
    for (const QuickView& view : display->quickViews)
        COILBOX_TRY(checkReference(devices, view.device, translatable("device"), view.name));
    if (display->traces.size() > mostTraces)
        return fail(ProblemId::OverLimit, say("traces"), mostTraces);
    if (display->dashboard.size() > mostDashboardItems)
        return fail(ProblemId::OverLimit, say("dashboard items"), mostDashboardItems);
    return {};
}

Result<> Configuration::check() const {
    COILBOX_TRY(checkStructure());
    std::size_t formulas = 0;
    for (const Device& device : devices) {
        if (const Result<> checked = device.model.check(); !checked)
            return fail(devices.size() > 1 ? checked.error().at(device.name) : checked.error());
        formulas += std::ranges::count_if(device.model.registers, &Register::usesFormula);
    }
    return formulas > mostFormulas ? fail(ProblemId::OverLimit, say("formulas"), mostFormulas) : Result<>();
}

Result<> Configuration::checkRunnable() const {
    for (const Device& device : general.listensOnly() ? std::span(devices) : std::span<const Device>())
        COILBOX_TRY(tapsOf(interfaceOf(device)));
    for (const Interface& each : general.uses(Side::ToMaster) ? std::span(toMasters) : std::span<const Interface>())
        COILBOX_TRY(checkSecurity(each, Side::ToMaster));
    for (const Device& device : general.uses(Side::ToSlave) ? std::span(devices) : std::span<const Device>())
        COILBOX_TRY(checkSecurity(interfaceOf(device), Side::ToSlave));
    std::map<std::pair<std::string, Bytes>, const Interface*> called;
    for (const Device& device : general.asks() ? std::span(devices) : std::span<const Device>()) {
        const Interface& through = interfaceOf(device);
        const Endpoint& at = through.endpoint;
        if (at.isOpenedBySlave &&
            called.try_emplace({at.address(), at.registration}, &through).first->second != &through)
            return fail(Problem(ProblemId::BadValue, printable(at.registration), "registration",
                                say("one that no other interface on %1 has", at.address()))
                            .at(through.name));
    }
    if (general.mode != Mode::Slave)
        return {};
    for (const Interface& listener : toMasters) {
        std::map<SlaveId, const Device*> served;
        for (const Device& device : devices) {
            if (device.isServedOn(listener) && !served.emplace(device.slaveId, &device).second)
                return fail(ProblemId::DuplicateSlaveId, served[device.slaveId]->name, device.name, device.slaveId,
                            listener.name);
        }
    }
    return {};
}

} // namespace coilbox
