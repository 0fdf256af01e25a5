#pragma once

#include "core/schedule/plan.h"

/// Changes that a planner makes to a plan by hand. Each throws as Plan's constructor does.
namespace millrace {

/// Other sequences, with every operation as early as what is frozen and now allow.
Schedule retimed(const Plan& plan, Sequences sequences);

/// The same as a plan, with the operation that was moved pinned.
Plan withMove(const Plan& plan, Sequences sequences, OperationId moved);

/// The plan with the pins and the now of `timetable`, which is the plan's own but for those. Nothing moves,
/// unless now is gone.
Plan withCommitmentsOf(const Plan& plan, const Timetable& timetable);

}  // namespace millrace
