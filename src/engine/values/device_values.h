#pragma once

#include "engine/api/sample.h"
#include "engine/values/accesses.h"
#include "engine/values/formula_device.h"
#include "engine/values/pieced_value.h"
#include "engine/values/readings.h"
#include "engine/values/word_gathering.h"

#include <map>

namespace coilbox {

// The value cache's part for one real device: each register's reading with the scale factor that belongs to it. All
// current readings are from one host.
class DeviceValues final : public FormulaDevice {
public:
    // Who asked, as far as it matters to the values.
    enum class Origin : std::uint8_t {
        WriteQueue, // this device's own, which says itself what it has written
        Ours,       // any other part of the program
        Watched,    // a master that is relayed or overheard
    };

    DeviceValues(DeviceMapPtr map, Journal& journal);

    const DeviceMapPtr& map() const { return m_map; }
    // The registers of the same real device have been edited. Keeps what is still true.
    void redefine(DeviceMapPtr next);

    const Reading& reading(std::size_t index) const { return m_entries[index].reading; }
    Sample sample() const;
    void report(Changes& changes);

    const DeviceMapPtr& sharedMap() const override { return m_map; }
    Input inputAt(std::size_t index) const override;
    void setComputed(std::size_t index, const Reading& reading) override;
    // Polling begins a pass, or a reading between two.
    void beginPass() { m_passBoundary = clockNow(); }
    void endPass();
    // The user's reads that began then are over.
    void endReads(Instant since);

    // `plan` is the block that was asked for, if any, and may be another map's.
    void take(const SeenTransaction& seen, Origin origin, const PlannedRead* plan, const ProtocolRules& rules);
    // For one that came through another interface, whose reads say nothing about this one.
    void takeWritesOnly(const SeenTransaction& seen, Origin origin, const ProtocolRules& rules);
    // For a block that could not be read or written, or was not even tried.
    void fail(const DeviceMap& planned, const Block& block, const Problem& problem);
    // The device has confirmed the write, or it was broadcast.
    void storeWritten(std::size_t index, const Value& content, std::int8_t exponent);
    // The link is lost or closed.
    void interrupt();
    // The device does not answer, which the registers that were not asked for must show too.
    void outdateOwnIntervals();
    // Turns what is overdue stale. A changed time of day is worth a look too: the computer may have slept.
    void expire(bool clockHasJumped);
    // The shortest of any register.
    Milliseconds lifetime() const { return m_map->device().polling.lifetime(); }
    Instant nextExpiry() const { return m_nextExpiry; }

    // The registers that have a bit in common with this one, itself included.
    std::vector<std::size_t> sharingBitsWith(std::size_t index);
    // Those that are read anew after a write to this one: other views of its bytes, and what they scale.
    std::vector<std::size_t> dependingOn(std::size_t index);
    std::vector<std::size_t> writtenBy(ByteView request, const ProtocolRules& rules);

    // A watched master's round ends when it comes to a register again, or when it has lasted for this long.
    void endRoundOlderThan(Milliseconds age);
    void dropRound();
    bool isInRound() const { return m_roundStart.has_value(); }
    std::function<void()> onRound;
    // Some other part of the program may have written these registers.
    std::function<void(const std::vector<std::size_t>&)> onOverwritten;

private:
    using Warning = std::shared_ptr<const Problem>;

    enum class Reader : std::uint8_t { Plan, OtherOfOurs, WatchedMaster };

    struct Entry {
        Reading reading;
        Instant seenAt;
        bool isInRound = false;
    };
    struct Factor {
        Bytes wire;
        Instant sameSince;
    };
    // A value that came without its factor, and waits for that to be read once more.
    struct Unconfirmed {
        Bytes wire;
        Stamp stamp;
        Warning warning;
        Reader reader;
    };
    struct Part {
        std::size_t index;
        ByteView wire;
    };
    // What one response has of the registers.
    struct Found {
        std::vector<std::size_t> whole;
        std::vector<std::size_t> cut;
    };

    Memory& memory();
    std::set<std::size_t> sharingBytesWith(std::size_t index);

    void takePlanned(const Block& block, const Response& response, const Stamp& stamp);
    void takeWrite(const Access& write, const SeenTransaction& seen, Origin origin);
    void takeRead(const Access& read, const Response& response, const Stamp& stamp, Origin origin);
    void takeFailedRead(const Access& read, const Problem& problem, Origin origin);
    void takeFound(const Found& found, Extent seen, const Stamp& stamp, const Warning& warning, Reader reader);
    void takeParts(std::span<const Part> parts, const Stamp& stamp, const Warning& warning, Reader reader);
    void takePiece(std::size_t index, Extent seen, const Stamp& stamp, const Warning& warning);
    void takeWords(std::size_t index, Extent seen, const Stamp& stamp, const Warning& warning, Reader reader);
    void takeFactor(std::size_t factor, ByteView wire, const Stamp& stamp);
    void awaitFactor(std::size_t index, Unconfirmed value);
    void enterRound(std::span<const std::size_t> indices);

    void store(std::size_t index, ByteView wire, ByteView factor, const Stamp& stamp, const Warning& warning);
    void storeLate(std::size_t index, ByteView wire, ByteView factor, const Stamp& stamp, const Warning& warning);
    void stored(std::size_t index, Instant seenAt, bool written);
    // These two also drop what was gathered toward its next reading.
    void setFailed(std::size_t index, const Warning& problem);
    void outdate(std::size_t index);
    void markFailed(std::size_t index, const Warning& problem);
    Milliseconds lifetimeOf(std::size_t index) const;
    void forgetPieces(std::size_t index);
    void makeStale(std::size_t index);

    DeviceMapPtr m_map;
    Journal& m_journal;
    std::vector<Entry> m_entries; // of the visible registers
    ChangedRegisters m_changed;
    std::string m_host;
    std::map<std::size_t, Factor> m_factors;
    std::map<std::size_t, Unconfirmed> m_unconfirmed;
    std::map<std::size_t, PiecedValue> m_pieced;
    std::map<std::size_t, WordGathering> m_gatherings;
    std::optional<Memory> m_memory; // finds the registers at an address; made when first needed
    std::vector<Part> m_parts;      // kept for its capacity
    Instant m_nextExpiry = Instant::max();
    Instant m_lastReading;
    Instant m_passBoundary;
    std::optional<Instant> m_roundStart;
};

} // namespace coilbox
