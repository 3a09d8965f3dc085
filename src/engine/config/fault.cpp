#include "engine/config/setting_builders.h"

namespace coilbox {

bool FaultRule::picks(const Frame& request) const {
    if (!enabled || slaveId.value_or(request.slaveId) != request.slaveId ||
        function.value_or(request.pdu[0]) != request.pdu[0])
        return false;
    if (!firstAddress && !lastAddress)
        return true;
    const auto touches = [this](std::optional<Range> range) {
        return range && range->address <= lastAddress.value_or(0xFFFF) &&
               range->address + std::max<int>(range->count, 1) > firstAddress.value_or(0);
    };
    return touches(rangeOf(request.pdu)) || touches(writtenRangeOf(request.pdu));
}

std::string FaultRule::effectText() const {
    const std::string time = std::to_string(delay.count()) + " ms";
    const std::array<std::string, 9> texts{
        "no response",    "delay of " + time,     "exception " + std::to_string(exception),
        "bad checksum",   "response cut short",   "response split by " + time,
        "wrong slave ID", "wrong transaction id", "connection dropped"};
    return texts[static_cast<std::size_t>(effect)];
}

const Settings<FaultRule>& faultSettings() {
    using S = SettingsOf<FaultRule>;
    // Giving the number is enough to choose its trigger.
    const auto choosing = [](Setting<FaultRule> setting, FaultTrigger trigger) {
        setting.set = [set = setting.set, trigger](FaultRule& rule, std::string_view text) {
            return set(rule, text).map([&] { rule.trigger = trigger; });
        };
        return std::move(setting).when([trigger](const FaultRule& rule, Scope) { return rule.trigger == trigger; });
    };
    static const Settings<FaultRule> settings{
        S::text({"name", "Name", "The log marks each fault with it."}, COILBOX_FIELD(name), 200)
            .startsSection("Requests"),
        S::flag({"enabled", "On", "A rule that is off is kept, and does nothing."}, COILBOX_FIELD(enabled)),
        S::number({"id", "Slave ID", "Empty for all."}, COILBOX_FIELD(slaveId), 0, 255),
        S::number({"function", "Function", "Its code. Empty for all."}, COILBOX_FIELD(function), 1, 127),
        S::number({"first", "First message address", "The request must touch the range. Empty for no limit."},
                  COILBOX_FIELD(firstAddress), 0, 65535),
        S::number({"last", "Last message address", "The request must touch the range. Empty for no limit."},
                  COILBOX_FIELD(lastAddress), 0, 65535),
        S::choice(
            {"effect", "Fault", "With silence, an exception or a dropped connection, the request is not carried out."},
            COILBOX_FIELD(effect),
            {{"silence", "Stay silent"},
             {"delay", "Delay the response"},
             {"exception", "Answer with an exception"},
             {"bad-checksum", "Damage the checksum"},
             {"cut", "Cut the response short"},
             {"split", "Split the response in two"},
             {"wrong-id", "Give a wrong slave ID"},
             {"wrong-transaction", "Give a wrong transaction id"},
             {"drop", "Drop the connection"}})
            .startsSection("What happens"),
        S::number({"delay", "Delay", "Before the response, or between its two parts."}, COILBOX_FIELD(delay), 1,
                  3'600'000, "ms")
            .when([](const FaultRule& rule, Scope) {
                return rule.effect == FaultEffect::Delay || rule.effect == FaultEffect::Split;
            }),
        S::number({"exception", "Exception code", "4 is a device failure, 6 a busy device."}, COILBOX_FIELD(exception),
                  1, 255)
            .when([](const FaultRule& rule, Scope) { return rule.effect == FaultEffect::Exception; }),
        choosing(S::number({"every", "N", "With 3, the third, sixth and so on of the requests picked."},
                           COILBOX_FIELD(every), 1, 1'000'000'000),
                 FaultTrigger::EveryNth),
        choosing(S::number({"chance", "Chance", "Drawn from the seed, so that a run can be repeated."},
                           COILBOX_FIELD(percent), 0, 100, "%"),
                 FaultTrigger::Chance),
        S::choice({"when", "When", "Which of the requests picked get the fault."}, COILBOX_FIELD(trigger),
                  {{"always", "Always"}, {"every", "Every Nth time"}, {"chance", "By chance"}}),
    };
    return settings;
}

} // namespace coilbox
