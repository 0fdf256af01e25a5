#pragma once

#include "core/schedule/commitment_checker.h"
#include "core/schedule/plan.h"
#include "core/shop/problem.h"

/// Changes that a planner makes to a plan by hand. Each throws as Plan's constructor does.
namespace millrace {

/// Throws std::logic_error unless the plan keeps the commitments of `earlier`, other than those `released`.
void requireKept(const Timetable& earlier, const Plan& plan, const OperationNames& released);

/// Times other sequences for the plan's shop, as early as the frozen work and now allow.
Schedule retimed(const Plan& plan, Sequences sequences);

/// The plan with other sequences, in which the operation that was moved is pinned.
Plan withMove(const Plan& plan, Sequences sequences, OperationId moved);

/// The plan with the pins and the now of `timetable`, which must otherwise be the plan's own.
/// Nothing moves, unless now is gone.
Plan withCommitmentsOf(const Plan& plan, const Timetable& timetable);

/// The timetable to fit when going back to a kept plan: the current plan's now and frozen work, if it has a
/// now, and then the kept plan's machines, order and pins.
Timetable goingBack(const Timetable& kept, const Timetable& current);

}  // namespace millrace
