#include "config/setting_builders.h"
#include "config/tls_settings.h"

namespace coilbox {
namespace {

using S = SettingsOf<Interface>;

constexpr std::uint64_t aMinute = 60'000;
constexpr std::size_t mostStandbys = 8;

bool isTap(const Interface&, Scope scope) {
    return scope.side == Side::ToSlave && scope.listensOnly;
}

bool sends(const Interface& at, Scope scope) {
    return !isTap(at, scope);
}

bool toSlave(const Interface& at, Scope scope) {
    return scope.side == Side::ToSlave && sends(at, scope);
}

bool onNetwork(const Interface& at, Scope) {
    return at.endpoint.type != LinkType::Serial;
}

bool dialsOut(const Interface& at, Scope scope) {
    return onNetwork(at, scope) && !at.listens(scope.side);
}

bool connects(const Interface& at, Scope scope) {
    return dialsOut(at, scope) && at.endpoint.type != LinkType::Udp;
}

bool onLine(const Interface& at, Scope) {
    return at.endpoint.hasSerialLine();
}

bool onPort(const Interface& at, Scope) {
    return at.endpoint.type == LinkType::Serial;
}

bool switchesRts(const Interface& at, Scope scope) {
    return onPort(at, scope) && sends(at, scope) && at.endpoint.rts == RtsControl::Rs485;
}

bool hasModem(const Interface& at, Scope scope) {
    return onPort(at, scope) && sends(at, scope) && !at.endpoint.dialNumber.empty();
}

Setting<Interface> hostSetting() {
    return S::custom(
        {"host", "Host",
         "The name or address to connect to; or, to listen, an address of this computer, empty for all networks."},
        [](const Interface& at) { return at.endpoint.host; },
        [](Interface& at, std::string_view text) -> Result<> {
            COILBOX_TRY(checkedText("host", trimmed(text), 255));
            const auto parsed = parseHostAndPort(trimmed(text));
            if (!parsed)
                return fail(ProblemId::BadValue, text, "host", say("a name or an IP address"));
            at.endpoint.host = parsed->host == "*" ? "" : parsed->host;
            at.endpoint.port = parsed->port.value_or(at.endpoint.port);
            return {};
        });
}

Setting<Interface> standbySetting() {
    return S::custom(
        {"standby", "Standby hosts",
         "Hosts to try in turn when the first fails, as host or host:port, separated by commas."},
        [](const Interface& at) {
            const auto& hosts = at.endpoint.standbyHosts;
            return joined(std::vector<std::string_view>(hosts.begin(), hosts.end()));
        },
        [](Interface& at, std::string_view text) -> Result<> {
            COILBOX_TRY(checkedText("standby", trimmed(text)));
            const std::vector<std::string_view> hosts = split(text, ",; ");
            if (hosts.size() > mostStandbys)
                return fail(ProblemId::OverLimit, say("standby hosts"), mostStandbys);
            for (const std::string_view host : hosts) {
                if (const auto parsed = parseHostAndPort(host); !parsed || parsed->host.empty() || parsed->port == 0)
                    return fail(ProblemId::BadValue, host, "standby", say("host or host:port"));
            }
            at.endpoint.standbyHosts.assign(hosts.begin(), hosts.end());
            return {};
        });
}

bool isOpenedBySlave(const Interface& at, Scope) {
    return at.endpoint.isOpenedBySlave;
}

// Spaces at either end would be trimmed, and a backslash could begin an escape.
std::string escapedText(ByteView bytes) {
    std::string text;
    for (const std::uint8_t& byte : bytes) {
        const bool isPlain = byte != '\\' && byte < 0x7F &&
                             (byte > ' ' || (byte == ' ' && &byte != &bytes.front() && &byte != &bytes.back()));
        text += isPlain ? std::string(1, static_cast<char>(byte)) : "\\x" + toHex({&byte, 1});
    }
    return text;
}

Setting<Interface> modemBytes(Naming naming, Bytes Endpoint::*field) {
    return S::custom(
               naming, [=](const Interface& at) { return escapedText(at.endpoint.*field); },
               [=](Interface& at, std::string_view text) -> Result<> {
                   Bytes bytes = unescaped(trimmed(text));
                   if (bytes.size() > longestRegistration)
                       return fail(ProblemId::OverLimit, say("bytes in %1", naming.name), longestRegistration);
                   at.endpoint.*field = std::move(bytes);
                   return {};
               })
        .introducedIn(2);
}

Setting<Interface> idsSetting() {
    return S::custom(
        {"ids", "Slave IDs to pass on",
         "The monitor leaves requests for other slaves alone, as in 1-3,7. Empty passes all on."},
        [](const Interface& at) {
            std::string text;
            for (const SlaveId id : at.passedIds)
                text += (text.empty() ? "" : ",") + std::to_string(id);
            return text;
        },
        [](Interface& at, std::string_view text) {
            const auto ids = trimmed(text).empty() ? std::vector<SlaveId>() : parseSlaveIds(text);
            return ids.map([&at](const std::vector<SlaveId>& given) { at.passedIds = {given.begin(), given.end()}; });
        });
}

std::vector<Choice> typeChoices() {
    std::vector<Choice> choices;
    for (const LinkTypeInfo& type : linkTypes())
        choices.push_back({type.name, type.label});
    return choices;
}

unsigned versionOfLinkType(std::string_view name) {
    return std::ranges::find(linkTypes(), name, [](const LinkTypeInfo& type) { return std::string_view(type.name); })
        ->since;
}

Settings<Interface> withSecurity(Settings<Interface> settings) {
    const Settings<Interface> security = tlsSettings();
    settings.insert(placeOf(settings, "eom-timeout"), security.begin(), security.end());
    return settings;
}

} // namespace

const Settings<Interface>& interfaceSettings() {
    static const Settings<Interface> settings = withSecurity({
        S::text({"name", "Name", "Devices refer to the interface by this name."}, COILBOX_FIELD(name), 200)
            .startsSection("Connection"),
        S::choice(
            {"type", "Interface type", "What carries the bytes."},
            [](const Interface& at) { return static_cast<std::size_t>(at.endpoint.type); },
            [](Interface& at, std::size_t index) { at.setType(static_cast<LinkType>(index)); }, typeChoices())
            .versionedBy(versionOfLinkType),
        S::choice(
            {"packet", "Packet type",
             "Usually TCP on a socket and RTU on a serial line. Serial servers often pass RTU over TCP."},
            [](const Interface& at) { return static_cast<std::size_t>(at.packet); },
            [](Interface& at, std::size_t index) { at.setPacket(static_cast<PacketType>(index)); },
            {{"rtu", "RTU"}, {"ascii", "ASCII"}, {"tcp", "TCP"}}),
        S::choice({"opened-by", "Connection opened by",
                   "A cellular modem connects to its master. The master's side then listens on Host and Port."},
                  COILBOX_FIELD(endpoint.isOpenedBySlave), {{"master", "The master"}, {"slave", "The slave"}})
            .introducedIn(2)
            .when([](const Interface& at, Scope scope) {
                return at.endpoint.acceptsConnections() && (sends(at, scope) || at.endpoint.isOpenedBySlave);
            }),
        hostSetting().when(onNetwork),
        S::number(
            {"port", "Port", "The standard port is 502, and 802 for TLS. Listening below 1024 needs special rights."},
            COILBOX_FIELD(endpoint.port), 0, 65535)
            .when(onNetwork),
        S::text({"serial-port", "Serial port", "Choose a port or type its name."}, COILBOX_FIELD(endpoint.serialPort))
            .helpedBy(SettingHelper::SerialPort)
            .when(onPort),
        S::number({"baud", "Speed", "Any speed that the adapter supports."}, COILBOX_FIELD(endpoint.baud), 50,
                  16'000'000, "bit/s")
            .suggesting({"1200", "2400", "4800", "9600", "19200", "38400", "57600", "115200"})
            .when(onLine),
        S::choice({"parity", "Parity", "The standard's default is even; many devices use none."},
                  COILBOX_FIELD(endpoint.parity), {{"none", "None"}, {"even", "Even"}, {"odd", "Odd"}})
            .when(onLine),
        S::number({"data", "Data bits", "8 for RTU; ASCII devices often use 7."}, COILBOX_FIELD(endpoint.dataBits), 7,
                  8)
            .suggesting({"7", "8"})
            .when(onLine),
        S::number({"stop", "Stop bits", "Usually 1; the standard asks for 2 without parity."},
                  COILBOX_FIELD(endpoint.stopBits), 1, 2)
            .suggesting({"1", "2"})
            .when(onLine),
        S::flag({"always-responds", "Always responds",
                 "The slave answers ID 0 and, with an exception, unknown IDs. Off, ID 0 is an unanswered broadcast."},
                COILBOX_FIELD(alwaysResponds))
            .when(sends),
        idsSetting().hinting("all").introducedIn(2).when(
            [](const Interface&, Scope scope) { return scope.mode == Mode::Monitor && scope.asks(); }),
        S::text({"second-tap", "Second tap",
                 "Where each direction has its own wire: the serial port, or host:port, that hears the other one."},
                COILBOX_FIELD(secondTap))
            .when(isTap),
        S::flag({"find-speed", "Find speed and parity", "Try the usual settings in turn until frames check out."},
                COILBOX_FIELD(findsLineSettings))
            .when([](const Interface& at, Scope scope) { return isTap(at, scope) && onLine(at, scope); }),

        modemBytes({"registration", "Registration",
                    "The text by which a modem names itself when it connects. Write other bytes as \\x0d."},
                   &Endpoint::registration)
            .startsSection("Modem")
            .when(isOpenedBySlave),
        modemBytes(
            {"heartbeat", "Heartbeat", "What a modem sends to keep its connection open. A master sets it aside."},
            &Endpoint::heartbeat)
            .when(isOpenedBySlave),
        S::number(
            {"heartbeat-interval", "Heartbeat interval", "The heartbeat is sent after this long without a response."},
            COILBOX_FIELD(endpoint.heartbeatInterval), 1, 86400, "s")
            .introducedIn(2)
            .when([](const Interface& at, Scope scope) {
                return at.endpoint.isOpenedBySlave && scope.side == Side::ToMaster;
            }),

        S::number({"eom-timeout", "EOM timeout", "The longest pause expected inside a message."},
                  COILBOX_FIELD(endOfMessage), 1, aMinute, "ms")
            .startsSection("Timing"),
        S::number(
            {"idle-timeout", "Idle timeout", "Close a connection after this long without a response. 0 for never."},
            COILBOX_FIELD(idleTimeout), 0, 86400, "s")
            .when(sends),
        S::number({"connect-timeout", "Connect timeout", "How long to wait for a connection."},
                  COILBOX_FIELD(endpoint.connectTimeout), 1, aMinute, "ms")
            .when([](const Interface& at, Scope scope) { return connects(at, scope) || at.endpoint.isOpenedBySlave; }),
        S::number({"connect-delay", "Delay after connect",
                   "A pause before the first request, for devices that are deaf at first."},
                  COILBOX_FIELD(connectDelay), 0, aMinute, "ms")
            .when(toSlave),
        S::number({"guard-time", "Guard time",
                   "After a timeout, listen this long before the next request, so that a late response is not taken "
                   "for its answer."},
                  COILBOX_FIELD(guardTime), 0, aMinute, "ms")
            .when(toSlave),
        S::number(
            {"silence-before", "Silence before sending", "The line must have been silent this long before a request."},
            COILBOX_FIELD(silenceBefore), 0, aMinute, "ms")
            .when(toSlave),
        S::number({"silence-after", "Silence after sending", "Nothing more is sent for this long after a request."},
                  COILBOX_FIELD(silenceAfter), 0, aMinute, "ms")
            .when(toSlave),
        S::flag({"disconnect-after-pass", "Disconnect after each pass",
                 "Hold the connection only while there is something to send."},
                COILBOX_FIELD(disconnectAfterPass))
            .when(toSlave),
        S::flag({"disconnect-after-request", "Disconnect after each request",
                 "For a device that closes the connection after each response."},
                COILBOX_FIELD(disconnectAfterRequest))
            .introducedIn(2)
            .when([](const Interface& at, Scope scope) { return toSlave(at, scope) && connects(at, scope); }),

        standbySetting().startsSection("Network").when(dialsOut),
        S::text(
            {"local-host", "Local host", "The address of this computer to send from. Empty lets the system choose."},
            COILBOX_FIELD(endpoint.localHost), 255)
            .when(dialsOut),
        S::number({"local-port", "Local port", "The port to send from. 0 lets the system choose."},
                  COILBOX_FIELD(endpoint.localPort), 0, 65535)
            .when(dialsOut),
        S::number({"in-flight", "Requests in flight",
                   "How many reads may await their responses at once. Many devices take only one."},
                  COILBOX_FIELD(maxInFlight), 1, 64)
            .when([](const Interface& at, Scope scope) {
                return toSlave(at, scope) && at.packet == PacketType::Tcp && !onLine(at, scope);
            }),
        S::flag({"no-delay", "TCP no-delay", "Send each message at once instead of collecting small ones."},
                COILBOX_FIELD(endpoint.noDelay))
            .when([](const Interface& at, Scope scope) {
                return onNetwork(at, scope) && sends(at, scope) && at.endpoint.type != LinkType::Udp;
            }),

        S::choice({"echo", "Echo", "Whether the line repeats what is sent, as some RS-485 adapters do."},
                  COILBOX_FIELD(echo), {{"detect", "Detect"}, {"on", "On"}, {"off", "Off"}})
            .startsSection("Line")
            .when([](const Interface& at, Scope scope) {
                return sends(at, scope) && (onLine(at, scope) || at.packet != PacketType::Tcp);
            }),
        S::choice(
            {"rts", "RTS control", "Keep RTS fixed, use it with CTS for flow control, or raise it to send on RS-485."},
            COILBOX_FIELD(endpoint.rts),
            {{"high", "High"}, {"low", "Low"}, {"flow", "Flow control"}, {"rs485", "RS-485"}})
            .when([](const Interface& at, Scope scope) { return onLine(at, scope) && sends(at, scope); }),
        S::number({"rts-before", "RTS before sending", "How long RTS is up before the first byte."},
                  COILBOX_FIELD(endpoint.rtsBefore), 0, 1000, "ms")
            .when(switchesRts),
        S::number({"rts-after", "RTS after sending", "How long RTS stays up after the last byte."},
                  COILBOX_FIELD(endpoint.rtsAfter), 0, 1000, "ms")
            .when(switchesRts),
        S::flag({"dtr", "DTR high", "Some converters draw their power from DTR."}, COILBOX_FIELD(endpoint.dtr))
            .when(onLine),
        S::text({"dial", "Number to dial", "Call this number through a Hayes modem. Empty without a modem."},
                COILBOX_FIELD(endpoint.dialNumber), 60)
            .when([](const Interface& at, Scope scope) { return onPort(at, scope) && toSlave(at, scope); }),
        S::text({"modem-init", "Modem set-up", "Sent before dialling. It must leave result codes in words."},
                COILBOX_FIELD(endpoint.modemInit), 100)
            .when(hasModem),
        S::number({"dial-timeout", "Dial timeout", "How long to wait for the carrier."},
                  COILBOX_FIELD(endpoint.dialTimeout), 1, 600, "s")
            .when(hasModem),
    });
    return settings;
}

} // namespace coilbox
