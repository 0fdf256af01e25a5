#pragma once

#include "core/schedule/commitment_checker.h"
#include "core/schedule/plan.h"
#include "core/shop/problem.h"

namespace millrace {

/// An earlier plan carried over to today's shop: what of it is frozen and
/// pinned, and a whole plan that keeps those.
struct CarryOver {
    CarryOver(const Instance& instance, const Timetable& earlier);

    /// Frozen operations first, then the rest as they were, then those
    /// that are new or have lost their machine.
    Sequences sequences;
    Sequences frozen;
    Holds holds;
    Commitments commitments;

    /// As errors, the pins and frozen operations that can no longer hold; the plan above does without them.
    /// As warnings, those whose operation the shop no longer has.
    Problems problems;
    OperationNames released;  ///< The operations that `problems` names.
};

}  // namespace millrace
