#pragma once

#include "core/schedule/evaluator.h"
#include "core/search/local/local_search.h"
#include "core/search/local/pursuit.h"
#include "core/search/local/search_space.h"

namespace millrace {

/// Simulated annealing on the machine sequences, with every move timed by the evaluator. It is slower than
/// the accelerators, but it sees every rule and each machine's own shifts and downtime.
class RetimingAnnealer : public LocalSearch {
public:
    /// The first `kept` of the aims may not get worse, and annealing pursues the others.
    RetimingAnnealer(const SearchSpace& space, double heat, const Aims& aims, std::size_t kept);

    void startFrom(const Solution& solution) override;
    void advance(Budget& budget, Random& random) override;
    std::optional<Solution> takeImprovement() override;
    std::optional<Solution> current() override;

private:
    /// These four return whether they have changed the sequences.
    bool propose(Random& random);
    bool moveOperation(JobId job, StageId stage, Random& random);
    bool followJob(JobId job, JobId guide, StageId first, StageId last, Random& random);
    bool swapJobs(JobId a, JobId b, StageId first, StageId last);
    std::optional<JobId> neighbour(JobId job, StageId stage, Random& random) const;
    double energy(const Cost& cost, double progress) const;

    const Instance& instance_;
    Pursuit pursuit_;
    double hottest_;
    Evaluator plan_;
    Cost cost_;
    Cost bestCost_;
    std::optional<Sequences> improvement_;
};

}  // namespace millrace
