#pragma once

// How vendors spell the cells of a register map. Each function gives nothing for text that it does not recognise.
#include "files/import/register_parts.h"
#include "files/vocabulary.h"

namespace coilbox {

// Empty, a dash, "n/a" and the like.
bool isPlaceholder(std::string_view cell);

// "40.001": a thousand times more where dots mark the thousands.
bool looksGrouped(std::string_view cell);
// How the number in a scale is written: "x10"; "1/1.000" or "1 000 W"; "0,1".
enum class ScaleDigits : std::uint8_t { None, Whole, Thousands, Fraction };
ScaleDigits scaleDigitsOf(std::string_view cell);

struct AddressCell {
    std::uint32_t number = 0;
    std::optional<std::uint32_t> last = {}; // of a range
    std::optional<std::uint8_t> bit = {};
    bool isHex = false;
    WordAddresses words = {}; // as they are written, less `number`, if they do not simply follow each other
};
std::optional<AddressCell> parseAddressCell(std::string_view cell, bool hexByDefault);
// "41,201", "40.001" or "41 201" without the mark. Nothing if it may as well be two addresses.
std::optional<std::string> withoutThousandsMark(std::string_view cell);

struct TypeCell {
    // Unknown is a vendor's code; Unread is any other text.
    enum class Kind { Sized, Unsized, Flag, Text, Reserved, Unknown, Unread };
    Kind kind;
    ValueFormat format = {}; // when Unsized, the 16-bit type that a count may widen
    std::size_t length = 0;  // of a text, in the file's unit; 0 if not given
    bool spellsSize = false; // F32 does, REAL does not
};
std::optional<TypeCell> parseTypeCell(std::string_view cell);

std::optional<Table> parseTableWords(std::string_view cell);
// "4", "0x04", "FC=03,06,16"
std::optional<Table> parseFunctionCodes(std::string_view cell);

// "true", "no", or a cross for yes.
std::optional<bool> parseFlagCell(std::string_view cell);

// Whether a value is signed: "signed", "U", "yes".
std::optional<bool> parseSignCell(std::string_view cell);
std::optional<Access> parseAccess(std::string_view cell);
std::optional<ByteOrder> parseByteOrder(std::string_view cell);

// "2", or the formats FIX2 and TEMP of SMA's maps.
std::optional<unsigned> parseDecimalPlaces(std::string_view cell);
bool isFixedPointFormat(std::string_view cell);

struct ScaleCell {
    enum class Sense { Unsaid, Times, Over }; // "10", "x10", "1/10"
    Decimal number;
    Sense sense = Sense::Unsaid;
    bool isFraction() const { return number < Decimal(1.0) && number > Decimal(-1.0); }
    bool isNeutral() const { return number == Decimal(1.0); }
};
std::optional<ScaleCell> parseScaleCell(std::string_view cell, char separator);
bool isPowerOfTen(std::string_view cell, char separator);

struct UnitCell {
    std::string unit;
    std::optional<ScaleCell> scale = {};
    bool multiplies = false; // "0.1V" is the worth of one step, whatever a scale column's numbers mean
};
UnitCell parseUnitCell(std::string_view cell, char separator);

// With a decimal comma turned into a point, unless "1,234" may as well be a thousand.
std::string withDecimalPoint(std::string_view number, char separator);

} // namespace coilbox
