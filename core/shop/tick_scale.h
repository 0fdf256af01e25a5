#pragma once

#include "core/shop/shop.h"
#include "core/shop/units.h"

namespace millrace {

/// How many ticks make a time unit. Integer times make ties exact: three thirds equal one.
struct TickScale {
    double ticksPerUnit = 1;
    /// Whether every time of the shop is a whole number of ticks. If not, times are rounded, by under 0.0001.
    bool exact = true;

    Ticks ticks(double time) const;
    double time(Ticks ticks) const { return static_cast<double>(ticks.count) / ticksPerUnit; }
};

/// The coarsest exact scale for a valid shop, or else a fine one.
TickScale chooseTickScale(const Shop& shop);
/// A scale that is exact for `moreTimes` too.
TickScale chooseTickScale(const Shop& shop, const std::vector<double>& moreTimes);

}  // namespace millrace
