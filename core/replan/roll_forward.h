#pragma once

#include "core/schedule/changes.h"

namespace millrace {

struct RolledForward {
    Shop shop;
    /// What is left of the plan, at the same times on the wall clock.
    Timetable plan;
    double shift = 0;  ///< How far the start has moved, in time units.
    std::size_t finishedJobs = 0;
    std::size_t finishedOperations = 0;
};

/// Moves the shop's start to the plan's now. Finished work leaves, each machine keeps its last family, and an
/// operation in progress keeps what remains of it. Throws InputError if there is no now, or no work is left.
RolledForward rollForward(const Plan& plan);

/// The part of a kept plan that holds the work left after `plan` was rolled. Its times count from the new
/// start, and may be negative.
KeptPlan rolledForward(const KeptPlan& kept, const Plan& plan, const RolledForward& rolled);

}  // namespace millrace
