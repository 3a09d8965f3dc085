#pragma once

#include "protocol/frame.h"

#include <QFileInfo>
#include <cstdio>
#include <memory>

namespace coilbox {

struct CapturedPacket {
    int linkType;   // one of libpcap's DLT values
    int interface;  // counted through the file
    Instant time;   // since 1970
    ByteView bytes; // valid until the next packet is asked for
};

// The packets of a capture file, whichever its format.
class PacketSource {
public:
    virtual ~PacketSource() = default;

    // Nothing at the end. The error is the reason why the rest cannot be read.
    virtual tl::expected<std::optional<CapturedPacket>, Phrase> next() = 0;
    // Of the interfaces that the file has described so far.
    virtual std::vector<int> linkTypes() const = 0;
};

struct StreamCloser {
    void operator()(std::FILE* stream) const {
        if (stream != stdin)
            std::fclose(stream);
    }
};
using OpenStream = std::unique_ptr<std::FILE, StreamCloser>;

// A damaged time stamp must not overflow the nanoseconds, so times end in the year 2106.
inline Instant capturedAt(std::uint64_t seconds, std::chrono::nanoseconds fraction) {
    return Instant(std::chrono::seconds(std::min<std::uint64_t>(seconds, 0xFFFFFFFF)) + fraction);
}

Result<std::unique_ptr<PacketSource>> openPcap(OpenStream stream, const QFileInfo& file);

inline constexpr std::string_view pcapngMark = "\x0A\x0D\x0D\x0A";
// The mark has been read from the stream.
Result<std::unique_ptr<PacketSource>> openPcapng(OpenStream stream);

} // namespace coilbox
