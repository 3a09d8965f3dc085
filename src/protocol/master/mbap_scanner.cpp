#include "protocol/master/scanner.h"

#include <algorithm>

namespace coilbox {
namespace {

// Devices get the header's length wrong in both directions, so it is held against the size that the PDU gives itself,
// and against where the next response begins.
class MbapScanner {
public:
    explicit MbapScanner(const ScanContext& context) : m_context(context) {}

    std::optional<Finding> scan(ByteView pending) const {
        const EchoMatch echo = matchEcho(pending, m_context);
        if (echo == EchoMatch::Whole)
            return Finding{m_context.waiting.front().wire.size(), fail(ProblemId::AdapterEcho)};
        if (echo == EchoMatch::Partly)
            return std::nullopt;
        const SentRequest* request = requestFor(pending);
        const bool othersMayCome = !request || m_context.waiting.size() + m_context.abandoned.size() > 1;
        const std::size_t next = othersMayCome || !isHeader(pending) ? nextResponse(pending, request) : pending.size();
        const bool ended = m_context.ended || next < pending.size();
        const ByteView bytes = pending.first(next);
        if (!isHeader(bytes) || (!request && next < pending.size() && wordAt(bytes, 4) < 2)) {
            if (next < pending.size())
                return noise(bytes);
            return ended ? std::optional(Finding{bytes.size(), unwrap(PacketType::Tcp, bytes)}) : std::nullopt;
        }

        const std::size_t stated = wireSize(PacketType::Tcp, wordAt(bytes, 4)) - 1;
        const ByteView pdu = bytes.subspan(mbapHeaderSize);
        const auto pduOwn = request ? responseSize(*request, pdu, m_context.rules) : pduSize(pdu, Direction::Response);
        const std::size_t own = pduOwn ? wireSize(PacketType::Tcp, *pduOwn) : stated;
        if (own == stated && bytes.size() >= stated) {
            // A response that was cut short is filled up by the start of the next. Only what follows can tell.
            const bool doubtful = othersMayCome && (m_context.joined || bytes.size() > stated);
            const auto other = doubtful ? otherIdWithin(bytes, stated, request) : std::nullopt;
            if (other && !ended)
                return std::nullopt;
            const std::size_t size = other && bytes.size() > stated ? *other : stated;
            return Finding{size, unwrap(PacketType::Tcp, bytes.first(size))};
        }
        // While the sizes disagree, the last bytes at hand may be the first of another response.
        if (!ended && (othersMayCome || bytes.size() < std::max(own, stated)))
            return std::nullopt;
        return disputed(bytes, stated, own);
    }

private:
    static bool isHeader(ByteView bytes) { return bytes.size() > mbapHeaderSize && wordAt(bytes, 2) == 0; }

    static Finding disputed(ByteView bytes, std::size_t stated, std::size_t own) {
        const bool anotherAtStated =
            bytes.size() > stated && isHeader(bytes.subspan(stated)) && stated > mbapHeaderSize;
        const bool anotherAtOwn = bytes.size() > own && isHeader(bytes.subspan(own));
        const bool ownHolds = stated < own ? !anotherAtStated || anotherAtOwn || bytes.size() == own
                                           : bytes.size() < stated || anotherAtOwn;
        if (bytes.size() >= own && ownHolds) {
            return {own,
                    Frame{wordAt(bytes, 0), bytes[6], toBytes(bytes.subspan(mbapHeaderSize, own - mbapHeaderSize))},
                    Problem(ProblemId::WrongMbapLength, wordAt(bytes, 4), own - mbapHeaderSize + 1)};
        }
        const ByteView wire = stated > mbapHeaderSize ? bytes.first(std::min(stated, bytes.size())) : bytes;
        return {wire.size(), unwrap(PacketType::Tcp, wire)};
    }

    const SentRequest* requestFor(ByteView bytes) const {
        if (!isHeader(bytes))
            return nullptr;
        for (const auto* requests : {&m_context.waiting, &m_context.abandoned}) {
            for (const SentRequest& request : *requests) {
                if (!request.raw && request.frame.transactionId == wordAt(bytes, 0))
                    return &request;
            }
        }
        const bool mangled = m_context.waiting.size() == 1 &&
                             m_context.waiting.front().hasFunction(bytes[mbapHeaderSize]) &&
                             isMangledId(m_context.waiting.front().frame.transactionId, wordAt(bytes, 0));
        return mangled ? &m_context.waiting.front() : nullptr;
    }

    std::optional<std::size_t> otherIdWithin(ByteView bytes, std::size_t end, const SentRequest* current) const {
        for (std::size_t start = mbapHeaderSize; start < end; ++start) {
            const auto begins = [&](const SentRequest& other) {
                return &other != current && !other.raw && bytes[start] == other.wire[0] &&
                       (start + 1 == bytes.size() || bytes[start + 1] == other.wire[1]);
            };
            if (std::ranges::any_of(m_context.waiting, begins) || std::ranges::any_of(m_context.abandoned, begins))
                return start;
        }
        return std::nullopt;
    }

    // Where a header that fits another of our requests in all eight bytes begins; the end if there is none.
    std::size_t nextResponse(ByteView pending, const SentRequest* current) const {
        for (std::size_t start = 1; start < pending.size(); ++start) {
            const ByteView rest = pending.subspan(start);
            const bool plausible =
                isHeader(rest) && wordAt(rest, 4) >= 2 && wordAt(rest, 4) <= m_context.rules.maxPduSize + 3;
            const SentRequest* request = plausible ? requestFor(rest) : nullptr;
            // Zeros in the data look like a mangled id, so inside a frame only an exact one counts.
            const bool afterNoise = !isHeader(pending) || wordAt(pending, 4) < 2;
            if (request && request != current && request->hasFunction(rest[7]) &&
                (afterNoise || (wordAt(rest, 0) == request->frame.transactionId && rest[6] == request->frame.slaveId)))
                return start;
        }
        return pending.size();
    }

    const ScanContext& m_context;
};

} // namespace

std::optional<Finding> scanMbap(ByteView pending, const ScanContext& context) {
    return MbapScanner(context).scan(pending);
}

} // namespace coilbox
