#include "protocol/master/scanner.h"

#include <algorithm>

namespace coilbox {
namespace {

// The frame of exactly these bytes, also when its CRC is sent high byte first.
std::optional<Finding> frameOf(ByteView wire) {
    if (isIntactRtu(wire))
        return Finding{wire.size(), unwrap(PacketType::Rtu, wire)};
    if (wire.size() < wireSize(PacketType::Rtu, 1))
        return std::nullopt;
    Bytes swapped = toBytes(wire);
    std::swap(swapped.back(), swapped[swapped.size() - 2]);
    if (!isIntactRtu(swapped))
        return std::nullopt;
    return Finding{wire.size(), unwrap(PacketType::Rtu, swapped), Problem(ProblemId::SwappedCrc)};
}

class RtuScanner {
public:
    explicit RtuScanner(const ScanContext& context)
        : m_context(context), m_request(!context.waiting.empty()     ? &context.waiting.front()
                                        : !context.abandoned.empty() ? &context.abandoned.back()
                                                                     : nullptr) {}

    std::optional<Finding> scan(ByteView pending) const {
        if (isVendorFrame(pending))
            return frameOf(pending);
        for (std::size_t start = 0; start < pending.size(); ++start) {
            const ByteView rest = pending.subspan(start);
            const EchoMatch echo = matchEcho(rest, m_context);
            std::optional<Finding> found;
            if (echo == EchoMatch::Whole)
                found = Finding{m_request->wire.size(), fail(ProblemId::AdapterEcho)};
            else if (echo == EchoMatch::No)
                found = startsOurs(rest) ? ourFrame(rest) : otherFrame(rest);
            if (found && isVendorFrame(pending.first(start)))
                return frameOf(pending.first(start));
            if (found)
                return start == 0 ? found : noise(pending.first(start));
            const bool mayBeAnothers =
                start == 0 && !isIdleByte(rest[0]) && rest.size() < rtuSize(rest, Direction::Response).value_or(0);
            if (mayBeAnothers && !m_context.ended)
                return std::nullopt;
            // Never slide into the data of a response that is still arriving.
            if (echo == EchoMatch::Partly ||
                (!m_context.ended && startsOurs(rest) && rest.size() < ourSize(rest).value_or(~0U)))
                return std::nullopt;
        }
        return m_context.ended ? std::optional(damage(pending)) : std::nullopt;
    }

private:
    bool startsOurs(ByteView bytes) const {
        return m_request && !m_request->raw && bytes[0] == m_request->frame.slaveId &&
               (bytes.size() < 2 || m_request->hasFunction(bytes[1]));
    }

    // Nothing but its CRC tells where a frame with an unknown function ends.
    bool isVendorFrame(ByteView bytes) const {
        return bytes.size() >= wireSize(PacketType::Rtu, 1) && !isIdleByte(bytes[0]) && !startsOurs(bytes) &&
               !isException(bytes.subspan(1)) && !findFunction(bytes[1]) && isIntactRtu(bytes);
    }

    std::optional<std::size_t> ourSize(ByteView bytes) const {
        const auto size = responseSize(*m_request, bytes.subspan(1), m_context.rules);
        return size ? std::optional(wireSize(PacketType::Rtu, *size)) : std::nullopt;
    }

    // The function code gives the length first: a frame followed by 00 00 passes the CRC too.
    std::optional<Finding> ourFrame(ByteView bytes) const {
        const auto size = ourSize(bytes);
        if (size && bytes.size() >= *size) {
            if (auto found = frameOf(bytes.first(*size)))
                return found;
        }
        if (!m_context.ended)
            return std::nullopt;
        // A frame that is longer than its fields say ends at the silence, less any padding.
        std::size_t end = bytes.size();
        while (end > 0) {
            if (auto found = frameOf(bytes.first(end)))
                return found;
            if (!isIdleByte(bytes[end - 1]))
                break;
            --end;
        }
        return std::nullopt;
    }

    static std::optional<Finding> otherFrame(ByteView bytes) {
        for (const Direction direction : {Direction::Response, Direction::Request}) {
            const auto size = rtuSize(bytes, direction);
            if (size && bytes.size() >= *size && isIntactRtu(bytes.first(*size)))
                return frameOf(bytes.first(*size));
        }
        return std::nullopt;
    }

    Finding damage(ByteView bytes) const {
        const std::size_t size = startsOurs(bytes) ? ourSize(bytes).value_or(0) : 0;
        if (bytes.size() < size && bytes.size() >= wireSize(PacketType::Rtu, 1))
            return {bytes.size(), fail(ProblemId::FrameIncomplete, bytes.size(), size)};
        if (size == 0 && std::ranges::all_of(bytes, isIdleByte))
            return noise(bytes);
        // A damaged echo can have the size of a response too, and then the response is still to come.
        const bool isResponse = bytes.size() == size && (size != m_request->wire.size() || m_request->echoSeen);
        Result<Frame> frame = unwrap(PacketType::Rtu, bytes);
        if (!frame && bytes.size() == size && isException(bytes.subspan(1)))
            frame = fail(frame.error().at(
                say("What looks like exception %1 (%2)", bytes[2], exceptionName(ExceptionCode{bytes[2]}))));
        return {bytes.size(), std::move(frame), std::nullopt, isResponse};
    }

    const ScanContext& m_context;
    const SentRequest* m_request;
};

} // namespace

std::optional<Finding> scanRtu(ByteView pending, const ScanContext& context) {
    return RtuScanner(context).scan(pending);
}

} // namespace coilbox
