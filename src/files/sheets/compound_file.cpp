#include "files/sheets/compound_file.h"

#include <set>

namespace coilbox {
namespace {

constexpr std::size_t compoundHeaderSize = 512;
constexpr std::size_t directoryEntrySize = 128;
constexpr std::size_t shortSectorSize = 64;
constexpr std::size_t shortStreamsBelow = 4096;

std::uint32_t numberAt(ByteView bytes, std::size_t at) {
    return static_cast<std::uint32_t>(littleNumberAt(bytes, at, 4));
}

// Empty for one that is not there, as for the number that ends a chain.
ByteView sectorIn(ByteView sectors, std::size_t size, std::uint32_t number) {
    const std::uint64_t start = std::uint64_t{number} * size;
    return start < sectors.size() ? sectors.subspan(start, std::min<std::size_t>(size, sectors.size() - start))
                                  : ByteView();
}

// A chain that runs in a circle ends when it is as long as the file.
Bytes chainIn(ByteView sectors, std::size_t size, ByteView table, std::uint32_t number) {
    Bytes bytes;
    for (; number < table.size() / 4 && bytes.size() < sectors.size();
         number = numberAt(table, 4 * std::size_t{number})) {
        const ByteView sector = sectorIn(sectors, size, number);
        if (sector.empty())
            break;
        bytes.insert(bytes.end(), sector.begin(), sector.end());
    }
    return bytes;
}

} // namespace

std::uint64_t littleNumberAt(ByteView bytes, std::size_t at, std::size_t size) {
    std::uint64_t number = 0;
    for (std::size_t i = 0; i < size && at + i < bytes.size(); ++i)
        number |= std::uint64_t{bytes[at + i]} << (8 * i);
    return number;
}

Result<CompoundFile> CompoundFile::open(ByteView bytes) {
    const std::uint64_t power = littleNumberAt(bytes, 30, 2);
    if ((power != 9 && power != 12) || bytes.size() <= std::size_t{1} << power)
        return fail(ProblemId::SpreadsheetFile);
    CompoundFile file;
    file.m_sectorSize = std::size_t{1} << power;
    file.m_header = bytes.first(compoundHeaderSize);
    file.m_sectors = bytes.subspan(file.m_sectorSize);
    file.m_allocations = file.allocationTable();
    const Bytes directory = file.chainFrom(numberAt(file.m_header, 48));
    if (directory.empty())
        return fail(ProblemId::BadWorkbook, say("it is cut short or damaged"));
    file.listStreams(directory);
    return file;
}

// The header lists the table's first sectors, and a chain of its own the others.
Bytes CompoundFile::allocationTable() const {
    Bytes table;
    ByteView list = m_header.subspan(76);
    std::uint32_t nextList = numberAt(m_header, 68);
    for (std::size_t lists = 0; !list.empty() && lists <= m_sectors.size() / m_sectorSize; ++lists) {
        for (std::size_t at = 0; at + 4 <= list.size() && table.size() < m_sectors.size(); at += 4) {
            const ByteView sector = sectorIn(m_sectors, m_sectorSize, numberAt(list, at));
            table.insert(table.end(), sector.begin(), sector.end());
        }
        const ByteView next = sectorIn(m_sectors, m_sectorSize, nextList);
        list = next.size() == m_sectorSize ? next.first(m_sectorSize - 4) : ByteView();
        nextList = numberAt(next, m_sectorSize - 4);
    }
    return table;
}

void CompoundFile::listStreams(ByteView directory) {
    const auto streamOf = [](ByteView entry) { return Stream{numberAt(entry, 116), numberAt(entry, 120)}; };
    m_root = streamOf(directory);
    std::set<std::uint32_t> seen;
    for (std::vector<std::uint32_t> waiting{numberAt(directory, 76)}; !waiting.empty();) {
        const std::uint32_t index = waiting.back();
        waiting.pop_back();
        const ByteView entry = sectorIn(directory, directoryEntrySize, index);
        if (entry.size() < directoryEntrySize || !seen.insert(index).second)
            continue;
        std::string name;
        for (std::size_t at = 0; at < 64 && entry[at] != 0; at += 2)
            name += static_cast<char>(entry[at]);
        m_streams[name == "WORKBOOK" ? "Workbook" : name] = streamOf(entry);
        waiting.insert(waiting.end(), {numberAt(entry, 68), numberAt(entry, 72)});
    }
}

Bytes CompoundFile::chainFrom(std::uint32_t sector) const {
    return chainIn(m_sectors, m_sectorSize, m_allocations, sector);
}

Result<Bytes> CompoundFile::read(const std::string& stream) const {
    const Stream& found = m_streams.at(stream);
    Bytes bytes = found.size < shortStreamsBelow ? chainIn(chainFrom(m_root.firstSector), shortSectorSize,
                                                           chainFrom(numberAt(m_header, 60)), found.firstSector)
                                                 : chainFrom(found.firstSector);
    if (bytes.size() < found.size)
        return fail(ProblemId::BadWorkbook, say("it is cut short or damaged"));
    bytes.resize(found.size);
    return bytes;
}

} // namespace coilbox
