#pragma once

#include <span>
#include <vector>

#include "core/schedule/schedule.h"

namespace millrace {

/// A job order with the cost of its decoded schedule.
struct Candidate {
    JobOrder order;
    Cost cost;
};

/// The paper's prob(t): how likely each job is at each position of a good job order.
class ProbabilityModel {
public:
    /// Every entry starts at 1/n², as printed. Rows then do not sum to 1, so the samplers normalise.
    explicit ProbabilityModel(std::size_t jobs);

    std::size_t size() const { return size_; }
    double at(std::size_t position, JobId job) const { return entries_[position * size_ + job.index()]; }
    std::span<const double> row(std::size_t position) const {
        return {entries_.data() + position * size_, size_};
    }

    /// Formula 1: prob = (1 - β) · the share of the population with that job there + β · prob.
    void update(std::span<const Candidate> population, double beta);

private:
    std::size_t size_;
    std::vector<double> entries_;
};

}  // namespace millrace
