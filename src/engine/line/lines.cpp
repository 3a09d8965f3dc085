#include "engine/line/lines.h"

#include "transport/link_source.h"

namespace coilbox {
namespace {

template <typename Part>
std::shared_ptr<Part> findOrMake(std::vector<std::weak_ptr<Part>>& parts, auto fits, auto&... arguments) {
    std::erase_if(parts, [](const auto& part) { return part.expired(); });
    const auto found = std::ranges::find_if(parts, [&](const auto& part) { return fits(*part.lock()); });
    if (found != parts.end())
        return found->lock();
    auto made = std::make_shared<Part>(arguments...);
    parts.push_back(made);
    return made;
}

} // namespace

Lines::Pointer Lines::open(const Interface& config, const Policy& policy) {
    tidy();
    Pointer line(
        new Line(config, policy, m_journal, m_cache, sharedFor(config), [this] { m_reminder.ringBy(clockNow()); }),
        {this});
    m_inUse.push_back(line.get());
    if (isOwedOn(config.endpoint)) {
        line->setHeld(true);
        m_journal.inform(say("Waiting for a response that is still owed: %1", config.phrase()));
    }
    return line;
}

Line::Shared Lines::sharedFor(const Interface& config) {
    const Endpoint& endpoint = config.endpoint;
    if (endpoint.isOpenedBySlave) {
        auto board = findOrMake(
            m_switchboards, [&](const Switchboard& each) { return each.serves(endpoint); }, config, m_journal);
        return {.extension = std::make_unique<Switchboard::Extension>(std::move(board), endpoint)};
    }
    if (endpoint.type != LinkType::Serial || !endpoint.dialNumber.empty())
        return {};
    return {findOrMake(
        m_ports, [&](const SharedPort& port) { return mayBeSameLine(port.endpoint(), endpoint); }, endpoint)};
}

void Lines::retire(Line* line) {
    std::erase(m_inUse, line);
    m_retired.emplace_back(line)->retire();
    m_reminder.ringBy(clockNow());
}

void Lines::freePort(const Endpoint& endpoint) {
    for (const auto& line : m_retired) {
        if (mayBeSameLine(line->config().endpoint, endpoint))
            line->closeLink();
    }
}

void Lines::takeBackAbandoned() {
    std::ranges::for_each(m_inUse, &Line::takeBackAbandoned);
}

Instant Lines::owedUntil() const {
    Instant latest;
    for (const Line* line : m_inUse)
        latest = std::max(latest, line->owedUntil());
    for (const auto& line : m_retired)
        latest = std::max(latest, line->owedUntil());
    return latest;
}

bool Lines::isOwedOn(const Endpoint& endpoint) const {
    return std::ranges::any_of(m_retired,
                               [&](const auto& line) { return mayBeSameLine(line->config().endpoint, endpoint); });
}

void Lines::tidy() {
    const Instant now = clockNow();
    if (std::erase_if(m_retired, [now](const auto& line) { return line->owedUntil() <= now; }) > 0) {
        for (Line* line : m_inUse) {
            if (!isOwedOn(line->config().endpoint))
                line->setHeld(false);
        }
        m_journal.touch();
    }
    for (const auto& line : m_retired)
        m_reminder.ringBy(line->owedUntil());
}

} // namespace coilbox
