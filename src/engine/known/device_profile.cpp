#include "engine/known/device_profile.h"

#include "registers/presentation.h"
#include "registers/values/text.h"

#include <cmath>

namespace coilbox {
namespace {

using namespace std::chrono_literals;

bool isAmong(std::string_view units, const std::string& unit) {
    return std::ranges::count(split(units, " "), lowered(unit)) > 0;
}

// For the maps of a user's folder.
std::optional<Value> typicalFor(const Register& reg) {
    constexpr std::pair<std::string_view, std::string_view> typical[]{
        {"v", "230"},    {"hz", "50"}, {"°c ℃", "24"},   {"a kw kva bar", "4"},
        {"w va", "920"}, {"%", "60"},  {"kwh wh", "300"}};
    const auto* found =
        std::ranges::find_if(typical, [&reg](const auto& each) { return isAmong(each.first, reg.unit); });
    const Result<Value> value = parseShown(reg, found == std::end(typical) ? "" : found->second);
    return value && reg.format.kind() != ValueKind::Text ? std::optional(*value) : std::nullopt;
}

Motion motionOf(const Register& reg, const ProfileCheck* check) {
    const double typical = reg.value ? shownNumber(reg, *reg.value).value_or(0) : 0;
    if (typical == 0 || reg.unit.empty() || !reg.valueNames.empty() || reg.name.starts_with("Rated"))
        return {};
    if (isAmong("wh kwh mwh varh kvarh vah kvah ah h min s", reg.unit))
        return {.kind = MotionKind::CountUp, .period = 2s, .low = 0, .step = 0.01};
    const double swing = std::abs(typical) * (isAmong("hz", reg.unit)       ? 0.002
                                              : isAmong("v % °c", reg.unit) ? 0.01
                                                                            : 0.08);
    const auto rounded = [](double number) { return std::round(number * 1000) / 1000; };
    // Each has its own period, so that they do not all move as one.
    Motion motion{MotionKind::Sine, 20s + 1s * (reg.location.address % 23), rounded(typical - swing),
                  rounded(typical + swing)};
    if (check)
        std::tie(motion.low, motion.high) = std::pair(std::clamp(*motion.low, check->lowest, check->highest),
                                                      std::clamp(*motion.high, check->lowest, check->highest));
    return motion;
}

Device withOwnIds(Device device) {
    for (Register& reg : device.model.registers)
        reg.id = newRegisterId();
    return device;
}

} // namespace

Device polledDevice(const DeviceProfile& profile) {
    Device device = withOwnIds(profile.device);
    device.polling.continueAfterException = true;
    for (Register& reg : device.model.registers) {
        reg.value.reset();
        reg.motion = {};
        reg.writeOnPoll = false;
        reg.readOnly = acceptsWrites(reg.location.table);
    }
    return device;
}

Device simulatedDevice(const DeviceProfile& profile) {
    Device device = withOwnIds(profile.device);
    for (std::size_t i = 0; i < device.model.registers.size(); ++i) {
        Register& reg = device.model.registers[i];
        const auto check = std::ranges::find(profile.checks, i, &ProfileCheck::index);
        if (!reg.value && !reg.scaleRegister)
            reg.value = typicalFor(reg);
        if (reg.motion->kind == MotionKind::None)
            reg.motion = motionOf(reg, check == profile.checks.end() ? nullptr : &*check);
    }
    if (!profile.identifies.empty())
        device.model.identification.objects[1].value = profile.identifies;
    return device;
}

bool matchesSearch(const DeviceProfile& profile, std::string_view words, const std::string& ownKind) {
    const std::string text = lowered(profile.key + " " + profile.title() + " " + profile.kind.text() + " " + ownKind);
    return std::ranges::all_of(
        split(words, " "), [&text](std::string_view word) { return text.find(lowered(word)) != std::string::npos; });
}

std::vector<ProfileCheck> checksByUnit(std::span<const Register> registers) {
    constexpr std::size_t mostVoltages = 3;
    std::vector<ProfileCheck> checks;
    std::optional<ProfileCheck> frequency;
    for (std::size_t i = 0; i < registers.size(); ++i) {
        const Register& reg = registers[i];
        const std::string name = " " + lowered(reg.name);
        const bool isOther =
            std::ranges::any_of(std::array{" dc", " pv", "batt", " max", " min", "limit", "cell"},
                                [&name](const char* part) { return name.find(part) != std::string::npos; });
        if (isOther || reg.scaleRegister || reg.writeOnly || reg.format.liesApart() ||
            (reg.location.table != Table::Input && reg.location.table != Table::Holding))
            continue;
        if (isAmong("v", reg.unit) && checks.size() < mostVoltages)
            checks.push_back({i, 85, 520});
        else if (isAmong("hz", reg.unit) && !frequency)
            frequency = {i, 45, 65};
    }
    // Without a frequency, the voltages may be any.
    if (!frequency || checks.empty())
        return {};
    checks.push_back(*frequency);
    return checks;
}

bool passes(const ProfileCheck& check, const Register& reg, const Value& value) {
    if (const auto* text = std::get_if<std::string>(&value))
        return text->starts_with(check.prefix);
    const auto shown = shownNumber(reg, value);
    return shown && *shown >= check.lowest && *shown <= check.highest;
}

double strengthOf(const ProfileCheck& check, const Register& reg) {
    constexpr double floatOctaves = 512; // of both signs
    if (reg.format.kind() == ValueKind::Text)
        return 8.0 * static_cast<double>(check.prefix.size());
    if (reg.format.kind() == ValueKind::Float)
        return check.lowest > 0 ? std::log2(floatOctaves / std::log2(check.highest / check.lowest)) : 1;
    return std::max(0.0, reg.format.width() - std::log2((check.highest - check.lowest) * std::abs(reg.scale) + 1));
}

} // namespace coilbox
