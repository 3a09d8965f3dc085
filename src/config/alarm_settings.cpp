#include "config/setting_builders.h"

namespace coilbox {

const Settings<AlarmRule>& alarmSettings() {
    using S = SettingsOf<AlarmRule>;
    constexpr std::uint64_t aDay = 86'400'000;
    const auto level = [](Naming naming, double AlarmRule::*field, bool mayBeNegative) {
        return S::custom(
                   naming, [=](const AlarmRule& rule) { return rawText(rule.*field); },
                   [=](AlarmRule& rule, std::string_view text) -> Result<> {
                       const std::optional<double> number = parseReal(text);
                       if (!number || (*number < 0 && !mayBeNegative))
                           return fail(ProblemId::BadValue, text, naming.name,
                                       mayBeNegative ? say("a number") : say("a number from 0 up"));
                       rule.*field = *number;
                       return {};
                   })
            .when([](const AlarmRule& rule, Scope) { return rule.hasLimit(); });
    };
    static const Settings<AlarmRule> settings{
        S::text({"name", "Name", "The list of alarms and the trend show it."}, COILBOX_FIELD(name), 200)
            .startsSection("Condition"),
        S::flag({"enabled", "On", "A rule that is off is kept, and does nothing."}, COILBOX_FIELD(enabled)),
        S::text({"device", "Device", "The one that is watched, and whose registers the formula names."},
                COILBOX_FIELD(device), 200)
            .helpedBy(SettingHelper::Device),
        S::choice({"when", "When", "What raises the alarm."}, COILBOX_FIELD(cause),
                  {{"true", "The formula is true"},
                   {"above", "The value is above the limit"},
                   {"below", "The value is below the limit"},
                   {"lost", "The device is lost"}}),
        formulaSetting<AlarmRule>("A register, such as {Level}, or any formula. True means other than 0.")
            .when([](const AlarmRule& rule, Scope) { return rule.usesFormula(); }),
        level({"limit", "Limit", "A shown value."}, &AlarmRule::limit, true),
        level({"hysteresis", "Hysteresis", "How far the value must come back past the limit for the alarm to go."},
              &AlarmRule::hysteresis, false),
        S::number({"delay", "Delay", "How long the condition must last before the alarm comes."}, COILBOX_FIELD(delay),
                  0, aDay, "ms")
            .startsSection("Timing and evidence"),
        S::number({"clear-delay", "Clear delay", "How long the condition must be over before the alarm goes."},
                  COILBOX_FIELD(clearDelay), 0, aDay, "ms"),
        S::flag({"keep", "Keep traffic and values", "Save the minute before the alarm and the minute after in files."},
                COILBOX_FIELD(keepsEvidence)),
    };
    return settings;
}

} // namespace coilbox
