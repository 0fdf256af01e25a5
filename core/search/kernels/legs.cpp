#include "core/search/kernels/legs.h"

namespace millrace {
namespace {

constexpr std::int32_t kGone = -1;

void strike(Legs& legs, std::int32_t job) {
    for (Leg& leg : legs) leg.job = leg.job == job ? kGone : leg.job;
}

/// Drops the struck legs, and joins those that they kept apart.
void tidy(Legs& legs) {
    std::size_t kept = 0;
    for (const Leg leg : legs) {
        if (leg.job == kGone) continue;
        if (kept > 0 && legs[kept - 1].job == leg.job) {
            legs[kept - 1].lastStage = leg.lastStage;
        } else {
            legs[kept++] = leg;
        }
    }
    legs.resize(kept);
}

}  // namespace

void placeJob(Legs& legs, std::int32_t job, LegPlace place, std::int32_t stages) {
    strike(legs, job);
    const auto at = legs.begin() + static_cast<std::ptrdiff_t>(place.leg);
    const Leg whole{job, 0, stages - 1};
    if (place.kind == LegPlace::Before) {
        legs.insert(at, whole);
    } else {
        const Leg passed = place.kind == LegPlace::Passing ? *at : whole;
        const Leg passing = place.kind == LegPlace::Passing ? whole : *at;
        *at = {passed.job, passed.firstStage, place.stage};
        legs.insert(at + 1, {passing, {passed.job, place.stage + 1, passed.lastStage}});
    }
    tidy(legs);
}

void removeJob(Legs& legs, std::int32_t job) {
    strike(legs, job);
    tidy(legs);
}

}  // namespace millrace
