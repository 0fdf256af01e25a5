#pragma once

#include "core/schedule/aims.h"

namespace millrace {

/// Decides when a search has stopped improving: when the last half or more of its time has brought no gain
/// worth having.
class Patience {
public:
    explicit Patience(const Aims& aims) : aims_(aims) {}

    /// A round shows its gain only at its end, so it must not be long beside the time so far.
    static double limitRound(double duration, double seconds);

    /// Ask this after each round.
    bool hasRunOut(const Cost& best, double seconds);

private:
    bool isWorthHaving(const Cost& best) const;

    const Aims& aims_;
    std::optional<Cost> lastGain_;
    double lastGainAt_ = 0;
};

}  // namespace millrace
