#pragma once

#include <cstdint>
#include <vector>

#include "core/search/local/search_space.h"

namespace millrace {

/// The shop with each time t as the weight exp(t / softness). Adding times is then multiplying weights, and
/// adding weights is a smooth maximum. The sum over all paths through a plan stands in for its makespan:
/// unlike the longest path alone, it also rewards slack beside that path, so nearly every move has a slope.
class SoftShop {
public:
    /// For machines of one kind.
    struct Weights {
        std::vector<double> duration;  ///< [job]; infinite where barred.
        std::vector<double> setup;     ///< [level]
    };
    struct Stage {
        /// [from][to]: which of the stage's distinct setups it is. Small, so that it stays in the cache.
        std::vector<std::uint16_t> levels;
        std::vector<float> work;  ///< [level]
        /// Also the family that stands after a machine's last job, with no setup.
        std::int32_t noFamily;
        std::vector<Weights> kinds;  ///< [machine], filled where it is the first of its kind.
        std::vector<double> ready;   ///< [machine]
        std::vector<double> lag;     ///< [job]; 1 after a job's last operation.

        double setup(const Weights& weights, std::int32_t from, std::int32_t to) const {
            return weights.setup[levels[from * (noFamily + 1) + to]];
        }
    };

    explicit SoftShop(const SearchSpace& space);

    /// Sets the softness, or a larger one if the weights of a plan of
    /// that makespan would not fit in a double.
    void soften(double softness, double makespan);

    const FlatShop& flat() const { return space_.flat; }
    double softness() const { return softness_; }
    const Stage& stage(std::size_t k) const { return stages_[k]; }
    /// Zero for a job with no operation.
    const std::vector<double>& releases() const { return releases_; }

    /// A start, from the weights of the machine's last end, the job's arrival and the setup.
    double start(double free, double arrival, double setup) const {
        return anticipatory_ ? free * setup + arrival : (free + arrival) * setup;
    }
    bool anticipatory() const { return anticipatory_; }

    /// What the jobs' ends cost, in units of the softness.
    double energy(const std::vector<double>& ends) const;
    /// One job's smooth tardiness in the same units.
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
    FlatShop::Steps longestSpan_ = 0;
    double softness_ = 1;
};

}  // namespace millrace
