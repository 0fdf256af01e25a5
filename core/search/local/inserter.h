#pragma once

#include <memory>

#include "core/search/kernels/line_scanner.h"
#include "core/search/local/order_judge.h"

namespace millrace {

/// Finds where a job fits best among others: by heads and tails in a flow shop, else by decoding every place.
class Inserter {
public:
    struct Insertion {
        std::int32_t job;
        LegPlace place;
        Cost cost;  ///< In the flat shop's steps.
    };

    /// Jobs pass each other only if `passing`, which needs a shop that suits it.
    Inserter(const SearchSpace& space, bool passing);

    /// How many jobs it tries at once.
    std::size_t width() const { return scanner_ ? LaneDecoder::kLanes : 1; }
    /// The best for any of the jobs, each taken out and put back alone. If the effort is spent first there is
    /// none, and the next call must be the same: it goes on from there.
    std::optional<Insertion> best(const Legs& legs, std::span<const std::int32_t> jobs, Effort& effort);
    /// Forgets a call that was cut short.
    void reset() { unfinished_.reset(); }

    void apply(Legs& legs, const Insertion& insertion) const;
    Legs legsOf(const JobOrder& order) const;
    DraftPlan draft(const Legs& legs);

private:
    std::optional<Insertion> bestByDecoding(const Legs& legs, std::int32_t job, Effort& effort);

    const SearchSpace& space_;
    std::optional<LineScanner> scanner_;
    OrderJudge judge_;
    std::optional<OrderJudge::Verdict> unfinished_;
    std::size_t nextPlace_ = 0;
};

}  // namespace millrace
