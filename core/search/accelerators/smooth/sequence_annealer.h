#pragma once

#include "core/schedule/rules/pinned_order.h"
#include "core/search/accelerators/smooth/job_swaps.h"
#include "core/search/accelerators/smooth/stage_moves.h"
#include "core/search/local/local_search.h"

namespace millrace {

/// Simulated annealing on the machine sequences, against the smooth cost of a SmoothShop that sharpens as it
/// cools. It sweeps the stages forwards and backwards, and swaps whole jobs between sweeps.
class SequenceAnnealer : public LocalSearch {
public:
    /// The optional rules that the moves keep.
    static constexpr std::array kSupportedRules{PinnedOrder::kRule};

    /// `heat` scales the temperatures: below 1 for a run too short to recover from full heat.
    SequenceAnnealer(const SearchSpace& space, double heat, bool swapsJobs);

    void startFrom(const Solution& solution) override;
    void advance(Budget& budget, Random& random) override;
    std::optional<Solution> takeImprovement() override;
    std::optional<Solution> current() override;

private:
    void cool(double progress);
    /// Visits the next stage of the sweep, or tries the job swaps after the sweep.
    void takeTurn(Budget& budget, Random& random);
    void noteCost();

    const SearchSpace& space_;
    double heat_;
    SmoothShop shop_;
    PathWeights plan_;
    std::vector<std::unique_ptr<StageMoves>> stages_;
    std::optional<JobSwaps> swaps_;

    std::size_t turn_ = 0;
    std::optional<int> coolingLevel_;  ///< Nothing until the weights are set for this solution.
    double temperature_ = 0;
    std::uint64_t sweepSteps_ = 0;
    Cost cost_;
    Cost bestCost_;
    std::optional<Sequences> improvement_;
};

}  // namespace millrace
