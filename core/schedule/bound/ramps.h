#pragma once

#include "core/schedule/bound/least_times.h"

namespace millrace {

/// The first jobs cannot all have their quickest way through the shop, since they share the
/// earlier machines. So for each stage: when the first, second and further jobs arrive at the
/// earliest, and likewise from the plan's end.
struct Ramps {
    explicit Ramps(const LeastTimes& least);

    IdVector<StageId, std::vector<Ticks>> up;
    IdVector<StageId, std::vector<Ticks>> down;
};

}  // namespace millrace
