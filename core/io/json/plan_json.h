#pragma once

#include "core/io/json/node.h"
#include "core/schedule/timetable.h"
#include "core/search/settings.h"

/// The parts that a shop file holds beside the shop.
namespace millrace::json {

Timetable readTimetable(const Node& node);
Written write(const Timetable& timetable);

SolveSettings readSettings(const Node& node);
Written write(const SolveSettings& settings);

}  // namespace millrace::json
