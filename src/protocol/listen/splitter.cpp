#include "protocol/listen/splitter.h"

#include "protocol/listen/shape.h"

#include <algorithm>

namespace coilbox {
namespace {

constexpr std::size_t longestPdu = 1024;

class AsciiSplitter final : public Splitter {
public:
    AsciiSplitter() : Splitter(PacketType::Ascii) {}

private:
    std::optional<Cut> findCut(ByteView pending, Quiet quiet) override {
        const bool started = pending[0] == ':';
        for (std::size_t i = 1; i < pending.size(); ++i) {
            if (pending[i] == ':' || i == wireSize(PacketType::Ascii, longestPdu))
                return Cut{i, started};
            if (started && pending[i] == '\n')
                return Cut{i + 1};
        }
        return quiet >= (started ? Quiet::Ended : Quiet::Lull) ? std::optional(Cut{pending.size(), started})
                                                               : std::nullopt;
    }
};

// Nothing but a likely header marks a TCP packet. Right after a packet that is enough; elsewhere the PDU must agree.
class MbapSplitter final : public Splitter {
public:
    MbapSplitter() : Splitter(PacketType::Tcp) {}

private:
    std::optional<Cut> findCut(ByteView pending, Quiet quiet) override {
        const bool ended = quiet == Quiet::Ended;
        // A packet that was given up must not be filled with the start of the next.
        if (const auto size = mbapSizeAt(pending);
            size && olderSize() > 0 && olderSize() < *size && pending.size() != *size &&
            standardFrameAt(PacketType::Tcp, pending.subspan(olderSize())) == pending.size() - olderSize())
            return Cut{olderSize()};
        for (std::size_t start = 0; start < pending.size(); ++start) {
            const ByteView rest = pending.subspan(start);
            const auto size = mbapSizeAt(rest);
            const bool incomplete = size ? rest.size() < *size : rest.size() <= mbapHeaderSize;
            if (incomplete && !ended && start < longestPdu)
                return std::nullopt;
            const bool trusted = start == 0 && size && (m_inStep || rest.size() == *size);
            const bool found = !incomplete && size && (trusted || standardFrameAt(PacketType::Tcp, rest));
            if (found || start == longestPdu) {
                m_inStep = found;
                return start == 0 ? Cut{*size} : Cut{start, false};
            }
        }
        m_inStep = false;
        return Cut{pending.size(), mbapSizeAt(pending).has_value()};
    }

    bool m_inStep = false;
};

} // namespace

std::unique_ptr<Splitter> Splitter::create(PacketType packet, Guesser guess) {
    if (packet == PacketType::Rtu)
        return makeRtuSplitter(std::move(guess));
    if (packet == PacketType::Ascii)
        return std::make_unique<AsciiSplitter>();
    return std::make_unique<MbapSplitter>();
}

void Splitter::feed(ByteView bytes, Instant now) {
    m_buffer.erase(m_buffer.begin(), m_buffer.begin() + static_cast<std::ptrdiff_t>(m_start));
    m_start = 0;
    m_lastFeedAt = m_buffer.size();
    append(m_buffer, bytes);
    m_deliveries.push_back({m_consumed + m_buffer.size(), now});
}

std::optional<Splitter::Stretch> Splitter::next(Quiet quiet) {
    const ByteView pending = ByteView(m_buffer).subspan(m_start);
    const std::optional<Cut> cut = pending.empty() ? std::nullopt : findCut(pending, quiet);
    if (!cut)
        return std::nullopt;
    m_start += cut->size;
    m_consumed += cut->size;
    while (m_deliveries.front().end < m_consumed)
        m_deliveries.pop_front();
    const ByteView wire = pending.first(cut->size);
    return Stretch{wire, cut->isMessage ? unwrap(m_packet, wire) : fail(ProblemId::NotAFrame, wire.size()),
                   m_deliveries.front().time};
}

std::optional<std::size_t> standardFrameAt(PacketType packet, ByteView bytes) {
    if (packet == PacketType::Rtu) {
        for (const Direction direction : {Direction::Request, Direction::Response}) {
            const auto size = bytes.empty() ? std::nullopt : rtuSize(bytes, direction);
            if (size && *size <= bytes.size() && isPlausible(bytes.subspan(1), direction) &&
                isIntactRtu(bytes.first(*size)))
                return size;
        }
        return std::nullopt;
    }
    std::optional<std::size_t> size = packet == PacketType::Tcp ? mbapSizeAt(bytes) : std::nullopt;
    if (packet == PacketType::Ascii && !bytes.empty() && bytes[0] == ':')
        size = std::ranges::find(bytes, '\n') - bytes.begin() + 1;
    if (!size || *size > bytes.size())
        return std::nullopt;
    const Result<Frame> frame = unwrap(packet, bytes.first(*size));
    const bool standard =
        frame && (isWholeMessage(frame->pdu, Direction::Request) || isWholeMessage(frame->pdu, Direction::Response));
    return standard ? size : std::nullopt;
}

std::optional<std::size_t> mbapSizeAt(ByteView bytes) {
    if (bytes.size() <= mbapHeaderSize || wordAt(bytes, 2) != 0 || (bytes[mbapHeaderSize] & ~exceptionBit) == 0)
        return std::nullopt;
    const std::size_t length = wordAt(bytes, 4);
    return length >= 2 && length <= longestPdu ? std::optional(wireSize(PacketType::Tcp, length - 1)) : std::nullopt;
}

} // namespace coilbox
