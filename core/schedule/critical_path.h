#pragma once

#include <vector>

#include "core/schedule/plan.h"

namespace millrace {

/// A chain of operations, each waiting for the one before, that ends with the makespan: the plan cannot end
/// earlier unless one of them changes. As indices into the schedule's operations, the earliest first.
std::vector<std::size_t> criticalPath(const Plan& plan);

}  // namespace millrace
