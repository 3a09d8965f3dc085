#include "files/register_csv.h"
#include "config/setting.h"
#include "files/csv.h"
#include "registers/presentation.h"
#include "registers/values/text.h"

namespace coilbox {
namespace {

// Our columns after Modsak's, with the setting that each holds.
struct ExtraColumn {
    std::string_view header;
    std::string_view setting;
};

constexpr ExtraColumn extraColumns[] = {
    {"Byte Order", "order"},        {"Writable", "writable"},       {"Write Function", "write-function"},
    {"Write Only", "write-only"},   {"Staged", "staged"},           {"Scale Register", "scale-register"},
    {"Value Names", "names"},       {"No Value", "sentinel"},       {"Simulation", "simulation"},
    {"Read Only", "read-only"},     {"Description", "description"}, {"Group", "group"},
    {"Shown Decimals", "decimals"}, {"Interval", "interval"},       {"Encoding", "encoding"},
    {"Word Addresses", "words"},    {"Bit Names", "bit-names"},
};

const Setting<Register>& settingOf(const ExtraColumn& column) {
    return *findSetting(registerSettings(), column.setting);
}

bool usesNewer(const Register& reg, const Setting<Register>& setting) {
    static const Register defaults;
    return setting.since > 1 && setting.get(reg) != setting.get(defaults);
}

// The format has no version, and a reader ignores columns that it does not know. But it refuses a row with an unknown
// name under Simulation, and quotes the name. So that is where a row names the newer settings that it depends on.
std::string newerSettingMark(const SettingInfo& setting) {
    return std::string(setting.name) + "-needs-a-newer-coilbox";
}

std::string withNewerSettingMarks(std::string simulation, const Register& reg) {
    for (const Setting<Register>& setting : registerSettings()) {
        if (usesNewer(reg, setting))
            simulation += (simulation.empty() ? "" : "&") + newerSettingMark(setting);
    }
    return simulation;
}

std::vector<ExtraColumn> extraColumnsFor(const DeviceModel& model, RegisterKind kind) {
    std::vector<ExtraColumn> columns;
    for (const ExtraColumn& column : extraColumns) {
        const Setting<Register>& setting = settingOf(column);
        const auto needsIt = [&](const Register& reg) { return kindOf(reg) == kind && usesNewer(reg, setting); };
        if (setting.since == 1 || std::ranges::any_of(model.registers, needsIt))
            columns.push_back(column);
    }
    return columns;
}

// Modsak's limits are on the register value, ours on the shown one; a negative scale turns them round.
std::string rawLimit(const Register& reg, bool lower) {
    const std::optional<Decimal>& limit = lower == (reg.scale > 0) ? reg.limits->minimum : reg.limits->maximum;
    return limit ? removeScale(reg, *limit).toString() : "";
}

} // namespace

std::vector<std::vector<std::string>> registerRows(const DeviceModel& model, RegisterKind kind) {
    const bool files = kind == RegisterKind::File;
    std::vector<std::string> header{"Address", "Name",  "Type", "Value", "Unit", "Radix",
                                    "Offset",  "Scale", "Min",  "Max",   "Write"};
    if (files)
        header.insert(header.begin(), "File");
    else
        header.insert(header.end(), {"Address Table", "Address Base"});
    const std::vector<ExtraColumn> extras = extraColumnsFor(model, kind);
    for (const ExtraColumn& column : extras)
        header.emplace_back(column.header);
    std::vector<std::vector<std::string>> rows{header};

    for (const Register& reg : model.registers) {
        if (kindOf(reg) != kind)
            continue;
        const auto get = [&](std::string_view name) { return findSetting(registerSettings(), name)->get(reg); };
        const bool isText = reg.format.kind() == ValueKind::Text;
        // Modsak's one flag makes a master write on every pass, so it is set only where that is meant.
        const bool write = files ? reg.writable : reg.writeOnPoll;
        std::vector<std::string> row{
            std::to_string(files || reg.isComputed() ? reg.location.address : model.keyOf(reg)),
            guardText(reg.name),
            get("type"),
            isText ? guardText(get("value")) : get("value"),
            guardText(reg.unit),
            get("radix"),
            get("offset"),
            get("scale"),
            rawLimit(reg, true),
            rawLimit(reg, false),
            write ? "true" : "false"};
        if (files)
            row.insert(row.begin(), get("file"));
        else
            row.insert(row.end(), {get("table"), std::to_string(model.mapping.range(reg.location.table).base)});
        for (const ExtraColumn& column : extras) {
            const bool isFreeText = column.setting.ends_with("names") || column.setting == "description" ||
                                    column.setting == "group" || (isText && column.setting == "sentinel");
            row.push_back(isFreeText ? guardText(get(column.setting)) : get(column.setting));
            // With decimal commas, a spreadsheet would turn 80,70 into 80,7.
            if (column.setting == "words")
                std::ranges::replace(row.back(), ',', ' ');
            if (column.setting == "simulation")
                row.back() = withNewerSettingMarks(row.back(), reg);
        }
        rows.push_back(std::move(row));
    }
    return rows;
}

std::string writeRegisterCsv(const DeviceModel& model, RegisterKind kind) {
    std::string csv;
    for (const std::vector<std::string>& cells : registerRows(model, kind)) {
        for (const std::string& cell : cells)
            csv += (&cell == cells.data() ? "" : ",") + csvField(cell);
        csv += "\r\n";
    }
    return csv;
}

std::string withoutNewerSettingMarks(std::string_view simulation) {
    std::vector<std::string_view> parts = split(simulation, "&");
    for (const Setting<Register>& setting : registerSettings()) {
        if (setting.since > 1 && !parts.empty())
            std::erase(parts, newerSettingMark(setting));
    }
    return joined(parts, "&");
}

} // namespace coilbox
