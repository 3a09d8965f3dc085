#include "files/capture/packet_source.h"

#include <pcap/pcap.h>

namespace coilbox {
namespace {

class PcapSource final : public PacketSource {
public:
    explicit PcapSource(pcap_t* pcap) : m_pcap(pcap, pcap_close), m_linkType(pcap_datalink(pcap)) {}

    tl::expected<std::optional<CapturedPacket>, Phrase> next() override {
        pcap_pkthdr* header = nullptr;
        const std::uint8_t* data = nullptr;
        const int outcome = pcap_next_ex(m_pcap.get(), &header, &data);
        if (outcome == PCAP_ERROR)
            return tl::unexpected(Phrase(pcap_geterr(m_pcap.get())));
        if (outcome != 1)
            return std::nullopt;
        const Instant time = capturedAt(std::max<std::int64_t>(header->ts.tv_sec, 0),
                                        std::chrono::microseconds(header->ts.tv_usec % 1'000'000));
        return CapturedPacket{m_linkType, 0, time, {data, header->caplen}};
    }

    std::vector<int> linkTypes() const override { return {m_linkType}; }

private:
    std::unique_ptr<pcap_t, decltype(&pcap_close)> m_pcap;
    int m_linkType;
};

} // namespace

Result<std::unique_ptr<PacketSource>> openPcap(OpenStream stream, const QFileInfo& file) {
    std::array<char, PCAP_ERRBUF_SIZE> error{};
    // On Windows, libpcap takes only a stream's handle, and would miss what the stream has buffered.
    pcap_t* pcap = file.isFile()
                       ? pcap_open_offline(QFile::encodeName(file.absoluteFilePath()).constData(), error.data())
                       : pcap_fopen_offline(stream.get(), error.data());
    if (!pcap)
        return fail(ProblemId::NotACapture, error.data());
    if (!file.isFile())
        std::ignore = stream.release(); // libpcap closes it
    return std::make_unique<PcapSource>(pcap);
}

} // namespace coilbox
