#include "config/tls_settings.h"

#include "config/setting_builders.h"

namespace coilbox {
namespace {

using TlsSetting = SettingsOf<Interface>;

constexpr std::size_t fingerprintSize = 32;

// What a file has set on another type must stay in sight, to be cleared.
bool isTls(const Interface& at, Scope) {
    return at.endpoint.type == LinkType::Tls || at.endpoint.tls != TlsSettings();
}

// A key that is pasted here must reach neither the file nor an error message.
Setting<Interface> pemFile(Naming naming, std::string TlsSettings::*field) {
    return TlsSetting::custom(
               naming, [=](const Interface& at) { return at.endpoint.tls.*field; },
               [=](Interface& at, std::string_view text) -> Result<> {
                   if (text.find("-----") != std::string_view::npos || text.find('\n') != std::string_view::npos)
                       return fail(ProblemId::BadValue, "...", naming.name,
                                   say("the path of a PEM file, not its content"));
                   return TlsSetting::store(at.endpoint.tls.*field, checkedText(naming.name, trimmed(text)));
               })
        .helpedBy(SettingHelper::OpenFile)
        .when(isTls);
}

// As people copy them: with or without colons, and with the label that tools put in front.
Result<> setFingerprints(Interface& at, std::string_view text) {
    COILBOX_TRY(checkedText("fingerprint", trimmed(text)));
    std::vector<Bytes> fingerprints;
    for (const std::string_view part : split(text, ",;")) {
        std::string digits = lowered(part.substr(part.find('=') + 1));
        std::erase_if(digits, [](char character) { return character == ':' || character == ' '; });
        const Result<Bytes> bytes = parseHex(digits.starts_with("sha256") ? digits.substr(6) : digits);
        if (!bytes || bytes->size() != fingerprintSize)
            return fail(ProblemId::BadValue, part, "fingerprint", say("the 64 hex digits of a certificate's SHA-256"));
        fingerprints.push_back(*bytes);
    }
    at.endpoint.tls.fingerprints = std::move(fingerprints);
    return {};
}

} // namespace

Settings<Interface> tlsSettings() {
    Settings<Interface> settings{
        pemFile({"ca", "Trusted issuers",
                 "A PEM file of the certificates that may have signed the other side's. A slave then demands one of "
                 "each master."},
                &TlsSettings::authorities)
            .startsSection("Security"),
        TlsSetting::custom(
            {"fingerprint", "Pinned fingerprint",
             "The SHA-256 of the one certificate to accept, whoever signed it. Separate several by commas."},
            [](const Interface& at) {
                std::string text;
                for (const Bytes& fingerprint : at.endpoint.tls.fingerprints)
                    text += (text.empty() ? "" : ", ") + fingerprintText(fingerprint);
                return text;
            },
            setFingerprints)
            .when(isTls),
        pemFile({"cert", "Own certificate", "A PEM file. A slave needs one, and a master if its slave demands it."},
                &TlsSettings::certificate),
        pemFile({"key", "Own private key",
                 "A PEM file without a passphrase. Empty if the certificate's file has the key too."},
                &TlsSettings::key),
        TlsSetting::custom(
            {"write-roles", "Roles that may write",
             "Masters whose certificate has another role get exception 1 for writes. Separate several by commas."},
            [](const Interface& at) {
                const std::vector<std::string>& roles = at.endpoint.tls.writeRoles;
                return joined(std::vector<std::string_view>(roles.begin(), roles.end()));
            },
            [](Interface& at, std::string_view text) {
                return checkedText("write-roles", trimmed(text)).map([&at](const std::string& list) {
                    const std::vector<std::string_view> roles = split(list, ",");
                    at.endpoint.tls.writeRoles.assign(roles.begin(), roles.end());
                });
            })
            .hinting("all")
            .when([](const Interface& at, Scope scope) { return isTls(at, scope) && scope.side == Side::ToMaster; }),
    };
    for (Setting<Interface>& setting : settings)
        setting.since = 2;
    return settings;
}

} // namespace coilbox
