#pragma once

#include "core/schedule/bound/ramps.h"

namespace millrace {

/// No makespan is shorter than the stage's machines need for its work.
Ticks boundByWork(const LeastTimes& least, StageId stage, const Ramps& ramps);

/// boundByWork() with the setups from an assignment problem, which takes time up to the cube of the jobs.
/// Never less than `known`, which must be a bound too.
Ticks boundByAssignment(const LeastTimes& least, StageId stage, const Ramps& ramps, Ticks known);

}  // namespace millrace
