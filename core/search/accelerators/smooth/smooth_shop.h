#pragma once

#include <cstdint>
#include <vector>

#include "core/search/local/search_space.h"

namespace millrace {

/// The shop for the smooth cost, in which each time t is the *weight* exp(t / smoothness).
///
/// A makespan is the longest path through a plan, so most moves leave it unchanged. The smooth cost is
/// smoothness * log(sum over all paths of exp(length / smoothness)). It also rewards slack beside the longest
/// path, so nearly every move has a slope. Adding times is multiplying weights, and the maximum becomes a
/// sum. path_weights.h has the recurrences.
class SmoothShop {
public:
    /// The weights that machines of one kind share.
    struct Weights {
        std::vector<double> duration;  ///< [job]; infinite where barred.
        std::vector<double> setup;     ///< [level]
        std::size_t firstLevel = 0;    ///< Where their table begins in the stage's levels.
    };
    struct Stage {
        /// [table][from][to]: which of the stage's distinct setups it is. Small, so that it stays in the
        /// cache.
        std::vector<std::uint16_t> levels;
        std::vector<float> work;  ///< [level]
        /// A family that no job has. It stands after a machine's last job, with no setup.
        std::int32_t noFamily;
        std::vector<Weights> kinds;  ///< [machine], filled where it is the first of its kind.
        std::vector<double> ready;   ///< [machine]
        std::vector<double> lag;     ///< [job]; 1 after a job's last operation.

        double setup(const Weights& weights, std::int32_t from, std::int32_t to) const {
            return weights
                .setup[levels[weights.firstLevel + static_cast<std::size_t>(from * (noFamily + 1) + to)]];
        }
    };

    explicit SmoothShop(const SearchSpace& space);

    /// Sets the smoothness, or a larger one if the weights of a plan of
    /// that makespan would not fit in a double.
    void setSmoothness(double smoothness, double makespan);

    const FlatShop& flat() const { return space_.flat; }
    double smoothness() const { return smoothness_; }
    const Stage& stage(std::size_t k) const { return stages_[k]; }
    /// The weight of each job's release, which is zero for a job with no operation.
    const std::vector<double>& releases() const { return releases_; }

    /// The weight of an operation's start, from the weights of the machine's last end, the job's arrival and
    /// the setup.
    double start(double free, double arrival, double setup) const {
        return anticipatory_ ? free * setup + arrival : (free + arrival) * setup;
    }
    bool anticipatory() const { return anticipatory_; }

    /// The smooth cost of the weights of the jobs' ends, in units of the smoothness:
    /// makespanWeight * log(sum of ends) + the sum of each job's tardiness().
    double energy(const std::vector<double>& ends) const;
    /// One job's smooth term: its scaled weight * log(1 + end / due), which tends to its tardiness.
    double tardiness(std::size_t job, double end) const;
    /// The energy's slope in each job's end.
    /// The energy is concave in them, so a move gains at least what the slopes promise.
    void slopes(const std::vector<double>& ends, std::vector<double>& result) const;

private:
    const SearchSpace& space_;
    bool anticipatory_;
    std::vector<Stage> stages_;
    std::vector<std::int32_t> lastStage_;  ///< [job]
    std::vector<double> releases_;
    std::vector<double> dues_;
    FlatShop::FlatTicks longestSpan_ = 0;
    double smoothness_ = 1;
};

}  // namespace millrace
