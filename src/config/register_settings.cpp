#include "config/endpoint_url.h"
#include "config/setting_builders.h"
#include "registers/presentation.h"
#include "registers/sentinel.h"
#include "registers/values/codec.h"

#include <QByteArray>

#include <cmath>

namespace coilbox {
namespace {

using S = SettingsOf<Register>;

bool isNumber(const Register& reg, Scope) {
    return reg.format.kind() != ValueKind::Text && reg.format.kind() != ValueKind::Flag;
}

bool takesWrites(const Register& reg, Scope scope) {
    return acceptsWrites(reg.location.table) && scope.asks();
}

bool isWrittenFromTable(const Register& reg, Scope scope) {
    return takesWrites(reg, scope) && reg.location.table != Table::File;
}

Setting<Register> factor(Naming naming, double Register::*field, bool mayBeZero) {
    return S::custom(
        naming, [=](const Register& reg) { return rawText(reg.*field); },
        [=](Register& reg, std::string_view text) -> Result<> {
            const std::optional<double> number = parseReal(text);
            if (!number || (*number == 0 && !mayBeZero))
                return fail(ProblemId::BadValue, text, naming.name,
                            mayBeZero ? say("a number") : say("a number other than 0"));
            reg.*field = *number;
            return {};
        });
}

Setting<Register> limit(Naming naming, std::optional<Decimal> ValueLimits::*field) {
    return S::custom(
        naming, [=](const Register& reg) { return (*reg.limits).*field ? ((*reg.limits).*field)->toString() : ""; },
        [=](Register& reg, std::string_view text) -> Result<> {
            const auto number = Decimal::parse(text);
            if (!number && !trimmed(text).empty())
                return fail(ProblemId::BadValue, text, naming.name, say("a number, or nothing"));
            if (number != (*reg.limits).*field)
                reg.limits.held().*field = number;
            return {};
        });
}

Setting<Register> rawValue(Naming naming, std::optional<Value> Register::*field, decltype(&parseRaw) parse = parseRaw) {
    return S::custom(
        naming, [=](const Register& reg) { return reg.*field ? rawText(*(reg.*field)) : ""; },
        [=](Register& reg, std::string_view text) -> Result<> {
            if (!trimmed(text).empty())
                return S::store(reg.*field, parse(reg.format, text));
            (reg.*field).reset();
            return {};
        });
}

Setting<Register> ownInterval() {
    constexpr std::uint64_t longest = 86'400'000;
    return S::custom(
        {"interval", "Interval", "Read it this often, in ms, or \"once\" after connecting. Empty for every pass."},
        [](const Register& reg) {
            return reg.interval == readOnce    ? "once"
                   : reg.interval.count() == 0 ? ""
                                               : std::to_string(reg.interval.count());
        },
        [](Register& reg, std::string_view text) -> Result<> {
            const std::string given = lowered(trimmed(text));
            const auto number = parseUnsigned(given.empty() ? "0" : given);
            if (given != "once" && number.value_or(longest + 1) > longest)
                return fail(ProblemId::BadValue, text, "interval",
                            say("milliseconds up to %1, \"once\", or nothing", std::to_string(longest)));
            reg.interval = number ? Milliseconds(*number) : readOnce;
            return {};
        });
}

auto moves(std::vector<MotionKind> kinds) {
    return [kinds = std::move(kinds)](const Register& reg, Scope scope) {
        return scope.mode == Mode::Slave && std::ranges::count(kinds, reg.motion->kind) > 0;
    };
}

Setting<Register> motionNumber(Naming naming, auto field) {
    return S::custom(
        naming,
        [=](const Register& reg) {
            const std::optional<double> number = field(reg);
            return number ? rawText(*number) : "";
        },
        [=](Register& reg, std::string_view text) -> Result<> {
            static const Register usual;
            const std::optional<double> parsed = parseReal(text);
            if (!trimmed(text).empty() && !parsed)
                return fail(ProblemId::BadValue, text, naming.name, say("a number, or nothing"));
            if (const double number = parsed.value_or(0); parsed)
                field(reg) = number;
            else
                field(reg) = field(usual);
            return {};
        });
}

const Settings<Register>& motionSettings() {
    using enum MotionKind;
    const auto hasLimits = moves({CountUp, CountDown, Random, Toggle, Sine, Ramp, Formula});
    static const Settings<Register> settings{
        S::choice({"motion", "Motion", "How the simulated value changes by itself."}, COILBOX_FIELD(motion.held().kind),
                  {{"none", "None"},
                   {"count-up", "Count up"},
                   {"count-down", "Count down"},
                   {"random", "Random"},
                   {"toggle", "Toggle"},
                   {"sine", "Sine"},
                   {"ramp", "Ramp"},
                   {"replay", "Replay a recording"},
                   {"formula", "Formula"}})
            .versionedBy([](std::string_view text) { return text == "formula" ? 2U : 1U; })
            .startsSection("Simulation")
            .when([](const Register&, Scope scope) { return scope.mode == Mode::Slave; }),
        formulaSetting<Register>("What the value is worked out from, as in {Voltage} * {Current}.")
            .when([](const Register& reg, Scope scope) {
                return reg.isComputed() || (reg.usesFormula() && scope.mode == Mode::Slave);
            }),
        S::number({"period", "Period", "From one value to the next; for a sine or a ramp, a whole cycle."},
                  COILBOX_FIELD(motion.held().period), 1, 86'400'000, "ms")
            .when(moves({CountUp, CountDown, Random, Toggle, Sine, Ramp, Replay, Formula})),
        motionNumber(
            {"low", "Lower limit", "A shown value. Empty for 0, or for a counter or a formula the least of its type."},
            COILBOX_FIELD(motion.held().low))
            .when(hasLimits),
        motionNumber(
            {"high", "Upper limit",
             "A shown value. Empty for 100, for a toggle 1, or for a counter or a formula the most of its type."},
            COILBOX_FIELD(motion.held().high))
            .when(hasLimits),
        motionNumber({"step", "Step", "What a counter gains or loses in each period."},
                     COILBOX_FIELD(motion.held().step))
            .when(moves({CountUp, CountDown})),
        S::text({"recording", "Recording",
                 "A CSV or SQLite recording. A relative path starts at the configuration's folder."},
                COILBOX_FIELD(motion.held().recording))
            .helpedBy(SettingHelper::OpenFile)
            .when(moves({Replay})),
        S::text(
            {"recorded-as", "Recorded as", "The register's name in the recording. Empty for the one at this address."},
            COILBOX_FIELD(motion.held().recordedAs))
            .when(moves({Replay})),
    };
    return settings;
}

// For the one cell that a CSV file has for it.
Setting<Register> wholeMotion() {
    return S::preset(
               S::custom(
                   {"simulation", "Simulation", "The settings of the motion in one text: motion=sine&period=5000."},
                   [](const Register& reg) {
                       std::string query;
                       for (const Setting<Register>& setting : motionSettings()) {
                           if (const std::string text = setting.get(reg); text != setting.get(Register()))
                               query += (query.empty() ? "" : "&") + std::string(setting.name) + "=" +
                                        QByteArray::fromStdString(text).toPercentEncoding("/:").toStdString();
                       }
                       return query;
                   },
                   [](Register& reg, std::string_view text) {
                       std::vector<NamedText> texts = parseQuery(text);
                       return applyAll(motionSettings(), reg, texts);
                   }))
        .when([](const Register&, Scope) { return false; });
}

bool suitsComputed(std::string_view setting) {
    constexpr std::array names{"name", "formula", "unit", "description", "group", "decimals", "min", "max"};
    return std::ranges::count(names, setting) > 0;
}

Settings<Register> withComputed(Settings<Register> settings) {
    Setting<Register>& table = *placeOf(settings, "table");
    table.set = [set = table.set](Register& reg, std::string_view text) {
        return set(reg, text).map([&reg] { reg = reg.isComputed() ? asComputed(reg) : reg; });
    };
    for (Setting<Register>& setting : settings) {
        if (setting.name != "table" && !suitsComputed(setting.name))
            setting.matters = [matters = setting.matters](const Register& reg, Scope scope) {
                return !reg.isComputed() && matters(reg, scope);
            };
    }
    return settings;
}

Settings<Register> withMotion(Settings<Register> settings) {
    settings.push_back(wholeMotion()); // first, so that the single settings override it
    settings.insert(settings.end(), motionSettings().begin(), motionSettings().end());
    return settings;
}

// A value that does not fit the new format is dropped rather than turned into another one.
void suitToFormat(Register& reg) {
    for (const auto& [value, parse] : {std::pair(&reg.value, &parseRaw), {&reg.sentinel, &parseSentinel}}) {
        const auto converted = *value ? std::optional(parse(reg.format, rawText(**value))) : std::nullopt;
        *value = converted && *converted ? std::optional(**converted) : std::nullopt;
    }
    if (isUnixTime(reg.format.type))
        std::tie(reg.scale, reg.offset, reg.scaleRegister) = std::tuple(1, 0, std::nullopt);
    if (!checkValueNames(reg.format, reg.valueNames))
        reg.valueNames.clear();
    if (!checkBitNames(reg.format, reg.bitNames))
        reg.bitNames.clear();
}

Result<> setType(Register& reg, std::string_view text) {
    return changeType(reg.format, text).map([&reg] { suitToFormat(reg); });
}

Setting<Register> encoding() {
    Setting<Register> setting = encodingSetting<Register>();
    setting.set = [set = setting.set](Register& reg, std::string_view text) {
        return set(reg, text).map([&reg] { suitToFormat(reg); });
    };
    return std::move(setting).when([](const Register& reg, Scope) { return reg.format.type == ValueType::Text; });
}

} // namespace

const Settings<Register>& registerSettings() {
    static const Settings<Register> settings = withComputed(withMotion({
        S::choice({"table", "Table", "The table decides which functions read and write the register."},
                  COILBOX_FIELD(location.table),
                  {{"coil", "Coil"},
                   {"discrete", "Discrete input"},
                   {"input", "Input register"},
                   {"holding", "Holding register"},
                   {"file", "File register"},
                   {"special", "Special (in no table)"},
                   {"computed", "Computed from other values"}})
            .startsSection("Definition"),
        S::number({"file", "File", "The number of the file."}, COILBOX_FIELD(location.file), 0, 65535)
            .when([](const Register& reg, Scope) { return reg.location.table == Table::File; }),
        S::number({"address", "Address", "The address as it is sent in messages, decimal or 0x hex."},
                  COILBOX_FIELD(location.address), 0, highestModelAddress),
        S::text({"name", "Name", "What the register means."}, COILBOX_FIELD(name)),
        S::text({"description", "Description", "More about the register. The table shows it as the name's tooltip."},
                COILBOX_FIELD(description))
            .introducedIn(2),
        S::text({"group", "Group", "What the register belongs to, for sorting and filtering."}, COILBOX_FIELD(group),
                200)
            .introducedIn(2),
        S::custom(
            {"type", "Type",
             "Bits go after a colon (uint16:3, int16:8-15), as do a text's length and a boolean's mask."},
            [](const Register& reg) { return typeName(reg.format); }, setType)
            .versionedBy(versionOfType)
            .suggesting({"int1",
                         "int8",
                         "uint8",
                         "int16",
                         "uint16",
                         "int32",
                         "uint32",
                         "int48",
                         "uint48",
                         "int64",
                         "uint64",
                         "float16",
                         "float32",
                         "float64",
                         "decade32",
                         "sign-magnitude16",
                         "sign-magnitude32",
                         "uint16:0",
                         "uint16:4-7",
                         "high-byte",
                         "low-byte",
                         "bcd16",
                         "bcd32",
                         "mod10000:2",
                         "bool16:0x00ff",
                         "text:10",
                         "wide-text:10",
                         "timestamp",
                         "timestamp:YMDhms",
                         "unix32",
                         "unix64",
                         "status-float32"}),
        orderSetting<Register>().when([](const Register& reg, Scope) { return reg.format.type != ValueType::Int1; }),
        encoding(),
        S::custom(
            {"words", "Word addresses",
             "For words that lie apart: their message addresses, the most significant first, as in 80,78."},
            [](const Register& reg) { return reg.format.words.text(); },
            [](Register& reg, std::string_view text) { return S::store(reg.format.words, WordAddresses::parse(text)); })
            .hinting("one after the other")
            .introducedIn(2)
            .when([](const Register& reg, Scope) {
                return reg.format.liesApart() ||
                       (!holdsBits(reg.location.table) && reg.format.bytes() > 2 && reg.format.bytes() <= 8);
            }),
        S::text({"unit", "Unit", "Shown beside the value."}, COILBOX_FIELD(unit)).startsSection("Display"),
        radixSetting<Register>().when(
            [](const Register& reg, Scope) { return reg.format.kind() == ValueKind::Unsigned; }),
        factor({"offset", "Offset", "Shown value = (register value + offset) / scale."}, &Register::offset, true)
            .when(isNumber),
        factor({"scale", "Scale", "A divisor: with 10, a register value of 2304 shows as 230.4."}, &Register::scale,
               false)
            .when(isNumber),
        S::number({"scale-register", "Scale register",
                   "The message address of an int16 that holds the value's power of ten, as in SunSpec."},
                  COILBOX_FIELD(scaleRegister), 0, 65535)
            .when(isNumber),
        S::number({"decimals", "Decimals",
                   "How many are shown. What is recorded, written or printed as JSON is never rounded."},
                  COILBOX_FIELD(decimals), 0, 15)
            .hinting("all")
            .introducedIn(2)
            .when(isNumber),
        limit({"min", "Minimum", "A shown value below this is highlighted."}, &ValueLimits::minimum).when(isNumber),
        limit({"max", "Maximum", "A shown value above this is highlighted."}, &ValueLimits::maximum).when(isNumber),
        valueNamesSetting<Register>().when(
            [](const Register& reg, Scope) { return reg.format.kind() < ValueKind::Float; }),
        S::custom(
            {"bit-names", "Bit names", "Words for the bits of a status word, as in 0=Overheat; 3=Door open."},
            [](const Register& reg) { return reg.bitNames; },
            [](Register& reg, std::string_view text) -> Result<> {
                const Result<std::string> names = checkedText("bit-names", trimmed(text), 20'000);
                COILBOX_TRY(names);
                COILBOX_TRY(checkBitNames(reg.format, text));
                return S::store(reg.bitNames, names);
            })
            .introducedIn(2)
            .when([](const Register& reg, Scope) { return canNameBits(reg.format); }),
        rawValue({"sentinel", "\"No value\" marker",
                  "A register value that shows as n/a, such as 0x8000, 0xFFFF or NaN; 0x00 for an empty text."},
                 &Register::sentinel, parseSentinel)
            .when([](const Register& reg, Scope) {
                return !reg.format.isCharacters() && reg.format.kind() != ValueKind::Flag;
            }),
        rawValue({"value", "Value", "What a simulated register starts with, and what Write on poll sends."},
                 &Register::value)
            .startsSection("Value and writing"),
        ownInterval()
            .suggesting({"once", "1000", "10000", "60000"})
            .hinting("every pass")
            .introducedIn(2)
            .when([](const Register& reg, Scope scope) {
                return scope.mode != Mode::Slave && reg.location.table < Table::File;
            }),
        S::flag({"writable", "Writable", "Masters may write the simulated register."}, COILBOX_FIELD(writable))
            .when([](const Register& reg, Scope scope) {
                return acceptsWrites(reg.location.table) && scope.mode == Mode::Slave;
            }),
        S::flag(
            {"read-only", "Read only", "Refuse every write to this register. An import sets it from the map's access."},
            COILBOX_FIELD(readOnly))
            .introducedIn(2)
            .when([](const Register& reg, Scope scope) {
                return acceptsWrites(reg.location.table) && !scope.listensOnly;
            }),
        S::flag({"write-on-poll", "Write on poll", "Each pass writes the value to the device instead of reading it."},
                COILBOX_FIELD(writeOnPoll))
            .when(isWrittenFromTable),
        S::flag({"write-only", "Write only", "Never read this register."}, COILBOX_FIELD(writeOnly)).when(takesWrites),
        S::flag(
            {"staged", "Staged write", "A write is held back, and goes out with the next write that is not staged."},
            COILBOX_FIELD(staged))
            .when(takesWrites),
        S::choice({"write-function", "Write function",
                   "Part of a register is read, changed and written back, unless function 22 is chosen."},
                  COILBOX_FIELD(writeFunction),
                  {{"default", "As in General"},
                   {"single", "Single (5 or 6)"},
                   {"multiple", "Multiple (15 or 16)"},
                   {"mask", "Mask write (22)"}})
            .when(isWrittenFromTable),
    }));
    return settings;
}

const Settings<Register>& computedSettings() {
    static const Settings<Register> settings = [] {
        Settings<Register> suitable = registerSettings();
        std::erase_if(suitable, [](const Setting<Register>& setting) { return !suitsComputed(setting.name); });
        std::rotate(suitable.begin() + 1, placeOf(suitable, "formula"), suitable.end());
        return suitable;
    }();
    return settings;
}

} // namespace coilbox
