#pragma once

#include "core/search/local/order_evaluator.h"
#include "core/search/probability_model.h"

namespace millrace {

/// Simulated annealing on the job order. Each step decodes a batch of shifts and swaps, and weighs the best.
class OrderAnnealer : public LocalSearch {
public:
    /// `heat` scales the temperatures: below 1 for a run too short to recover from full heat.
    OrderAnnealer(const SearchSpace& space, double heat);

    void startFrom(const Solution& solution) override;
    void advance(Budget& budget, Random& random) override;
    std::optional<Solution> takeImprovement() override;

private:
    OrderEvaluator::Change drawChange(Random& random) const;

    const SearchSpace& space_;
    OrderEvaluator orders_;
    double hottest_;
    JobOrder order_;
    std::optional<double> energy_;
    Candidate best_;
    bool improved_ = false;
};

}  // namespace millrace
