#include "engine/probing/identify_steps.h"

#include <numeric>

namespace coilbox {
namespace {

using namespace std::chrono_literals;

// Most masters ask again within this time.
constexpr Milliseconds listeningTime = 3s;
// Fewer bytes are a glitch, as when a port is opened.
constexpr std::uint64_t bytesOfAMessage = 6;
constexpr std::size_t mostSecondLooks = 5;

struct LineSetting {
    std::uint32_t baud;
    Parity parity;
};

// The commonest first.
constexpr LineSetting usualSettings[] = {
    {9600, Parity::None},  {19200, Parity::Even},  {9600, Parity::Even},  {19200, Parity::None},
    {38400, Parity::None}, {115200, Parity::None}, {4800, Parity::None},  {2400, Parity::None},
    {2400, Parity::Even},  {38400, Parity::Even},  {57600, Parity::None}, {115200, Parity::Even},
    {4800, Parity::Even},  {1200, Parity::None},   {57600, Parity::Even}, {1200, Parity::Even}};
constexpr std::size_t settingsForAllIds = 4;

// Some slave IDs on one link.
struct Round {
    Interface link;
    std::vector<SlaveId> ids;
    bool isPatient = false;
};

// A Modbus TCP server takes an RTU read for a header, and the last byte of its CRC for the function. This finds a low
// address for which that is no function that could change anything.
ReadRequest harmlessOverTcp(SlaveId slaveId, ReadRequest read) {
    for (read.range.address += 2;; read.range.address += 2) {
        if (wrap(PacketType::Rtu, {0, slaveId, encodeRequest(read)}).back() >= exceptionBit)
            return read;
    }
}

class WayFinder {
public:
    WayFinder(Explorer& explorer, const IdentifyPlan& plan)
        : m_explorer(explorer), m_plan(plan), m_timeout(explorer.general().responseTimeout) {}

    Task<Result<FoundSlave>> find() {
        const std::vector<Round> rounds = planRounds();
        for (const Round& round : rounds) {
            if (m_closed.contains(round.link.description()) || (m_gateway && round.link.description() != m_gateway))
                continue;
            m_share = static_cast<double>(&round - rounds.data()) / static_cast<double>(rounds.size());
            std::optional<FoundSlave> found = co_await tryRound(round, &round == rounds.data());
            m_explorer.setTimeout(m_timeout);
            if (found)
                co_return std::move(*found);
            if (m_isInUse)
                co_return fail(ProblemId::LineInUse, round.link.endpoint.address());
            if (const auto failure = m_explorer.takeLinkFailure(); failure && !goesOnAfter(*failure, round.link))
                co_return fail(*failure);
            if (m_explorer.ending())
                co_return fail(*m_explorer.ending());
        }
        if (m_plan.goal == IdentifyPlan::Goal::SunSpec && m_lastProblem)
            co_return fail(*m_lastProblem);
        co_return fail(
            m_linkFailure.value_or(Problem(ProblemId::NoWayIn, m_plan.link.endpoint.address(), m_tried.size())));
    }

private:
    std::vector<SlaveId> others(std::vector<SlaveId> ids) const {
        std::erase_if(ids, [this](SlaveId id) { return !m_plan.triesOtherIds || m_plan.takenIds.contains(id); });
        ids.insert(ids.begin(), m_plan.slaveId);
        return ids;
    }

    static std::vector<SlaveId> likelyIdsUpTo(SlaveId last) {
        std::vector<SlaveId> ids(last);
        std::iota(ids.begin(), ids.end(), SlaveId{1});
        ids.insert(ids.begin(), likelySlaveIds.begin(), likelySlaveIds.end());
        return ids;
    }

    std::vector<Round> planRounds() const {
        std::vector<Round> rounds{{m_plan.link, {m_plan.slaveId}, true}};
        if (m_plan.goal == IdentifyPlan::Goal::SunSpec)
            return rounds;
        const auto add = [&rounds](std::span<const Interface> links, const std::vector<SlaveId>& ids, bool isPatient) {
            for (const Interface& link : links)
                rounds.push_back({link, ids, isPatient});
        };
        const Endpoint& given = m_plan.link.endpoint;
        if (!given.hasSerialLine()) {
            add(networkLinks(), others(likelyIdsUpTo(0)), true);
            add(networkLinks(), others(likelyIdsUpTo(254)), false);
            return rounds;
        }
        const std::vector<Interface> usual = usualSerialLinks();
        add(usual, {m_plan.slaveId}, false);
        add(usual, others(likelyIdsUpTo(10)), false);
        add(rareSerialLinks(), others(likelyIdsUpTo(10)), false);
        add(std::span(usual).first(std::min(usual.size(), settingsForAllIds + 1)), others(likelyIdsUpTo(254)), false);
        return rounds;
    }

    std::vector<Interface> networkLinks() const {
        std::vector<Interface> links(2, m_plan.link);
        links[1].setPacket(m_plan.link.packet == PacketType::Tcp ? PacketType::Rtu : PacketType::Tcp);
        // Never the other way: a user who asks for TLS must not end up without it.
        if (m_plan.link.endpoint.type == LinkType::Tls)
            links.pop_back();
        else if (m_plan.link.endpoint.type == LinkType::Tcp && !m_plan.link.endpoint.isOpenedBySlave)
            links.emplace_back(m_plan.link).setType(LinkType::Tls);
        return links;
    }

    Interface withSetting(LineSetting setting, PacketType packet, std::uint8_t dataBits = 8) const {
        Interface link = m_plan.link;
        link.setPacket(packet);
        std::tie(link.endpoint.baud, link.endpoint.parity, link.endpoint.dataBits) =
            std::tuple(setting.baud, setting.parity, dataBits);
        return link;
    }

    // Each change of a telephone line's settings would be another call.
    std::vector<Interface> usualSerialLinks() const {
        std::vector<Interface> links{m_plan.link};
        for (const LineSetting setting :
             m_plan.link.endpoint.dialNumber.empty() ? usualSettings : std::span<const LineSetting>())
            links.push_back(withSetting(setting, PacketType::Rtu));
        return links;
    }

    std::vector<Interface> rareSerialLinks() const {
        std::vector<Interface> links;
        for (const std::uint32_t baud :
             m_plan.link.endpoint.dialNumber.empty() ? std::vector{9600U, 19200U} : std::vector<std::uint32_t>())
            links.insert(links.end(), {withSetting({baud, Parity::Odd}, PacketType::Rtu),
                                       withSetting({baud, Parity::Even}, PacketType::Ascii, 7),
                                       withSetting({baud, Parity::None}, PacketType::Ascii)});
        return links;
    }

    bool goesOnAfter(const Problem& failure, const Interface& link) {
        using enum ProblemId;
        m_closed.insert(link.description());
        const bool isGiven = link.description() == m_plan.link.description();
        if (isGiven)
            m_linkFailure = failure;
        // A certificate shows that this is the way in, and only the user can trust it.
        return std::ranges::count(std::array{TlsUnknownIssuer, TlsWrongName, TlsExpired, TlsNotPinned, TlsRefused},
                                  failure.id) == 0 &&
               !(isGiven && link.endpoint.hasSerialLine());
    }

    Task<bool> listen(Milliseconds length) {
        constexpr Milliseconds glance = 50ms;
        Line& line = m_explorer.line();
        m_explorer.reportProgress(m_share, say("Listening for another master on %1", line.config().endpoint.address()));
        line.start();
        // What our own last request has caused does not count.
        while (line.status().state == LinkState::Opening && !m_explorer.ending())
            co_await m_explorer.pause(glance);
        const std::uint64_t before = line.bytesHeard();
        for (const Instant end = clockNow() + length;
             clockNow() < end && !m_isInUse && !m_explorer.ending() && line.status().state == LinkState::Open;) {
            co_await m_explorer.pause(glance);
            m_isInUse = line.bytesHeard() - before >= bytesOfAMessage;
        }
        co_return m_isInUse;
    }

    Task<std::optional<FoundSlave>> tryRound(const Round& round, bool isFirst) {
        const bool isSerial = round.link.endpoint.hasSerialLine();
        bool isOpen = false;
        std::optional<SlaveId> before;
        for (const SlaveId id : round.ids) {
            const bool isBroadcast = id == broadcastId && !round.link.alwaysResponds;
            if (isBroadcast || m_explorer.ending() || m_isInUse ||
                !m_tried.emplace(round.link.description(), id).second)
                continue;
            if (!std::exchange(isOpen, true))
                co_await open(round.link);
            if (isFirst && isSerial && m_plan.goal != IdentifyPlan::Goal::SunSpec)
                co_await listen(listeningTime);
            const std::uint64_t heardBefore = m_explorer.line().bytesHeard();
            std::optional<FoundSlave> found = co_await tryId(round.link, id, round.isPatient, isFirst);
            const std::uint64_t heard = m_explorer.line().bytesHeard() - heardBefore;
            const std::size_t echo = wireSize(round.link.packet, 5) * (isFirst ? 3 : 1);
            // Bytes that are no answer come from a slow slave that was asked before, or from a master that was resting.
            if (!found && heard >= 5 && heard != echo && round.link.packet != PacketType::Tcp &&
                ++m_secondLooks <= mostSecondLooks)
                found = co_await lookAgain(round.link, before, id);
            if (found)
                co_return found;
            before = id;
        }
        co_return std::nullopt;
    }

    Task<bool> open(Interface link) {
        // A late response names its slave, so it cannot pass for the next one's and need not be waited out.
        link.guardTime = {};
        link.endpoint.standbyHosts.clear();
        co_await m_explorer.pause();
        m_explorer.open(link);
        co_return true;
    }

    Task<std::optional<FoundSlave>> lookAgain(const Interface& link, std::optional<SlaveId> before, SlaveId id) {
        co_await m_explorer.pause(m_timeout);
        if (link.endpoint.hasSerialLine())
            co_await listen(2 * listeningTime);
        std::optional<FoundSlave> found;
        if (before)
            found = co_await tryId(link, *before, true, false);
        if (!found)
            found = co_await tryId(link, id, true, false);
        co_return found;
    }

    // Some devices are silent for an address that they lack, so the likeliest way gets three requests.
    Task<std::optional<FoundSlave>> tryId(const Interface& link, SlaveId id, bool isPatient, bool isLikeliest) {
        const std::array requests{ReadRequest{Table::Holding, {0, 2}}, ReadRequest{Table::Input, {0, 2}},
                                  ReadRequest{Table::Holding, {40'000, 2}}};
        m_explorer.setTimeout(isPatient || m_gateway ? m_timeout : std::max(m_timeout / 5, Milliseconds(1)));
        for (std::size_t i = 0; i < (isLikeliest ? requests.size() : 1) && !m_isInUse && !m_explorer.ending(); ++i) {
            m_explorer.reportProgress(m_share, say("Trying slave %1 on %2", id, link.phrase()));
            const bool mayMeetTcp = link.packet == PacketType::Rtu && m_plan.link.packet == PacketType::Tcp &&
                                    !link.endpoint.hasSerialLine();
            const Bytes request = encodeRequest(mayMeetTcp ? harmlessOverTcp(id, requests[i]) : requests[i]);
            const Outcome outcome = co_await m_explorer.probe(id, request);
            if (outcome.response || (exceptionOf(outcome) && !isSilence(outcome)))
                co_return FoundSlave{m_explorer.job(), id, link, {}, outcome.elapsed};
            m_lastProblem = outcome.response.error();
            if (exceptionOf(outcome)) {
                m_gateway = link.description();
                break;
            }
            if (m_lastProblem->is(ProblemKind::Link) && (m_lastProblem->id != ProblemId::ConnectionClosed))
                m_explorer.end(*m_lastProblem);
        }
        co_return std::nullopt;
    }

    Explorer& m_explorer;
    const IdentifyPlan& m_plan;
    Milliseconds m_timeout;
    std::set<std::pair<std::string, SlaveId>> m_tried;
    std::set<std::string> m_closed;       // links that cannot be opened
    std::optional<std::string> m_gateway; // a link that has said that a slave is absent, and so is the right one
    std::optional<Problem> m_linkFailure;
    std::optional<Problem> m_lastProblem;
    std::size_t m_secondLooks = 0;
    double m_share = 0;
    bool m_isInUse = false;
};

} // namespace

Task<Result<FoundSlave>> findWayIn(Explorer& explorer, const IdentifyPlan& plan) {
    WayFinder finder(explorer, plan);
    co_return co_await finder.find();
}

} // namespace coilbox
