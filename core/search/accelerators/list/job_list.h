#pragma once

#include "core/schedule/cost.h"
#include "core/search/accelerators/list/list_shop.h"

namespace millrace {

/// The one number that annealing a JobList minimises, as a sum over the jobs.
struct ListEnergy {
    struct Term {
        std::int64_t due = kNever.count;
        double perTickLate = 0;
    };

    IdVector<JobId, Term> terms;
    double perLateJob = 0;
    double perTickOfSetup = 0;
    /// Each job pays for each tick that it ends after `deadline`. That stands for the flow time, or for the
    /// makespan.
    std::int64_t deadline = 0;
    double perTickPastDeadline = 0;

    bool isTardinessOnly() const {
        return perLateJob == 0 && perTickOfSetup == 0 && perTickPastDeadline == 0;
    }
};

/// A plan as one list of jobs, with a machine for each operation. Every machine takes its jobs in the list's
/// order. So the machines' states at a position say all that later jobs need to know of the earlier ones.
class JobList {
public:
    using State = ListShop::State;
    using Step = ListShop::Step;

    explicit JobList(const ListShop& shop);

    /// Gives the job at that position the machines that suit it best after `states`, without changing those.
    /// `before` gets the steps that it had.
    void chooseMachines(std::size_t position, const State* states,
                        std::vector<std::pair<std::uint32_t, Step>>& before);

    /// Times the jobs at those positions after `states`, which it moves on. Returns their energy.
    double time(std::size_t first, std::size_t end, State* states) const {
        return (energy.isTardinessOnly() ? timeTardiness_ : timeAll_)(*this, first, end, states);
    }

    /// Takes the machines from the sequences, which must hold every operation.
    void takeMachines(const Sequences& sequences);
    Sequences sequences() const;

    std::span<const Step> stepsOf(JobId job) const {
        return {steps.data() + shop.jobs[job].firstOperation, steps.data() + shop.jobs[job].endOperation};
    }

    const ListShop& shop;
    ListEnergy energy;
    JobOrder order;           ///< Of the jobs that have operations.
    std::vector<Step> steps;  ///< [operation]

private:
    using Timer = double (*)(const JobList&, std::size_t, std::size_t, State*);

    Timer timeTardiness_;
    Timer timeAll_;
};

}  // namespace millrace
