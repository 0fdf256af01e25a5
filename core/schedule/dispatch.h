#pragma once

#include <set>
#include <span>
#include <vector>

#include "core/schedule/plan.h"

namespace millrace {

/// Which part of a plan to hand out.
struct Excerpt {
    std::set<StageId> hiddenStages;
    double from = 0;  ///< In time units. An operation counts if any of it lies between the two.
    double to = 1e300;
};

/// What one machine runs, in order.
struct DispatchList {
    MachineId machine;
    std::size_t firstNumber;  ///< The first operation's number among all of the machine's, counted from 1.
    std::span<const ScheduledOperation> operations;
};

/// One list for each machine, also for those without work. The lists refer to the plan.
std::vector<DispatchList> dispatchLists(const Plan& plan, const Excerpt& excerpt);

}  // namespace millrace
