#include "files/capture/log_lines.h"
#include "files/capture/overheard_line.h"
#include "registers/values/text.h"

namespace coilbox {
namespace {

constexpr std::size_t bytesInAStep = 16'384;

class PastedReader final : public TrafficReader {
public:
    PastedReader(std::vector<LoggedBytes> pieces, const DecodingOptions& options)
        : TrafficReader(options), m_pieces(std::move(pieces)),
          m_line("pasted", m_pieces.front().lane ? OverheardLine::Lanes::OneForEachSide : OverheardLine::Lanes::One,
                 m_options, journal, study.plant) {
        const auto timed =
            std::ranges::find_if(m_pieces, [](const LoggedBytes& piece) { return piece.time.has_value(); });
        m_now = timed == m_pieces.end() ? Instant(timeOfDay().time_since_epoch()) : *timed->time;
    }

    bool readSome() override {
        for (std::size_t bytes = 0; bytes < bytesInAStep && m_read < m_pieces.size(); ++m_read) {
            const LoggedBytes& piece = m_pieces[m_read];
            m_now = piece.time.value_or(m_now);
            m_line.take(piece.lane.value_or(Lane::First), piece.bytes, m_now);
            bytes += piece.bytes.size();
        }
        if (m_read == m_pieces.size())
            finish();
        return m_read < m_pieces.size();
    }

    void finish() override { m_line.finish(m_now); }
    double progress() const override { return static_cast<double>(m_read) / static_cast<double>(m_pieces.size()); }

private:
    std::vector<LoggedBytes> m_pieces;
    std::size_t m_read = 0;
    Instant m_now;
    OverheardLine m_line;
};

// Line ends get lost in copying, and a colon begins each frame anyway.
Bytes asciiFramesOf(std::string_view text) {
    Bytes bytes;
    for (const std::string_view frame : split(text, ":")) {
        const std::string_view digits = trimmed(frame.substr(0, frame.find_first_of("\\<\r\n")));
        appendByte(bytes, ':');
        append(bytes, asBytes(digits));
        append(bytes, asBytes("\r\n"));
    }
    return bytes;
}

std::vector<LoggedBytes> inSteps(ByteView bytes) {
    std::vector<LoggedBytes> pieces;
    for (std::size_t at = 0; at < bytes.size(); at += bytesInAStep)
        pieces.push_back({toBytes(bytes.subspan(at, std::min(bytesInAStep, bytes.size() - at))), {}, {}});
    return pieces;
}

bool holdsAFrame(std::span<const LoggedBytes> pieces) {
    Bytes start;
    for (std::size_t i = 0; i < pieces.size() && start.size() < bytesInAStep; ++i)
        append(start, pieces[i].bytes);
    return packetTypeOf(start).has_value();
}

} // namespace

Result<std::unique_ptr<TrafficReader>> TrafficReader::fromText(std::string_view text, const DecodingOptions& options) {
    if (text.size() > longestPastedText)
        return fail(ProblemId::OverLimit, say("megabytes of hex"), longestPastedText >> 20);
    const Result<Bytes> plain = trimmed(text).starts_with(':') ? asciiFramesOf(trimmed(text)) : parseHex(text);
    // Times, offsets and brackets pass for hex too, so the start of plain hex is also tried as a log.
    const std::vector<LoggedBytes> start = bytesInLog(text.substr(0, bytesInAStep));
    const bool looksLikeALog = !start.empty() && (start.front().lane || start.front().time) && holdsAFrame(start);
    std::vector<LoggedBytes> pieces = plain && !looksLikeALog ? inSteps(*plain) : bytesInLog(text);
    if (!plain && !holdsAFrame(pieces) && (pieces.empty() || !pieces.front().lane))
        return fail(plain.error());
    if (pieces.empty())
        return fail(ProblemId::BadHex, "", 1);
    return std::make_unique<PastedReader>(std::move(pieces), options);
}

} // namespace coilbox
