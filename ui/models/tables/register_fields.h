#pragma once

#include "config/setting.h"
#include "files/register_csv.h"
#include "models/document.h"
#include "registers/given_value.h"

namespace coilbox::ui {

// A register's settings as people type them for the current device: the address may count from 1, be a tag or be a
// model address, and the value is scaled.
Settings<Register> registerFields(const Document& document, RegisterKind kind);
Settings<Register> registerFields(const std::function<const Device&()>& device, RegisterKind kind);

// Sets the address, or all that a tag says. Returns the tag's number of items.
Result<std::optional<std::uint32_t>> assignAddress(Register& reg, std::string_view text, const Device& device);

// Puts an edited register in the place of the old one, which leaves the registers to be sorted.
Result<> replaceRegister(const DeviceModel& model, Register& old, Register edited);

// "holding 100 (Setpoint)", counting from 1 if the device does.
QString registerLabel(const Register& reg, const Device& device);
// A sentence to add to a question about writing, with a space in front. Empty within the limits.
QString limitsText(const Register& reg, const GivenValue& value, int exponent);

// What the user has typed as its value, perhaps with a decimal comma.
Result<TypedText> typedFor(const Register& reg, std::string_view text);

// A choice in words stands in its cell as its label. The others are notation, as in "holding" or "CDAB".
QString cellTextOf(const SettingInfo& setting, const std::string& text);
std::string settingTextOf(const SettingInfo& setting, const std::string& cellText);

} // namespace coilbox::ui
