// A signed power of ten in the top byte, and a signed number of 24 bits below it. The value is the double that is
// written with the same digits.
#include "registers/values/decimal.h"
#include "registers/values/float_text.h"
#include "registers/values/type_codec.h"

#include <cmath>

namespace coilbox {
namespace {

constexpr std::int64_t largestMantissa = 0x7F'FFFF;

// With the power of ten nearest to 0 that holds the most digits.
std::optional<std::uint64_t> decadeBits(const Decimal& number) {
    for (int exponent = -std::min(number.decimalPlaces(), -INT8_MIN); exponent <= INT8_MAX; ++exponent) {
        const Decimal mantissa = number.timesPowerOfTen(-exponent).rounded();
        if (mantissa > Decimal(largestMantissa) || mantissa < Decimal(-largestMantissa - 1))
            continue;
        if (mantissa.isZero() && !number.isZero())
            break;
        const std::uint64_t magnitude = mantissa.wholeMagnitude().value_or(0);
        return std::uint64_t{static_cast<std::uint8_t>(exponent)} << 24 |
               ((mantissa.isNegative() ? 0 - magnitude : magnitude) & 0xFF'FFFF);
    }
    return std::nullopt;
}

double decadeOf(std::uint64_t bits) {
    const std::int64_t mantissa = static_cast<std::int64_t>(bits << 40) >> 40;
    const std::int64_t exponent = static_cast<std::int64_t>(bits << 32) >> 56;
    const std::string text = std::to_string(mantissa) + "e" + std::to_string(exponent);
    return parseFloating<double>(text).value_or(0);
}

Result<Value> decodeDecade(const ValueFormat&, ByteOrder order, ByteView wire) {
    return decadeOf(loadBits(wire, order));
}

void encodeDecade(const ValueFormat&, ByteOrder order, const Value& value, WireBytes wire) {
    storeBits(decadeBits(Decimal(std::get<double>(value))).value_or(0), wire, order);
}

std::optional<Value> nearestDecade(double number) {
    const auto bits = std::isfinite(number) ? decadeBits(Decimal(number)) : std::nullopt;
    return bits ? std::optional<Value>(decadeOf(*bits)) : std::nullopt;
}

} // namespace

const TypeCodec decadeCodec{decodeDecade, encodeDecade, nullptr, nearestDecade};

} // namespace coilbox
