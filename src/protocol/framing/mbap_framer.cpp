#include "protocol/framing/framer.h"

namespace coilbox {
namespace {

class MbapFramer final : public Framer {
public:
    explicit MbapFramer(const FramerOptions& options) : Framer(options) {}

private:
    static bool isWholeRequest(ByteView bytes) {
        const Result<Frame> frame = unwrap(PacketType::Tcp, bytes);
        return frame && pduSize(frame->pdu, Direction::Request) == frame->pdu.size();
    }

    std::optional<Cut> findCut(ByteView pending, bool ended) const override {
        // A master that gave up in mid-frame and starts again must not have the two joined into a third request.
        for (const std::size_t arrival : arrivals()) {
            const bool fillsIt =
                pending.size() >= mbapHeaderSize && pending.size() == wireSize(PacketType::Tcp, wordAt(pending, 4)) - 1;
            if (!fillsIt && isWholeRequest(pending.subspan(arrival)) &&
                (arrival < mbapHeaderSize || arrival < wireSize(PacketType::Tcp, wordAt(pending, 4)) - 1))
                return Cut{arrival};
        }
        if (pending.size() >= mbapHeaderSize - 1) {
            const std::size_t length = wordAt(pending, 4);
            // Nothing marks the start of a TCP packet, so after a bad header all that is at hand is suspect.
            if (wordAt(pending, 2) != 0 || length < 2)
                return Cut{pending.size()};
            const std::size_t size = wireSize(PacketType::Tcp, length - 1);
            if (size > longest())
                return Cut{pending.size(), Problem(ProblemId::PduTooLarge, length - 1, m_options.maxPduSize)};
            if (pending.size() >= size)
                return Cut{size};
        }
        return ended ? std::optional(Cut{pending.size()}) : std::nullopt;
    }
};

} // namespace

std::unique_ptr<Framer> makeMbapFramer(const FramerOptions& options) {
    return std::make_unique<MbapFramer>(options);
}

} // namespace coilbox
