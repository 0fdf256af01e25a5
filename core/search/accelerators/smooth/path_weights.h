#pragma once

#include "core/search/accelerators/smooth/smooth_shop.h"

namespace millrace {

/// Machine sequences with the summed weights of all paths to and from each operation.
///
/// For job j at stage k, let p be the job before it on its machine and n the job after it. D, S and L are the
/// weights of the duration, the setup and the lag. The forward pass is the timing rule with sums in place of
/// maxima:
///
///     arrival[k][j] = end[k-1][j] * L[k-1][j]                or the release, at the first stage
///     start         = (end[k][p] + arrival[k][j]) * S(p, j)  if the setup needs its job
///                   = end[k][p] * S(p, j) + arrival[k][j]    if setups are anticipatory
///     end[k][j]     = start * D[k][j]
///
/// The backward pass gives the slope of the energy in each of those weights:
///
///     exit[k][j]    = L[k][j] * entry[k+1][j]                or SmoothShop::slopes(), at the last stage
///     onward[k][j]  = D[k][j] * (exit[k][j] + S(j, n) * onward[k][n])
///     entry[k][j]   = S(p, j) * onward[k][j]                 without S(p, j) if setups are anticipatory
///
/// Every path leaves a stage exactly once, so at any stage the sum of end * exit over the jobs is the weight
/// of all paths. A move within one stage changes neither that stage's arrivals nor its exits.
struct PathWeights {
    using Sequence = std::vector<std::int32_t>;

    /// The weights are indexed by job, and are also set for a job that skips the stage.
    struct Stage {
        std::vector<Sequence> sequences;  ///< [machine]
        std::vector<double> arrival;      ///< The weight of all paths up to the job's arrival at this stage.
        std::vector<double> end;          ///< The weight of all paths up to the operation's end.
        std::vector<double> onward;       ///< The weight of all paths from the operation's start on.
        std::vector<double> entry;        ///< The weight of all paths from the job's arrival on.
        std::vector<double> exit;         ///< The weight of all paths that follow the job to its next stage.
    };

    explicit PathWeights(const SmoothShop& smooth);

    void assign(const Sequences& given);
    Sequences sequences() const;

    /// Computes stage k's ends from its arrivals, and from those the next stage's arrivals.
    void passForward(std::size_t k);
    /// Computes stage k's entries from its exits, and from those the exits of the stage before.
    void passBackward(std::size_t k);
    void passAllForward();
    /// Takes the last stage's exits from the slopes of the energy.
    void seedExits();
    void passAllBackward();

    const std::vector<double>& completions() const { return stages.back().end; }

    const SmoothShop& shop;
    std::vector<Stage> stages;
    /// The weight of all paths after seedExits(): 1 for the makespan, and about 1 for each job that is late.
    double mass = 1;
};

/// The cost of the sequences on the flat shop, with true maxima, in flat ticks.
Cost flatCost(const FlatShop& shop, const PathWeights& plan);

}  // namespace millrace
