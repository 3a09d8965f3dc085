#include "engine/probing/identify_steps.h"

#include "registers/presentation.h"
#include "registers/values/text.h"

namespace coilbox {
namespace {

using Goal = IdentifyPlan::Goal;

// The common model comes first, and has the maker and the product.
void nameAfterProduct(IdentifiedDevice& found) {
    std::string name;
    for (const IdentifiedDevice::Value& value :
         std::span(found.values).first(std::min<std::size_t>(found.values.size(), 4))) {
        const auto* text = value.reading.isCurrent() ? std::get_if<std::string>(&*value.reading.value) : nullptr;
        if (text && value.model == 1)
            name += " " + printable(asBytes(trimmed(*text)));
    }
    if (!trimmed(name).empty())
        found.device.name = trimmed(name).substr(0, 150);
}

// The values are read apart from the chain, and each model's ID among them must still be the one that the chain had.
Result<> checkChain(const IdentifiedDevice& found) {
    for (std::size_t i = 0; i + 1 < found.values.size(); ++i) {
        const IdentifiedDevice::Value& head = found.values[i];
        if (head.point == "ID" && found.values[i + 1].point == "L" && head.reading.isCurrent() &&
            numberOf(*head.reading.value) != head.model)
            return fail(ProblemId::BadResponseField,
                        say("SunSpec model ID at %1", describe(found.device.model.registers[i].location)),
                        rawText(*head.reading.value), say("%1, as it was a moment ago", head.model));
    }
    return {};
}

// A variant lacks some of its model's registers, and would show an error for ever.
void dropRefused(IdentifiedDevice& found) {
    std::vector<Register>& registers = found.device.model.registers;
    std::size_t kept = 0;
    for (std::size_t i = 0; i < registers.size(); ++i) {
        const auto& problem = found.values[i].reading.problem;
        if (problem && problem->id == ProblemId::IllegalAddress)
            continue;
        std::swap(registers[kept], registers[i]);
        std::swap(found.values[kept++], found.values[i]);
    }
    if (kept == 0 || kept == registers.size())
        return;
    found.evidence.push_back(say("Registers that it refuses are left out: %1", registers.size() - kept));
    registers.resize(kept);
    found.values.resize(kept);
}

class Identify final : public Explorer {
public:
    Identify(const Setup& setup, IdentifyPlan plan) : Explorer(setup), m_plan(std::move(plan)) {}

private:
    Task<Result<>> explore() override {
        Result<FoundSlave> slave = co_await findWayIn(*this, m_plan);
        if (!slave)
            co_return fail(slave.error());
        // From here on, a late response could pass for the next one, so the link has its guard time again.
        Interface link = slave->link;
        link.endpoint.standbyHosts.clear();
        if (link.packet != PacketType::Tcp || link.endpoint.hasSerialLine() || !general().rules.strict) {
            co_await pause(requests() > 1 ? general().responseTimeout : Milliseconds(0));
            open(link);
            m_yieldsToOtherMasters = link.endpoint.hasSerialLine();
        }
        if (m_plan.goal <= Goal::Anything && m_plan.goal != Goal::SunSpec)
            slave->identification = co_await identificationOf(slave->slaveId);
        journal().found(*slave);
        if (m_plan.goal == Goal::WayIn)
            co_return Result<>();

        Result<IdentifiedDevice> found = co_await whatItIs(*slave);
        std::vector<Reading> readings;
        if (found)
            readings = co_await readValues(*this, found->device);
        if (!found || ending())
            co_return fail(ending() ? *ending() : found.error());
        found->job = job();
        found->values.resize(readings.size());
        for (std::size_t i = 0; i < readings.size(); ++i)
            found->values[i].reading = std::move(readings[i]);
        if (const Result<> chain = checkChain(*found); !chain)
            co_return chain;
        if (found->how == Recognition::SunSpec)
            nameAfterProduct(*found);
        if (found->how == Recognition::Library)
            dropRefused(*found);
        journal().found(std::move(*found));
        co_return Result<>();
    }

    Task<Result<IdentifiedDevice>> whatItIs(const FoundSlave& slave) {
        const std::vector<DeviceProfile>& profiles = m_plan.known->profiles;
        if (m_plan.goal == Goal::Profile)
            co_return asChosen(slave.slaveId);
        if (m_plan.goal <= Goal::Anything) {
            Result<std::optional<IdentifiedDevice>> walked =
                co_await walkSunSpec(*this, slave.slaveId, m_plan.known->models);
            if (!walked)
                co_return fail(walked.error());
            if (*walked && !(*walked)->values.empty())
                co_return std::move(**walked);
        }
        if (m_plan.goal == Goal::SunSpec)
            co_return fail(ProblemId::NoSunSpec, slave.slaveId);
        if (m_plan.goal == Goal::Anything) {
            std::optional<IdentifiedDevice> recognised = co_await recognise(*this, slave, profiles);
            if (recognised)
                co_return std::move(*recognised);
        }
        co_return co_await guessDevice(*this, slave,
                                       m_plan.goal == Goal::ThoroughGuess ? Thoroughness::AllAddresses
                                                                          : Thoroughness::LikelyAddresses);
    }

    Result<IdentifiedDevice> asChosen(SlaveId slaveId) const {
        const auto profile = std::ranges::find(m_plan.known->profiles, m_plan.profileKey, &DeviceProfile::key);
        if (profile == m_plan.known->profiles.end())
            return fail(ProblemId::UnknownName, say("device in the library"), m_plan.profileKey);
        IdentifiedDevice found{.how = Recognition::Library,
                               .key = profile->key,
                               .evidence = {say("You have chosen this model")},
                               .device = polledDevice(*profile)};
        found.device.slaveId = slaveId;
        if (!profile->note.empty())
            found.evidence.push_back(profile->note);
        return found;
    }

    IdentifyPlan m_plan;
};

} // namespace

std::unique_ptr<Explorer> makeIdentify(const Explorer::Setup& setup, IdentifyPlan plan) {
    return std::make_unique<Identify>(setup, std::move(plan));
}

} // namespace coilbox
