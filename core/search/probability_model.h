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
        double excess;  ///< What the job's entry has on top of the background.
    };

    /// Every entry starts at 1/n², as printed. Rows then do not sum to 1, so the samplers normalise.
    explicit ProbabilityModel(std::size_t jobs);

    std::size_t size() const { return rows_.size(); }
    double at(std::size_t position, JobId job) const;

    double background() const { return background_; }
    /// A position's peaks, the most recently seen first. Only one thread at a time may call this.
    std::span<const Peak> peaks(std::size_t position) const;
    /// The sum of a position's peaks, which is the same for all positions.
    double totalExcess() const { return totalExcess_; }

    /// The peaks as they are held: in multiples of unit(), so that one multiplication fades them all.
    std::span<const Peak> peaksInUnits(std::size_t position) const { return rows_[position]; }
    double unit() const { return unit_; }
    /// A peak of no more units than this counts as zero.
    double floor() const { return floor_; }
    /// All the peaks after one, being no younger, are together at most this many times as high as it is.
    double tailFactor() const { return tailFactor_; }

    /// Formula 1: prob = (1 - β) · the share of the population with that job there + β · prob.
    void update(std::span<const Candidate> population, double beta);

private:
    void fade(double beta);

    double background_;
    double unit_ = 1;
    double floor_ = 0;
    double tailFactor_ = 0;
    double totalExcess_ = 0;
    std::vector<std::vector<Peak>> rows_;
    mutable std::vector<std::vector<Peak>> shown_;
};

}  // namespace millrace
