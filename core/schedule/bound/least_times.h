#pragma once

#include <limits>

#include "core/schedule/cost.h"

namespace millrace {

/// The least setup work before a job of one family, by what came before it.
struct FamilySetups {
    std::size_t jobs = 0;
    double first = std::numeric_limits<double>::infinity();  ///< As a machine's first job.
    double entering = first;                                 ///< After another family.
    double later = first;                                    ///< After any job.
};

/// What each job needs with the shop to itself and its cheapest setups.
struct LeastTimes {
    using ByOperation = IdVector<StageId, IdVector<JobId, Ticks>>;

    explicit LeastTimes(const Instance& shop);

    Ticks setup(JobId job, MachineId machine) const;
    /// The least time from the job's arrival to its end on that machine; kNever or more where it cannot run.
    Ticks pass(JobId job, MachineId machine) const;
    /// When that share of the operation can be done.
    Ticks earliestEnd(JobId job, StageId stage, Ticks arrival, double share = 1) const;

    /// pass() in ticks of a machine of speed 1, on the machine where that is least. In a load, a job counts
    /// by its share of the room. It is 0 where the job skips the stage.
    double work(JobId job, StageId stage) const;
    bool runsLoads(StageId stage) const;

    const Instance& instance;
    IdVector<StageId, IdVector<FamilyId, FamilySetups>> setups;
    ByOperation heads;   ///< The earliest arrival.
    ByOperation passes;  ///< pass() on the quickest machine; 0 where the job skips the stage.
    ByOperation tails;   ///< The least time from the operation's end to the job's completion.
    Completions alone;

private:
    void findHeads(JobId job);
    void findTails(JobId job);
    Ticks shortestLot(JobId job, StageId stage, double share) const;
};

}  // namespace millrace
