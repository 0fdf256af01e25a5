#pragma once

#include <memory>
#include <stop_token>

#include "core/schedule/plan.h"
#include "core/search/observer.h"
#include "core/search/settings.h"

namespace millrace {

/// Searches on the calling thread until a limit, a stop request or a proven optimum, and returns the best
/// plan. Under an evaluation limit the plan depends on the instance and the settings alone. Throws InputError
/// for settings out of range.
Plan solve(const std::shared_ptr<const Instance>& instance, const SolveSettings& settings,
           std::stop_token stop = {}, Observer* observer = nullptr);

/// The plan that the paper's decoder makes of the named jobs in that order.
/// Throws InputError unless they are the shop's jobs, each once.
Plan evaluateOrder(const std::shared_ptr<const Instance>& instance, const std::vector<std::string>& jobNames);

}  // namespace millrace
