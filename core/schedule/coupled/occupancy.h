#pragma once

#include <vector>

#include "core/shop/units.h"

namespace millrace {

/// How much of a resource or a buffer is in use at each time.
class Occupancy {
public:
    /// A negative count takes an earlier use back. `until` may be kNever.
    void add(Ticks from, Ticks until, int count);
    /// When the last stretch ends in which more than `most` is in use between the two times. That may be
    /// after `until`. If there is no such stretch, it is `from`.
    Ticks freeFrom(Ticks from, Ticks until, int most) const;

private:
    struct Level {
        Ticks from;
        int count;
    };

    /// The last level that begins before `time`.
    std::size_t levelBefore(Ticks time) const;
    std::size_t split(Ticks time);

    std::vector<Level> levels_{{Ticks{-kNever.count}, 0}, {kNever, 0}};
};

}  // namespace millrace
