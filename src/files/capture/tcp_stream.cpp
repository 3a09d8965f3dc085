#include "files/capture/tcp_stream.h"

namespace coilbox {
namespace {

constexpr std::size_t mostEarlySegments = 32;
// Further off than any window that a Modbus connection has.
constexpr std::int64_t longestJump = 1 << 24;

} // namespace

// Sequence numbers wrap, so the nearest offset with this number is meant.
std::int64_t TcpStream::offsetOf(std::uint32_t sequence) const {
    return m_next + static_cast<std::int32_t>(sequence - *m_first - static_cast<std::uint32_t>(m_next));
}

bool TcpStream::isSupersededBy(const Segment& segment) const {
    if (!m_first)
        return false;
    if (segment.opens)
        return segment.sequence + 1 != *m_first;
    return !segment.payload.empty() && std::abs(offsetOf(segment.sequence) - m_next) > longestJump;
}

void TcpStream::take(const Segment& segment, Time time) {
    const std::uint32_t sequence = segment.sequence + (segment.opens ? 1 : 0);
    const bool carries = segment.payload.size() + segment.missing > 0;
    if (!m_first && (segment.opens || carries))
        m_first = sequence;
    if (!carries)
        return;
    const std::int64_t offset = offsetOf(sequence);
    if (offset <= m_next)
        deliver(offset, segment.payload, segment.missing, time);
    else if (Early& early = m_early[offset]; early.payload.size() <= segment.payload.size())
        early = {toBytes(segment.payload), segment.missing, time};
    deliverEarly(m_early.size() > mostEarlySegments ? m_early.begin()->first : m_next);
}

void TcpStream::acknowledge(std::uint32_t sequence) {
    if (!m_early.empty())
        deliverEarly(offsetOf(sequence));
}

void TcpStream::finish() {
    deliverEarly(INT64_MAX);
}

void TcpStream::deliverEarly(std::int64_t upTo) {
    while (!m_early.empty() && m_early.begin()->first <= std::max(upTo, m_next)) {
        const auto early = m_early.extract(m_early.begin());
        deliver(early.key(), early.mapped().payload, early.mapped().missing, early.mapped().time);
    }
}

void TcpStream::deliver(std::int64_t offset, ByteView payload, std::size_t missing, Time time) {
    const std::int64_t end = offset + static_cast<std::int64_t>(payload.size() + missing);
    if (end <= m_next)
        return;
    if (offset > m_next)
        m_receiver.gap(offset - m_next);
    if (const auto known = static_cast<std::size_t>(std::max<std::int64_t>(m_next - offset, 0)); known < payload.size())
        m_receiver.bytes(payload.subspan(known), time);
    if (missing > 0)
        m_receiver.gap(missing);
    m_next = end;
}

} // namespace coilbox
