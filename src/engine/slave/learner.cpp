#include "engine/slave/learner.h"

#include "engine/values/accesses.h"
#include "registers/values/codec.h"

namespace coilbox {
namespace {

SimulatedDevice* simulatedWithId(const SimulatedDevices& devices, SlaveId slaveId) {
    const auto found = std::ranges::find(devices, slaveId, [](const auto& each) { return each->config().slaveId; });
    return found == devices.end() ? nullptr : found->get();
}

// A device without registers has every address, but only until it gets its first one.
bool definesAddress(const SimulatedDevice* device, const Location& at) {
    return device && (at.table == Table::File || !device->config().model.isBlank()) && device->cellAt(at);
}

// Its value is the word as it travels, whatever order the device has for its own values.
Register registerHolding(const Location& at, std::optional<std::uint16_t> word, const ValueLayout& layout) {
    Register reg = plainRegister(at);
    Bytes wire;
    appendWord(wire, word.value_or(0));
    if (word)
        reg.value = holdsBits(at.table) ? Value(std::uint64_t{*word}) : *decodeValue(reg.format, layout, wire);
    return reg;
}

} // namespace

// Empty if the device could not have plain registers there.
Learner::Touched Learner::touchedBy(const DeviceModel& model, ByteView pdu, const ProtocolRules& rules) {
    Touched touched;
    if (model.layout.cellSize() != 2 || model.layout.countUnit() != CountUnit::Words)
        return {};
    for (const Access& access : accessesOf(pdu, model.layout, rules)) {
        // A queue begins with its count.
        Location at{access.start.table, access.start.file, access.start.address - (access.count == 0 ? 1 : 0)};
        const auto count = static_cast<std::uint32_t>(std::max<std::size_t>(access.count, 1));
        if (at.address >= addressesInTable ||
            !model.checkPlacement(plainRegister({at.table, at.file, at.address + count - 1})))
            return {};
        for (std::uint32_t i = 0; i < count; ++i, ++at.address)
            touched[at] |= access.kind == Access::Kind::Write;
    }
    return touched;
}

Execution Learner::answer(SimulatedDevice* device, SlaveId slaveId, ByteView pdu, const Reception& reception) {
    static const DeviceModel unknown;
    Slave& slave = m_slaves[device ? device->config().slaveId : slaveId];
    Touched touched = touchedBy(device ? device->config().model : unknown, pdu, reception.rules);
    const auto isNew = [&slave](const auto& entry) { return !slave.words.contains(entry.first); };
    const bool isFull = m_addresses + std::ranges::count_if(touched, isNew) > mostLearnedAddresses;
    if (isFull)
        touched.clear();
    const bool hasAll = device && std::ranges::all_of(touched, [device](const auto& entry) {
                            return device->cellAt(entry.first).has_value();
                        });
    std::map<Location, std::uint16_t> written;
    Execution done =
        hasAll ? device->execute(pdu, reception) : standIn(device, slave, touched, pdu, reception, written);
    if (done.refusal && isFull)
        done.refusal = Problem(ProblemId::OverLimit, say("learned addresses"), mostLearnedAddresses);
    if (done.refusal)
        return done;
    for (const auto& [at, isWritten] : touched) {
        const auto [entry, isFirst] = slave.words.try_emplace(at);
        m_addresses += isFirst ? 1 : 0;
        entry->second.isDefined = definesAddress(device, at);
        if (isWritten && !done.written.empty())
            entry->second.written = hasAll ? device->cellAt(at)->content : written.at(at);
    }
    return done;
}

// Carries the request out on a device that has just its addresses.
Execution Learner::standIn(SimulatedDevice* device, Slave& slave, const Touched& touched, ByteView pdu,
                           const Reception& reception, std::map<Location, std::uint16_t>& written) {
    DeviceModel model;
    for (const auto& [at, isWritten] : touched) {
        const auto cell = device ? device->cellAt(at) : std::nullopt;
        const auto word = slave.words.find(at);
        const auto content = cell ? cell->content : word != slave.words.end() ? word->second.written : std::nullopt;
        model.registers.push_back(registerHolding(at, content, model.layout));
        model.registers.back().writable = !cell || cell->isWritable;
    }
    // Without a register in a table, it would have four full ones.
    if (model.isBlank())
        model.registers.insert(model.registers.begin(), plainRegister({Table::Discrete, 0, addressesInTable - 1}));
    Memory memory(model);
    Execution done = executeRequest(model, memory, device ? device->diagnostics : slave.diagnostics, pdu, reception);
    for (std::size_t i = 0; i < model.registers.size() && !done.written.empty(); ++i) {
        const Register& reg = model.registers[i];
        if (const auto entry = touched.find(reg.location); entry == touched.end() || !entry->second)
            continue;
        const Value content = *decodeValue(reg.format, model.layout, memory.bytes(memory.extentOf(i)));
        written[reg.location] = static_cast<std::uint16_t>(std::get<std::uint64_t>(content));
        if (device && device->cellAt(reg.location))
            device->setCell(reg.location, written[reg.location]);
    }
    if (device) {
        device->settle();
        device->count(done, reception);
    }
    return done;
}

void Learner::handOver(const SimulatedDevices& devices) {
    for (auto& [slaveId, slave] : m_slaves) {
        SimulatedDevice* device = simulatedWithId(devices, slaveId);
        for (auto& [at, word] : slave.words) {
            const bool wasDefined = std::exchange(word.isDefined, definesAddress(device, at));
            if (!wasDefined && word.written && device && device->cellAt(at))
                device->setCell(at, *word.written);
        }
        if (device)
            device->settle();
    }
}

Learned Learner::learned(const SimulatedDevices& devices) const {
    Learned found;
    for (const auto& [slaveId, slave] : m_slaves) {
        const SimulatedDevice* device = simulatedWithId(devices, slaveId);
        const DeviceModel* model = device ? &device->config().model : nullptr;
        for (const auto& [at, word] : slave.words) {
            if (!word.isDefined)
                found.registers[slaveId].push_back(
                    registerHolding(at, word.written, model ? model->layout : ValueLayout()));
        }
        for (std::size_t i = 0; device && i < device->map().heldCount(); ++i) {
            const Register& reg = model->registers[i];
            Location end = reg.location;
            end.address += model->addressesOf(end.table, reg.format);
            const bool wasWritten = std::any_of(slave.words.lower_bound(reg.location), slave.words.lower_bound(end),
                                                [](const auto& entry) { return entry.second.written.has_value(); });
            // What a master wrote may be text that no file can hold.
            const std::optional<Value> content = wasWritten ? device->reading(i).value : std::nullopt;
            const auto* text = content ? std::get_if<std::string>(&*content) : nullptr;
            if (content && !reg.writeOnPoll && (!text || printable(asBytes(*text)) == *text))
                found.contents.emplace(reg.id, *content);
        }
    }
    return found;
}

} // namespace coilbox
