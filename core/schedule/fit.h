#pragma once

#include "core/schedule/plan.h"

namespace millrace {

/// The shop compiled so that it can hold the timetable's times. Throws InputError for errors in either.
std::shared_ptr<const Instance> compileFor(Shop shop, const Timetable& timetable);

/// The operations that can stay where the timetable has them.
Sequences keptSequences(const Instance& instance, const Timetable& timetable);

/// The timetable's decisions, as far as the shop still allows them. Operations that are new, or whose machine
/// is gone, go to the end of the machine that finishes them first.
Sequences fitTimetable(const Instance& instance, const Timetable& timetable);

struct RestoredPlan {
    Plan plan;
    /// Whether it has the saved operations on the same machines at the same times.
    bool unchanged;
};

/// The same, timed and checked, with its pins. If it has a now, no operation begins earlier than it was
/// saved. Throws as Plan's constructor does.
RestoredPlan restorePlan(const std::shared_ptr<const Instance>& instance, const Timetable& saved);
RestoredPlan restorePlan(const std::shared_ptr<const Instance>& instance, const Timetable& saved,
                         Ticks lowerBound);

}  // namespace millrace
