#include "config/renaming.h"

#include "config/display.h"
#include "config/formula_links.h"
#include "config/formula_text.h"

namespace coilbox {
namespace {

class Renaming {
public:
    Renaming(const Configuration& before, const Configuration& next) : m_before(before), m_next(next) {
        for (std::size_t place = 0; place < next.devices.size(); ++place) {
            if (const auto earlier = earlierPlaceOf(place, next, &before))
                m_placeNow[*earlier] = place;
        }
        for (const LinkedFormula& formula : linkedFormulas(before)) {
            if (m_placeNow.contains(formula.device))
                m_earlierOwners[{m_placeNow[formula.device], std::string(formula.text)}] = formula.device;
        }
    }

    // One that the edit has changed is in the new names already.
    std::string reworded(std::size_t owner, const std::string& formula) {
        const auto earlierOwner = m_earlierOwners.find({owner, formula});
        const Result<std::vector<FormulaToken>> tokens = tokensOf(formula);
        if (earlierOwner == m_earlierOwners.end() || !tokens)
            return formula;
        std::string text = formula;
        // From the end, so that the places of the others stay.
        for (std::size_t left = tokens->size(); left > 0; --left) {
            const FormulaToken& token = (*tokens)[left - 1];
            const auto name = token.kind == FormulaToken::Kind::Register
                                  ? newName(earlierOwner->second, owner, token.registerName())
                                  : std::nullopt;
            if (name)
                text.replace(token.start, token.text.size(), "{" + *name + "}");
        }
        return text.size() <= longestFormula ? text : formula;
    }

    // Its device's name is the new one already.
    void follow(std::optional<RegisterRef>& ref) {
        if (!ref || ref->name.empty() || !findByName(m_next.devices, ref->device))
            return;
        const std::size_t owner = m_next.placeOfDevice(ref->device);
        if (const auto earlierOwner = earlierPlaceOf(owner, m_next, &m_before))
            ref->name = newName(*earlierOwner, owner, ref->name).value_or(ref->name);
    }

private:
    std::optional<std::string> newName(std::size_t earlierOwner, std::size_t owner, std::string_view name) {
        const std::vector<RegisterPlace> meant = m_namesBefore.find(earlierOwner, name);
        if (meant.size() != 1 || !m_placeNow.contains(meant.front().device))
            return std::nullopt;
        const RegisterPlace old = meant.front();
        const std::vector<RegisterPlace> namesakes = m_namesNow.find(owner, name);
        // Another register in its place may be another quantity. Then the formula breaks, which is reported.
        const std::optional<RegisterPlace> now = withSameId(old);
        if (!now || namesakes == std::vector{*now})
            return std::nullopt;
        return m_namesNow.nameOf(owner, *now, name != old.in(m_before).name);
    }

    std::optional<RegisterPlace> withSameId(RegisterPlace old) {
        const std::size_t device = m_placeNow[old.device];
        const std::vector<Register>& registers = m_next.devices[device].model.registers;
        const RegisterId id = old.in(m_before).id;
        if (old.index < registers.size() && registers[old.index].id == id)
            return RegisterPlace{device, old.index};
        const auto [ids, isNew] = m_indexById.try_emplace(device);
        for (std::size_t i = 0; isNew && i < registers.size(); ++i)
            ids->second[registers[i].id] = i;
        const auto found = ids->second.find(id);
        return found == ids->second.end() ? std::nullopt : std::optional(RegisterPlace{device, found->second});
    }

    const Configuration& m_before;
    const Configuration& m_next;
    RegisterNames m_namesBefore{m_before};
    RegisterNames m_namesNow{m_next};
    std::map<std::size_t, std::size_t> m_placeNow; // of devices
    std::map<std::pair<std::size_t, std::string>, std::size_t> m_earlierOwners;
    std::map<std::size_t, std::unordered_map<RegisterId, std::size_t>> m_indexById;
};

} // namespace

std::optional<std::size_t> earlierPlaceOf(std::size_t place, const Configuration& now, const Configuration* before) {
    if (!before)
        return std::nullopt;
    if (const Device* namesake = findByName(before->devices, now.devices[place].name))
        return namesake - before->devices.data();
    const bool isRenamed =
        before->devices.size() == now.devices.size() && !findByName(now.devices, before->devices[place].name);
    return isRenamed ? std::optional(place) : std::nullopt;
}

void followRenames(const Configuration& before, Configuration& next) {
    if (!hasFormulas(before))
        return;
    Renaming renaming(before, next);
    for (std::size_t device = 0; device < next.devices.size(); ++device) {
        for (Register& reg : next.devices[device].model.registers) {
            if (reg.usesFormula())
                reg.formula = renaming.reworded(device, reg.formula);
        }
    }
    for (AlarmRule& rule : next.alarms)
        rule.formula = renaming.reworded(next.placeOfDevice(rule.device), rule.formula);
    for (Trace& trace : next.display->traces)
        renaming.follow(trace.source);
    for (DashboardItem& item : next.display->dashboard) {
        for (std::optional<RegisterRef>& ref : item.registers)
            renaming.follow(ref);
    }
}

} // namespace coilbox
