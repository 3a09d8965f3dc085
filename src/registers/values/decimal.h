#pragma once

#include <compare>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace coilbox {

// An exact decimal number. Scaling goes through it, so a 64-bit counter keeps every digit and 2304 / 10 is 230.4.
class Decimal {
public:
    Decimal() = default;
    explicit Decimal(std::int64_t value);
    explicit Decimal(std::uint64_t value);
    // A finite float stands for the shortest decimal that reads back as it.
    explicit Decimal(float value);
    explicit Decimal(double value);

    // "-12.5", "1e3". At most 400 characters and an exponent within 400 either way.
    static std::optional<Decimal> parse(std::string_view text);

    // Valid as a JSON number.
    std::string toString() const;
    std::optional<std::uint64_t> wholeMagnitude() const;

    bool isZero() const { return m_digits.empty(); }
    bool isNegative() const { return m_negative; }
    int decimalPlaces() const { return m_exponent < 0 ? -m_exponent : 0; }

    Decimal operator-() const;
    Decimal operator+(const Decimal& other) const;
    Decimal operator-(const Decimal& other) const { return *this + -other; }
    Decimal operator*(const Decimal& other) const;
    // Rounded to at least 12 digits, and to more than the dividend has. The divisor must not be zero.
    Decimal dividedBy(double divisor) const;
    Decimal timesPowerOfTen(int exponent) const;
    // Halves round away from zero.
    Decimal rounded(int places = 0) const;

    bool operator==(const Decimal&) const = default;
    std::strong_ordering operator<=>(const Decimal& other) const;

private:
    Decimal(bool negative, std::string digits, int exponent);
    int order() const { return static_cast<int>(m_digits.size()) + m_exponent; }

    std::string m_digits; // no leading or trailing zeros
    int m_exponent = 0;
    bool m_negative = false;
};

} // namespace coilbox
