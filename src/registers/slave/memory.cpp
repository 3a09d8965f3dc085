#include "registers/slave/memory.h"

#include "protocol/rules.h"
#include "registers/values/codec.h"

#include <algorithm>
#include <utility>

namespace coilbox {

Memory::Memory(const DeviceModel& model)
    : m_mapping(model.mapping), m_layout(model.layout), m_bitsPerCell{model.bitsPerCell(Table::Coil).value_or(1),
                                                                      model.bitsPerCell(Table::Discrete).value_or(1)} {
    if (model.isBlank())
        addBlankCells(model);
    addRegisterCells(model);
    addCellsBetweenWords(model);
    finishCells();
    for (const Register& reg : model.registers) {
        const std::size_t index = m_registerExtents.size();
        if (reg.format.liesApart()) {
            std::vector<Extent>& words = m_wordsApart[index];
            for (const std::uint16_t address : reg.format.words.list())
                words.push_back({m_cells[lowerCell(model.keyOfWord(reg, address))].offset, 2});
            const auto [first, last] = std::ranges::minmax(words, {}, &Extent::offset);
            m_registerExtents.push_back({first.offset, last.end() - first.offset});
        } else {
            m_inOrder.push_back(static_cast<std::uint32_t>(index));
            m_registerExtents.push_back({m_cells[lowerCell(model.keyOf(reg))].offset, wireSize(reg.format, m_layout)});
            m_widest = std::max(m_widest, m_registerExtents.back().size);
        }
        if (reg.value)
            setValue(index, reg.format, *reg.value);
        else if (reg.format.type == ValueType::StatusFloat)
            setValue(index, reg.format, 0.0F);
    }
    std::ranges::stable_sort(m_inOrder, {}, [this](std::size_t index) { return m_registerExtents[index].offset; });
}

std::span<const Extent> Memory::partsOf(std::size_t registerIndex) const {
    const auto apart = m_wordsApart.find(registerIndex);
    return apart == m_wordsApart.end() ? std::span(&m_registerExtents[registerIndex], 1) : std::span(apart->second);
}

ByteView Memory::wireOf(std::size_t registerIndex, Bytes& spare) const {
    const std::span<const Extent> parts = partsOf(registerIndex);
    if (parts.size() == 1)
        return bytes(parts.front());
    spare.clear();
    for (const Extent part : parts)
        append(spare, bytes(part));
    return spare;
}

void Memory::setWire(std::size_t registerIndex, ByteView wire) {
    for (const Extent part : partsOf(registerIndex)) {
        std::ranges::copy(wire.first(part.size), bytes(part).begin());
        wire = wire.subspan(part.size);
    }
}

void Memory::setValue(std::size_t registerIndex, const ValueFormat& format, const Value& value) {
    if (!format.liesApart())
        return encodeValue(format, m_layout, value, bytes(extentOf(registerIndex)));
    Bytes wire(wireSize(format, m_layout));
    encodeValue(format, m_layout, value, wire);
    setWire(registerIndex, wire);
}

// Until finishCells(), a cell's offset holds its width and a key may appear several times.
void Memory::addBlankCells(const DeviceModel& model) {
    const auto width = static_cast<std::uint32_t>(model.layout.mode == RegisterMode::Byte ? 1 : 2);
    m_cells.reserve(4 * std::size_t{addressesInTable} + 1);
    for (const Table table : standardTables) {
        const TableRange range = m_mapping.range(table);
        const std::uint32_t step = addressesPerCell(table);
        for (std::uint32_t i = 0; i * step < range.size; ++i)
            m_cells.push_back({MemoryKey{range.base} + i, width, 0, true, true, holdsBits(table) && step == 1});
    }
}

void Memory::addRegisterCells(const DeviceModel& model) {
    for (const Register& reg : model.registers) {
        for (const std::uint16_t address : reg.format.words.list())
            m_cells.push_back({model.keyOfWord(reg, address), 2, 0, reg.writable && !reg.readOnly});
        if (reg.format.liesApart())
            continue;
        const std::uint32_t cells = model.cellsOf(reg.format);
        const auto width = static_cast<std::uint32_t>(wireSize(reg.format, m_layout) / cells);
        for (std::uint32_t i = 0; i < cells; ++i)
            m_cells.push_back({model.keyOf(reg) + i, width, 0, reg.writable && !reg.readOnly, i == 0,
                               reg.format.type == ValueType::Int1, reg.format.kind() == ValueKind::Float});
    }
}

// A master reads words that lie near each other in one request, so what is between them must exist too.
void Memory::addCellsBetweenWords(const DeviceModel& model) {
    for (const Register& reg : model.registers) {
        if (!reg.format.liesApart())
            continue;
        const auto [first, last] = std::ranges::minmax(reg.format.words.list());
        for (auto address = first;
             last - first < static_cast<int>(readCapacity(reg.location.table).countLimit) && address < last; ++address)
            m_cells.push_back({.key = model.keyOfWord(reg, address), .offset = 2});
    }
}

void Memory::finishCells() {
    if (!std::ranges::is_sorted(m_cells, {}, &Cell::key))
        std::ranges::sort(m_cells, {}, &Cell::key);
    std::size_t count = 0;
    for (const Cell& cell : m_cells) {
        if (count == 0 || m_cells[count - 1].key != cell.key) {
            m_cells[count++] = cell;
            continue;
        }
        Cell& shared = m_cells[count - 1];
        shared.offset = std::max(shared.offset, cell.offset);
        shared.writable |= cell.writable;
        shared.startsValue &= cell.startsValue;
        shared.isBit &= cell.isBit;
        shared.isFloat &= cell.isFloat;
    }
    m_cells.resize(count);
    m_cells.push_back({~MemoryKey{0}, 0});

    std::uint32_t offset = 0;
    for (Cell& cell : m_cells)
        offset += std::exchange(cell.offset, offset);
    m_bytes.resize(offset);
    for (std::size_t i = count; i-- > 0;) {
        const bool joined = m_cells[i + 1].key == m_cells[i].key + 1;
        m_cells[i].runEnd = joined ? m_cells[i + 1].runEnd : static_cast<std::uint32_t>(i + 1);
    }
    for (std::uint32_t cell = 0; cell < count; cell = m_cells[cell].runEnd)
        m_runs.push_back({m_cells[cell].key, cell});
}

std::uint32_t Memory::addressesPerCell(Table table) const {
    return holdsBits(table) ? m_bitsPerCell[table == Table::Coil ? 0 : 1] : 1;
}

MemoryKey Memory::keyOf(const Location& at) const {
    return (MemoryKey{at.file} << 32) + m_mapping.range(at.table).base + at.address / addressesPerCell(at.table);
}

std::size_t Memory::lowerCell(MemoryKey key) const {
    const auto later = std::ranges::upper_bound(m_runs, key, {}, &Run::key);
    if (later == m_runs.begin())
        return 0;
    const Run& run = *std::prev(later);
    return run.cell + std::min<MemoryKey>(key - run.key, m_cells[run.cell].runEnd - run.cell);
}

std::size_t Memory::cellAtOffset(std::size_t offset) const {
    return std::ranges::lower_bound(m_cells, offset, {}, &Cell::offset) - m_cells.begin();
}

Extent Memory::extentOfCells(std::size_t first, std::size_t end) const {
    return {m_cells[first].offset, m_cells[end].offset - m_cells[first].offset};
}

Phrase Memory::placeOf(const Location& start, std::size_t cellsFurther) const {
    const std::uint32_t step = addressesPerCell(start.table);
    Location at = start;
    if (cellsFurther > 0)
        at.address = static_cast<std::uint32_t>((start.address / step + cellsFurther) * step);
    const bool mapped = at.table != Table::File && at.address < m_mapping.range(at.table).size;
    return mapped ? say("%1 (model address %2)", describe(at), keyOf(at)) : describe(at);
}

Result<std::size_t> Memory::firstCell(const Location& start) const {
    if (const std::uint32_t size = m_mapping.range(start.table).size; start.address >= size)
        return fail(ProblemId::OutsideTable, describe(start), size);
    const std::size_t first = lowerCell(keyOf(start));
    if (m_cells[first].key != keyOf(start))
        return fail(ProblemId::NoSuchRegister, placeOf(start, 0));
    return first;
}

// `end` may lie past the run, to say that the request does.
Result<Extent> Memory::checkCells(const Location& start, std::size_t first, std::size_t end) const {
    const std::size_t defined = std::min<std::size_t>(end, m_cells[first].runEnd) - first;
    const std::uint32_t size = m_mapping.range(start.table).size;
    if (!holdsBits(start.table) && start.address + std::min(end - first, defined + 1) > size)
        return fail(ProblemId::OutsideTable, describe({start.table, start.file, size}), size);
    if (defined < end - first)
        return fail(ProblemId::NoSuchRegister, placeOf(start, defined));
    const bool needsWhole = !holdsBits(start.table) && end > first &&
                            (m_layout.wholeValuesOnly || m_layout.countUnit() == CountUnit::Values);
    if (needsWhole && !m_cells[first].startsValue)
        return fail(ProblemId::PartialValue, placeOf(start, 0));
    if (needsWhole && !m_cells[end].startsValue)
        return fail(ProblemId::PartialValue, placeOf(start, defined - 1));
    return extentOfCells(first, end);
}

Result<Extent> Memory::locate(const Location& start, std::size_t count) const {
    const CountUnit unit = m_layout.countUnit();
    if (!holdsBits(start.table) && unit != CountUnit::Values)
        return locateBytes(start, unit == CountUnit::Words ? 2 * count : count);
    const Result<std::size_t> first = firstCell(start);
    COILBOX_TRY(first);
    std::size_t end = *first;
    if (holdsBits(start.table)) {
        if (const std::uint32_t size = m_mapping.range(start.table).size; start.address + count > size)
            return fail(ProblemId::OutsideTable, describe({start.table, 0, size}), size);
        const std::uint32_t step = addressesPerCell(start.table);
        end += (start.address % step + count + step - 1) / step;
    } else {
        const std::size_t runEnd = m_cells[*first].runEnd;
        for (; count > 0 && end <= runEnd; --count) {
            do {
                ++end;
            } while (end < runEnd && !m_cells[end].startsValue);
        }
    }
    return checkCells(start, *first, end);
}

Result<Extent> Memory::locateBytes(const Location& start, std::size_t size) const {
    const Result<std::size_t> first = firstCell(start);
    COILBOX_TRY(first);
    const std::size_t runEnd = m_cells[*first].runEnd;
    const std::size_t endOffset = m_cells[*first].offset + size;
    if (endOffset > m_cells[runEnd].offset)
        return checkCells(start, *first, runEnd + 1);
    const std::size_t end = m_layout.cellSize() == 2 ? *first + (size + 1) / 2 : cellAtOffset(endOffset);
    if (m_cells[end].offset != endOffset)
        return fail(ProblemId::PartialValue, placeOf(start, end - *first - 1));
    return checkCells(start, *first, end);
}

Result<Extent> Memory::locateCell(const Location& at) const {
    const Result<std::size_t> cell = firstCell(at);
    COILBOX_TRY(cell);
    return extentOfCells(*cell, *cell + 1);
}

Extent Memory::cellsAmong(const Location& start, std::size_t addresses) const {
    const std::size_t end = std::min<std::size_t>(start.address + addresses, m_mapping.range(start.table).size);
    if (end <= start.address)
        return {};
    const Location last{start.table, start.file, static_cast<std::uint32_t>(end - 1)};
    return extentOfCells(lowerCell(keyOf(start)), lowerCell(keyOf(last) + 1));
}

void Memory::copyFrom(const Memory& other) {
    for (std::size_t cell = 0, theirs = 0; cell + 1 < m_cells.size(); ++cell) {
        while (other.m_cells[theirs].key < m_cells[cell].key)
            ++theirs;
        const Extent to = extentOfCells(cell, cell + 1);
        if (other.m_cells[theirs].key == m_cells[cell].key && other.extentOfCells(theirs, theirs + 1).size == to.size)
            std::ranges::copy(other.bytes(other.extentOfCells(theirs, theirs + 1)), bytes(to).begin());
    }
}

Result<> Memory::checkWritable(const Location& start, Extent extent) const {
    const std::size_t first = cellAtOffset(extent.offset);
    for (std::size_t cell = first; m_cells[cell].offset < extent.end(); ++cell) {
        if (!m_cells[cell].writable)
            return fail(ProblemId::NotWritable, placeOf(start, cell - first));
    }
    return {};
}

bool Memory::isMaskable(Extent extent) const {
    const Cell& cell = m_cells[cellAtOffset(extent.offset)];
    return !cell.isBit && !cell.isFloat;
}

Memory::BitPlace Memory::placeOfBit(Table table, std::size_t cell, std::size_t bit) const {
    const std::uint32_t step = addressesPerCell(table);
    const std::size_t lowByte = m_cells[cell + 1].offset - 1;
    if (step == 1)
        return {lowByte, 0};
    const std::size_t byte = step == 8 ? lowByte : m_cells[cell].offset + (bit / 8 ^ (m_mapping.swapBytes ? 1U : 0U));
    return {std::min(byte, lowByte), m_mapping.reverseBits ? 7 - bit % 8 : bit % 8};
}

Bytes Memory::readBits(const Location& start, std::size_t count, Extent extent) const {
    const std::uint32_t step = addressesPerCell(start.table);
    const std::size_t first = cellAtOffset(extent.offset);
    Bytes packed(bytesForBits(count));
    for (std::size_t i = 0, position = start.address % step; i < count; ++i, ++position) {
        const BitPlace place = placeOfBit(start.table, first + position / step, position % step);
        setBit(packed, i, bitAt(m_bytes, 8 * place.byte + place.bit));
    }
    return packed;
}

void Memory::writeBits(const Location& start, std::size_t count, Extent extent, ByteView packed) {
    const std::uint32_t step = addressesPerCell(start.table);
    const std::size_t first = cellAtOffset(extent.offset);
    if (step == 1)
        std::ranges::fill(bytes(extent), std::uint8_t{0});
    for (std::size_t i = 0, position = start.address % step; i < count; ++i, ++position) {
        const BitPlace place = placeOfBit(start.table, first + position / step, position % step);
        setBit(m_bytes, 8 * place.byte + place.bit, bitAt(packed, i));
    }
}

Extent Memory::observeBits(const Location& start, std::size_t count, ByteView packed) {
    const std::uint32_t step = addressesPerCell(start.table);
    const MemoryKey firstKey = keyOf(start);
    Extent seen;
    for (std::size_t cell = lowerCell(firstKey); m_cells[cell].key < firstKey + count + 1; ++cell) {
        const std::size_t address = (start.address / step + (m_cells[cell].key - firstKey)) * step;
        if (address < start.address || address + step > start.address + count)
            continue;
        Bytes bits(bytesForBits(step));
        for (std::size_t bit = 0; bit < step; ++bit)
            setBit(bits, bit, bitAt(packed, address - start.address + bit));
        writeBits({start.table, 0, static_cast<std::uint32_t>(address)}, step, extentOfCells(cell, cell + 1), bits);
        seen.offset = seen.size == 0 ? m_cells[cell].offset : seen.offset;
        seen.size = m_cells[cell + 1].offset - seen.offset;
    }
    return seen;
}

Extent Memory::observe(const Location& start, std::size_t count, ByteView data) {
    const std::uint32_t tableSize = m_mapping.range(start.table).size;
    if (start.address >= tableSize)
        return {};
    const std::size_t room = tableSize - start.address;
    if (holdsBits(start.table))
        return data.size() == bytesForBits(count) ? observeBits(start, std::min(count, room), data) : Extent{};
    if (m_layout.countFor(data.size(), count) != count)
        return {};
    // Where addresses differ in width, the data can be placed only if all of them are defined, or all are alike.
    std::size_t width = m_layout.cellSize();
    if (const Result<Extent> whole = width == 0 ? locate(start, count) : Extent{};
        whole && whole->size == data.size()) {
        std::ranges::copy(data, bytes(*whole).begin());
        return *whole;
    }
    if (width == 0 && (m_layout.countUnit() != CountUnit::Values || count == 0 || data.size() % count != 0))
        return {};
    width = width == 0 ? data.size() / count : width;

    const MemoryKey firstKey = keyOf(start);
    const std::size_t first = lowerCell(firstKey);
    const std::size_t end = lowerCell(firstKey + (width == 0 ? 0 : std::min(data.size() / width, room)));
    for (std::size_t cell = first; cell < end; ++cell) {
        if (extentOfCells(cell, cell + 1).size != width)
            return {};
    }
    for (std::size_t cell = first; cell < end; ++cell)
        std::ranges::copy(data.subspan((m_cells[cell].key - firstKey) * width, width), &m_bytes[m_cells[cell].offset]);
    return extentOfCells(first, end);
}

std::vector<std::size_t> Memory::specialCells(ModelAddress address, unsigned bits) const {
    const std::size_t first = lowerCell(address);
    std::vector<std::size_t> cells;
    if (m_cells[first].key == address)
        cells.push_back(first);
    for (std::size_t cell = first + 1; !cells.empty() && cells.size() < bits && cell < m_cells[first].runEnd; ++cell) {
        if (!m_cells[first].isBit || !m_cells[cell].isBit)
            break;
        cells.push_back(cell);
    }
    return cells;
}

std::optional<std::uint16_t> Memory::readSpecial(ModelAddress address, unsigned bits) const {
    const std::vector<std::size_t> cells = specialCells(address, bits);
    if (cells.empty())
        return std::nullopt;
    unsigned value = 0;
    for (std::size_t i = 0; i < cells.size(); ++i) {
        const ByteView cell = bytes(extentOfCells(cells[i], cells[i] + 1));
        const unsigned content = cell.size() == 1 ? cell[0] : wordAt(cell, cell.size() - 2);
        value |= m_cells[cells[i]].isBit ? (content != 0 ? 1U : 0U) << i : content;
    }
    return static_cast<std::uint16_t>(value);
}

Extent Memory::clearSpecial(ModelAddress address, unsigned bits) {
    const std::vector<std::size_t> cells = specialCells(address, bits);
    const Extent extent = cells.empty() ? Extent{} : extentOfCells(cells.front(), cells.back() + 1);
    std::ranges::fill(bytes(extent), std::uint8_t{0});
    return extent;
}

} // namespace coilbox
