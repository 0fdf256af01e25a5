#pragma once

#include <memory>
#include <stop_token>

#include "core/schedule/plan.h"
#include "core/search/observer.h"
#include "core/search/settings.h"

namespace millrace {

/// Searches until a limit, a stop request or a proven optimum, and returns the best plan. The hybrid and
/// iterated greedy start `settings.threads` - 1 further threads; the observer is called on the calling thread
/// only. Under an evaluation limit the plan depends only on the instance, the settings and the number of
/// threads. Throws InputError for settings out of range, and NoPlanError if it finds no plan that keeps the
/// rules.
Plan solve(const std::shared_ptr<const Instance>& instance, const SolveSettings& settings,
           std::stop_token stop = {}, Observer* observer = nullptr);

/// The plan that the paper's decoder makes of the named jobs in that order.
/// Throws InputError unless they are the shop's jobs, each once.
Plan evaluateOrder(const std::shared_ptr<const Instance>& instance, const std::vector<std::string>& jobNames);

}  // namespace millrace
