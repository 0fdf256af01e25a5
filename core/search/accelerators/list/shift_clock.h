#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "core/shop/open_time.h"

namespace millrace {

/// A machine's open time as a table, which converts between the wall clock and the machine's stopwatch
/// without a search or a branch. Each entry covers a span of time with at most one break.
class ShiftClock {
public:
    /// How times map to entries. All clocks of a shop share it, so that a kernel keeps it in registers.
    struct Grid {
        int bits = 62;  ///< An entry covers 2 to this power of ticks.
        std::int64_t lastEntry = 0;

        std::size_t entryOf(std::int64_t time) const { return std::min(time >> bits, lastEntry); }
    };

    /// A break, by the stopwatch's reading during it and by how far the stopwatch is behind the wall clock.
    struct Break {
        std::int64_t reading = 0;
        std::int64_t behindBefore = 0;
        std::int64_t behindAfter = 0;

        std::int64_t workedBy(std::int64_t time) const {
            return std::max(std::min(time - behindBefore, reading), time - behindAfter);
        }
        std::int64_t endAt(std::int64_t worked) const {
            return worked + behindBefore + ((behindAfter - behindBefore) & ((reading - worked) >> 63));
        }
    };

    struct Entry {
        Break byWallClock;
        Break byStopwatch;
    };

    /// The coarsest grid on which those machines' clocks are exact up to `horizon`. If that would need too
    /// many entries, the grid is coarser and the clocks miss some short breaks.
    static Grid gridFor(const std::vector<const OpenTime*>& machines, Ticks horizon);

    /// `open` is null for a machine that never closes. Past the grid, the machine counts as open.
    ShiftClock(const OpenTime* open, Grid grid);

    const Entry* entries() const { return entries_.data(); }
    std::int64_t workedBy(std::int64_t time) const {
        return entries_[grid_.entryOf(time)].byWallClock.workedBy(time);
    }
    std::int64_t endAt(std::int64_t worked) const {
        return entries_[grid_.entryOf(worked)].byStopwatch.endAt(worked);
    }

private:
    Grid grid_;
    std::vector<Entry> entries_;
};

}  // namespace millrace
