#include "protocol/framing/framer.h"

#include <algorithm>

namespace coilbox {

std::unique_ptr<Framer> Framer::create(const FramerOptions& options) {
    if (options.packet == PacketType::Rtu)
        return makeRtuFramer(options);
    return options.packet == PacketType::Ascii ? makeAsciiFramer(options) : makeMbapFramer(options);
}

void Framer::feed(ByteView bytes, Instant now) {
    if (bytes.empty())
        return;
    m_arrivals = arrivals();
    m_buffer.erase(m_buffer.begin(), m_buffer.begin() + static_cast<std::ptrdiff_t>(m_start));
    m_start = 0;
    if (!m_buffer.empty())
        m_arrivals.push_back(m_buffer.size());
    append(m_buffer, bytes);
    m_lastFeed = now;
    m_ended = false;
}

std::optional<Piece> Framer::next(Instant now) {
    const ByteView pending = ByteView(m_buffer).subspan(m_start);
    if (pending.empty())
        return std::nullopt;
    std::optional<Cut> cut = findCut(pending, m_ended || now >= *deadline());
    if (!cut && pending.size() > longest())
        cut = Cut{pending.size(), Problem(ProblemId::FrameTooLong, longest())};
    if (!cut)
        return std::nullopt;

    m_start += cut->size;
    const ByteView wire = pending.first(cut->size);
    Result<Frame> frame = cut->problem ? fail(*cut->problem) : unwrap(m_options.packet, wire, m_options.asciiDelimiter);
    if (frame && frame->pdu.size() > m_options.maxPduSize)
        frame = fail(ProblemId::PduTooLarge, frame->pdu.size(), m_options.maxPduSize);
    return Piece{toBytes(wire), std::move(frame), cut->direction.value_or(Direction::Request)};
}

std::optional<Instant> Framer::deadline() const {
    return pendingSize() == 0 ? std::nullopt : std::optional(m_lastFeed + m_options.endOfMessage);
}

std::vector<std::size_t> Framer::arrivals() const {
    std::vector<std::size_t> offsets;
    for (const std::size_t arrival : m_arrivals) {
        if (arrival > m_start)
            offsets.push_back(arrival - m_start);
    }
    return offsets;
}

} // namespace coilbox
