#pragma once

#include "core/search/hybrid/hybrid.h"

namespace millrace {

/// Runs the algorithm that the settings name. Only the hybrid heeds `start`.
void runAlgorithm(Run& run, const SolveSettings& settings, const Start& start = {});

/// Of a run that has finished.
RunSummary summarise(Run& run, const SolveSettings& settings);

}  // namespace millrace
