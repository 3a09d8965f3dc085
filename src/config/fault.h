#pragma once

#include "protocol/frame.h"
#include "protocol/phrase.h"

namespace coilbox {

enum class FaultTrigger : std::uint8_t { Always, EveryNth, Chance };

enum class FaultEffect : std::uint8_t {
    Silence,
    Delay,
    Exception,
    BadChecksum,
    Cut,
    Split,
    WrongSlaveId,
    WrongTransactionId,
    DropConnection,
};

// A way to misbehave toward masters, and the requests that get it.
struct FaultRule {
    std::string name = "Fault 1";
    bool enabled = true;
    std::optional<SlaveId> slaveId;
    std::optional<std::uint8_t> function;
    std::optional<std::uint16_t> firstAddress;
    std::optional<std::uint16_t> lastAddress;
    FaultTrigger trigger = FaultTrigger::Always;
    std::uint32_t every = 2;
    std::uint8_t percent = 10;
    FaultEffect effect = FaultEffect::Silence;
    std::chrono::milliseconds delay{500};
    std::uint8_t exception = 4;

    bool picks(const Frame& request) const;
    // The others leave the request undone.
    bool letsRequestThrough() const {
        return effect != FaultEffect::Silence && effect != FaultEffect::Exception &&
               effect != FaultEffect::DropConnection;
    }
    // "delay of 500 ms"
    Phrase effectText() const;

    bool operator==(const FaultRule&) const = default;
};

} // namespace coilbox
