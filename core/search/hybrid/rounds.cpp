#include "core/search/hybrid/rounds.h"

#include <algorithm>
#include <cassert>
#include <cmath>

#include "core/search/accelerators/smooth/sequence_annealer.h"
#include "core/search/accelerators/vector/taillard_insertion.h"

namespace millrace {
namespace {

namespace tuned = tuning::rounds;

double evaluationTime(const SearchSpace& space) {
    return static_cast<double>(space.instance.operationCount()) * tuning::workers::kSecondsPerStep;
}

double longestRound(const SearchSpace& space) {
    const auto jobs = static_cast<double>(space.flat.jobs());
    const double perCubedJob = space.flat.matchesShop ? tuned::kLongest : tuned::kLongestApproximate;
    return std::max(tuned::kShortest, perCubedJob * jobs * jobs * jobs * evaluationTime(space));
}

/// Each method's share of a round, before the shares are scaled to fill the round.
struct Shares {
    double orders;
    double sequences;
    double retiming;
};

Shares sharesFor(const SearchSpace& space) {
    if (!space.isSupportedBy(SequenceAnnealer::kSupportedRules))
        return {tuned::kScalarOrders, 0, tuned::kRetiming};
    if (!space.flat.matchesShop)
        return {tuned::kScalarOrders, space.aimTuning.approximateShare, tuned::kRetiming};
    const double decay = 1 + tuned::kOrdersSetupDecay * space.setupSpread / space.meanDuration;
    const double orders = space.decodesFlat() ? tuned::kOrdersLeast + tuned::kOrdersWithoutSetups / decay
                                              : tuned::kScalarOrders;
    // Only retiming moves a whole job that has pins.
    const bool retimes = space.flat.jobs() <= tuned::kFewJobs || !space.ordered.empty();
    return {orders, 1 - orders, retimes ? tuned::kRetiming : 0};
}

double limitedHeat(double heat) {
    return std::clamp(heat, tuned::kLeastHeat, 1.0);
}

}  // namespace

std::vector<Phase> planRound(const SearchSpace& space, const HybridParts& parts, std::size_t round,
                             double duration) {
    assert(duration > 0);
    const auto jobs = static_cast<double>(space.flat.jobs());
    const bool fewJobs = space.flat.jobs() <= tuned::kFewJobs;
    const bool mayPass = space.isSupportedBy(TaillardInsertion::kSupportedRules) &&
                         TaillardInsertion::suitsPassing(space.flat);
    if (parts.passing && mayPass && !(fewJobs && round % 2 == 1))
        return {{Method::Greedy, tuned::kGreedy * duration, 1, false},
                {Method::PassingGreedy, tuned::kPassing * duration, 1, false}};

    const double evaluationsPerJob = duration / evaluationTime(space) / jobs;
    const auto [orders, sequences, retiming] = sharesFor(space);
    std::vector<Phase> phases;
    if (parts.orders && evaluationsPerJob >= tuned::kTooFewForOrders) {
        const double enough = tuned::kEnoughForOrders *
                              (space.decodesFlat() ? 1 : tuned::kScalarOrdersFactor) *
                              space.aimTuning.orderEvaluations;
        phases.push_back({Method::OrderAnnealing, orders,
                          limitedHeat(std::sqrt(orders * evaluationsPerJob / enough)), false});
    }
    if (parts.sequences && sequences > 0) {
        const double length = std::max(1.0, jobs / tuned::kLongSequenceJobs);
        const double heat =
            limitedHeat(sequences * evaluationsPerJob / (tuned::kEnoughForSequences * length * length));
        const bool joint = parts.cooperation && (heat < 1 || space.aimTuning.cooperatesAtFullHeat);
        phases.push_back({Method::SequenceAnnealing, sequences, heat, joint});
    }
    if ((parts.retiming && retiming > 0) || phases.empty()) {
        const double heat = fewJobs ? tuned::kHeatsForFewJobs[round % tuned::kHeatsForFewJobs.size()]
                                    : limitedHeat(std::sqrt(evaluationsPerJob / tuned::kEnoughForRetiming));
        phases.push_back({Method::Retiming, std::max(retiming, tuned::kLeastRetiming), heat,
                          parts.cooperation && heat < 1});
    }
    double total = 0;
    for (const Phase& phase : phases) total += phase.duration;
    for (Phase& phase : phases) phase.duration *= duration / total;
    return phases;
}

double nextRoundDuration(const SearchSpace& space, double previous, double left) {
    assert(left > 0);
    const double longest = longestRound(space);
    const double wanted =
        std::min(longest, std::max({tuned::kFirst, tuned::kLeastEvaluations * evaluationTime(space),
                                    tuned::kGrowth * previous}));
    if (left > tuned::kRoundsToPlan * longest) return wanted;
    const double last = left / std::ceil(left / longest);
    return last < tuned::kLongestLast * wanted ? last : wanted;
}

}  // namespace millrace
