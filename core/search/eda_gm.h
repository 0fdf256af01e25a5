#pragma once

#include "core/base/random.h"
#include "core/search/order_search.h"

namespace millrace {

/// EDA-GM as published: Salhi, Vázquez Rodríguez and Zhang, GECCO 2007, section 4.2.3.
/// The result is `run.best()`. docs/algorithms.md says how the points that the paper leaves open are read.
OrderSearch edaGmSearch(Run& run, EdaGmSettings settings, Random& random);

}  // namespace millrace
