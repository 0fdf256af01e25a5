#include "core/search/hybrid/recipe.h"

#include <algorithm>
#include <cmath>

#include "core/search/kernels/line_scanner.h"
#include "core/search/team.h"

namespace millrace {
namespace {

constexpr double kGrowth = 6;
constexpr double kFirstRound = 0.01;
constexpr double kShortestRound = 0.0005;
/// In shops this small, exact moves find the last odd plan that the smooth cost passes over.
constexpr std::size_t kFewJobs = 12;
/// Among so few, one odd time sets every mean. Their rounds are many, so they try temperatures in turn.
constexpr std::array kHeatsForFewJobs{1.0, 1e-7, 10.0, 1e-3, 1e6, 0.1, 100.0, 1e-5, 1e3};

// The evaluations for each job that a method needs to cool from full heat.
constexpr double kEnoughForOrders = 100;
constexpr double kEnoughForSequences = 300;
constexpr double kEnoughForRetiming = 20000;
constexpr double kTooFewForOrders = 5;

double evaluationTime(const SearchSpace& space) {
    return static_cast<double>(space.instance.operationCount()) * Team::kSecondsPerStep;
}

/// Past this, two rounds find as much as one of twice the length.
double longestRound(const SearchSpace& space) {
    const auto jobs = static_cast<double>(space.flat.jobs());
    return std::max(kShortestRound,
                    (space.flat.faithful ? 20 : 80) * jobs * jobs * jobs * evaluationTime(space));
}

/// Of a round, before they are scaled to fill it.
struct Shares {
    double orders;
    double sequences;
    double retiming;
};

Shares sharesFor(const SearchSpace& space) {
    if (!space.flat.faithful) return {0.1, space.flat.due.empty() ? 0.25 : 0.7, 0.6};
    // First in, first out cannot group jobs to save setups, so with setups the order matters little.
    const double orders =
        space.decodesFlat() ? 0.12 + 0.43 / (1 + 300 * space.setupSpread / space.meanDuration) : 0.1;
    // Whole jobs with pins move only by retiming.
    return {orders, 1 - orders, space.flat.jobs() <= kFewJobs || !space.ordered.empty() ? 0.6 : 0};
}

}  // namespace

std::vector<Phase> planRound(const SearchSpace& space, const HybridParts& parts, std::size_t round,
                             double duration) {
    const bool few = space.flat.jobs() <= kFewJobs;
    if (parts.passing && !(few && round % 2 == 1) && space.decodesFlat() &&
        LineScanner::suitsPassing(space.flat))
        return {{Method::Greedy, 0.3 * duration, 1, false},
                {Method::PassingGreedy, 0.7 * duration, 1, false}};

    const bool tardiness = !space.flat.due.empty();
    const double perJob = duration / evaluationTime(space) / static_cast<double>(space.flat.jobs());
    const auto [orders, sequences, retiming] = sharesFor(space);
    const auto heat = [](double value) { return std::clamp(value, 1e-4, 1.0); };
    std::vector<Phase> phases;
    if (parts.orders && perJob >= kTooFewForOrders) {
        const double enough = kEnoughForOrders * (space.decodesFlat() ? 1 : 8) * (tardiness ? 4 : 1);
        phases.push_back({Method::OrderAnnealing, orders, heat(std::sqrt(orders * perJob / enough)), false});
    }
    if (parts.sequences) {
        // Long sequences take longer to mend what heat has scattered.
        const double length = std::max(1.0, static_cast<double>(space.flat.jobs()) / 250);
        const double share = heat(sequences * perJob / (kEnoughForSequences * length * length));
        phases.push_back(
            {Method::SequenceAnnealing, sequences, share, parts.cooperation && (share < 1 || tardiness)});
    }
    if ((parts.retiming && retiming > 0) || phases.empty()) {
        const double share = few ? kHeatsForFewJobs[round % kHeatsForFewJobs.size()]
                                 : heat(std::sqrt(perJob / kEnoughForRetiming));
        phases.push_back({Method::Retiming, std::max(retiming, 0.1), share, parts.cooperation && share < 1});
    }
    double total = 0;
    for (const Phase& phase : phases) total += phase.duration;
    for (Phase& phase : phases) phase.duration *= duration / total;
    return phases;
}

double nextRoundDuration(const SearchSpace& space, double previous, double left) {
    const double longest = longestRound(space);
    const double wanted =
        std::min(longest, std::max({kFirstRound, 300 * evaluationTime(space), kGrowth * previous}));
    if (left > 100 * longest) return wanted;
    // Rather one long last round than two short ones.
    const double last = left / std::ceil(left / longest);
    return last < 4 * wanted ? last : wanted;
}

}  // namespace millrace
