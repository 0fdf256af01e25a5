#pragma once

#include "core/shop/shop.h"
#include "core/shop/units.h"

namespace millrace {

/// For each job, other jobs that come before it.
using Predecessors = IdVector<JobId, std::vector<JobId>>;

/// By `after`, each at most once. Names that the shop lacks are left out.
Predecessors predecessorsOf(const Shop& shop);

/// Puts job orders right that have a job before one of its predecessors.
class Precedence {
public:
    explicit Precedence(const Predecessors& predecessors);

    /// Each job waits until its predecessors in `order` have had their turns.
    /// The result lacks the jobs that wait in or behind a circle.
    std::vector<JobId> sorted(const std::vector<JobId>& order) const;

    const std::vector<JobId>& followers(JobId job) const { return followers_[job]; }

private:
    IdVector<JobId, std::vector<JobId>> followers_;
    bool empty_ = true;
};

}  // namespace millrace
