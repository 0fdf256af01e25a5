#pragma once

#include <set>
#include <span>
#include <vector>

#include "core/schedule/loads.h"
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

/// A load's setup, its processing or both, for which a crew or a tool is taken.
struct CrewTask {
    Load load;
    Need::During during;
    int count;
    Interval time;
};

/// For each resource, its tasks by their beginnings. They refer to the plan.
IdVector<ResourceId, std::vector<CrewTask>> crewTasks(const Plan& plan, const Excerpt& excerpt = {});
/// As in.
std::string jobNamesOf(const Instance& instance, const Load& load);
Text nameOf(Need::During during);

}  // namespace millrace
