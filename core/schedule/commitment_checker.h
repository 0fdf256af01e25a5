#pragma once

#include <set>

#include "core/schedule/timetable.h"
#include "core/shop/problem.h"
#include "core/shop/shop.h"

namespace millrace {

/// Operations by the names of their job and their stage.
using OperationNames = std::set<std::pair<std::string, std::string>>;

/// Every way in which `timetable` fails to keep the pins, the frozen work and the now of `earlier`.
/// Operations that are `released`, or that `timetable` does not have, are not held to anything.
/// Like checkTimetable(), it shares no code with what it checks.
Problems checkKeepsPlan(const Shop& shop, const Timetable& earlier, const Timetable& timetable,
                        const OperationNames& released = {});

}  // namespace millrace
