#include "engine/slave/fault_injector.h"

#include "protocol/checksum.h"
#include "registers/motion_course.h"

#include <utility>

namespace coilbox {
namespace {

Phrase whatItNeeds(FaultEffect effect, const Interface& at) {
    if (effect == FaultEffect::BadChecksum && at.packet == PacketType::Tcp)
        return say("RTU or ASCII packets");
    if (effect == FaultEffect::WrongTransactionId && at.packet != PacketType::Tcp)
        return say("TCP packets");
    return effect == FaultEffect::DropConnection && !at.endpoint.acceptsConnections() ? say("a TCP socket") : Phrase();
}

} // namespace

void FaultInjector::configure(const std::vector<FaultRule>& rules, std::uint32_t seed) {
    m_seed = seed;
    const std::vector<Counted> old = std::exchange(m_rules, {});
    for (const FaultRule& rule : rules) {
        const auto same = std::ranges::find(old, rule, &Counted::rule);
        m_rules.push_back(same == old.end() ? Counted{rule} : *same);
    }
}

void FaultInjector::restart() {
    for (Counted& each : m_rules)
        each.picked = each.strikes = 0;
}

std::optional<FaultRule> FaultInjector::faultFor(const Interface& from, const Frame& request) {
    std::optional<FaultRule> fault;
    for (Counted& each : m_rules) {
        const FaultRule& rule = each.rule;
        if (!rule.picks(request))
            continue;
        if (const Phrase needed = whatItNeeds(rule.effect, from); !needed.empty()) {
            m_journal.report(from.name, Problem(ProblemId::FaultCannotApply, rule.name, needed));
            continue;
        }
        ++each.picked;
        const std::uint64_t seed = std::uint64_t{m_seed} << 16 | crc16(asBytes(rule.name));
        const bool strikes = rule.trigger == FaultTrigger::EveryNth ? each.picked % rule.every == 0
                             : rule.trigger == FaultTrigger::Chance
                                 ? 100 * seededShare(seed, each.picked) < rule.percent
                                 : true;
        if (strikes && !fault) {
            ++each.strikes;
            fault = rule;
        }
    }
    return fault;
}

std::uint64_t FaultInjector::strikesOf(const std::string& name) const {
    const auto found = std::ranges::find_if(m_rules, [&](const Counted& each) { return each.rule.name == name; });
    return found == m_rules.end() ? 0 : found->strikes;
}

Bytes spoiledWire(const FaultRule& fault, PacketType packet, Frame& response) {
    // Far from the ids that a lenient master would take for the right one.
    if (fault.effect == FaultEffect::WrongTransactionId)
        response.transactionId ^= 0x5A3C;
    if (fault.effect == FaultEffect::WrongSlaveId)
        response.slaveId = static_cast<SlaveId>(response.slaveId % 247 + 1);
    Bytes wire =
        fault.effect == FaultEffect::BadChecksum ? wrapWithBadChecksum(packet, response) : wrap(packet, response);
    if (fault.effect == FaultEffect::Cut)
        wire.resize(wire.size() - (packet == PacketType::Tcp ? response.pdu.size() : wire.size()) / 2);
    return wire;
}

} // namespace coilbox
