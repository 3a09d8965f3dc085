#include "protocol/checksum.h"
#include "protocol/framer.h"

namespace coilbox {
namespace {

// No desktop timer resolves RTU's gap of 3.5 characters. So a frame ends where its function code says and the CRC
// agrees; silence is the fallback, and after damage the stream is picked up where a later delivery began.
class RtuFramer final : public Framer {
public:
    explicit RtuFramer(const FramerOptions& options) : Framer(options) {}

private:
    static std::optional<std::size_t> claimedSize(ByteView bytes, Direction direction) {
        const auto size = pduSize(bytes.subspan(1), direction);
        return size ? std::optional(wireSize(PacketType::Rtu, *size)) : std::nullopt;
    }

    static bool intact(ByteView bytes) { return bytes.size() >= wireSize(PacketType::Rtu, 1) && crc16(bytes) == 0; }

    static std::optional<Cut> frameAt(ByteView bytes, Direction direction) {
        const auto size = claimedSize(bytes, direction);
        if (!size || bytes.size() < *size || !intact(bytes.first(*size)))
            return std::nullopt;
        return Cut{*size, std::nullopt, direction};
    }

    Direction opposite() const {
        return m_options.expected == Direction::Request ? Direction::Response : Direction::Request;
    }

    // The bytes are known to be one piece.
    Cut judge(ByteView bytes) const {
        if (const auto other = frameAt(bytes, opposite()))
            return *other;
        const auto size = claimedSize(bytes, m_options.expected);
        if (size && bytes.size() < *size && bytes.size() >= wireSize(PacketType::Rtu, 1) && !intact(bytes))
            return Cut{bytes.size(), Problem(ProblemId::FrameIncomplete, bytes.size(), *size)};
        return Cut{bytes.size()};
    }

    std::optional<Cut> findCut(ByteView pending, bool ended) const override {
        if (auto cut = frameAt(pending, m_options.expected))
            return cut;
        const auto size = claimedSize(pending, m_options.expected);
        if (ended && intact(pending))
            return judge(pending);

        // Data inside an unfinished frame can look like a frame, so only an intact head is split off early.
        const bool mayGrow = !ended && size && pending.size() < *size;
        for (const std::size_t arrival : arrivals()) {
            if (frameAt(pending.subspan(arrival), m_options.expected) && (!mayGrow || intact(pending.first(arrival))))
                return judge(pending.first(arrival));
        }
        if (ended)
            return judge(pending);

        // On a shared line the other direction passes by too, and the next frame may be in the same delivery.
        auto other = frameAt(pending, opposite());
        const bool followed =
            other && pending.size() > other->size && frameAt(pending.subspan(other->size), m_options.expected);
        return followed ? other : std::nullopt;
    }
};

} // namespace

std::unique_ptr<Framer> makeRtuFramer(const FramerOptions& options) {
    return std::make_unique<RtuFramer>(options);
}

} // namespace coilbox
