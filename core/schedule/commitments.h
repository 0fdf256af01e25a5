#pragma once

#include <optional>
#include <set>
#include <vector>

#include "core/schedule/timetable.h"
#include "core/shop/units.h"

namespace millrace {

/// What the planner has decided about a plan, and the next search must keep.
struct Commitments {
    /// In time units. Operations whose setup began before it are frozen, and nothing else begins before it.
    std::optional<double> now;
    /// A pinned operation keeps its machine, and its order among the others there.
    std::set<OperationId> pinned;
    /// These operations are in progress when the plan starts, and so are always frozen.
    std::set<OperationId> started;
};

/// Whether the timetable has pins, a now or work in progress.
bool hasCommitments(const Timetable& timetable);
bool hasPins(const Timetable& timetable);

/// For each entry, whether it keeps its machine, order and start. An anticipatory setup can begin while its
/// job is still at an earlier stage; all that leads up to it is then frozen too.
std::vector<bool> frozenEntries(const Timetable& timetable);

}  // namespace millrace
