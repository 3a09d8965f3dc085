#include "config/formula_arithmetic.h"

#include <algorithm>
#include <cmath>

namespace coilbox::arithmetic {

double quotientOf(double dividend, double divisor) {
    return divisor == 0 ? throw NoResult{ProblemId::DivisionByZero} : dividend / divisor;
}

bool isAlike(double one, double other) {
    return std::abs(one - other) <= std::min(4e-15 * std::abs(one), 1e-3);
}

double snappedToWhole(double number) {
    return isAlike(number, std::round(number)) ? std::round(number) : number;
}

double roundedHalfUp(double number) {
    const double half = std::trunc(number) + std::copysign(0.5, number);
    return std::round(isAlike(number, half) ? half : number);
}

double remainderOf(double dividend, double divisor) {
    const double quotient = quotientOf(dividend, divisor);
    const bool leavesNothing = divisor != std::floor(divisor) && isAlike(quotient, std::round(quotient));
    return leavesNothing ? 0 : std::fmod(dividend, divisor);
}

// Close numbers leave only their errors in the last digits of a difference: 100.1 - 100 would be 0.0999999999999943.
double sumOf(double one, double other) {
    const double sum = one + other;
    const double larger = std::max(std::abs(one), std::abs(other));
    if (std::abs(sum) >= larger / 2 || larger < 1e-7 || larger > 1e13)
        return sum;
    const double steps = std::pow(10, 14 - std::floor(std::log10(larger)));
    return std::round(sum * steps) / steps;
}

double differenceOf(double one, double other) {
    return sumOf(one, -other);
}

double bitOfNumber(double given, double bit) {
    const double number = snappedToWhole(given);
    if (number != std::floor(number) || std::abs(number) >= largestExactInteger || bit != std::floor(bit) || bit < 0 ||
        bit > 63)
        throw NoResult{ProblemId::FormulaUndefined};
    return static_cast<double>(static_cast<std::int64_t>(number) >> static_cast<int>(bit) & 1);
}

} // namespace coilbox::arithmetic
