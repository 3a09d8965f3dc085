#pragma once

#include "engine/api/changes.h"
#include "engine/study/seen_transaction.h"
#include "registers/inspector.h"

namespace coilbox {

class DeviceValues;
class HeardDevice;
class PlantImage;
struct PlannedRead;
struct Policy;

// Takes every success and failure on every line, whoever asked, and alone decides what is current. It knows real
// devices by their registers, where those are defined, and always address by address.
class ValueCache {
public:
    struct Member {
        const Interface* through;
        DeviceValues* values;
    };

    // Who sent a request, and through what.
    struct Sender {
        const std::string& interfaceName;
        bool isWatched = false;               // a master that is relayed or overheard
        const DeviceValues* writer = nullptr; // the device whose write queue it was
        const PlannedRead* plan = nullptr;
    };

    ValueCache(PlantImage& words, const Policy& policy) : m_words(words), m_policy(policy) {}

    // Again after each change of the configuration.
    void setMembers(const std::vector<Member>& members);

    void take(const SeenTransaction& seen, const Sender& sender) {
        takeForRegisters(seen, sender);
        takeForWords(seen, sender);
    }
    // The two halves, for a line that is in a hurry to send its next request.
    void takeForRegisters(const SeenTransaction& seen, const Sender& sender);
    void takeForWords(const SeenTransaction& seen, const Sender& sender);
    // Nothing that was known through the interface is current any longer.
    void interrupt(const Interface& through);
    // For those who want the exact state at this moment; otherwise age shows a little later.
    void expire(DeviceValues& values);

    // Refuses a request that would write a read-only register. A write queue has checked its own device bit by bit.
    Result<> checkNotReadOnly(const std::string& host, std::optional<SlaveId> slaveId, ByteView request,
                              const Sender& sender) const;

    // Sorted, and all from one host.
    std::vector<SeenWord> words(const Device& device, const Interface& through, const WordsQuery& query,
                                std::span<const TableSpan> spans) const;
    bool mirrors(SlaveId slaveId) const { return onlyDeviceWith(slaveId).has_value(); }
    // The data for a mirror's response, if all of it is current.
    Result<Bytes> mirrored(SlaveId slaveId, const ReadRequest& request) const;

private:
    struct Known {
        std::string interfaceName;
        std::vector<std::string> hosts;
        DeviceValues* values;

        // Several interfaces may lead to one host.
        bool isBehind(const std::string& place, const Sender& sender) const;
    };

    std::string placeOf(const std::string& host, const std::string& interfaceName) const;
    bool mayReach(const Known& known, const std::string& host, std::optional<SlaveId> slaveId,
                  const Sender& sender) const;
    void noticeClockJump();
    void tick();
    Result<const HeardDevice*> onlyDeviceWith(SlaveId slaveId) const;

    PlantImage& m_words;
    const Policy& m_policy;
    std::vector<Known> m_known;
    std::map<std::string, std::string> m_qualifiers; // by interface, where the address alone does not tell its devices
    std::multimap<SlaveId, const Known*> m_bySlaveId;
    Timestamp::duration m_clockOffset{0};
    Instant m_lastTick;
    Reminder m_reminder{[this] { tick(); }};
};

} // namespace coilbox
