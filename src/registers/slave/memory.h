#pragma once

#include "registers/device_model.h"

#include <algorithm>
#include <map>

namespace coilbox {

// A stretch of a Memory's bytes.
struct Extent {
    std::size_t offset = 0;
    std::size_t size = 0;

    std::size_t end() const { return offset + size; }
    bool overlaps(Extent other) const { return std::max(offset, other.offset) < std::min(end(), other.end()); }
    bool liesWithin(Extent outer) const { return offset >= outer.offset && end() <= outer.end(); }
};

// A device's contents as wire bytes, in address order, so that answering a read is a search and a copy. Each model
// address is a cell, of whatever width the device gives it.
class Memory {
public:
    // The model must have passed its check().
    explicit Memory(const DeviceModel& model);

    // Where each of the model's registers lies, by its index. For words that lie apart, with all that is between them.
    Extent extentOf(std::size_t registerIndex) const { return m_registerExtents[registerIndex]; }

    // Only its own bytes, in the order of the value's: one stretch, or one for each word.
    std::span<const Extent> partsOf(std::size_t registerIndex) const;
    // `spare` holds them if they have to be gathered.
    ByteView wireOf(std::size_t registerIndex, Bytes& spare) const;
    void setWire(std::size_t registerIndex, ByteView wire);
    void setValue(std::size_t registerIndex, const ValueFormat& format, const Value& value);

    // Calls it with the index of each register that has a byte in the stretch.
    template <typename Visit>
    void forEachRegisterIn(Extent extent, Visit visit) const {
        const auto offsetOf = [this](std::size_t index) { return m_registerExtents[index].offset; };
        auto next =
            std::ranges::lower_bound(m_inOrder, extent.offset - std::min(extent.offset, m_widest), {}, offsetOf);
        for (; extent.size > 0 && next != m_inOrder.end() && offsetOf(*next) < extent.end(); ++next) {
            if (m_registerExtents[*next].end() > extent.offset)
                visit(*next);
        }
        for (const auto& [index, words] : m_wordsApart) {
            if (std::ranges::any_of(words, [extent](Extent word) { return word.overlaps(extent); }))
                visit(index);
        }
    }

    ByteView bytes(Extent extent) const { return ByteView(m_bytes).subspan(extent.offset, extent.size); }
    std::span<std::uint8_t> bytes(Extent extent) { return std::span(m_bytes).subspan(extent.offset, extent.size); }

    // The cells of a request, with its count in the device's unit, or in bits for a bit table.
    Result<Extent> locate(const Location& start, std::size_t count) const;
    // The cells from an address that fill this many bytes.
    Result<Extent> locateBytes(const Location& start, std::size_t size) const;
    // The one cell at an address of a register table.
    Result<Extent> locateCell(const Location& at) const;

    // The cells that exist among this many addresses.
    Extent cellsAmong(const Location& start, std::size_t addresses) const;

    // Takes the contents of the cells that both have at the same address and of the same width.
    void copyFrom(const Memory& other);

    // These take what locate() gave for the same start.
    Result<> checkWritable(const Location& start, Extent extent) const;
    bool isMaskable(Extent extent) const;
    Bytes readBits(const Location& start, std::size_t count, Extent extent) const;
    void writeBits(const Location& start, std::size_t count, Extent extent, ByteView packed);

    // Stores what was seen passing between a master and the real device, skipping undefined addresses. Returns the
    // stretch that now holds the device's bytes.
    Extent observe(const Location& start, std::size_t count, ByteView data);

    // A register, or a row of single bits with the first one lowest.
    std::optional<std::uint16_t> readSpecial(ModelAddress address, unsigned bits) const;
    Extent clearSpecial(ModelAddress address, unsigned bits);

private:
    struct Cell {
        MemoryKey key;
        std::uint32_t offset;
        std::uint32_t runEnd = 0; // the index after the last cell of this unbroken row of addresses
        bool writable = false;
        bool startsValue = true;
        bool isBit = false;
        bool isFloat = false;
    };
    // The first cell of an unbroken row of addresses.
    struct Run {
        MemoryKey key;
        std::uint32_t cell;
    };
    struct BitPlace {
        std::size_t byte;
        std::size_t bit;
    };

    void addBlankCells(const DeviceModel& model);
    void addRegisterCells(const DeviceModel& model);
    void addCellsBetweenWords(const DeviceModel& model);
    void finishCells();

    MemoryKey keyOf(const Location& at) const;
    std::size_t lowerCell(MemoryKey key) const;
    std::size_t cellAtOffset(std::size_t offset) const;
    Extent extentOfCells(std::size_t first, std::size_t end) const;
    std::uint32_t addressesPerCell(Table table) const;
    Phrase placeOf(const Location& start, std::size_t cellsFurther) const;
    Result<std::size_t> firstCell(const Location& start) const;
    Result<Extent> checkCells(const Location& start, std::size_t first, std::size_t end) const;
    BitPlace placeOfBit(Table table, std::size_t cell, std::size_t bit) const;
    Extent observeBits(const Location& start, std::size_t count, ByteView packed);
    std::vector<std::size_t> specialCells(ModelAddress address, unsigned bits) const;

    AddressMapping m_mapping;
    ValueLayout m_layout;
    std::array<std::uint32_t, 2> m_bitsPerCell; // coils, discrete inputs
    std::vector<Cell> m_cells;                  // ends in a sentinel
    std::vector<Run> m_runs;
    Bytes m_bytes;
    std::vector<Extent> m_registerExtents;
    std::map<std::size_t, std::vector<Extent>> m_wordsApart;
    std::vector<std::uint32_t> m_inOrder; // the other registers, by where they start
    std::size_t m_widest = 0;
};

} // namespace coilbox
