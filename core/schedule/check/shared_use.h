#pragma once

#include <optional>
#include <vector>

#include "core/shop/problem.h"

namespace millrace {

/// The checker's tolerance, in time units.
inline constexpr double kCheckTolerance = 1e-3;

/// The checker's account of who uses a resource or a buffer when.
class SharedUse {
public:
    struct Use {
        double begin;
        double end;
        int count;
        Place place;
        bool hasBegun;  ///< Before now, so that no plan can change it.
    };

    struct Excess {
        double time;
        long inUse;
        Place place;
        bool onlyBegun;  ///< Work that has begun is all that is there.
    };

    void add(const Use& use) { uses_.push_back(use); }
    /// The first moment at which more than `most` is in use. One that work has caused which has not begun
    /// comes before any other.
    std::optional<Excess> firstExcess(int most) const;

private:
    std::vector<Use> uses_;
};

}  // namespace millrace
