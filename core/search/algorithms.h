#pragma once

#include "core/search/hybrid/hybrid.h"
#include "core/search/order_search.h"

namespace millrace {

/// Runs the algorithm that the settings name. Only the hybrid heeds `start`.
void runAlgorithm(Run& run, const SolveSettings& settings, const Start& start = {});

/// EDA-GM, RKGA or GA_H as a coroutine, for a caller that drives several runs together.
OrderSearch paperSearch(Run& run, const SolveSettings& settings, Random& random);

/// Sums up a run that has finished.
RunSummary summarise(Run& run, const SolveSettings& settings);

}  // namespace millrace
