#pragma once

#include "core/schedule/aims.h"
#include "core/schedule/bound/least_times.h"

namespace millrace {

/// What the relaxation adds to the least times. With both at 0 it is a true relaxation.
struct LoadAllowance {
    double setupShare = 0;  ///< Each operation needs this share of its mean setup.
    double waiting = 0;     ///< Each job waits for this many times the mean time of a job alone.
};

struct LoadPlan {
    /// Without an allowance, no schedule has a smaller sum of the terms. In ticks.
    double bound = 0;
    IdVector<JobId, double> completions;  ///< Rough ones, in ticks.
};

/// A Lagrangian relaxation of the aims' job terms. It asks only that the jobs that are complete by any time
/// fit into what each stage can do until then. Capacity gets a price, and each job completes when that is
/// cheapest for it. So it also tells which jobs should be late in an overloaded shop: the long and
/// unimportant ones.
LoadPlan planByLoad(const LeastTimes& least, const Aims& aims, LoadAllowance allowance = {});

}  // namespace millrace
