// Not libpcap, which stops at the second interface that differs from the first in link type or snapshot length.
#include "files/capture/packet_source.h"

#include <pcap/dlt.h>

#include <cmath>

namespace coilbox {
namespace {

constexpr std::uint32_t largestBlock = 16 << 20;
constexpr std::size_t mostCapturingInterfaces = 10'000;
constexpr std::uint32_t byteOrderMagic = 0x1A2B3C4D;
constexpr int rawIpInFiles = 101; // DLT_RAW differs from system to system

enum class BlockType : std::uint32_t {
    Interface = 1,
    OldPacket = 2,
    SimplePacket = 3,
    Packet = 6,
    Section = 0x0A0D0D0A
};

class PcapngSource final : public PacketSource {
public:
    using Step = tl::expected<void, Phrase>;

    explicit PcapngSource(OpenStream stream) : m_stream(std::move(stream)) {}

    // Up to the first packet, so that the link types are known.
    Step start() {
        return readBody(BlockType::Section).map([this] { m_first = readPacket(); });
    }

    tl::expected<std::optional<CapturedPacket>, Phrase> next() override {
        return m_first ? *std::exchange(m_first, std::nullopt) : readPacket();
    }

    std::vector<int> linkTypes() const override {
        std::vector<int> types;
        std::ranges::transform(m_interfaces, std::back_inserter(types), &CapturingInterface::linkType);
        return types;
    }

private:
    struct CapturingInterface {
        int linkType;
        std::uint64_t ticksInASecond = 1'000'000;
        std::uint64_t secondsToAdd = 0;
    };

    static tl::unexpected<Phrase> damage(Phrase what) { return tl::unexpected(std::move(what)); }

    bool read(std::span<std::uint8_t> into) {
        return into.empty() || std::fread(into.data(), into.size(), 1, m_stream.get()) == 1;
    }

    std::uint64_t numberIn(ByteView bytes) const {
        std::uint64_t number = 0;
        for (std::size_t i = 0; i < bytes.size(); ++i)
            number = number << 8 | bytes[m_isBigEndian ? i : bytes.size() - 1 - i];
        return number;
    }
    std::uint64_t field(std::size_t offset, std::size_t size) const {
        return numberIn(ByteView(m_body).subspan(offset, size));
    }

    // What follows a block's type, without its two lengths.
    Step readBody(BlockType type) {
        std::array<std::uint8_t, 8> start{};
        if (!read(start))
            return damage(say("the file ends inside a block"));
        const ByteView firstWord = ByteView(start).last(4);
        if (type == BlockType::Section) {
            m_isBigEndian = firstWord[0] == byteOrderMagic >> 24;
            m_firstOfSection = m_interfaces.size();
            if (numberIn(firstWord) != byteOrderMagic)
                return damage(say("a section has no byte order mark"));
        }
        const std::uint64_t length = numberIn(ByteView(start).first(4));
        if (length < 12 || length % 4 != 0 || length > largestBlock)
            return damage(say("a block has an impossible length"));
        m_body.resize(length - 8);
        std::ranges::copy(firstWord, m_body.begin());
        if (!read(std::span(m_body).subspan(4)))
            return damage(say("the file ends inside a block"));
        if (field(m_body.size() - 4, 4) != length)
            return damage(say("the two lengths of a block differ"));
        m_body.resize(m_body.size() - 4);
        return {};
    }

    Step addInterface() {
        constexpr std::uint64_t resolutionOption = 9;
        constexpr std::uint64_t offsetOption = 14;
        if (m_body.size() < 8 || m_interfaces.size() >= mostCapturingInterfaces)
            return damage(say("an interface is not described properly"));
        const auto linkType = static_cast<int>(field(0, 2));
        CapturingInterface added{linkType == rawIpInFiles ? DLT_RAW : linkType};
        for (std::size_t at = 8; at + 4 <= m_body.size() && at + 4 + field(at + 2, 2) <= m_body.size();) {
            const std::size_t size = field(at + 2, 2);
            if (field(at, 2) == resolutionOption && size == 1) {
                const double ticks = std::pow((m_body[at + 4] & 0x80) != 0 ? 2 : 10, m_body[at + 4] & 0x7F);
                added.ticksInASecond = static_cast<std::uint64_t>(std::min(ticks, 1e19));
            }
            if (field(at, 2) == offsetOption && size == 8)
                added.secondsToAdd = field(at + 4, 8);
            at += 4 + (size + 3) / 4 * 4;
        }
        m_interfaces.push_back(added);
        return {};
    }

    tl::expected<std::optional<CapturedPacket>, Phrase> packetOf(BlockType type) {
        const bool isSimple = type == BlockType::SimplePacket;
        const std::size_t header = isSimple ? 4 : 20;
        if (m_body.size() < header || (!isSimple && field(12, 4) > m_body.size() - header))
            return damage(say("a packet is longer than its block"));
        const std::size_t index = m_firstOfSection + (isSimple ? 0 : field(0, type == BlockType::Packet ? 4 : 2));
        if (index >= m_interfaces.size())
            return damage(say("a packet names an interface that is not described"));
        const CapturingInterface& from = m_interfaces[index];
        if (!isSimple) {
            const std::uint64_t ticks = field(4, 4) << 32 | field(8, 4);
            const double fraction =
                static_cast<double>(ticks % from.ticksInASecond) / static_cast<double>(from.ticksInASecond);
            m_time = capturedAt(ticks / from.ticksInASecond + from.secondsToAdd,
                                std::chrono::nanoseconds(std::llround(fraction * 1e9)));
        }
        const std::size_t size = std::min<std::size_t>(field(isSimple ? 0 : 12, 4), m_body.size() - header);
        return CapturedPacket{from.linkType, static_cast<int>(index), m_time, ByteView(m_body).subspan(header, size)};
    }

    tl::expected<std::optional<CapturedPacket>, Phrase> readPacket() {
        while (true) {
            std::array<std::uint8_t, 4> mark{};
            if (!read(std::span(mark).first(1)))
                return std::nullopt;
            if (!read(std::span(mark).subspan(1)))
                return damage(say("the file ends inside a block"));
            const auto type = static_cast<BlockType>(numberIn(mark));
            const Step step =
                readBody(type).and_then([&] { return type == BlockType::Interface ? addInterface() : Step(); });
            if (!step)
                return tl::unexpected(step.error());
            if (type == BlockType::Packet || type == BlockType::OldPacket || type == BlockType::SimplePacket)
                return packetOf(type);
        }
    }

    OpenStream m_stream;
    Bytes m_body;
    bool m_isBigEndian = false;
    std::vector<CapturingInterface> m_interfaces;
    std::size_t m_firstOfSection = 0;
    Instant m_time;
    std::optional<tl::expected<std::optional<CapturedPacket>, Phrase>> m_first;
};

} // namespace

Result<std::unique_ptr<PacketSource>> openPcapng(OpenStream stream) {
    auto source = std::make_unique<PcapngSource>(std::move(stream));
    if (const PcapngSource::Step started = source->start(); !started)
        return fail(ProblemId::NotACapture, started.error());
    return source;
}

} // namespace coilbox
