#pragma once

#include "core/base/random.h"
#include "core/search/run.h"

namespace millrace {

/// Where a search begins, and what it must keep.
struct Start {
    /// A plan to improve on, which keeps the pins. The result is never worse.
    std::optional<Sequences> plan;
    /// Empty, or for each machine the jobs that keep their order there.
    /// The instance allows them no other machine.
    Sequences pinned;
    OperationTimes times;  ///< Of the plan, in a coupled shop.
};

/// The default solver. In rounds, local searches improve job orders, job lists and machine sequences. The
/// best plans teach EDA-GM's model, which breeds new lists. docs/algorithms.md describes the parts.
void hybrid(Run& run, const SolveSettings& settings, const Start& start, Random& random);

}  // namespace millrace
