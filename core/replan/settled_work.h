#pragma once

#include <set>

#include "core/schedule/schedule.h"

namespace millrace {

/// The operations of a coupled plan that a search must leave alone: the frozen ones, and all that those wait
/// for. They keep their order in `times`, in which each machine's operations rise by their starts.
OperationTimes settledWork(const Instance& instance, const OperationTimes& times,
                           const std::set<OperationId>& frozen, std::optional<double> now);

/// What leaves the search the rest of the work.
Instance::Narrowing narrowingFor(const Instance& instance, OperationTimes settled, const Sequences& pinned,
                                 std::optional<double> now);

}  // namespace millrace
