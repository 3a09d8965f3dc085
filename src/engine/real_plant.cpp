#include "engine/real_plant.h"

#include "config/renaming.h"

#include <utility>

namespace coilbox {
namespace {

OutgoingRequest loginFor(const Device& device) {
    const Password& password = device.password;
    Bytes data = password.bytes;
    data.resize(data.size() + data.size() % 2);
    const Range range{password.address, static_cast<std::uint16_t>(data.size() / 2)};
    return {device.slaveId,
            encodeRequest(WriteRequest{Table::Holding, range, data, password.single && range.count == 1})};
}

} // namespace

RealPlant::RealPlant(const Policy& policy, Journal& journal, ValueCache& cache, Lines& lines, Callbacks callbacks)
    : m_policy(policy), m_journal(journal), m_cache(cache), m_lines(lines), m_callbacks(std::move(callbacks)) {}

RealPlant::~RealPlant() {
    closeLines();
    m_cache.setMembers({});
}

void RealPlant::configure(const std::shared_ptr<const Configuration>& config, const Configuration* before) {
    std::vector<std::unique_ptr<Member>> old = std::exchange(m_members, {});
    std::vector<ValueCache::Member> cached;
    for (const Device& wanted : config->general.mode == Mode::Slave ? std::span<const Device>() : config->devices) {
        const auto place = earlierPlaceOf(m_members.size(), *config, before);
        const bool isSame = place && before->targetOf(before->devices[*place]) == config->targetOf(wanted);
        m_members.push_back(isSame ? std::move(old[*place]) : nullptr);
    }
    // While the cache still has the old members, so that it hears of a write that is given up.
    for (const auto& gone : old) {
        if (gone) {
            detach(*gone);
            gone->writes.dropStaged();
        }
    }
    m_devices.clear();
    for (std::size_t i = 0; i < m_members.size(); ++i) {
        const std::shared_ptr<const Device> wanted(config, &config->devices[i]);
        const Interface& through = config->interfaceOf(*wanted);
        std::unique_ptr<Member>& member = m_members[i];
        if (!member) {
            member = std::make_unique<Member>(std::make_shared<DeviceMap>(wanted), m_policy, m_journal);
            if (config->general.mode == Mode::Monitor)
                member->device.values.onRound = [this, &device = member->device] { m_callbacks.sampled(device); };
        } else if (const DeviceMapPtr earlier = member->device.map(); !earlier->adoptIfSame(wanted)) {
            member->device.values.redefine(std::make_shared<DeviceMap>(wanted));
            if (!member->device.map()->laysOutLike(*earlier))
                member->device.breaks.clear();
            member->writes.redefine(*earlier);
            if (member->poller)
                member->poller->redefine();
        }
        if (member->device.line && member->device.line->config().name != through.name) {
            detach(*member);
            member->device.values.interrupt();
        }
        if (member->device.tally.status().name != wanted->name)
            member->device.tally.edit().name = wanted->name;
        m_devices.push_back(&member->device);
        cached.push_back({&through, &member->device.values});
    }
    m_cache.setMembers(cached);
}

void RealPlant::detach(Member& member) {
    member.poller.reset();
    member.writes.giveUp();
    if (Line* line = std::exchange(member.device.line, nullptr))
        line->takeBackAbandoned();
}

bool RealPlant::isOutdated(const Line& line, const Configuration& next) {
    const auto usesIt = [&](const Device& device) { return next.interfaceOf(device) == line.config(); };
    return std::ranges::none_of(next.devices, usesIt);
}

bool RealPlant::closesLines(const Configuration& next) const {
    return std::ranges::any_of(m_open, [&](const auto& entry) { return isOutdated(*entry.second, next); });
}

void RealPlant::closeLines(const Configuration* next) {
    std::erase_if(m_open, [&](const auto& entry) {
        const Line& line = *entry.second;
        if (next && !isOutdated(line, *next))
            return false;
        for (const auto& member : m_members) {
            if (member->device.line != &line)
                continue;
            member->device.line = nullptr; // retiring takes a write back, without opening the link anew
            detach(*member);
        }
        return true;
    });
}

void RealPlant::openLines(const Configuration& config, bool polling) {
    std::map<Line*, std::vector<Member*>> users;
    for (const auto& member : m_members) {
        RemoteDevice& device = member->device;
        const Interface& through = config.interfaceOf(device.config());
        Lines::Pointer& line = m_open[through.name];
        if (!line)
            line = m_lines.open(through, m_policy);
        users[device.line = line.get()].push_back(member.get());
        if (!member->poller) {
            const auto passed = [this, &device] {
                m_callbacks.sampled(device);
                m_callbacks.passed(device);
            };
            const auto readBetween = [this, &device](Timestamp since) {
                m_callbacks.sampled(device);
                m_callbacks.readBetweenPasses(device, since);
            };
            member->poller.emplace(device, member->writes, Poller::Callbacks{passed, readBetween});
        }
        if (!member->poller->hasStopped() && !member->poller->hasReachedLimit())
            member->poller->setPolling(polling && !device.config().model.isBlank());
    }
    for (const auto& [name, line] : m_open) {
        const std::vector<Member*>& members = users[line.get()];
        std::vector<OutgoingRequest> logins;
        std::map<SlaveId, OwnSettings> ownSettings;
        for (Member* member : members) {
            ownSettings.emplace(member->device.config().slaveId, member->device.config().own);
            member->poller->setSharesLine(members.size() > 1 || line->sharesPort() ||
                                          config.general.mode == Mode::Monitor);
            if (!member->device.config().password.bytes.empty())
                logins.push_back(loginFor(member->device.config()));
        }
        line->setLogins(std::move(logins));
        line->setOwnSettings(std::move(ownSettings));
        if (!line->config().disconnectAfterPass)
            line->start();
    }
    replan();
}

void RealPlant::stop() {
    for (RemoteDevice* device : m_devices) {
        device->values.interrupt();
        device->values.dropRound();
        device->breaks.clear();
        device->tally.forgetHealth();
    }
}

void RealPlant::setPolling(bool polling) {
    for (const auto& member : m_members) {
        if (member->poller)
            member->poller->setPolling(polling && !member->device.config().model.isBlank());
    }
}

void RealPlant::replan() {
    for (const auto& member : m_members) {
        if (member->poller)
            member->poller->replan();
    }
}

bool RealPlant::hasPollingStopped() const {
    return std::ranges::all_of(m_members, [](const auto& member) {
        return member->device.config().model.isBlank() || (member->poller && member->poller->hasStopped());
    });
}

void RealPlant::cancel(JobId job) {
    for (const auto& member : m_members) {
        if (member->poller)
            member->poller->cancel(job);
        member->writes.giveUp(job);
    }
}

RealPlant::Member* RealPlant::find(const std::string& name) const {
    const auto found =
        std::ranges::find_if(m_members, [&](const auto& each) { return each->device.config().name == name; });
    return found == m_members.end() ? nullptr : found->get();
}

} // namespace coilbox
