#include "config/endpoint.h"

#include <algorithm>
#include <charconv>

namespace coilbox {

std::span<const LinkTypeInfo> linkTypes() {
    static constexpr LinkTypeInfo types[] = {
        {LinkType::Tcp, "tcp", translatable("TCP socket"), "TCP ", false, true},
        {LinkType::Udp, "udp", translatable("UDP socket"), "UDP ", false, false},
        {LinkType::Serial, "serial", translatable("Serial"), "", true, false},
        {LinkType::Rfc2217, "rfc2217", translatable("Serial server (RFC 2217)"), "RFC 2217 ", true, true},
        {LinkType::Tls, "tls", translatable("TLS socket (Modbus/TCP Security)"), "TLS ", false, true, 802, 2},
    };
    return types;
}

std::optional<HostAndPort> parseHostAndPort(std::string_view text) {
    std::string_view host = text;
    std::string_view rest;
    if (text.starts_with('[')) {
        const std::size_t close = text.find(']');
        if (close == std::string_view::npos)
            return std::nullopt;
        host = text.substr(1, close - 1);
        rest = text.substr(close + 1);
    } else if (std::ranges::count(text, ':') == 1) {
        host = text.substr(0, text.find(':'));
        rest = text.substr(host.size());
    }
    if (host.find_first_of("/?@ \t") != std::string_view::npos)
        return std::nullopt;
    if (rest.empty())
        return HostAndPort{std::string(host), std::nullopt};
    std::uint16_t port = 0;
    const auto [end, error] = std::from_chars(rest.data() + 1, rest.data() + rest.size(), port);
    if (rest[0] != ':' || error != std::errc() || end != rest.data() + rest.size())
        return std::nullopt;
    return HostAndPort{std::string(host), port};
}

std::string hostAndPortText(const std::string& host, std::uint16_t port) {
    const std::string shown = host.empty() ? "*" : host.find(':') == std::string::npos ? host : "[" + host + "]";
    return shown + ":" + std::to_string(port);
}

std::string fingerprintText(ByteView fingerprint) {
    std::string text = toHex(fingerprint);
    for (char& character : text)
        character = character == ' ' ? ':' : character >= 'a' ? static_cast<char>(character - 'a' + 'A') : character;
    return text;
}

std::chrono::microseconds Endpoint::lineTime(std::size_t characters) const {
    const std::uint64_t bits = 1U + dataBits + (parity == Parity::None ? 0U : 1U) + stopBits;
    return std::chrono::microseconds(hasSerialLine() ? (characters * bits * 1'000'000 + baud - 1) / baud : 0);
}

std::chrono::microseconds Endpoint::frameGap() const {
    return hasSerialLine() ? std::max(lineTime(7) / 2, std::chrono::microseconds(1750)) : std::chrono::microseconds(0);
}

std::string Endpoint::address() const {
    return type == LinkType::Serial ? serialPort : hostAndPortText(host, port);
}

std::string Endpoint::description() const {
    if (!hasSerialLine())
        return info().prefix + address();
    const char parityLetter = "NEO"[static_cast<std::size_t>(parity)];
    return info().prefix + address() + " " + std::to_string(baud) + " " + std::to_string(dataBits) + parityLetter +
           std::to_string(stopBits);
}

std::vector<Endpoint> Endpoint::withStandbys() const {
    std::vector<Endpoint> all{*this};
    for (const std::string& standby : standbyHosts) {
        const auto parsed = parseHostAndPort(standby);
        if (!parsed || type == LinkType::Serial)
            continue;
        all.push_back(*this);
        all.back().host = parsed->host;
        all.back().port = parsed->port.value_or(port);
    }
    return all;
}

} // namespace coilbox
