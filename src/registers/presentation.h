#pragma once

#include "registers/value_names.h"

// Values as text. `exponent` is the content of the register's scale register, or 0 if it has none.
namespace coilbox {

struct Bounds {
    Decimal lowest;
    Decimal highest;
};

// Of a format that is neither a float nor a text.
Bounds integerBounds(const ValueFormat& format);

// Unscaled and decimal, as stored in files. Floats take the shortest form that reads back the same.
std::string rawText(const Value& value);
// Also takes a bit pattern after 0x, 0o or 0b.
Result<Value> parseRaw(const ValueFormat& format, std::string_view text);

// A finite decimal number, as for a setting.
std::optional<double> parseReal(std::string_view text);

// Nothing for text, NaN and infinity.
std::optional<Decimal> scaledNumber(const Register& reg, const Value& value, int exponent = 0);
// The double nearest to that, so that a float's 230.4 does not become 230.399994.
std::optional<double> shownNumber(const Register& reg, const Value& value, int exponent = 0);
Decimal applyScale(const Register& reg, const Decimal& raw);
Decimal removeScale(const Register& reg, const Decimal& shown);

// Scaled, or in the register's radix, or by the name of an enumerated value.
std::string shownText(const Register& reg, const Value& value, int exponent = 0);
// The same with the register's decimals. It is only for reading, never to be stored or typed back.
std::string roundedText(const Register& reg, const Value& value, int exponent = 0);
// Refuses a number between an integer's steps, rather than write a neighbour. A float takes its nearest value.
Result<Value> parseShown(const Register& reg, std::string_view text, int exponent = 0);
// The same for a number, to which the register's radix and its names mean nothing.
Result<Value> valueForNumber(const Register& reg, const Decimal& number, int exponent = 0);
// Whether parseShown() takes the text for the register's content, which no scaling changes.
bool namesContent(const Register& reg, std::string_view text);

bool isOnOrOff(const ValueFormat& format);
// The two contents, off first, if that is all that the register stands for: it is a bit, or has two named values.
std::optional<std::array<Value, 2>> switchPositionsOf(const Register& reg);

enum class LimitState { Within, Below, Above };
LimitState limitState(const Register& reg, const Value& value, int exponent = 0);

} // namespace coilbox
