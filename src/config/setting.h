#pragma once

#include "config/configuration.h"

#include <functional>

namespace coilbox {

struct DashboardItem;
struct QuickView;
struct Trace;

enum class SettingKind { Flag, Number, Choice, Text };

// Text that a form can help with.
enum class SettingHelper {
    None,
    SerialPort,
    SaveFile,
    OpenFile,
    InterfaceToSlave,
    InterfaceToMaster,
    Device,
    Register,
    FileGroups,
    Formula,
    Long
};

struct Choice {
    std::string name; // in files and on the command line
    Phrase label;

    Choice(std::string ownName, const char* term) : name(std::move(ownName)), label(Phrase::term(term)) {}
    Choice(std::string ownName, Phrase ownLabel) : name(std::move(ownName)), label(std::move(ownLabel)) {}
};

struct SettingInfo {
    std::string_view name;
    const char* label;
    const char* help;
    SettingKind kind = SettingKind::Text;
    const char* unit = "";
    Phrase range = {};                // in words, for errors and tooltips
    std::vector<Choice> choices = {}; // for text and numbers, only suggestions
    SettingHelper helper = SettingHelper::None;
    const char* section = "";
    const char* whenEmpty = "";                            // shown in an empty field
    bool isPreset = false;                                 // stands for other settings, so files leave it out
    unsigned since = 1;                                    // the version of the file formats that introduced it
    unsigned (*versionOfText)(std::string_view) = nullptr; // where only some of its values are newer

    unsigned versionFor(std::string_view text) const { return versionOfText ? versionOfText(text) : since; }
};

// Where a setting is being shown.
struct Scope {
    Mode mode = Mode::Master;
    Side side = Side::ToSlave;
    bool listensOnly = false;

    bool asks() const { return mode != Mode::Slave && !listensOnly; }
};

// The one description of a setting, for files, --set, validation, forms and tooltips. Its default is its value in a
// default owner.
template <typename Owner>
struct Setting : SettingInfo {
    using Relevance = std::function<bool(const Owner&, Scope)>;

    std::function<std::string(const Owner&)> get;
    std::function<Result<>(Owner&, std::string_view)> set;
    Relevance matters = [](const Owner&, Scope) { return true; };

    Setting&& when(Relevance relevance) && {
        matters = std::move(relevance);
        return std::move(*this);
    }
    Setting&& helpedBy(SettingHelper with) && {
        helper = with;
        return std::move(*this);
    }
    Setting&& suggesting(std::initializer_list<const char*> texts) && {
        for (const char* text : texts)
            choices.emplace_back(text, Phrase::term(text));
        return std::move(*this);
    }
    Setting&& hinting(const char* text) && {
        whenEmpty = text;
        return std::move(*this);
    }
    Setting&& introducedIn(unsigned formatVersion) && {
        since = formatVersion;
        return std::move(*this);
    }
    Setting&& versionedBy(unsigned (*version)(std::string_view)) && {
        versionOfText = version;
        return std::move(*this);
    }
    Setting&& startsSection(const char* title) && {
        section = title;
        return std::move(*this);
    }
};

// Listed in the order to apply them: a later one may depend on an earlier one, or override what that one implied.
template <typename Owner>
using Settings = std::vector<Setting<Owner>>;

const Settings<General>& generalSettings();
const Settings<Logging>& loggingSettings();
const Settings<Interface>& interfaceSettings();
const Settings<Device>& deviceSettings();
const Settings<Device>& mappingSettings();
const Settings<Device>& layoutSettings();
const Settings<Device>& pollingSettings();
const Settings<Register>& registerSettings();
// Those of them that a computed value has.
const Settings<Register>& computedSettings();
const Settings<Command>& commandSettings();
const Settings<FaultRule>& faultSettings();
const Settings<AlarmRule>& alarmSettings();
const Settings<Display>& displaySettings();
const Settings<QuickView>& quickViewSettings();
const Settings<Trace>& traceSettings();
const Settings<DashboardItem>& dashboardItemSettings();

template <typename Owner>
const Setting<Owner>* findSetting(const Settings<Owner>& settings, std::string_view name) {
    return findByName(settings, name);
}

// A setting of one member, as a setting of the struct that has it.
template <typename Whole, typename Part>
Setting<Whole> lifted(const Setting<Part>& setting, Part Whole::*part) {
    return {setting, [=](const Whole& whole) { return setting.get(whole.*part); },
            [=](Whole& whole, std::string_view text) { return setting.set(whole.*part, text); },
            [=](const Whole& whole, Scope scope) { return setting.matters(whole.*part, scope); }};
}

template <typename Owner>
auto placeOf(Settings<Owner>& settings, std::string_view name) {
    return std::ranges::find(settings, name, &SettingInfo::name);
}

struct NamedText {
    std::string name;
    std::string text;
    Phrase place = {}; // for errors
    bool used = false;
};

// Applies the texts that name one of these settings, in the settings' order, and marks them used.
template <typename Owner>
Result<> applySettings(const Settings<Owner>& settings, Owner& owner, std::span<NamedText> texts) {
    for (const Setting<Owner>& setting : settings) {
        for (NamedText& given : texts) {
            if (given.name != setting.name)
                continue;
            given.used = true;
            if (const Result<> done = setting.set(owner, given.text); !done)
                return fail(given.place.empty() ? done.error() : done.error().at(given.place));
        }
    }
    return {};
}

template <typename Owner>
std::vector<std::string_view> namesOf(const Settings<Owner>& settings) {
    std::vector<std::string_view> names;
    for (const Setting<Owner>& setting : settings)
        names.push_back(setting.name);
    return names;
}

// Fails for the first text that no setting took, and suggests the nearest known names.
Result<> checkAllUsed(std::span<const NamedText> texts, std::span<const std::string_view> known);

template <typename Owner>
Result<> applyAll(const Settings<Owner>& settings, Owner& owner, std::span<NamedText> texts) {
    COILBOX_TRY(applySettings(settings, owner, texts));
    return std::ranges::all_of(texts, &NamedText::used) ? Result<>() : checkAllUsed(texts, namesOf(settings));
}

// Text that a file can hold: limited in length, valid UTF-8, without control characters.
inline constexpr std::size_t longestSettingText = 2000;
Result<std::string> checkedText(std::string_view name, std::string_view text, std::size_t longest = longestSettingText);

} // namespace coilbox
