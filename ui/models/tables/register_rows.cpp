#include "models/tables/register_rows.h"

#include "models/tables/register_fields.h"
#include "style/text.h"

namespace coilbox::ui {

std::vector<RegisterRow> matchingRows(const Configuration& config, std::optional<std::size_t> device, RegisterKind kind,
                                      const QStringList& words) {
    const auto matches = [&](const Register& reg, const Device& owner) {
        const QString text = registerLabel(reg, owner) + toQt(" " + std::to_string(owner.model.keyOf(reg)) + " " +
                                                              typeName(reg.format) + " " + reg.unit + " " + reg.group +
                                                              " " + reg.description + " " + (device ? "" : owner.name));
        return std::ranges::all_of(words,
                                   [&](const QString& word) { return text.contains(word, Qt::CaseInsensitive); });
    };
    std::vector<RegisterRow> rows;
    for (std::uint32_t owner = 0; owner < config.devices.size(); ++owner) {
        const std::vector<Register>& registers = config.devices[owner].model.registers;
        for (std::uint32_t i = 0; device.value_or(owner) == owner && i < registers.size(); ++i) {
            if (kindOf(registers[i]) == kind && (words.isEmpty() || matches(registers[i], config.devices[owner])))
                rows.push_back({owner, i});
        }
    }
    return rows;
}

std::vector<RegisterRow> groupedRows(const Configuration& config, std::vector<RegisterRow> rows,
                                     const std::set<GroupKey>& folded) {
    std::map<std::pair<std::uint32_t, std::string_view>, std::size_t> places;
    std::vector<std::vector<RegisterRow>> groups;
    for (const RegisterRow& row : rows) {
        const auto [place, isNew] = places.try_emplace({row.device, row.in(config).group}, groups.size());
        if (isNew)
            groups.emplace_back();
        groups[place->second].push_back(row);
    }
    if (groups.size() < 2)
        return rows;
    rows.clear();
    for (const std::vector<RegisterRow>& group : groups) {
        const RegisterRow& first = group.front();
        rows.push_back({first.device, first.index, static_cast<std::uint32_t>(group.size())});
        if (!folded.contains({config.devices[first.device].name, first.in(config).group}))
            rows.insert(rows.end(), group.begin(), group.end());
    }
    return rows;
}

} // namespace coilbox::ui
