#pragma once

#include "core/schedule/cost.h"

namespace millrace {

enum class Aim { Makespan, WeightedTardiness };

/// The shop's aims, the most important first. A later aim decides only between plans that tie on the earlier
/// ones.
std::vector<Aim> aimsOf(const ShopBasics& shop);

/// The one cost that every search minimises, made from a list of aims.
/// Cost::tardiness is the sum of the jobs' terms, and Cost::makespan the latest completion.
class Aims {
public:
    /// A job adds its weight for each tick by which its completion is after `from`.
    struct JobTerm {
        Ticks from = kNever;
        double weight = 0;
    };

    explicit Aims(const Instance& instance) : Aims(instance, aimsOf(instance.shop())) {}
    Aims(const Instance& instance, const std::vector<Aim>& aims);

    Aim first() const { return first_; }
    /// One for each job, or none if no aim is a sum over the jobs.
    const std::vector<JobTerm>& jobTerms() const { return terms_; }
    JobTerm termOf(JobId job) const { return terms_.empty() ? JobTerm() : terms_[job.index()]; }
    /// The mean weight of the terms. Dividing their sum by this gives a time, which temperatures can be set
    /// against.
    double scale() const { return scale_; }

    Cost cost(const Completions& completions) const;
    /// The cost of two sets of jobs together.
    static Cost combine(Cost a, Cost b) {
        return {a.tardiness + b.tardiness, std::max(a.makespan, b.makespan)};
    }

private:
    Aim first_;
    std::vector<JobTerm> terms_;
    double scale_ = 1;
};

}  // namespace millrace
