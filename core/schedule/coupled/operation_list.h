#pragma once

#include "core/schedule/schedule.h"

namespace millrace {

/// One operation of an operation list.
struct Step {
    JobId job;
    MachineId machine;
    bool joins = false;  ///< It is in one load with the step before it.

    bool operator==(const Step&) const = default;
};

/// The decisions of a coupled plan: all operations in one order, each with its machine. Every machine takes
/// its loads in that order, and an earlier step has the first claim to a crew or a buffer.
using OperationList = std::vector<Step>;

/// Sorts the operations by when they are taken up. On a tie the later stage goes first, since it makes room.
void sortByTakingUp(const Instance& instance, OperationTimes& times);
/// The operations in their order. Neighbours that begin together on one machine form a load.
OperationList listOf(const OperationTimes& times);

/// The load of the step at `index` begins at the first of these, and ends before the second.
std::size_t loadStart(const OperationList& list, std::size_t index);
std::size_t loadStop(const OperationList& list, std::size_t index);

/// Takes the step out of the list and of its load.
Step takeStep(OperationList& list, std::size_t index);

/// Puts each of the job's steps from position `first` on directly before the guide's load at the same stage,
/// or else directly after it.
void followGuide(const Instance& instance, OperationList& list, JobId job, JobId guide, bool after,
                 std::size_t first = 0);

}  // namespace millrace
