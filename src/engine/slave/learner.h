#pragma once

#include "engine/slave/simulated_device.h"
#include "engine/study/requested_ranges.h"

namespace coilbox {

inline constexpr std::size_t mostLearnedAddresses = 300'000;

// Answers for the slave IDs and addresses that no simulated device has, and remembers all that masters ask for.
class Learner {
public:
    // The device is null for a slave ID that none has.
    Execution answer(SimulatedDevice* device, SlaveId slaveId, ByteView pdu, const Reception& reception);
    // After an edit: what was written to addresses that are defined now goes into their devices.
    void handOver(const SimulatedDevices& devices);
    Learned learned(const SimulatedDevices& devices) const;

private:
    struct Word {
        std::optional<std::uint16_t> written;
        bool isDefined = false;
    };
    struct Slave {
        std::map<Location, Word> words;
        Diagnostics diagnostics;
    };
    // Each address of a request, and whether it is written.
    using Touched = std::map<Location, bool>;

    static Touched touchedBy(const DeviceModel& model, ByteView pdu, const ProtocolRules& rules);
    static Execution standIn(SimulatedDevice* device, Slave& slave, const Touched& touched, ByteView pdu,
                             const Reception& reception, std::map<Location, std::uint16_t>& written);

    std::map<SlaveId, Slave> m_slaves;
    std::uint64_t m_addresses = 0;
};

} // namespace coilbox
