#pragma once

#include <memory>

#include "core/base/random.h"
#include "core/search/local/effort.h"
#include "core/search/soft/soft_plan.h"

namespace millrace {

/// Anneals one stage while the others stand still: moves and exchanges runs of up to three operations that
/// are near in time, and exchanges the ends of two machines' sequences.
class StageMoves {
public:
    static std::unique_ptr<StageMoves> make(const SearchSpace& space, std::size_t stage);
    virtual ~StageMoves() = default;

    /// Needs the stage's arrivals and exits, and changes only its sequences.
    /// The temperature is in units of the softness.
    virtual void visit(SoftPlan& plan, double temperature, Effort& effort, Random& random) = 0;
};

}  // namespace millrace
