#include "engine/slave/simulated_device.h"

#include "engine/core/journal.h"
#include "registers/presentation.h"
#include "registers/values/codec.h"

#include <utility>

namespace coilbox {

struct SimulatedDevice::Earlier {
    DeviceMapPtr map;
    Memory memory;

    Result<Value> content(std::size_t index) const {
        Bytes spare;
        return decodeValue(map->at(index).format, map->model().layout, memory.wireOf(index, spare));
    }
};

SimulatedDevice::SimulatedDevice(DeviceMapPtr map, Journal& journal)
    : tally(journal), m_map(std::move(map)), m_journal(journal), m_memory(m_map->model()),
      m_times(m_map->visibleCount(), timeOfDay()), m_computed(m_map->visibleCount() - m_map->heldCount()),
      m_changed(journal, listener.changed) {
    m_changed.reset(m_times.size());
}

void SimulatedDevice::redefine(DeviceMapPtr next) {
    Memory memory(next->model());
    const Earlier old{std::exchange(m_map, std::move(next)), std::exchange(m_memory, std::move(memory))};
    m_times.assign(m_map->visibleCount(), timeOfDay());
    m_computed.assign(m_map->visibleCount() - m_map->heldCount(), {});
    m_changed.reset(m_times.size());
    inherit(old);
}

// Whole cells are kept, since masters may have written bits that no register shows.
void SimulatedDevice::inherit(const Earlier& old) {
    const bool sameBytes = m_map->laysOutLike(*old.map);
    if (sameBytes && m_map->model().isBlank() && old.map->model().isBlank())
        m_memory.copyFrom(old.memory);
    const auto copy = [&](std::size_t from, std::size_t to) {
        Bytes spare;
        m_memory.setWire(to, old.memory.wireOf(from, spare));
    };
    std::vector<std::size_t> edited;
    for (std::size_t i = 0; i < m_map->heldCount(); ++i) {
        const Register& reg = m_map->at(i);
        const auto before = old.map->indexOf(reg.id);
        const Register* was = before ? &old.map->at(*before) : nullptr;
        if (was && sameBytes && reg.scaleRegister && reg.scaleRegister == was->scaleRegister)
            copy(*old.map->factorOf(*before), *m_map->factorOf(i));
        if (!was || !sameValue(was->value, reg.value))
            edited.push_back(i);
        else if (sameBytes && was->format == reg.format)
            copy(*before, i);
        else if (const Result<Value> content = old.content(*before); content && was->format == reg.format)
            setValue(i, *content);
    }
    for (const std::size_t index : edited) {
        const Register& reg = m_map->at(index);
        if (reg.value)
            setValue(index, *reg.value);
        if (!old.map->indexOf(reg.id))
            inheritRetyped(old, index);
    }
}

// A register whose type is changed keeps its present value, if the new type can hold it.
void SimulatedDevice::inheritRetyped(const Earlier& old, std::size_t index) {
    const Register& reg = m_map->at(index);
    const std::vector<Register>& earlier = old.map->device().model.registers;
    const auto saved = [](const Register& each) { return each.value ? rawText(*each.value) : ""; };
    for (const Register& was : std::ranges::equal_range(earlier, reg.location, {}, &Register::location)) {
        if (m_map->indexOf(was.id) || was.format.mask != reg.format.mask || saved(was) != saved(reg))
            continue;
        const auto retyped = [&reg](const Value& content) { return parseRaw(reg.format, rawText(content)); };
        if (const Result<Value> content = old.content(&was - earlier.data()).and_then(retyped))
            setValue(index, *content);
    }
}

Execution SimulatedDevice::execute(ByteView pdu, const Reception& reception) {
    Execution done = executeRequest(m_map->model(), m_memory, diagnostics, pdu, reception);
    for (const Extent extent : done.written) {
        changed(extent);
        trace(extent, true);
    }
    for (const Extent extent : done.read)
        trace(extent, false);
    if (!done.written.empty())
        settle();
    count(done, reception);
    return done;
}

void SimulatedDevice::count(const Execution& done, const Reception& reception) {
    DeviceStatus& status = tally.edit();
    ++status.requests;
    status.responses += reception.responds && !done.pdu.empty() ? 1 : 0;
    status.errors += done.refusal ? 1 : 0;
    status.health = done.refusal ? DeviceHealth::Errors : DeviceHealth::Responding;
    status.problem = done.refusal;
}

void SimulatedDevice::settle() const {
    if (listener.settled)
        listener.settled(std::nullopt);
}

void SimulatedDevice::setComputed(std::size_t index, const Reading& reading) {
    m_computed[index - m_map->heldCount()] = reading;
    m_changed.add(index);
}

Result<Extent> SimulatedDevice::extentOfCell(const Location& at) const {
    return holdsBits(at.table) ? m_memory.locate(at, 1) : m_memory.locateCell(at);
}

std::optional<SimulatedDevice::Cell> SimulatedDevice::cellAt(const Location& at) const {
    const Result<Extent> extent = extentOfCell(at);
    if (!extent || (!holdsBits(at.table) && extent->size != 2))
        return std::nullopt;
    return Cell{holdsBits(at.table) ? std::uint16_t{m_memory.readBits(at, 1, *extent).front()}
                                    : wordAt(m_memory.bytes(*extent), 0),
                m_memory.checkWritable(at, *extent).has_value()};
}

void SimulatedDevice::setCell(const Location& at, std::uint16_t content) {
    const Extent extent = *extentOfCell(at);
    if (holdsBits(at.table))
        m_memory.writeBits(at, 1, extent, Bytes{content != 0});
    else
        encodeValue({ValueType::Uint16, ByteOrder::Abcd}, {}, std::uint64_t{content}, m_memory.bytes(extent));
    changed(extent);
}

void SimulatedDevice::changed(Extent extent) {
    const Timestamp time = timeOfDay();
    m_memory.forEachRegisterIn(extent, [&](std::size_t index) {
        for (const std::size_t shown :
             m_map->isHidden(index) ? m_map->scaledBy(index) : std::span<const std::size_t>(&index, 1)) {
            m_times[shown] = time;
            m_changed.add(shown);
        }
    });
}

void SimulatedDevice::trace(Extent extent, bool written) {
    if (!m_journal.tracesValues(written))
        return;
    m_memory.forEachRegisterIn(extent, [&](std::size_t index) {
        if (!m_map->isHidden(index))
            traceReading(m_journal, *m_map, index, reading(index), written);
    });
}

std::optional<std::int8_t> SimulatedDevice::exponentOf(std::size_t index) const {
    const auto factor = m_map->factorOf(index);
    return factor ? exponentIn(m_memory.bytes(m_memory.extentOf(*factor)), m_map->model().layout) : std::int8_t{0};
}

Reading SimulatedDevice::reading(std::size_t index) const {
    if (index >= m_map->heldCount())
        return m_computed[index - m_map->heldCount()];
    Reading result{.time = m_times[index]};
    Bytes spare;
    decodeReading(result, m_map->at(index), m_map->model().layout, m_memory.wireOf(index, spare), exponentOf(index));
    return result;
}

Sample SimulatedDevice::sample() const {
    Sample taken{timeOfDay(), m_map->definition()};
    for (std::size_t i = 0; i < m_times.size(); ++i)
        taken.readings.push_back(reading(i));
    return taken;
}

void SimulatedDevice::report(Changes& changes) {
    for (const std::size_t index : m_changed.take())
        changes.values.push_back({m_map->at(index).id, reading(index)});
    tally.report(changes);
}

void SimulatedDevice::setValue(std::size_t index, const Value& content) {
    m_memory.setValue(index, m_map->at(index).format, content);
    for (const Extent part : m_memory.partsOf(index))
        changed(part);
}

Result<Value> SimulatedDevice::contentOf(std::size_t index, const GivenValue& given) const {
    const std::optional<std::int8_t> exponent = exponentOf(index);
    if (!exponent && !std::holds_alternative<RegisterContent>(given))
        return fail(ProblemId::NoScaleFactor, *m_map->at(index).scaleRegister);
    return contentFor(m_map->at(index), given, exponent.value_or(0));
}

Result<> SimulatedDevice::write(std::span<const NewValue> values) {
    // A value may be scaled by one that comes with it, so the factors go first.
    std::vector<std::pair<std::size_t, const GivenValue*>> ordered;
    for (const NewValue& value : values) {
        const auto index = m_map->indexOf(value.id);
        if (!index)
            return fail(ProblemId::RegisterChanged);
        if (m_map->at(*index).isComputed())
            return fail(ProblemId::NotWritable, m_map->at(*index).label());
        ordered.emplace_back(*index, &value.value);
    }
    std::ranges::stable_partition(ordered, [this](const auto& each) { return !m_map->factorOf(each.first); });
    std::vector<std::pair<Extent, Bytes>> before;
    for (const auto& [index, given] : ordered) {
        const Result<Value> content = contentOf(index, *given);
        if (!content) {
            std::ranges::reverse(before);
            for (const auto& [extent, bytes] : before)
                std::ranges::copy(bytes, m_memory.bytes(extent).begin());
            settle();
            return fail(content.error());
        }
        const Extent extent = m_memory.extentOf(index);
        before.emplace_back(extent, toBytes(m_memory.bytes(extent)));
        setValue(index, *content);
    }
    settle();
    return {};
}

Result<Extent> SimulatedDevice::extentOf(const Register& view) const {
    if (view.isComputed())
        return fail(ProblemId::RegisterChanged);
    return holdsBits(view.location.table)
               ? m_memory.locate(view.location, 1)
               : m_memory.locateBytes(view.location, wireSize(view.format, m_map->model().layout));
}

Result<Reading> SimulatedDevice::peek(const Register& view) const {
    if (const auto index = m_map->indexOf(view.id))
        return reading(*index);
    const Result<Extent> extent = extentOf(view);
    COILBOX_TRY(extent);
    Reading result{.time = timeOfDay(), .quality = Quality::Good};
    if (holdsBits(view.location.table))
        result.value = std::uint64_t{m_memory.readBits(view.location, 1, *extent).front()};
    else
        decodeReading(result, view, m_map->model().layout, m_memory.bytes(*extent), 0);
    return result.value ? Result<Reading>(result) : fail(*result.problem);
}

Result<> SimulatedDevice::poke(const Register& view, const GivenValue& given) {
    if (m_map->indexOf(view.id))
        return write(std::array{NewValue{view.id, given}});
    const Result<Value> content = contentFor(view, given);
    const Result<Extent> extent = extentOf(view);
    COILBOX_TRY(content);
    COILBOX_TRY(extent);
    if (holdsBits(view.location.table))
        m_memory.writeBits(view.location, 1, *extent, Bytes{numberOf(*content) != 0});
    else
        encodeValue(view.format, m_map->model().layout, *content, m_memory.bytes(*extent));
    changed(*extent);
    settle();
    return {};
}

std::vector<SeenWord> SimulatedDevice::words(std::span<const TableSpan> spans) const {
    Register view{.format = {ValueType::Uint16, ByteOrder::Abcd}};
    std::vector<SeenWord> found;
    for (const TableSpan& span : spans) {
        for (view.location = {span.table, 0, span.first}; view.location.address <= span.last; ++view.location.address) {
            if (const Result<Reading> word = peek(view))
                found.push_back({view.location, static_cast<std::uint16_t>(*numberOf(*word->value)), word->time});
        }
    }
    return found;
}

} // namespace coilbox
