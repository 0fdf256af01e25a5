#pragma once

#include <array>
#include <optional>

#include "core/base/random.h"
#include "core/schedule/schedule.h"
#include "core/search/local/budget.h"

namespace millrace {

/// What a search holds: machine sequences with their cost.
struct Solution {
    Sequences sequences;
    /// The job order that was decoded, or else the jobs by their first start.
    JobOrder order;
    Cost cost;
    OperationTimes times;  ///< Only in a coupled shop.
};

/// Gives the sequences their cost by the evaluator. An empty `order` is taken from the sequences.
Solution makeSolution(const Instance& instance, Sequences sequences, JobOrder order = {});
Solution makeSolution(const Instance& instance, const Schedule& schedule, JobOrder order = {});

/// One way to improve a solution. It works for one period at a time, so that workers can synchronise in
/// between.
class LocalSearch {
public:
    virtual ~LocalSearch() = default;

    virtual void startFrom(const Solution& solution) = 0;
    /// Works until the budget is spent, and cools as the budget progresses.
    virtual void advance(Budget& budget, Random& random) = 0;
    /// The best solution since the start, if that has improved since the last call.
    virtual std::optional<Solution> takeImprovement() = 0;
    /// The current solution, if another worker can go on from it.
    virtual std::optional<Solution> current() { return std::nullopt; }
    /// Whether more budget would change nothing.
    virtual bool exhausted() const { return false; }
};

/// A draw from the exponential distribution with mean 1. Annealing accepts a move that costs less than this
/// times the temperature. It uses the top ten bits.
inline double tolerance(std::uint64_t bits) {
    extern const std::array<double, 1024> kTolerances;
    return kTolerances[bits >> 54];
}

}  // namespace millrace
