#pragma once

#include <memory>

#include "core/base/random.h"
#include "core/search/accelerators/smooth/path_weights.h"
#include "core/search/local/budget.h"

namespace millrace {

/// Anneals one stage while the others stand still: moves and exchanges runs of up to three operations that
/// are near in time, and swaps the tails of two machines' sequences.
class StageMoves {
public:
    static std::unique_ptr<StageMoves> make(const SearchSpace& space, std::size_t stage);
    virtual ~StageMoves() = default;

    /// Needs the stage's arrivals and exits, and changes only its sequences.
    /// The temperature is in units of the smoothness.
    virtual void visit(PathWeights& plan, double temperature, Budget& budget, Random& random) = 0;
};

}  // namespace millrace
