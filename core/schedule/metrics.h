#pragma once

#include <vector>

#include "core/schedule/plan.h"

namespace millrace {

/// Past its due time; 0 for a job that is on time or has none.
Ticks lateness(const Plan& plan, JobId job);
std::vector<JobId> lateJobs(const Plan& plan);

Ticks openTimeBetween(const Instance& instance, MachineId machine, Ticks begin, Ticks end);

/// When the machine cannot work between the plan's start and `until`.
std::vector<Interval> closedTimes(const Instance& instance, MachineId machine, Ticks until);

}  // namespace millrace
