#include "core/schedule/check/shared_use.h"

#include <algorithm>
#include <tuple>

namespace millrace {

std::optional<SharedUse::Excess> SharedUse::firstExcess(int most) const {
    std::vector<std::tuple<double, int, const Use*>> changes;
    for (const Use& use : uses_) {
        if (use.end - use.begin <= 2 * kCheckTolerance) continue;
        changes.emplace_back(use.begin + kCheckTolerance, use.count, &use);
        changes.emplace_back(use.end - kCheckTolerance, -use.count, &use);
    }
    std::ranges::sort(changes);
    std::optional<Excess> ofBegun;
    long inUse = 0;
    long planned = 0;
    for (const auto& [time, change, use] : changes) {
        inUse += change;
        planned += use->hasBegun ? 0 : change;
        if (inUse <= most || change < 0) continue;
        const Excess excess{use->begin, inUse, use->place, planned == 0};
        if (!excess.onlyBegun) return excess;
        ofBegun = ofBegun.value_or(excess);
    }
    return ofBegun;
}

}  // namespace millrace
