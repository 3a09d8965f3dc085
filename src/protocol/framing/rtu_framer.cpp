#include "protocol/framing/framer.h"

#include <algorithm>

namespace coilbox {
namespace {

// No desktop timer resolves RTU's gap of 3.5 characters. So a frame ends where its function code says and the CRC
// agrees; silence is the fallback, and after damage the stream is picked up where a later delivery began.
class RtuFramer final : public Framer {
public:
    explicit RtuFramer(const FramerOptions& options) : Framer(options) {}

private:
    static std::optional<Cut> frameAt(ByteView bytes, Direction direction) {
        const auto size = rtuSize(bytes, direction);
        if (!size || bytes.size() < *size || !isIntactRtu(bytes.first(*size)))
            return std::nullopt;
        return Cut{*size, std::nullopt, direction};
    }

    // The bytes are known to be one piece.
    static Cut judge(ByteView bytes) {
        if (const auto other = frameAt(bytes, Direction::Response))
            return *other;
        const auto size = rtuSize(bytes, Direction::Request);
        if (size && bytes.size() < *size && bytes.size() >= wireSize(PacketType::Rtu, 1) && !isIntactRtu(bytes))
            return Cut{bytes.size(), Problem(ProblemId::FrameIncomplete, bytes.size(), *size)};
        return Cut{bytes.size()};
    }

    std::optional<Cut> findCut(ByteView pending, bool ended) const override {
        if (auto cut = frameAt(pending, Direction::Request))
            return cut;
        // An RS-485 line that floats adds these when a driver switches on or off.
        const std::size_t stray = std::ranges::find_if_not(pending, isIdleByte) - pending.begin();
        for (std::size_t start = 1; start <= stray && start < pending.size(); ++start) {
            if (start + 1 >= stray && frameAt(pending.subspan(start), Direction::Request))
                return Cut{start,
                           Problem(ProblemId::Noise, start, toHex(pending.first(std::min<std::size_t>(start, 16))))};
        }
        const auto size = rtuSize(pending, Direction::Request);
        if (ended && isIntactRtu(pending))
            return judge(pending);

        // Data inside an unfinished frame can look like a frame, so only an intact head is split off early.
        const bool mayGrow = !ended && size && pending.size() < *size;
        for (const std::size_t arrival : arrivals()) {
            if (frameAt(pending.subspan(arrival), Direction::Request) &&
                (!mayGrow || isIntactRtu(pending.first(arrival))))
                return judge(pending.first(arrival));
        }
        if (ended)
            return judge(pending);

        // On a shared line other slaves' responses pass by too, and the next frame may be in the same delivery.
        auto other = frameAt(pending, Direction::Response);
        const bool followed =
            other && pending.size() > other->size && frameAt(pending.subspan(other->size), Direction::Request);
        return followed ? other : std::nullopt;
    }
};

} // namespace

std::unique_ptr<Framer> makeRtuFramer(const FramerOptions& options) {
    return std::make_unique<RtuFramer>(options);
}

} // namespace coilbox
