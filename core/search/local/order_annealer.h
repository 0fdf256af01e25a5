#pragma once

#include "core/search/local/order_judge.h"
#include "core/search/probability_model.h"

namespace millrace {

/// Simulated annealing on the job order. Each step decodes a batch of shifts and swaps, and weighs the best.
class OrderAnnealer : public LocalSearch {
public:
    /// `heat` scales the temperatures: below 1 for a run too short to recover from full heat.
    OrderAnnealer(const SearchSpace& space, double heat);

    void startFrom(const DraftPlan& draft) override;
    void advance(Effort& effort, Random& random) override;
    std::optional<DraftPlan> takeImprovement() override;

private:
    OrderJudge::Change drawChange(Random& random) const;

    const SearchSpace& space_;
    OrderJudge judge_;
    double hottest_;
    JobOrder order_;
    std::optional<double> energy_;
    Candidate best_;
    bool improved_ = false;
};

}  // namespace millrace
