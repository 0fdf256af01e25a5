#include "core/search/hybrid/patience.h"

#include "core/search/tuning.h"

namespace millrace {

double Patience::limitRound(double duration, double seconds) {
    return std::min(duration,
                    std::max(tuning::patience::kLeastSeconds, tuning::patience::kLongestRound * seconds));
}

bool Patience::hasRunOut(const Cost& best, double seconds) {
    if (!lastGain_ || isWorthHaving(best)) {
        lastGain_ = best;
        lastGainAt_ = seconds;
    }
    return seconds >= std::max(tuning::patience::kLeastSeconds, tuning::patience::kFactor * lastGainAt_);
}

/// The most important aim that has changed decides.
bool Patience::isWorthHaving(const Cost& best) const {
    for (std::size_t rank = 0; rank < aims_.list().size(); ++rank) {
        const double before = aims_.figure(lastGain_.value(), rank);
        const double now = aims_.figure(best, rank);
        const double share = aims_.list()[rank] == Aim::Makespan || aims_.list()[rank] == Aim::FlowTime
                                 ? tuning::patience::kGainInTime
                                 : tuning::patience::kGain;
        if (now != before) return now < (1 - share) * before;
    }
    return false;
}

}  // namespace millrace
