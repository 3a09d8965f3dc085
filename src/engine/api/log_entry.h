#pragma once

#include "config/configuration.h"
#include "engine/api/timing.h"

#include <memory>

namespace coilbox {

// One connection, shared by all its entries.
struct LogSource {
    std::string name; // the peer's address; in a capture, the master's
    Side side;
    PacketType packet;
    bool relayed = false;  // in Monitor mode, where a trace says which side it is
    std::string line = {}; // where the slaves are
    bool overheard = false;
    std::chrono::nanoseconds characterTime{0}; // on a serial line
    std::string interfaceName = {};            // empty in a capture
    bool isProbe = false;                      // of a scan, whose silences and refusals say nothing about the plant
};

inline LogSource sourceOn(const Interface& at, Side side, const std::string& peer, bool relayed) {
    // A microsecond for a thousand characters is a nanosecond for one.
    const std::chrono::nanoseconds character(at.endpoint.lineTime(1000).count());
    const std::string line = side == Side::ToSlave ? peer : at.endpoint.address();
    return {peer, side, at.packet, relayed, line, false, character, at.name};
}

using LogSourcePtr = std::shared_ptr<const LogSource>;

enum class LogKind : std::uint8_t {
    Request,
    Response,
    Discarded,
    Unanswered, // a response that did not come, or that was not sent
    Raw,
    Value,
    Event,
};

// Traffic is kept as data; text is made only for what is shown or logged.
struct LogEntry {
    // What few entries need.
    struct Detail {
        std::optional<Problem> problem;
        Phrase text;
        Bytes wire; // where wrapping the frame would not give the bytes back
    };

    LogKind kind = LogKind::Event;
    LogLevel level = LogLevel::Trace;
    bool outgoing = false;
    bool isPaired = false;            // of a response: its request is known
    std::optional<Range> asked;       // of a response: its request's address and count
    std::uint32_t responseMicros = 0; // of a response
    std::uint64_t sequence = 0;       // counts up from 1
    std::uint64_t requestSequence = 0;
    Timestamp time;
    LogSourcePtr source;
    Frame frame; // for Discarded and Raw, the PDU holds the bytes
    std::shared_ptr<const Detail> detail;

    bool isMessage() const { return kind == LogKind::Request || kind == LogKind::Response; }
    Direction direction() const { return kind == LogKind::Response ? Direction::Response : Direction::Request; }
    const Problem* problem() const { return detail && detail->problem ? &*detail->problem : nullptr; }

    Bytes wire() const {
        if (detail && !detail->wire.empty())
            return detail->wire;
        return isMessage() ? wrap(source->packet, frame) : frame.pdu;
    }
};

} // namespace coilbox
