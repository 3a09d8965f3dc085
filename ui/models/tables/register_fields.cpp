#include "models/tables/register_fields.h"

#include "config/setting_builders.h"
#include "config/tag_address.h"
#include "registers/presentation.h"
#include "registers/values/text.h"
#include "style/language.h"
#include "style/text.h"

namespace coilbox::ui {
namespace {

using S = SettingsOf<Register>;

// Nobody means a uint16 in a table of bits, or an int1 in a table of registers, by just choosing the table.
void suitTypeToTable(Register& reg, Table before) {
    const bool bits = holdsBits(reg.location.table);
    if (bits != holdsBits(before) && (bits || reg.format.type == ValueType::Int1))
        findSetting(registerSettings(), "type")->set(reg, bits ? "int1" : "uint16");
    reg.writeOnPoll = reg.writeOnPoll && acceptsWrites(reg.location.table);
}

Setting<Register> modelAddressField(const std::function<const Device&()>& device) {
    return S::preset(S::custom(
        {"model-address", "Model address",
         "The same place in the numbering chosen under Address Mapping, such as 400001."},
        [device](const Register& reg) { return std::to_string(device().model.keyOf(reg)); },
        [device](Register& reg, std::string_view text) -> Result<> {
            const DeviceModel& model = device().model;
            const auto address = parseUnsigned(text);
            if (!address || *address > highestModelAddress)
                return fail(ProblemId::BadValue, text, say("model address"),
                            say("a whole number from 0 to 2147483647"));
            const auto place = static_cast<ModelAddress>(*address);
            const Table before = reg.location.table;
            const Result<Location> location =
                model.locate(place, holdsBits(before) ? reg.format : ValueFormat{ValueType::Int1});
            COILBOX_TRY(location);
            reg.location = *location;
            suitTypeToTable(reg, before);
            return {};
        }));
}

bool isInWords(const SettingInfo& setting) {
    return setting.name == "motion" || setting.name == "write-function";
}

} // namespace

Result<std::optional<std::uint32_t>> assignAddress(Register& reg, std::string_view text, const Device& device) {
    if (looksLikeTag(text) && reg.location.table != Table::File) {
        const Result<Tag> tag = parseTag(text, device);
        COILBOX_TRY(tag);
        COILBOX_TRY(findSetting(registerSettings(), "type")->set(reg, typeName(tag->first.format)));
        reg.location = tag->first.location;
        reg.format = tag->first.format;
        reg.writeOnly = tag->first.writeOnly;
        reg.staged = tag->first.staged;
        reg.writeFunction = tag->first.writeFunction;
        return tag->quantity;
    }
    const std::uint32_t first = device.firstAddress(reg.location.table);
    const std::uint32_t last = first + (reg.location.table == Table::Special ? highestModelAddress : 0xFFFF);
    const auto address = parseUnsigned(text);
    if (!address || *address < first || *address > last)
        return fail(ProblemId::BadValue, text, "address",
                    say("a number from %1 to %2; a reference such as 400001 is a model address", first, last));
    reg.location.address = static_cast<std::uint32_t>(*address) - first;
    return std::nullopt;
}

// A computed value has its formula under its name, and a simulated register under its motion.
Settings<Register> registerFields(const Document& document, RegisterKind kind) {
    Settings<Register> fields = registerFields([&document]() -> const Device& { return document.device(); }, kind);
    Setting<Register> ofComputed = *placeOf(fields, "formula");
    ofComputed.matters = [](const Register& reg, Scope) { return reg.isComputed(); };
    Setting<Register>& ofMotion = *placeOf(fields, "formula");
    ofMotion.name = "motion-formula";
    ofMotion.matters = [matters = ofMotion.matters](const Register& reg, Scope scope) {
        return !reg.isComputed() && matters(reg, scope);
    };
    fields.insert(placeOf(fields, "name") + 1, std::move(ofComputed));
    return fields;
}

Settings<Register> registerFields(const std::function<const Device&()>& device, RegisterKind kind) {
    Settings<Register> fields = registerSettings();
    const bool files = kind == RegisterKind::File;

    Setting<Register>& table = *placeOf(fields, "table");
    std::erase_if(table.choices, [](const Choice& choice) { return choice.name == "file"; });
    table.matters = [files](const Register&, Scope) { return !files; };
    table.set = [set = table.set](Register& reg, std::string_view text) -> Result<> {
        const Table before = reg.location.table;
        COILBOX_TRY(set(reg, text));
        suitTypeToTable(reg, before);
        return {};
    };

    Setting<Register>& value = *placeOf(fields, "value");
    value.label = "Saved value";
    value.range = say("As shown, but without the power of ten of a scale register.");
    value.get = [](const Register& reg) { return reg.value ? shownText(reg, *reg.value) : ""; };
    value.set = [set = value.set](Register& reg, std::string_view text) {
        return trimmed(text).empty() ? set(reg, text) : S::store(reg.value, parseShown(reg, text));
    };

    const auto address = placeOf(fields, "address");
    address->label = files ? "Record" : "Message address";
    address->help =
        files ? "The record number, decimal or 0x hex." : "Decimal, 0x hex, or a tag address such as f3.100.";
    address->range = {};
    address->get = [device](const Register& reg) {
        return std::to_string(reg.location.address + device().firstAddress(reg.location.table));
    };
    address->set = [device](Register& reg, std::string_view text) {
        return assignAddress(reg, text, device()).map([](const auto&) {});
    };
    fields.insert(address + 1, modelAddressField(device).when(
                                   [files](const Register& reg, Scope) { return !files && !reg.isComputed(); }));
    return fields;
}

Result<> replaceRegister(const DeviceModel& model, Register& old, Register edited) {
    COILBOX_TRY(model.checkPlacement(edited));
    edited.id = edited.location == old.location && edited.format == old.format ? old.id : newRegisterId();
    old = std::move(edited);
    return {};
}

Result<TypedText> typedFor(const Register& reg, std::string_view text) {
    if (mayGroupThousands(text) && reg.format.kind() != ValueKind::Text)
        return fail(pointInDoubt(text, reg.label()));
    return TypedText{parseShown(reg, text) ? std::string(text) : withDecimalPoint(text)};
}

QString cellTextOf(const SettingInfo& setting, const std::string& text) {
    const Choice* choice = isInWords(setting) ? findByName(setting.choices, text) : nullptr;
    return choice ? translated(choice->label) : toQt(text);
}

std::string settingTextOf(const SettingInfo& setting, const std::string& cellText) {
    const auto choice =
        std::ranges::find(setting.choices, toQt(cellText), [](const Choice& each) { return translated(each.label); });
    return isInWords(setting) && choice != setting.choices.end() ? choice->name : cellText;
}

QString registerLabel(const Register& reg, const Device& device) {
    Register shown{.location = reg.location, .name = reg.name};
    shown.location.address += device.firstAddress(reg.location.table);
    return toQt(shown.label());
}

QString limitsText(const Register& reg, const GivenValue& value, int exponent) {
    const std::optional<Problem> passed = limitPassedBy(reg, value, exponent);
    return passed ? u' ' + causeText(*passed) + u'.' : QString();
}

} // namespace coilbox::ui
