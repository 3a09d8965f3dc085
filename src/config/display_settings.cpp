#include "config/display.h"
#include "config/setting_builders.h"

namespace coilbox {
namespace {

template <typename Owner>
Setting<Owner> registerSetting(Naming naming, auto field) {
    return SettingsOf<Owner>::custom(
               naming, [=](const Owner& owner) { return field(owner) ? field(owner)->text() : ""; },
               [=](Owner& owner, std::string_view text) -> Result<> {
                   if (!trimmed(text).empty())
                       return SettingsOf<Owner>::store(field(owner),
                                                       checkedText(naming.name, text).and_then(RegisterRef::parse));
                   field(owner).reset();
                   return {};
               })
        .versionedBy([](std::string_view text) { return text.ends_with('}') ? 2U : 1U; })
        .helpedBy(SettingHelper::Register);
}

auto isKind(std::vector<ItemKind> kinds) {
    return [kinds = std::move(kinds)](const DashboardItem& item, Scope) {
        return std::ranges::count(kinds, item.kind) > 0;
    };
}

Setting<DashboardItem> endOfScale(Naming naming, double DashboardItem::*field) {
    return SettingsOf<DashboardItem>::custom(
               naming, [=](const DashboardItem& item) { return rawText(item.*field); },
               [=](DashboardItem& item, std::string_view text) -> Result<> {
                   const std::optional<double> parsed = parseReal(text);
                   if (!parsed)
                       return fail(ProblemId::BadValue, text, naming.name, say("a number"));
                   item.*field = *parsed;
                   return {};
               })
        .when(isKind({ItemKind::Bar, ItemKind::Dial}));
}

Setting<DashboardItem> furtherTrace(std::size_t index, std::string_view name, const char* label) {
    return registerSetting<DashboardItem>(
               {name, label, "A further trace."}, [index](auto& item) -> auto& { return item.registers[index]; })
        .when(isKind({ItemKind::Trend}));
}

} // namespace

const Settings<Display>& displaySettings() {
    using S = SettingsOf<Display>;
    static const Settings<Display> settings{
        S::flag({"side-by-side", "Side by side", "Show the quick views beside each other instead of as tabs."},
                COILBOX_FIELD(sideBySide)),
        S::number({"trend-span", "Span", "How far back a live trend shows."}, COILBOX_FIELD(trendSpan), 1, 604'800,
                  "s")};
    return settings;
}

const Settings<QuickView>& quickViewSettings() {
    using S = SettingsOf<QuickView>;
    static const Settings<QuickView> settings{
        S::text({"name", "Name", "What the view's tab says."}, COILBOX_FIELD(name), 200),
        S::text({"device", "Through", "The device whose interface is used."}, COILBOX_FIELD(device))
            .helpedBy(SettingHelper::Device),
        S::number({"id", "Slave", "The slave ID."}, COILBOX_FIELD(slaveId), 0, 255),
        S::choice({"table", "Table", "What is read."}, COILBOX_FIELD(table),
                  {{"coil", "Coils"},
                   {"discrete", "Discrete inputs"},
                   {"input", "Input registers"},
                   {"holding", "Holding registers"}}),
        S::number({"address", "Address", "The first one. In a file, the message address."}, COILBOX_FIELD(address), 0,
                  65535),
        S::number({"length", "Length", "How many addresses."}, COILBOX_FIELD(length), 1, 2000),
        S::number({"interval", "Every", "The time from one reading to the next."}, COILBOX_FIELD(interval), 50,
                  3'600'000, "ms"),
        S::choice({"format", "Show as", "How registers are shown and typed."}, COILBOX_FIELD(format),
                  {{"unsigned", "Unsigned"},
                   {"signed", "Signed"},
                   {"hex", "Hex"},
                   {"binary", "Binary"},
                   {"text", "Text"},
                   {"unsigned32", "Unsigned 32"},
                   {"signed32", "Signed 32"},
                   {"float", "Float"},
                   {"double", "Double"}}),
        S::choice({"order", "Order", "The order of a value's bytes, A being the most significant."},
                  COILBOX_FIELD(order), {{"ABCD", "ABCD"}, {"CDAB", "CDAB"}, {"BADC", "BADC"}, {"DCBA", "DCBA"}}),
        S::choice(
            {"addresses", "Addresses", "How addresses are shown and typed."}, COILBOX_FIELD(addresses),
            {{"message", "Message address"}, {"one-based", "One-based"}, {"modicon", "Modicon"}, {"hex", "Hex"}})};
    return settings;
}

const Settings<Trace>& traceSettings() {
    static const Settings<Trace> settings{
        registerSetting<Trace>({"register", "Register",
                                "Its device, table and message address, and for a bit field its mask: Meter: input 0."},
                               COILBOX_FIELD(source))};
    return settings;
}

const Settings<DashboardItem>& dashboardItemSettings() {
    using S = SettingsOf<DashboardItem>;
    using enum ItemKind;
    constexpr std::uint64_t largest = 10'000;
    static const Settings<DashboardItem> settings{
        S::choice({"kind", "Kind", "What the item is."}, COILBOX_FIELD(kind),
                  {{"value", "Value"},
                   {"lamp", "Lamp"},
                   {"switch", "Switch"},
                   {"bar", "Bar"},
                   {"dial", "Dial"},
                   {"trend", "Trend"},
                   {"text", "Text"},
                   {"rectangle", "Rectangle"},
                   {"ellipse", "Ellipse"},
                   {"image", "Image"}})
            .startsSection("Item"),
        registerSetting<DashboardItem>({"register", "Register", "What the item shows."}, COILBOX_FIELD(registers[0]))
            .when([](const DashboardItem& item, Scope) { return item.showsRegisters(); }),
        furtherTrace(1, "register-2", "Second"),
        furtherTrace(2, "register-3", "Third"),
        furtherTrace(3, "register-4", "Fourth"),
        furtherTrace(4, "register-5", "Fifth"),
        S::text({"text", "Text", "For an item with a register, empty gives the register's name."}, COILBOX_FIELD(text))
            .when([](const DashboardItem& item, Scope) { return item.kind != Image && item.kind != Trend; }),
        endOfScale({"low", "From", "The shown value at the start of the scale."}, &DashboardItem::low),
        endOfScale({"high", "To", "The shown value at the end of the scale."}, &DashboardItem::high),
        S::choice({"color", "Colour", "Of the lamp, the bar, the arc or the shape."}, COILBOX_FIELD(color),
                  {{"blue", "Blue"},
                   {"orange", "Orange"},
                   {"green", "Green"},
                   {"pink", "Pink"},
                   {"violet", "Violet"},
                   {"red", "Red"},
                   {"grey", "Grey"}})
            .when(isKind({Lamp, Switch, Bar, Dial, Rectangle, Ellipse})),
        S::flag({"writable", "Writable", "A double-click lets a new value be typed and written."},
                COILBOX_FIELD(writable))
            .when(isKind({Value})),
        S::text({"image", "Image", "A PNG, JPEG or SVG file. A relative path starts at the configuration's folder."},
                COILBOX_FIELD(image))
            .helpedBy(SettingHelper::OpenFile)
            .when(isKind({Image})),
        S::number({"x", "Left", "From the dashboard's left edge."}, COILBOX_FIELD(x), 0, largest)
            .startsSection("Place"),
        S::number({"y", "Top", "From the dashboard's top edge."}, COILBOX_FIELD(y), 0, largest),
        S::number({"width", "Width", "A bar that is taller than wide stands upright."}, COILBOX_FIELD(width), 10,
                  largest),
        S::number({"height", "Height", "Text grows with it."}, COILBOX_FIELD(height), 10, largest)};
    return settings;
}

} // namespace coilbox
