#pragma once

#include "core/base/random.h"
#include "core/search/accelerators/smooth/path_weights.h"
#include "core/search/local/budget.h"

namespace millrace {

/// Lets two jobs take each other's places at every stage. This carries a job far through the
/// plan, which moves within a stage cannot. A swap is estimated along the two jobs' paths, and
/// timed in full only if that is promising.
class JobSwaps {
public:
    JobSwaps(const SearchSpace& space, PathWeights& plan);

    /// Tries swaps for that many steps. It needs both passes to be current, and leaves the forward pass out
    /// of date. The temperature is in units of the smoothness.
    void visit(std::uint64_t steps, double temperature, Budget& budget, Random& random);

private:
    /// A job's place at a stage, with what surrounds it.
    struct Place {
        const SmoothShop::Weights* weights = nullptr;  ///< Null where the job skips the stage.
        std::int32_t* entry;
        std::int32_t familyBefore;
        std::int32_t familyAfter;
        double free;
        double nextArrival;
        double nextOnward;
    };
    struct Passage {
        double delaying;  ///< The weight of the paths that leave the job for a machine's next.
        double end;
    };

    void survey();
    std::pair<std::int32_t, std::int32_t> drawPair(Random& random) const;
    Passage pass(std::int32_t job, std::int32_t inPlacesOf) const;
    /// Estimates the change in energy if the two jobs swap.
    double estimate(std::int32_t x, std::int32_t y);
    void swap(std::int32_t x, std::int32_t y);

    const SearchSpace& space_;
    PathWeights& plan_;

    std::vector<std::uint64_t> routes_;  ///< [job]: a bit for each stage it visits; 0 if it may not move.
    std::vector<Place> places_;          ///< [job][stage]
    std::vector<double> ownDelaying_;    ///< [job]; negative until it is needed.
    std::vector<double> ends_;
    std::vector<std::int32_t> byStart_;
    double energy_ = 0;
    double perEnd_ = 0;  ///< The slope of the makespan's part of the energy.
};

}  // namespace millrace
