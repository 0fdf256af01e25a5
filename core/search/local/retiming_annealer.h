#pragma once

#include "core/search/local/local_search.h"
#include "core/search/local/search_space.h"
#include "core/search/local/timed_plan.h"

namespace millrace {

/// Simulated annealing on the machine sequences, with every move timed by the shop's own rules. It is slow,
/// but sees what the flat shop cannot: each machine's own shifts and downtime.
class RetimingAnnealer : public LocalSearch {
public:
    RetimingAnnealer(const SearchSpace& space, double heat);

    void startFrom(const DraftPlan& draft) override;
    void advance(Effort& effort, Random& random) override;
    std::optional<DraftPlan> takeImprovement() override;
    std::optional<DraftPlan> current() override;

private:
    /// Each returns whether it made a move that the shop allows.
    bool propose(Random& random);
    bool moveOperation(JobId job, StageId stage, Random& random);
    bool followJob(JobId job, JobId guide, StageId first, StageId last, Random& random);
    bool swapJobs(JobId a, JobId b, StageId first, StageId last);
    std::optional<JobId> neighbour(JobId job, StageId stage, Random& random) const;
    bool keepsPins(JobId job, StageId stage) const;
    double energy(Cost cost, double progress) const;

    const SearchSpace& space_;
    const Instance& instance_;
    double hottest_;
    TimedPlan plan_;
    Cost cost_;
    Cost bestCost_;
    std::optional<Sequences> improvement_;
};

}  // namespace millrace
