#pragma once

#include <cstdint>
#include <optional>

#include "core/schedule/schedule.h"

namespace millrace {

struct Settling {
    /// The earlier plan's sequences, without the operations that are new. The plan keeps the same pins.
    Sequences earlier;
    Sequences pinned;
    /// No plan is shorter than this, because of work that the instance leaves out.
    Ticks leastMakespan;
    std::uint64_t retimings = 0;  ///< How many operations it may time again.
    std::optional<double> seconds;
};

/// Takes back whichever of the plan's differences from the earlier one it can without making it
/// worse. An operation counts as moved if it is on another machine, or among the fewest that
/// must move to restore its machine's order.
Sequences settle(const Instance& instance, const Sequences& plan, const Settling& settling);

}  // namespace millrace
