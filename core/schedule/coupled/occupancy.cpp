#include "core/schedule/coupled/occupancy.h"

#include <algorithm>
#include <cassert>

namespace millrace {

/// Plans grow at their end, so most times lie among the last few levels.
std::size_t Occupancy::levelBefore(Ticks time) const {
    constexpr std::size_t kNear = 12;
    std::size_t index = levels_.size() - 2;
    if (index > kNear && time <= levels_[index - kNear].from)
        return std::ranges::lower_bound(levels_, time, {}, &Level::from) - levels_.begin() - 1;
    while (time <= levels_[index].from) --index;
    return index;
}

std::size_t Occupancy::split(Ticks time) {
    const std::size_t index = levelBefore(time) + 1;
    if (levels_[index].from != time)
        levels_.insert(levels_.begin() + static_cast<std::ptrdiff_t>(index),
                       {time, levels_[index - 1].count});
    return index;
}

void Occupancy::add(Ticks from, Ticks until, int count) {
    assert(until <= kNever);
    if (until <= from) return;
    const std::size_t first = split(from);
    const std::size_t stop = split(until);
    for (std::size_t i = first; i < stop; ++i) levels_[i].count += count;
    for (const std::size_t i : {stop, first}) {
        if (i + 1 < levels_.size() && levels_[i].count == levels_[i - 1].count)
            levels_.erase(levels_.begin() + static_cast<std::ptrdiff_t>(i));
    }
}

Ticks Occupancy::freeFrom(Ticks from, Ticks until, int most) const {
    if (until <= from) return from;
    for (std::size_t i = levelBefore(until);; --i) {
        if (levels_[i].count > most) return levels_[i + 1].from;
        if (levels_[i].from <= from) return from;
    }
}

}  // namespace millrace
