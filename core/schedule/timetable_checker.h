#pragma once

#include "core/schedule/checker.h"

namespace millrace {

/// checkTimetable() for a shop that has been validated.
Problems checkTimetableOfValidShop(const Shop& shop, const Timetable& timetable);

}  // namespace millrace
