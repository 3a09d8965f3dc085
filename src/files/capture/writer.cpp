#include "files/capture/writer.h"

#include "files/capture/reader.h"
#include "files/text_file.h"

#include <pcap/pcap.h>

#include <cstring>

#include <QAbstractSocket>
#include <QFile>
#include <QFileInfo>
#include <QHostAddress>

namespace coilbox {
namespace {

constexpr int longestPacket = 262'144;
constexpr std::size_t longestPayload = 65'400;
constexpr std::uint16_t discardPort = 9;
constexpr std::uint16_t firstDynamicPort = 49'152;
// 198.18.0.0/15 is reserved for test benches.
constexpr std::uint32_t madeUpHosts = 0xC6120000;

SocketAddress addressOf(std::uint32_t host) {
    SocketAddress address;
    for (std::size_t i = 0; i < 4; ++i)
        address.host[i] = static_cast<std::uint8_t>(host >> (24 - 8 * i));
    return address;
}

} // namespace

void CaptureWriter::Closer::operator()(pcap_dumper* dumper) const {
    pcap_dump_close(dumper);
}

Result<> CaptureWriter::check(const QString& path) {
    const auto refuse = [&](const Phrase& why) {
        return fail(Problem(ProblemId::CannotWrite, why).at(path.toStdString()));
    };
    const QFileInfo file(path);
    if (!file.isFile())
        return checkWritable(path);
    if (file.size() > 0 && !isCaptureFile(path))
        return refuse(say("it exists and is not a capture"));
    return file.isWritable() ? Result<>() : refuse(say("permission denied"));
}

Result<CaptureWriter> CaptureWriter::create(const QString& path) {
    COILBOX_TRY(check(path));
    const std::unique_ptr<pcap_t, decltype(&pcap_close)> format(pcap_open_dead(DLT_EN10MB, longestPacket), pcap_close);
    pcap_dumper* dumper =
        pcap_dump_open(format.get(), QFile::encodeName(QFileInfo(path).absoluteFilePath()).constData());
    if (!dumper)
        return fail(Problem(ProblemId::CannotWrite, std::strerror(errno)).at(path.toStdString()));
    return CaptureWriter(path, dumper);
}

// Its own IPv4 address if it has one. Slaves all get port 502, so two of them cannot share an address.
SocketAddress CaptureWriter::hostFor(const std::string& name, bool mayShare) {
    if (const auto known = m_hosts.find(name); known != m_hosts.end())
        return known->second;
    const auto parsed = name.find(':') == std::string::npos ? std::nullopt : parseHostAndPort(name);
    const QHostAddress own(QString::fromStdString(parsed ? parsed->host : ""));
    SocketAddress address = addressOf(own.toIPv4Address());
    if (own.protocol() == QAbstractSocket::IPv4Protocol && mayShare)
        return address;
    for (bool usable = own.protocol() == QAbstractSocket::IPv4Protocol; !usable || !m_taken.insert(address).second;
         usable = true)
        address = addressOf(madeUpHosts + ++m_lastMadeUp);
    return m_hosts[name] = address;
}

CaptureWriter::Connection& CaptureWriter::connectionOf(const LogSource& source) {
    const auto [entry, isNew] = m_connections.try_emplace({source.side, source.line, source.name});
    Connection& connection = entry->second;
    if (isNew) {
        const bool namesMaster = source.side == Side::ToMaster || source.name != source.line;
        connection.slave = hostFor(source.line, false);
        connection.slave.port = modbusPort;
        connection.master = hostFor(namesMaster ? source.name : "", true);
        connection.master.port = firstDynamicPort + m_lastPort++ % (0x10000 - firstDynamicPort);
    }
    return connection;
}

bool CaptureWriter::add(const LogEntry& entry) {
    if (!entry.isMessage() && entry.kind != LogKind::Discarded)
        return false;
    Connection& connection = connectionOf(*entry.source);
    Bytes payload;
    Segment segment{Transport::Udp, connection.master, connection.slave};
    if (entry.isMessage()) {
        Frame frame = entry.frame;
        // A serial line has no transaction ids, so the log's pairing provides them.
        if (entry.source->packet != PacketType::Tcp)
            frame.transactionId =
                static_cast<std::uint16_t>(entry.requestSequence != 0 ? entry.requestSequence : entry.sequence);
        payload = wrap(PacketType::Tcp, frame);
        const auto direction = static_cast<std::size_t>(entry.direction());
        segment.transport = Transport::Tcp;
        if (entry.kind == LogKind::Response)
            std::swap(segment.from, segment.to);
        segment.sequence = connection.sequence[direction];
        segment.acknowledged = connection.sequence[1 - direction];
        connection.sequence[direction] += static_cast<std::uint32_t>(payload.size());
    } else {
        payload = entry.frame.pdu;
        segment.to.port = discardPort;
    }
    segment.payload = ByteView(payload).first(std::min(payload.size(), longestPayload));

    const Bytes packet = ethernetFrameOf(segment);
    const auto micros = std::chrono::duration_cast<std::chrono::microseconds>(entry.time.time_since_epoch()).count();
    pcap_pkthdr header{};
    header.ts.tv_sec = static_cast<decltype(header.ts.tv_sec)>(micros / 1'000'000);
    header.ts.tv_usec = static_cast<decltype(header.ts.tv_usec)>(micros % 1'000'000);
    header.caplen = header.len = static_cast<bpf_u_int32>(packet.size());
    pcap_dump(reinterpret_cast<u_char*>(m_dumper.get()), &header, packet.data());
    return true;
}

Result<> CaptureWriter::flush() {
    if (pcap_dump_flush(m_dumper.get()) != 0 || std::ferror(pcap_dump_file(m_dumper.get())) != 0)
        return fail(Problem(ProblemId::CannotWrite, std::strerror(errno)).at(m_path.toStdString()));
    return {};
}

} // namespace coilbox
