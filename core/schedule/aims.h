#pragma once

#include "core/schedule/schedule.h"

namespace millrace {

/// The one cost that every search minimises, made from a list of aims.
class Aims {
public:
    /// A job adds its weight for each tick by which its completion is after `from`.
    struct JobTerm {
        Ticks from = kNever;
        double weight = 0;
    };

    explicit Aims(const Instance& instance) : Aims(instance, aimsOf(instance.shop())) {}
    Aims(const Instance& instance, std::vector<Aim> aims);

    /// The aims. If they lack the makespan, it comes last and breaks their ties.
    const std::vector<Aim>& list() const { return list_; }
    Aim first() const { return list_.front(); }
    /// Whether the cost is the sum of jobTerms() and then the makespan, which accelerators can compute.
    bool isObjective() const { return isObjective_; }
    bool countsSetups() const { return countsSetups_; }

    /// The first aim as a sum over the jobs, or none if it does not depend on each job's completion. The
    /// number of late jobs is no such sum, so their tardiness stands in for it.
    const std::vector<JobTerm>& jobTerms() const { return terms_; }
    JobTerm termOf(JobId job) const { return terms_.empty() ? JobTerm() : terms_[job.index()]; }
    /// The mean weight of the terms. Dividing their sum by this gives a time, which temperatures can be set
    /// against.
    double scale() const { return scale_; }

    /// `setups` is the setup time of all machines. It matters only if countsSetups().
    Cost cost(const Completions& completions, Ticks setups = {}) const;
    /// The cost of two sets of operations together.
    Cost combine(Cost a, const Cost& b) const;
    /// The figure of the aim at that place in list(), in time units or jobs.
    double figure(const Cost& cost, std::size_t rank) const;

private:
    Cost rankedCost(const Completions& completions, Ticks makespan, Ticks setups) const;

    const Instance* instance_;
    std::vector<Aim> list_;
    bool isObjective_;
    bool countsSetups_;
    /// From the shop, since a narrowed instance moves the releases. Empty if the flow time is not an aim.
    std::vector<Ticks> releases_;
    std::vector<JobTerm> terms_;
    double scale_ = 1;
};

/// The setup time before that place in a machine's sequence. It is 0 past the end.
Ticks setupTimeAt(const Instance& instance, MachineId machine, const JobOrder& sequence, std::size_t index);
Ticks totalSetupTime(const Instance& instance, const Sequences& sequences);

}  // namespace millrace
