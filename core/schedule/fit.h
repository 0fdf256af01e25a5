#pragma once

#include "core/schedule/plan.h"

namespace millrace {

/// The timetable's decisions, as far as the shop still allows them. Operations that are new, or whose machine
/// is gone, go to the end of the machine that finishes them first.
Sequences fitTimetable(const Instance& instance, const Timetable& timetable);

struct RestoredPlan {
    Plan plan;
    /// Whether it has the saved operations on the same machines at the same times.
    bool unchanged;
};

/// The same, timed and checked. Throws as Plan's constructor does.
RestoredPlan restorePlan(const std::shared_ptr<const Instance>& instance, const Timetable& saved);

}  // namespace millrace
