#include "config/endpoint_url.h"

#include "config/setting.h"
#include "registers/values/text.h"

#include <QByteArray>

namespace coilbox {
namespace {

std::string decoded(std::string_view text) {
    return QByteArray::fromPercentEncoding(QByteArray(text.data(), static_cast<qsizetype>(text.size()))).toStdString();
}

} // namespace

std::vector<NamedText> parseQuery(std::string_view text, std::string_view separators) {
    std::vector<NamedText> options;
    for (const std::string_view option : split(text, separators)) {
        const std::size_t equals = option.find('=');
        options.push_back({lowered(option.substr(0, equals)),
                           equals == std::string_view::npos ? "true" : decoded(option.substr(equals + 1))});
    }
    return options;
}

// Not QUrl: it lower-cases hosts, and takes neither "serial:COM3" nor an IPv6 zone as people type them.
Result<Interface> parseEndpoint(std::string_view url) {
    const auto bad = [&](const Phrase& why) { return fail(ProblemId::BadEndpoint, url, why); };
    const std::size_t colon = url.find(':');
    const std::size_t question = std::min(url.find('?'), url.size());
    Interface result;
    if (colon >= question || !findSetting(interfaceSettings(), "type")->set(result, url.substr(0, colon)))
        return bad(say("it must start with tcp://, tls://, udp://, serial: or rfc2217://"));

    Endpoint& endpoint = result.endpoint;
    std::string_view target = url.substr(colon + 1, question - colon - 1);
    const bool hasSlashes = target.starts_with("//");
    target.remove_prefix(hasSlashes ? 2 : 0);
    if (endpoint.type == LinkType::Serial) {
        if (target.empty())
            return bad(say("the port's name is missing"));
        endpoint.serialPort = decoded(target);
    } else {
        target.remove_suffix(target.ends_with('/') ? 1 : 0);
        const auto address = parseHostAndPort(target);
        if (!hasSlashes || !address)
            return bad(say("expected //HOST or //HOST:PORT, with a port up to 65535 and an IPv6 address in brackets"));
        if (endpoint.type == LinkType::Rfc2217 && !address->port)
            return bad(say("RFC 2217 has no standard port, so it needs one"));
        endpoint.host = address->host == "*" ? "" : address->host;
        endpoint.port = address->port.value_or(endpoint.port);
    }

    std::vector<NamedText> options = parseQuery(url.substr(std::min(question + 1, url.size())));
    COILBOX_TRY(applyAll(interfaceSettings(), result, options));
    return result;
}

Result<std::vector<Interface>> tapsOf(const Interface& listenedTo) {
    std::vector<Interface> taps{listenedTo};
    if (const std::string& text = listenedTo.secondTap; !text.empty()) {
        Interface& second = taps.emplace_back(listenedTo);
        Endpoint& endpoint = second.endpoint;
        const Result<Interface> named = parseEndpoint(text);
        if (named && (named->endpoint.type != endpoint.type || text.find('?') != std::string::npos))
            endpoint = named->endpoint;
        else if (named)
            std::tie(endpoint.serialPort, endpoint.host, endpoint.port) =
                std::tie(named->endpoint.serialPort, named->endpoint.host, named->endpoint.port);
        else if (endpoint.type == LinkType::Serial)
            endpoint.serialPort = text;
        else
            COILBOX_TRY(findSetting(interfaceSettings(), "host")->set(second, text));
        endpoint.standbyHosts.clear();
        endpoint.localPort = 0;
    }
    for (Interface& tap : taps) {
        if (tap.endpoint.isOpenedBySlave)
            return fail(ProblemId::BadValue, "slave", "opened-by", say("master, since a listener connects to its tap"));
        if (tap.endpoint.type == LinkType::Udp)
            return fail(ProblemId::BadValue, "udp", say("a listener's interface"),
                        say("a serial port, TCP or RFC 2217"));
        // Many RS-485 adapters switch their transmitter on with RTS.
        tap.endpoint.rts = RtsControl::Low;
        tap.endpoint.receivesOnly = true;
        // Unchecked, a line with parity would pass for one without.
        tap.endpoint.checksParity = tap.findsLineSettings;
        tap.endpoint.dialNumber.clear();
    }
    return taps;
}

} // namespace coilbox
