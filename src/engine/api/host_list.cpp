#include "engine/api/discovery.h"

#include "registers/values/text.h"

#include <QHostAddress>

namespace coilbox {
namespace {

// Not QHostAddress, which also takes "10.1" and reads "010" as octal.
std::optional<std::uint32_t> parseDottedQuad(std::string_view text) {
    std::uint32_t address = 0;
    const std::vector<std::string_view> parts = split(text, ".");
    for (const std::string_view part : parts) {
        const auto number = parseDigits(part, 10);
        if (number.value_or(256) > 255)
            return std::nullopt;
        address = address << 8 | static_cast<std::uint32_t>(*number);
    }
    return parts.size() == 4 && std::ranges::count(text, '.') == 3 ? std::optional(address) : std::nullopt;
}

struct AddressRange {
    std::uint64_t first;
    std::uint64_t last;
};

std::optional<AddressRange> parseAddressRange(std::string_view text) {
    const std::size_t mark = std::min(text.find_first_of("-/"), text.size());
    const auto first = parseDottedQuad(text.substr(0, mark));
    if (!first || mark == text.size())
        return first ? std::optional(AddressRange{*first, *first}) : std::nullopt;
    const std::string_view rest = text.substr(mark + 1);
    const auto number = parseDigits(rest, 10);
    if (text[mark] == '/') {
        if (number.value_or(33) > 32)
            return std::nullopt;
        // The first and the last address of a network are no host's.
        const std::uint64_t size = std::uint64_t{1} << (32 - *number);
        const std::uint64_t edge = size > 2 ? 1 : 0;
        return AddressRange{*first / size * size + edge, *first / size * size + size - 1 - edge};
    }
    const auto last =
        number.value_or(256) < 256 ? (*first & ~0xFFU) | static_cast<std::uint32_t>(*number) : parseDottedQuad(rest);
    return last >= first ? std::optional(AddressRange{*first, *last}) : std::nullopt;
}

} // namespace

Result<std::vector<std::string>> parseHosts(std::string_view list) {
    std::vector<std::string> hosts;
    std::set<std::string> seen;
    const auto add = [&](const std::string& host) {
        if (seen.insert(host).second)
            hosts.push_back(host);
    };
    std::size_t given = 0;
    for (const std::string_view item : split(list, ",; \n\t")) {
        const auto range = parseAddressRange(item);
        const auto named = parseHostAndPort(item);
        const bool isName = named && !named->port && !named->host.empty() &&
                            item.find_first_of("/*") == std::string_view::npos &&
                            item.find_first_not_of("0123456789.-") != std::string_view::npos;
        if (!range && !isName)
            return fail(ProblemId::BadValue, item, say("the hosts"),
                        say("names, addresses, 10.0.0.1-254 or 10.0.0.0/24, without ports"));
        given += range ? range->last - range->first + 1 : 1;
        if (given > mostScannedHosts)
            return fail(ProblemId::OverLimit, say("hosts in a scan"), mostScannedHosts);
        if (!range)
            add(named->host);
        for (std::uint64_t address = range ? range->first : 1; range && address <= range->last; ++address)
            add(QHostAddress(static_cast<quint32>(address)).toString().toStdString());
    }
    return hosts;
}

Result<ScanPlan> planScan(const Interface& link, std::string_view ids, std::string_view hosts) {
    const Result<std::vector<std::string>> named = parseHosts(hosts);
    const bool hasIds = !trimmed(ids).empty();
    const Result<std::vector<SlaveId>> slaveIds = parseSlaveIds(hasIds ? ids : "1-247");
    COILBOX_TRY(named);
    COILBOX_TRY(slaveIds);
    if (!named->empty() && (link.endpoint.type == LinkType::Serial || link.endpoint.isOpenedBySlave))
        return fail(ProblemId::BadArguments, say("A list of hosts needs a network connection that Coilbox opens"));
    ScanPlan plan{.link = link, .slaveIds = *slaveIds, .hosts = *named, .endsAtFirstSlave = !hasIds && !named->empty()};
    if (plan.endsAtFirstSlave)
        plan.slaveIds.assign(likelySlaveIds.begin(), likelySlaveIds.end());
    return plan;
}

} // namespace coilbox
