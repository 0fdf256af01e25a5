#pragma once

#include "core/schedule/commitment_checker.h"
#include "core/schedule/plan.h"
#include "core/shop/problem.h"

/// Changes that a planner makes to a plan by hand. Each throws as Plan's constructor does.
namespace millrace {

/// Throws std::logic_error unless the plan keeps the commitments of `earlier`, other than those `released`.
void requireKept(const Timetable& earlier, const Plan& plan, const OperationNames& released);

/// Other sequences, with every operation as early as what is frozen and now allow.
Schedule retimed(const Plan& plan, Sequences sequences);

/// The same as a plan, with the operation that was moved pinned.
Plan withMove(const Plan& plan, Sequences sequences, OperationId moved);

/// The plan with the pins and the now of `timetable`, which is the plan's own but for those.
/// Nothing moves, unless now is gone.
Plan withCommitmentsOf(const Plan& plan, const Timetable& timetable);

struct Revived {
    Plan plan;
    bool unchanged;     ///< Whether it has the kept plan's operations, at their times.
    Problems problems;  ///< As CarryOver names them.
};

/// A kept plan's machines, orders and pins on today's shop.
/// If the current plan has a now, what it has frozen stays.
Revived revive(Shop shop, const Timetable& kept, const Timetable& current);

}  // namespace millrace
