#pragma once

#include "registers/register.h"

namespace coilbox {

// Turns any number into a content that a numeric register can hold, within its type and its motion's limits.
class NearestContent {
public:
    struct Found {
        Value content;
        bool isOnlyRounded; // otherwise a limit has held the number back
    };

    explicit NearestContent(const Register& reg);
    Found to(double shown, int exponent) const;

private:
    ValueFormat m_format;
    double m_scale;
    double m_offset;
    double m_lowestShown;
    double m_highestShown;
    Value m_lowest;
    Value m_highest;
};

} // namespace coilbox
