#pragma once

#include <limits>

#include "core/schedule/schedule.h"

namespace millrace {

/// What a replan is measured against.
struct Baseline {
    Sequences earlier;    ///< The earlier plan's sequences, without the operations that are new.
    Sequences pinned;     ///< The jobs that must keep their order on each machine.
    Ticks leastMakespan;  ///< No plan is shorter, because of work that the instance leaves out.
};

struct MoveLimit {
    std::uint64_t retimings =
        std::numeric_limits<std::uint64_t>::max();  ///< Operations that are timed again.
    std::optional<double> seconds;
};

/// Takes back as many differences from the earlier plan as it can without making the plan worse.
/// An operation counts as moved if it is on another machine, or if it is among the fewest that must move to
/// restore its machine's order.
Sequences minimiseMoves(const Instance& instance, const Sequences& plan, const Baseline& baseline,
                        const MoveLimit& limit);

}  // namespace millrace
