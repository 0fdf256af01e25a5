#pragma once

#include "core/search/local/search_space.h"

namespace millrace {

/// How exact annealing weighs costs: the first `kept` of the aims may not get worse, and it pursues the
/// others.
class Pursuit {
public:
    Pursuit(const SearchSpace& space, const Aims& aims, std::size_t kept);

    /// The cost as one number, in ticks.
    double energy(const Cost& cost) const;
    bool spoilsKeptAims(const Cost& cost, const Cost& best) const;
    /// A temperature in ticks for the pursued aim. For the makespan it is that many times retiming's scale.
    double temperature(double scales) const;

private:
    const SearchSpace& space_;
    std::size_t kept_;
    Aim pursued_;
    AimWeights weights_;
};

}  // namespace millrace
