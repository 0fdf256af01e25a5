#pragma once

#include <algorithm>

#include "core/schedule/evaluator.h"

namespace millrace {

/// Pinned operations keep their order among each other. The instance keeps them on their machines.
class PinnedOrder final : public Constraint {
public:
    static constexpr Rule kRule{"pinned-order"};

    /// No constraint unless a machine has two pinned jobs. `pinned` must outlive the constraint.
    static Constraints of(const Sequences& pinned) {
        Constraints constraints;
        if (std::ranges::any_of(pinned, [](const JobOrder& jobs) { return jobs.size() > 1; }))
            constraints.push_back(std::make_unique<PinnedOrder>(pinned));
        return constraints;
    }

    explicit PinnedOrder(const Sequences& pinned) : pinned_(pinned) {}

    Rule rule() const override { return kRule; }

    bool allows(const Evaluator& times, OperationId operation) const override {
        const JobOrder& jobs = pinned_[times.place(operation).machine];
        const auto indexOf = [&](JobId job) { return times.place({job, operation.stage}).index; };
        return std::ranges::find(jobs, operation.job) == jobs.end() ||
               std::ranges::is_sorted(jobs, {}, indexOf);
    }

private:
    const Sequences& pinned_;
};

}  // namespace millrace
