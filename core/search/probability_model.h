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
/// Most jobs never stand at a given position, and formula 1 treats all those alike. So the matrix is held as
/// one background value, and for each position what the jobs seen there have on top of it.
class ProbabilityModel {
public:
    struct Peak {
        JobId job;
        double excess;  ///< Over the background.
    };

    /// Every entry starts at 1/n², as printed. Rows then do not sum to 1, so the samplers normalise.
    explicit ProbabilityModel(std::size_t jobs);

    std::size_t size() const { return rows_.size(); }
    double at(std::size_t position, JobId job) const;

    double background() const { return background_; }
    /// The most recently seen first.
    std::span<const Peak> peaks(std::size_t position) const { return rows_[position]; }
    /// The sum of a position's peaks, which is the same for all.
    double totalExcess() const { return totalExcess_; }

    /// Formula 1: prob = (1 - β) · the share of the population with that job there + β · prob.
    void update(std::span<const Candidate> population, double beta);

private:
    double background_;
    double totalExcess_ = 0;
    std::vector<std::vector<Peak>> rows_;
};

}  // namespace millrace
