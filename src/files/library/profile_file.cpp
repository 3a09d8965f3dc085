#include "files/library/device_library.h"

#include "files/maps/map_format.h"
#include "files/text_file.h"
#include "registers/presentation.h"
#include "registers/values/text.h"

namespace coilbox {
namespace {

Result<ProfileCheck> parseCheck(std::size_t index, const std::string& text) {
    if (text.size() > 1 && text.starts_with('='))
        return ProfileCheck{index, 1, 1, text.substr(1)};
    const std::size_t dots = text.find("..");
    const auto lowest = parseReal(text.substr(0, dots));
    const auto highest = dots == std::string::npos ? std::nullopt : parseReal(text.substr(dots + 2));
    if (!lowest || !highest || *lowest >= *highest)
        return fail(ProblemId::BadValue, text, "check", say("LOW..HIGH, or =PREFIX"));
    return ProfileCheck{index, *lowest, *highest};
}

Result<> addRow(const Fields& row, bool highestIsNoValue, DeviceProfile& profile) {
    Register reg{.id = newRegisterId()};
    for (const char* setting : {"table", "address", "type", "order", "name", "unit", "scale", "group", "names"})
        COILBOX_TRY(setIfGiven(reg, setting, row[setting]));
    setAccess(reg, Access::ReadOnly);
    const Result<Value> typical = parseShown(reg, row["typical"]);
    COILBOX_TRY(typical);
    reg.value = *typical;
    if (highestIsNoValue && reg.format.kind() < ValueKind::Float)
        COILBOX_TRY(setIfGiven(reg, "sentinel", integerBounds(reg.format).highest.toString()));
    std::vector<Register>& registers = profile.device.model.registers;
    if (holdsBits(reg.location.table) || (!registers.empty() && reg.location < registers.back().location))
        return fail(ProblemId::BadCsv,
                    say("The rows must be registers, in the order of their addresses, input before holding"));
    if (!row["check"].empty())
        COILBOX_TRY(parseCheck(registers.size(), row["check"]).map([&](const ProfileCheck& check) {
            profile.checks.push_back(check);
        }));
    registers.push_back(std::move(reg));
    return {};
}

} // namespace

Result<DeviceProfile> parseProfile(const std::string& key, std::string_view text) {
    Fields about;
    DeviceProfile profile{key};
    for (const std::string_view line : split(text, "\n")) {
        const std::size_t colon = line.find(':');
        if (line.starts_with("# source:"))
            profile.sources.emplace_back(trimmed(line.substr(colon + 1)));
        else if (line.starts_with("# ") && colon != std::string_view::npos)
            about.add(std::string(line.substr(2, colon - 2)), std::string(trimmed(line.substr(colon + 1))));
    }
    std::tie(profile.vendor, profile.model, profile.kind, profile.family, profile.note, profile.identifies) =
        std::tuple(about["vendor"], about["model"], Phrase::term(about["kind"]), about["family"],
                   Phrase::term(about["note"]), about["identifies"]);
    const auto id = about.whole("id", 255, 1);
    const auto most = about.whole("max-count", 125, 0);
    const Result<CsvTable> table = parseCsv(text);
    COILBOX_TRY(id);
    COILBOX_TRY(most);
    COILBOX_TRY(table);
    profile.device.name = profile.title();
    profile.device.slaveId = static_cast<SlaveId>(*id);
    profile.device.polling.limits.maxCount = static_cast<std::uint16_t>(*most);
    for (std::size_t row = 1; row < table->rows.size(); ++row) {
        if (const Result<> added =
                addRow({table->rows.front(), table->rows[row]}, about["no-value"] == "highest", profile);
            !added)
            return fail(added.error().at(lineName(table->rows[row].line)));
    }
    return profile.device.model.check().map([&profile] { return std::move(profile); });
}

} // namespace coilbox
