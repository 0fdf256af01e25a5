#include "core/search/accelerators/list/shift_clock.h"

#include <bit>

namespace millrace {

ShiftClock::Grid ShiftClock::gridFor(const std::vector<const OpenTime*>& machines, Ticks horizon) {
    constexpr std::int64_t kMostEntries = 500'000;  // of all clocks together
    const std::int64_t entries = std::max<std::int64_t>(64, kMostEntries / std::ssize(machines));
    Ticks shortest = horizon;
    for (const OpenTime* open : machines) {
        if (open == nullptr) continue;
        for (const Interval& stretch : open->intervals()) {
            if (stretch.begin >= horizon) break;
            if (stretch.begin > Ticks{}) shortest = std::min(shortest, stretch.end - stretch.begin);
        }
    }
    const auto span = static_cast<std::uint64_t>(std::max(shortest.count, 1 + horizon.count / entries));
    const int bits = static_cast<int>(std::bit_width(span)) - 1;
    return {bits, horizon.count >> bits};
}

ShiftClock::ShiftClock(const OpenTime* open, Grid grid) : grid_(grid), entries_(grid.lastEntry + 1) {
    if (open == nullptr) return;
    // One break ends where each stretch of open time begins.
    std::vector<Break> breaks;
    std::int64_t worked = 0;
    std::int64_t behind = 0;
    for (const Interval& stretch : open->intervals()) {
        breaks.push_back({worked, behind, stretch.begin.count - worked});
        behind = breaks.back().behindAfter;
        worked += (stretch.end - stretch.begin).count;
        if (worked >> grid.bits > grid.lastEntry) break;
    }
    breaks.push_back({worked, behind, behind});

    auto byWallClock = breaks.begin();
    auto byStopwatch = breaks.begin();
    for (std::size_t i = 0; i < entries_.size(); ++i) {
        const std::int64_t from = static_cast<std::int64_t>(i) << grid.bits;
        while (byWallClock + 1 != breaks.end() && byWallClock->reading + byWallClock->behindAfter <= from)
            ++byWallClock;
        // No work ends at the reading 0.
        while (byStopwatch + 1 != breaks.end() && byStopwatch->reading < std::max<std::int64_t>(from, 1))
            ++byStopwatch;
        entries_[i] = {*byWallClock, *byStopwatch};
    }
}

}  // namespace millrace
