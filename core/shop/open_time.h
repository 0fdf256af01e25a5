#pragma once

#include <vector>

#include "core/shop/plan_clock.h"
#include "core/shop/tick_scale.h"

namespace millrace {

struct Interval {
    Ticks begin;
    Ticks end;

    bool operator==(const Interval&) const = default;
};

/// When a machine can work. It acts as a stopwatch that runs only then, so the timing rules can treat
/// a machine with shifts like one that never closes and convert afterwards.
class OpenTime {
public:
    /// `open` is sorted and disjoint, and its last interval never ends.
    explicit OpenTime(std::vector<Interval> open);

    /// The open time from the plan's start until `time`.
    [[gnu::pure]] Ticks workedBy(Ticks time) const;
    /// When work that begins at that reading begins: after a break, not before it.
    [[gnu::pure]] Ticks beginAt(Ticks worked) const;
    /// When work that ends at that reading ends: before a break, not after it.
    [[gnu::pure]] Ticks endAt(Ticks worked) const;

    const std::vector<Interval>& intervals() const { return open_; }

private:
    std::vector<Interval> open_;
    std::vector<Ticks> workedBefore_;
};

/// The calendar's shifts on the first `days` days of the plan. After those the machine counts as open.
std::vector<Interval> layOutShifts(const Calendar& calendar, int days, const PlanClock& clock,
                                   const TickScale& scale);

std::vector<Interval> without(const std::vector<Interval>& open, std::vector<Interval> closed);

}  // namespace millrace
