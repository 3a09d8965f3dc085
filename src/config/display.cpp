#include "config/display.h"

#include "registers/address_mapping.h"
#include "registers/values/text.h"

#include <QString>

namespace coilbox {
namespace {

std::uint32_t modiconBase(Table table) {
    return AddressMapping().range(table).base;
}

} // namespace

std::string RegisterRef::text() const {
    if (location.table == Table::Computed)
        return device + ": {" + name + "}";
    return device + ": " + describe(location) + (mask == 0 ? "" : " 0x" + QString::number(mask, 16).toStdString());
}

Result<RegisterRef> RegisterRef::parse(std::string_view text) {
    text = trimmed(text);
    if (const std::size_t brace = text.rfind('{'); brace != std::string_view::npos && text.ends_with('}')) {
        const std::string_view owner = trimmed(text.substr(0, brace));
        if (owner.ends_with(':'))
            return RegisterRef{std::string(trimmed(owner.substr(0, owner.size() - 1))),
                               {Table::Computed},
                               0,
                               std::string(trimmed(text.substr(brace + 1, text.size() - brace - 2)))};
    }
    const std::size_t colon = text.rfind(':');
    const std::vector<std::string_view> words = split(text.substr(colon + 1), " ");
    const auto table = words.empty() ? std::nullopt : standardTableNamed(words[0]);
    const auto address = words.size() < 2 ? std::nullopt : parseUnsigned(words[1]);
    const auto mask = words.size() == 3 ? parseUnsigned(words[2]) : std::uint64_t{0};
    if (colon == std::string_view::npos || !table || !address || *address >= addressesInTable || !mask ||
        words.size() > 3)
        return fail(ProblemId::BadValue, text, say("a register"),
                    say("a device, a table and a message address, as in Meter: input 0"));
    return RegisterRef{
        std::string(trimmed(text.substr(0, colon))), {*table, 0, static_cast<std::uint32_t>(*address)}, *mask};
}

Register QuickView::firstRegister() const {
    using enum ValueType;
    constexpr std::array types{Uint16, Int16, Uint16, Uint16, Text, Uint32, Int32, Float32, Float64};
    if (holdsBits(table))
        return {.location = {table, 0, address}, .format = {Int1}};
    ValueFormat shown{types[static_cast<std::size_t>(format)], order,
                      static_cast<std::uint8_t>(format == ViewFormat::Text ? 2 : 0)};
    dropIdleOrder(shown); // the view's order is there for all its formats
    return {.location = {table, 0, address},
            .format = shown,
            .radix = format == ViewFormat::Hex      ? Radix::Hex
                     : format == ViewFormat::Binary ? Radix::Binary
                                                    : Radix::Decimal};
}

std::uint32_t QuickView::addressesPerValue() const {
    return holdsBits(table) || format < ViewFormat::Unsigned32 ? 1 : format == ViewFormat::Double ? 4 : 2;
}

std::string QuickView::addressText(std::uint32_t messageAddress) const {
    if (addresses == AddressStyle::Hex)
        return QString::asprintf("0x%04X", messageAddress).toStdString();
    if (addresses == AddressStyle::Modicon)
        return QString::asprintf("%06u", modiconBase(table) + messageAddress).toStdString();
    return std::to_string(messageAddress + (addresses == AddressStyle::OneBased ? 1 : 0));
}

Result<std::uint16_t> QuickView::parseAddress(std::string_view text) const {
    text = trimmed(text);
    const bool bareHex = addresses == AddressStyle::Hex && !lowered(text).starts_with("0x");
    const auto number = bareHex ? parseDigits(text, 16) : parseUnsigned(text);
    std::uint64_t first = addresses == AddressStyle::OneBased ? 1 : 0;
    if (addresses == AddressStyle::Modicon)
        first = text.size() == 5 ? modiconBase(table) / 10 + 1 : modiconBase(table); // 40001 or 400001
    const bool leavesFiveDigits = addresses == AddressStyle::Modicon && text.size() == 5 && number > first + 9998;
    if (!number || *number < first || *number - first >= addressesInTable || leavesFiveDigits)
        return fail(ProblemId::BadValue, text, say("the address"),
                    say("%1 to %2", addressText(0), addressText(addressesInTable - 1)));
    return static_cast<std::uint16_t>(*number - first);
}

void Display::renameDevice(const std::string& from, const std::string& to) {
    const auto rename = [&](std::optional<RegisterRef>& ref) {
        if (ref && ref->device == from)
            ref->device = to;
    };
    for (QuickView& view : quickViews)
        view.device = view.device == from ? to : view.device;
    for (Trace& trace : traces)
        rename(trace.source);
    for (DashboardItem& item : dashboard)
        std::ranges::for_each(item.registers, rename);
}

} // namespace coilbox
