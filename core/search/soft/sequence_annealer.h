#pragma once

#include "core/search/local/local_search.h"
#include "core/search/soft/job_swaps.h"
#include "core/search/soft/stage_moves.h"

namespace millrace {

/// Simulated annealing on the machine sequences, against the smooth cost of a SoftShop that hardens as it
/// cools. It sweeps the stages forwards and backwards, and swaps whole jobs between sweeps.
class SequenceAnnealer : public LocalSearch {
public:
    /// `heat` scales the temperatures: below 1 for a run too short to recover from full heat.
    SequenceAnnealer(const SearchSpace& space, double heat, bool swapsJobs);

    void startFrom(const DraftPlan& draft) override;
    void advance(Effort& effort, Random& random) override;
    std::optional<DraftPlan> takeImprovement() override;
    std::optional<DraftPlan> current() override;

private:
    void cool(double progress);
    /// One stage's visit, or the job swaps.
    void takeTurn(Effort& effort, Random& random);
    void noteCost();

    const SearchSpace& space_;
    double heat_;
    SoftShop shop_;
    SoftPlan plan_;
    std::vector<std::unique_ptr<StageMoves>> stages_;
    std::optional<JobSwaps> swaps_;

    std::size_t turn_ = 0;
    std::optional<int> notch_;  ///< Of the cooling; none until the weights are set for this plan.
    double temperature_ = 0;
    std::uint64_t sweepSteps_ = 0;
    Cost cost_;
    Cost bestCost_;
    std::optional<Sequences> improvement_;
};

}  // namespace millrace
