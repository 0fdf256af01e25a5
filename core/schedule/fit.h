#pragma once

#include "core/schedule/schedule.h"
#include "core/schedule/timetable.h"

namespace millrace {

/// The timetable's decisions, as far as the shop still allows them. Operations that are new, or whose machine
/// is gone, go to the end of the machine that finishes them first.
Sequences fitTimetable(const Instance& instance, const Timetable& timetable);

/// Whether both put the same operations on the same machines at the same times.
bool sameOperations(const Timetable& a, const Timetable& b);

}  // namespace millrace
