#pragma once

#include "config/setting.h"
#include "config/text_encodings.h"
#include "registers/presentation.h"
#include "registers/values/text.h"

// The part of an owner that a setting stands for.
#define COILBOX_FIELD(path) ([](auto& owner) -> auto& { return owner.path; })

namespace coilbox {

struct Naming {
    std::string_view name;
    const char* label;
    const char* help;
};

Result<std::uint64_t> parseNumberSetting(const SettingInfo& info, std::string_view text, std::uint64_t lowest,
                                         std::uint64_t highest);
Result<std::size_t> parseChoiceSetting(const SettingInfo& info, std::string_view text);
Result<bool> parseFlagSetting(const SettingInfo& info, std::string_view text);

template <typename Owner>
struct SettingsOf {
    using Getter = std::function<std::string(const Owner&)>;
    using Setter = std::function<Result<>(Owner&, std::string_view)>;

    static Setting<Owner> custom(Naming naming, Getter get, Setter set) {
        return {{naming.name, naming.label, naming.help}, std::move(get), std::move(set)};
    }

    static Setting<Owner> flag(Naming naming, auto field) {
        const SettingInfo info{naming.name, naming.label, naming.help, SettingKind::Flag};
        return {info, [=](const Owner& owner) { return field(owner) ? "true" : "false"; },
                [=](Owner& owner, std::string_view text) { return store(field(owner), parseFlagSetting(info, text)); }};
    }

    // For integers and durations, and for optional integers, which are empty or -1 when not set.
    static Setting<Owner> number(Naming naming, auto field, std::uint64_t lowest, std::uint64_t highest,
                                 const char* unit = "") {
        const SettingInfo info{naming.name,         naming.label, naming.help,
                               SettingKind::Number, unit,         say("%1 to %2", lowest, highest)};
        return {info, [=](const Owner& owner) { return numberText(field(owner)); },
                [=](Owner& owner, std::string_view text) {
                    return clearsOptional(field(owner), trimmed(text))
                               ? Result<>()
                               : store(field(owner), parseNumberSetting(info, text, lowest, highest));
                }};
    }

    // The choices are in the order of the enumeration.
    static Setting<Owner> choice(Naming naming, auto field, std::vector<Choice> choices) {
        return choice(
            naming, [=](const Owner& owner) { return static_cast<std::size_t>(field(owner)); },
            [=](Owner& owner, std::size_t index) { assign(field(owner), index); }, std::move(choices));
    }

    static Setting<Owner> choice(Naming naming, std::function<std::size_t(const Owner&)> get,
                                 std::function<void(Owner&, std::size_t)> set, std::vector<Choice> choices) {
        const SettingInfo info{naming.name, naming.label, naming.help, SettingKind::Choice, "", "", std::move(choices)};
        return {info, [info, get = std::move(get)](const Owner& owner) { return info.choices.at(get(owner)).name; },
                [info, set = std::move(set)](Owner& owner, std::string_view text) {
                    return parseChoiceSetting(info, text).map([&](std::size_t index) { set(owner, index); });
                }};
    }

    static Setting<Owner> preset(Setting<Owner> setting) {
        setting.isPreset = true;
        return setting;
    }

    static Setting<Owner> text(Naming naming, auto field, std::size_t longest = longestSettingText) {
        return custom(
            naming, [=](const Owner& owner) { return field(owner); },
            [=](Owner& owner, std::string_view value) {
                return store(field(owner), checkedText(naming.name, trimmed(value), longest));
            });
    }

    static Setting<Owner> hex(Naming naming, auto field, std::size_t longest) {
        return custom(
            naming, [=](const Owner& owner) { return toHex(field(owner)); },
            [=](Owner& owner, std::string_view value) -> Result<> {
                const Result<Bytes> bytes = parseHex(value);
                if (bytes && bytes->size() > longest)
                    return fail(ProblemId::OverLimit, say("bytes in %1", naming.name), longest);
                return store(field(owner), bytes);
            });
    }

    template <typename Target, typename Source>
    static Result<> store(Target& target, const Result<Source>& parsed) {
        COILBOX_TRY(parsed);
        assign(target, *parsed);
        return {};
    }

private:
    template <typename Target>
    static void assign(Target& target, const auto& value) {
        target = static_cast<Target>(value);
    }
    template <typename Target>
    static void assign(std::optional<Target>& target, const auto& value) {
        target = static_cast<Target>(value);
    }

    static std::string numberText(std::integral auto value) { return std::to_string(value); }
    template <typename Rep, typename Period>
    static std::string numberText(std::chrono::duration<Rep, Period> value) {
        return std::to_string(value.count());
    }
    template <typename Target>
    static std::string numberText(const std::optional<Target>& value) {
        return value ? numberText(*value) : "";
    }

    static bool clearsOptional(auto&, std::string_view) { return false; }
    template <typename Target>
    static bool clearsOptional(std::optional<Target>& target, std::string_view value) {
        const bool clears = value.empty() || value == "-1";
        if (clears)
            target.reset();
        return clears;
    }
};

// Shared by registers and commands. What else was chosen stays, where it applies to the new type.
Result<> changeType(ValueFormat& format, std::string_view text);

template <typename Owner>
Setting<Owner> orderSetting() {
    return SettingsOf<Owner>::choice(
        {"order", "Byte order", "The order of the value's bytes in a message, A being the most significant."},
        [](const Owner& owner) { return owner.format.order ? 1 + static_cast<std::size_t>(*owner.format.order) : 0; },
        [](Owner& owner, std::size_t index) {
            owner.format.order = index == 0 ? std::nullopt : std::optional(static_cast<ByteOrder>(index - 1));
        },
        {{"device", "As the device"},
         {"ABCD", "ABCD (big-endian)"},
         {"CDAB", "CDAB (words swapped)"},
         {"BADC", "BADC (bytes swapped)"},
         {"DCBA", "DCBA (little-endian)"}});
}

template <typename Owner>
Setting<Owner> encodingSetting() {
    Setting<Owner> setting = SettingsOf<Owner>::custom(
        {"encoding", "Encoding", "How the bytes of a text stand for characters. The type's length counts bytes."},
        [](const Owner& owner) {
            return std::string(owner.format.encoding ? owner.format.encoding->name() : usualEncodingName);
        },
        [](Owner& owner, std::string_view text) {
            return SettingsOf<Owner>::store(owner.format.encoding, textEncodingNamed(text));
        });
    for (const std::string_view name : commonEncodingNames())
        setting.choices.push_back({std::string(name), Phrase::term(name)});
    return std::move(setting).introducedIn(2);
}

template <typename Owner>
Setting<Owner> valueNamesSetting() {
    return SettingsOf<Owner>::custom(
        {"names", "Value names", "Words for register values, as in 0=Off; 1=On; 2=Fault."},
        [](const Owner& owner) { return owner.valueNames; },
        [](Owner& owner, std::string_view text) -> Result<> {
            const Result<std::string> names = checkedText("names", trimmed(text), 20'000);
            COILBOX_TRY(names);
            COILBOX_TRY(checkValueNames(owner.format, text));
            return SettingsOf<Owner>::store(owner.valueNames, names);
        });
}

// Whether its names exist depends on the whole configuration, and is not checked here.
Result<std::string> checkedFormula(std::string_view text);

template <typename Owner>
Setting<Owner> formulaSetting(const char* help) {
    return SettingsOf<Owner>::custom(
               {"formula", "Formula", help}, [](const Owner& owner) { return owner.formula; },
               [](Owner& owner, std::string_view text) {
                   return SettingsOf<Owner>::store(owner.formula, checkedFormula(text));
               })
        .helpedBy(SettingHelper::Formula)
        .introducedIn(2);
}

template <typename Owner>
Setting<Owner> radixSetting() {
    return SettingsOf<Owner>::choice(
        {"radix", "Radix", "How unsigned values are shown. Offset and scale apply to decimal only."},
        COILBOX_FIELD(radix), {{"10", "Decimal"}, {"16", "Hex"}, {"8", "Octal"}, {"2", "Binary"}});
}

} // namespace coilbox
