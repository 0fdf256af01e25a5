#pragma once

#include "core/schedule/schedule.h"
#include "core/search/kernels/flat_shop.h"

namespace millrace {

/// What the threads of a search share, and only read: the shop in its forms, the pins, and the magnitudes
/// that temperatures are scaled by.
struct SearchSpace {
    /// `pinnedJobs` is empty, or holds for each machine the jobs that must keep their order there. The
    /// instance must allow them no other machine.
    explicit SearchSpace(const Instance& shop, Sequences pinnedJobs = {});

    const Instance& instance;
    FlatShop flat;

    Sequences pinned;
    /// [stage][job]: whether its order among others is pinned. Empty if no machine has two pins.
    std::vector<std::vector<char>> ordered;

    /// In the flat shop's steps.
    double meanDuration = 1;
    double setupSpread = 0;  ///< The standard deviation of the setup times.
    double meanWeight = 1;
    /// How many times a decoder considers a machine for an operation.
    double choices = 0;

    /// Whether a job order decoded on the flat shop gives a plan that is allowed and as good as it seems.
    bool decodesFlat() const { return flat.faithful && ordered.empty(); }
    /// One number for annealing, in the cost's own time unit.
    double energy(Cost cost) const;
    /// How much the makespan counts in that, beside tardiness.
    double makespanWeight() const { return flat.due.empty() ? 1 : 0.05; }
};

}  // namespace millrace
