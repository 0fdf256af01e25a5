#pragma once

#include <memory>

#include "core/search/accelerators/vector/taillard_insertion.h"
#include "core/search/local/order_evaluator.h"

namespace millrace {

/// Finds where a job fits best among others: by heads and tails in a flow shop, else by decoding every place.
class Inserter {
public:
    struct Insertion {
        std::int32_t job;
        SegmentPlace place;
        Cost cost;  ///< In flat ticks.
    };

    /// Jobs pass each other only if `passing`, which needs TaillardInsertion::suitsPassing().
    Inserter(const SearchSpace& space, bool passing);

    /// How many jobs best() tries at once.
    std::size_t width() const { return taillard_ ? LaneDecoder::kLanes : 1; }
    /// The best insertion of any of the jobs, each taken out and put back alone. If the budget is spent first
    /// there is none, and the next call must be the same: it goes on from there.
    std::optional<Insertion> best(const Segments& segments, std::span<const std::int32_t> jobs,
                                  Budget& budget);
    /// Forgets a call that was cut short.
    void reset() { unfinished_.reset(); }

    void apply(Segments& segments, const Insertion& insertion) const;
    Segments segmentsOf(const JobOrder& order) const;
    Solution solutionOf(const Segments& segments);

private:
    std::optional<Insertion> bestByDecoding(const Segments& segments, std::int32_t job, Budget& budget);

    const SearchSpace& space_;
    std::optional<TaillardInsertion> taillard_;
    OrderEvaluator orders_;
    std::optional<OrderEvaluator::Result> unfinished_;
    std::size_t nextPlace_ = 0;
};

}  // namespace millrace
