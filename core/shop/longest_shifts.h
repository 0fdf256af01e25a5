#pragma once

#include "core/shop/shop.h"

namespace millrace {

/// The longest stretch for which each calendar of a shop stays open in an ordinary week.
class LongestShifts {
public:
    explicit LongestShifts(const ShopBasics& shop);

    /// In time units. It is infinite for a machine without a known calendar, or with one that never closes.
    double of(const Machine& machine) const;
    /// Whether processing of that length fits into the machine's longest stretch.
    bool fit(const Machine& machine, double time) const { return time <= of(machine) * (1 + 1e-12); }

private:
    std::map<std::string, double> byCalendar_;
};

}  // namespace millrace
