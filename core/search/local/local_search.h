#pragma once

#include <array>
#include <optional>

#include "core/base/random.h"
#include "core/schedule/schedule.h"
#include "core/search/local/effort.h"

namespace millrace {

/// A plan under work.
struct DraftPlan {
    Sequences sequences;
    /// The order that was decoded, or else the jobs by their first start.
    JobOrder order;
    Cost cost;
};

/// Times the sequences by the shop's own rules. An empty `order` is taken from them.
DraftPlan makeDraft(const Instance& instance, Sequences sequences, JobOrder order = {});

/// One way to improve a plan. It works a share at a time, so that threads can compare notes in between.
class LocalSearch {
public:
    virtual ~LocalSearch() = default;

    virtual void startFrom(const DraftPlan& draft) = 0;
    /// Works until the effort is spent, and cools as that progresses.
    virtual void advance(Effort& effort, Random& random) = 0;
    /// The best plan since the start, if it is better than when this was last asked.
    virtual std::optional<DraftPlan> takeImprovement() = 0;
    /// Where it stands now, if another thread can go on from there.
    virtual std::optional<DraftPlan> current() { return std::nullopt; }
    /// Whether more effort would change nothing.
    virtual bool exhausted() const { return false; }
};

/// A draw from the exponential distribution with mean 1. Annealing accepts a move that costs less than this
/// times the temperature. It uses the top ten bits.
inline double tolerance(std::uint64_t bits) {
    extern const std::array<double, 1024> kTolerances;
    return kTolerances[bits >> 54];
}

}  // namespace millrace
