#include "protocol/framing/framer.h"

namespace coilbox {
namespace {

class AsciiFramer final : public Framer {
public:
    explicit AsciiFramer(const FramerOptions& options) : Framer(options) {}

private:
    std::optional<Cut> findCut(ByteView pending, bool ended) const override {
        const bool started = pending[0] == ':';
        for (std::size_t i = 1; i < pending.size(); ++i) {
            const bool afterReturn = started && pending[i - 1] == '\r';
            if (afterReturn && pending[i] == static_cast<std::uint8_t>(m_options.asciiDelimiter))
                return Cut{i + 1};
            if (pending[i] == ':')
                return started && !afterReturn ? Cut{i, Problem(ProblemId::AsciiRestarted)} : Cut{i};
            if (afterReturn || (started && pending[i] == '\n'))
                return Cut{i + 1};
        }
        return ended ? std::optional(Cut{pending.size()}) : std::nullopt;
    }
};

} // namespace

std::unique_ptr<Framer> makeAsciiFramer(const FramerOptions& options) {
    return std::make_unique<AsciiFramer>(options);
}

} // namespace coilbox
