#pragma once

#include "core/schedule/bound/least_times.h"

namespace millrace {

/// No makespan is shorter than some of the stage's machines need for the jobs that can run nowhere else.
Ticks boundByEligibility(const LeastTimes& least, StageId stage);

}  // namespace millrace
