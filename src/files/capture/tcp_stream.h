#pragma once

#include "files/capture/packet.h"

#include <chrono>
#include <functional>
#include <map>

namespace coilbox {

// One direction of a captured TCP connection, put back in order with each byte once.
class TcpStream {
public:
    using Time = std::chrono::steady_clock::time_point;
    struct Receiver {
        std::function<void(ByteView, Time)> bytes;
        std::function<void(std::size_t missing)> gap;
    };

    explicit TcpStream(Receiver receiver) : m_receiver(std::move(receiver)) {}

    // Whether the segment begins another connection between the same ports.
    bool isSupersededBy(const Segment& segment) const;
    void take(const Segment& segment, Time time);
    // What the other side has acknowledged will not be sent again, so a hole before that is the capture's.
    void acknowledge(std::uint32_t sequence);
    void finish();

private:
    struct Early {
        Bytes payload;
        std::size_t missing;
        Time time;
    };

    std::int64_t offsetOf(std::uint32_t sequence) const;
    void deliver(std::int64_t offset, ByteView payload, std::size_t missing, Time time);
    void deliverEarly(std::int64_t upTo);

    Receiver m_receiver;
    std::optional<std::uint32_t> m_first; // the sequence number of offset 0
    std::int64_t m_next = 0;
    std::map<std::int64_t, Early> m_early;
};

} // namespace coilbox
