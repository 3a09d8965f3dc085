#include "protocol/framing/framer.h"

namespace coilbox {
namespace {

class MbapFramer final : public Framer {
public:
    explicit MbapFramer(const FramerOptions& options) : Framer(options) {}

private:
    std::optional<Cut> findCut(ByteView pending, bool ended) const override {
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
