#pragma once

#include "core/io/json/node.h"
#include "core/schedule/changes.h"
#include "core/search/settings.h"

/// The parts that a shop file holds beside the shop.
namespace millrace::json {

Timetable readTimetable(const Node& node);
Written write(const Timetable& timetable);

KeptPlan readKeptPlan(const Node& node);
Written write(const KeptPlan& kept);

SolveSettings readSettings(const Node& node);
Written write(const SolveSettings& settings);

}  // namespace millrace::json
