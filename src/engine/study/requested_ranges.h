#pragma once

#include "engine/api/log_entry.h"

#include <unordered_map>

namespace coilbox {

inline constexpr std::size_t mostRequestedRanges = 10'000;

// One thing that masters ask for, however often.
struct RequestedRange {
    struct Key {
        SlaveId slaveId = 0;
        std::uint8_t function = 0;
        std::uint16_t address = 0;
        std::uint16_t count = 0;
        bool isWrite = false;

        auto operator<=>(const Key&) const = default;
    };

    Key key;
    Table table = Table::Holding;
    std::uint64_t requests = 0;
    std::uint64_t responses = 0;
    std::uint64_t refusals = 0;
    std::optional<ExceptionCode> exception = {}; // of the latest response
    Timestamp lastAsked = {};
    std::optional<Timestamp> lastServed = {};
    std::chrono::duration<double> recentInterval{0};

    bool overlaps(Table other, std::uint32_t first, std::uint32_t size) const {
        return table == other && first < std::uint32_t{key.address} + key.count && key.address < first + size;
    }
    // Requests a second. Nothing once the master has stopped asking.
    std::optional<double> rateAt(Timestamp now) const;
};

// What other masters ask for: those that are served or relayed, and those that are overheard.
class RequestedRanges {
public:
    void count(const LogEntry& entry);
    std::vector<RequestedRange> all() const;

private:
    struct Tracked {
        RequestedRange range;
        std::optional<RequestedRange::Key> alsoWritten = {}; // by the same request
    };
    struct KeyHash {
        std::size_t operator()(const RequestedRange::Key& key) const noexcept;
    };
    Tracked* countRequest(const RequestedRange::Key& key, Table table, Timestamp time);

    std::unordered_map<RequestedRange::Key, Tracked, KeyHash> m_ranges;
};

// Whether the simulated device is the one that answers for the range's slave ID, or takes it as a broadcast.
bool reaches(const Configuration& config, const RequestedRange& range, const Device& device);
// Gives each of the addresses that has none a plain register, in a new device if no device has the slave ID.
void defineRange(Configuration& config, const RequestedRange& range);

// What masters have asked of a slave that learns.
struct Learned {
    std::map<SlaveId, std::vector<Register>> registers; // plain ones, with the values that were written
    std::map<RegisterId, Value> contents;               // of defined registers that were written
};

// Adds the registers that the configuration lacks.
void addLearned(Configuration& config, const Learned& learned);

} // namespace coilbox
