#include "registers/values/decimal.h"

#include "registers/values/text.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <vector>

namespace coilbox {
namespace {

constexpr std::size_t parseLimit = 400;

template <typename Number>
Decimal shortest(Number value) {
    std::array<char, 40> text{};
    const char* end = std::to_chars(text.data(), text.data() + text.size(), value).ptr;
    return Decimal::parse({text.data(), static_cast<std::size_t>(end - text.data())}).value_or(Decimal());
}

bool takeMinus(std::string_view& text) {
    const bool negative = text.starts_with('-');
    if (negative || text.starts_with('+'))
        text.remove_prefix(1);
    return negative;
}

// Column sums, least significant first, to digits. The total must not be negative.
std::string carried(const std::vector<int>& columns) {
    std::string digits;
    int carry = 0;
    for (std::size_t i = 0; i < columns.size() || carry > 0; ++i) {
        const int sum = carry + (i < columns.size() ? columns[i] : 0);
        const int digit = (sum % 10 + 10) % 10;
        digits += static_cast<char>('0' + digit);
        carry = (sum - digit) / 10;
    }
    std::ranges::reverse(digits);
    return digits;
}

void addColumns(std::vector<int>& columns, const std::string& digits, std::size_t shift, int factor) {
    columns.resize(std::max(columns.size(), digits.size() + shift));
    for (std::size_t i = 0; i < digits.size(); ++i)
        columns[i + shift] += factor * (digits[digits.size() - 1 - i] - '0');
}

} // namespace

Decimal::Decimal(bool negative, std::string digits, int exponent) : m_digits(std::move(digits)) {
    m_digits.erase(0, m_digits.find_first_not_of('0'));
    if (m_digits.empty())
        return;
    const std::size_t significant = m_digits.find_last_not_of('0') + 1;
    m_exponent = exponent + static_cast<int>(m_digits.size() - significant);
    m_digits.resize(significant);
    m_negative = negative;
}

Decimal::Decimal(std::int64_t value) : Decimal(shortest(value)) {}
Decimal::Decimal(std::uint64_t value) : Decimal(false, std::to_string(value), 0) {}
Decimal::Decimal(float value) : Decimal(shortest(value)) {}
Decimal::Decimal(double value) : Decimal(shortest(value)) {}

std::optional<Decimal> Decimal::parse(std::string_view text) {
    text = trimmed(text);
    if (text.size() > parseLimit)
        return std::nullopt;
    const bool negative = takeMinus(text);
    int exponent = 0;
    if (const std::size_t mark = text.find_first_of("eE"); mark != std::string_view::npos) {
        std::string_view power = text.substr(mark + 1);
        const bool small = takeMinus(power);
        const auto magnitude = parseDigits(power, 10);
        if (!magnitude || *magnitude > parseLimit)
            return std::nullopt;
        exponent = static_cast<int>(*magnitude) * (small ? -1 : 1);
        text = text.substr(0, mark);
    }
    std::string digits(text);
    if (const std::size_t point = digits.find('.'); point != std::string::npos) {
        digits.erase(point, 1);
        exponent -= static_cast<int>(digits.size() - point);
    }
    if (digits.empty() || digits.find_first_not_of("0123456789") != std::string::npos)
        return std::nullopt;
    return Decimal(negative, std::move(digits), exponent);
}

std::string Decimal::toString() const {
    if (isZero())
        return "0";
    std::string text = m_digits;
    if (order() > 21 || order() < -6) {
        if (text.size() > 1)
            text.insert(1, 1, '.');
        text += "e" + std::to_string(order() - 1);
    } else if (m_exponent >= 0) {
        text.append(m_exponent, '0');
    } else if (order() > 0) {
        text.insert(order(), 1, '.');
    } else {
        text = "0." + std::string(-order(), '0') + text;
    }
    return m_negative ? "-" + text : text;
}

std::optional<std::uint64_t> Decimal::wholeMagnitude() const {
    if (m_exponent < 0)
        return std::nullopt;
    return isZero() ? 0 : parseDigits(m_digits + std::string(m_exponent, '0'), 10);
}

Decimal Decimal::operator-() const {
    return {!m_negative, m_digits, m_exponent};
}

Decimal Decimal::operator+(const Decimal& other) const {
    if (isZero() || other.isZero())
        return isZero() ? other : *this;
    const bool mineLarger = order() != other.order() ? order() > other.order() : m_digits >= other.m_digits;
    const Decimal& large = mineLarger ? *this : other;
    const Decimal& small = mineLarger ? other : *this;
    const int exponent = std::min(m_exponent, other.m_exponent);
    std::vector<int> columns;
    addColumns(columns, large.m_digits, large.m_exponent - exponent, 1);
    addColumns(columns, small.m_digits, small.m_exponent - exponent, m_negative == other.m_negative ? 1 : -1);
    return {large.m_negative, carried(columns), exponent};
}

Decimal Decimal::operator*(const Decimal& other) const {
    std::vector<int> columns;
    for (std::size_t i = 0; i < other.m_digits.size(); ++i)
        addColumns(columns, m_digits, i, other.m_digits[other.m_digits.size() - 1 - i] - '0');
    return {m_negative != other.m_negative, carried(columns), m_exponent + other.m_exponent};
}

Decimal Decimal::dividedBy(double divisor) const {
    const Decimal by(divisor);
    const bool negative = m_negative != by.m_negative;
    // A double has at most 17 digits, so ten times any remainder fits 64 bits.
    const std::uint64_t mantissa = parseDigits(by.m_digits, 10).value_or(1);
    if (mantissa == 1)
        return {negative, m_digits, m_exponent - by.m_exponent};
    const int precision = std::max({12, static_cast<int>(m_digits.size()) + 3, std::min(order(), 20) + 3});
    const int padding = precision + static_cast<int>(by.m_digits.size()) + 1;
    std::string digits = m_digits + std::string(padding, '0');
    std::uint64_t remainder = 0;
    for (char& digit : digits) {
        remainder = remainder * 10 + (digit - '0');
        digit = static_cast<char>('0' + remainder / mantissa);
        remainder %= mantissa;
    }
    const Decimal quotient(negative, std::move(digits), m_exponent - by.m_exponent - padding);
    return quotient.rounded(precision - quotient.order());
}

Decimal Decimal::timesPowerOfTen(int exponent) const {
    return {m_negative, m_digits, m_exponent + exponent};
}

Decimal Decimal::rounded(int places) const {
    const int kept = order() + places;
    if (kept >= static_cast<int>(m_digits.size()))
        return *this;
    if (kept < 0)
        return {};
    const Decimal cut(m_negative, m_digits.substr(0, kept), -places);
    return m_digits[kept] < '5' ? cut : cut + Decimal(m_negative, "1", -places);
}

std::strong_ordering Decimal::operator<=>(const Decimal& other) const {
    const Decimal difference = *this - other;
    return (difference.isZero() ? 0 : difference.m_negative ? -1 : 1) <=> 0;
}

} // namespace coilbox
