#include "files/capture/reader.h"

#include "files/capture/connection.h"
#include "files/capture/overheard_line.h"
#include "files/capture/packet_source.h"
#include "files/text_file.h"

#include <pcap/pcap.h>

#include <QFile>
#include <QFileInfo>
#include <QIODevice>

namespace coilbox {
namespace {

constexpr std::size_t packetsInAStep = 1000;

class CaptureReader final : public TrafficReader {
public:
    CaptureReader(std::unique_ptr<PacketSource> source, qint64 size, const DecodingOptions& options)
        : TrafficReader(options), m_source(std::move(source)), m_size(size) {}

    bool readSome() override {
        for (std::size_t i = 0; i < packetsInAStep; ++i) {
            const auto next = m_source->next();
            if (!next || !*next) {
                finish();
                if (!next)
                    journal.report("", Problem(ProblemId::CaptureCutShort, m_packets, next.error()));
                else if (study.statistics.isEmpty())
                    journal.report("", Problem(ProblemId::NoModbusFound, m_packets));
                return false;
            }
            const CapturedPacket& packet = **next;
            ++m_packets;
            m_read += packet.bytes.size() + packetOverhead;
            m_now = packet.time;
            if (const std::optional<Segment> segment = segmentOf(packet.linkType, packet.bytes))
                take(*segment);
            else if (const std::optional<ByteView> bytes = serialBytesOf(packet.linkType, packet.bytes))
                lineOf(packet.interface).take(Lane::First, *bytes, m_now);
        }
        return true;
    }

    void finish() override {
        for (auto& [key, connection] : m_connections)
            connection.finish(m_now);
        for (auto& [interface, line] : m_lines)
            line.finish(m_now);
        m_connections.clear();
        m_lines.clear();
    }

    double progress() const override {
        return std::min(static_cast<double>(m_read) / static_cast<double>(std::max<qint64>(m_size, 1)), 1.0);
    }

private:
    using Key = std::tuple<SocketAddress, SocketAddress, Transport>;

    void take(const Segment& segment) {
        const Key key{std::min(segment.from, segment.to), std::max(segment.from, segment.to), segment.transport};
        auto found = m_connections.find(key);
        if (found != m_connections.end() && found->second.isSupersededBy(segment)) {
            found->second.finish(m_now);
            m_connections.erase(found);
            found = m_connections.end();
        }
        if (found == m_connections.end()) {
            if (m_connections.size() >= mostCapturedConnections)
                forgetOlderHalf();
            found = m_connections.try_emplace(key, segment, m_options, journal, study.plant).first;
        }
        found->second.take(segment, m_now);
    }

    OverheardLine& lineOf(int interface) {
        const std::string name = "serial " + std::to_string(interface + 1);
        return m_lines.try_emplace(interface, name, OverheardLine::Lanes::One, m_options, journal, study.plant)
            .first->second;
    }

    void forgetOlderHalf() {
        std::vector<decltype(m_connections)::iterator> all;
        for (auto each = m_connections.begin(); each != m_connections.end(); ++each)
            all.push_back(each);
        std::ranges::sort(all, {}, [](const auto& each) { return each->second.lastSeen(); });
        for (const auto& old : std::span(all).first(all.size() / 2)) {
            old->second.finish(m_now);
            m_connections.erase(old);
        }
    }

    // Between that of pcap and that of pcapng, which is close enough for a progress bar.
    static constexpr std::size_t packetOverhead = 24;

    std::unique_ptr<PacketSource> m_source;
    qint64 m_size;
    std::uint64_t m_read = 0;
    std::uint64_t m_packets = 0;
    Instant m_now;
    std::map<Key, CapturedConnection> m_connections;
    std::map<int, OverheardLine> m_lines;
};

constexpr std::array<std::string_view, 4> pcapMarks{"\xD4\xC3\xB2\xA1", "\xA1\xB2\xC3\xD4", "\x4D\x3C\xB2\xA1",
                                                    "\xA1\xB2\x3C\x4D"};

Result<std::unique_ptr<TrafficReader>> readAsText(QByteArray bytes, std::FILE* rest, const DecodingOptions& options) {
    const qsizetype start = bytes.size();
    bytes.resize(longestPastedText + 1);
    bytes.resize(start + static_cast<qsizetype>(std::fread(bytes.data() + start, 1, bytes.size() - start, rest)));
    const Result<std::string> text = decodeText(bytes);
    if (text && std::cmp_greater(bytes.size(), longestPastedText))
        return fail(ProblemId::NotACapture,
                    say("it is neither pcap nor pcapng, and as text it is over %1 megabytes", longestPastedText >> 20));
    if (auto reader = text ? TrafficReader::fromText(*text, options) : fail(text.error()))
        return reader;
    return fail(ProblemId::NotACapture, say("it is neither pcap, pcapng nor text with Modbus messages in hex"));
}

Result<std::unique_ptr<TrafficReader>> readStream(OpenStream stream, const QFileInfo& file,
                                                  const DecodingOptions& options) {
    // Only one byte can be put back, so from a pipe all that begins like a pcap file is taken for one.
    const int first = std::ungetc(std::getc(stream.get()), stream.get());
    const bool isPcap =
        std::ranges::count(pcapMarks, static_cast<char>(first), [](std::string_view mark) { return mark[0]; }) > 0 &&
        (!file.isFile() || isCaptureFile(file.filePath()));
    if (!isPcap) {
        std::string mark(pcapngMark.size(), '\0');
        mark.resize(std::fread(mark.data(), 1, mark.size(), stream.get()));
        if (mark != pcapngMark)
            return readAsText(QByteArray::fromStdString(mark), stream.get(), options);
    }
    Result<std::unique_ptr<PacketSource>> source =
        isPcap ? openPcap(std::move(stream), file) : openPcapng(std::move(stream));
    COILBOX_TRY(source);
    if (const std::vector<int> types = (*source)->linkTypes();
        !types.empty() && std::ranges::none_of(types, isKnownLinkType))
        return fail(ProblemId::NotACapture,
                    say("its link type is %1", pcap_datalink_val_to_description_or_dlt(types.front())));
    return std::make_unique<CaptureReader>(std::move(*source), file.size(), options);
}

} // namespace

TrafficReader::TrafficReader(const DecodingOptions& options) : m_options(options) {
    journal.configure({}, true);
}

bool isCaptureFile(const QString& path) {
    QFile file(path);
    const std::string mark = file.open(QIODevice::ReadOnly) ? file.read(4).toStdString() : "";
    return mark == pcapngMark || std::ranges::count(pcapMarks, mark) > 0;
}

Result<std::unique_ptr<TrafficReader>> TrafficReader::open(const QString& path, const DecodingOptions& options) {
    if (path == u"-")
        return inFile(path, readStream(OpenStream(stdin), {}, options));
    const QFileInfo file(path);
    OpenStream stream(file.isDir() ? nullptr : std::fopen(QFile::encodeName(path).constData(), "rb"));
    if (!stream)
        return fail(Problem(ProblemId::CannotRead, file.isDir()    ? say("it is a folder")
                                                   : file.exists() ? say("permission denied")
                                                                   : say("there is no such file"))
                        .at(path.toStdString()));
    return inFile(path, readStream(std::move(stream), file, options));
}

} // namespace coilbox
