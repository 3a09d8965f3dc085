#pragma once

#include "protocol/problem.h"

// Arithmetic on doubles that gives what people expect of decimal numbers.
namespace coilbox::arithmetic {

// Above this, doubles skip whole numbers.
inline constexpr double largestExactInteger = 9'007'199'254'740'992.0;

// Thrown, since muParser's callbacks have no other way to fail.
struct NoResult {
    ProblemId why;
};

// 0.1 + 0.2 and 0.3 differ only in doubles. Whole numbers are exact.
bool isAlike(double one, double other);
// 0.29 * 100 is just below 29.
double snappedToWhole(double number);
double roundedHalfUp(double number);

double sumOf(double one, double other);
double differenceOf(double one, double other);
double quotientOf(double dividend, double divisor);
double remainderOf(double dividend, double divisor);
double bitOfNumber(double given, double bit);

template <typename Comparison>
double compared(double one, double other) {
    return Comparison()(one, isAlike(one, other) ? one : other) ? 1 : 0;
}

} // namespace coilbox::arithmetic
