#include "core/search/local/order_annealer.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/base/portable_math.h"

namespace millrace {
namespace {

constexpr double kCooling = 0.22;
constexpr double kSwapShare = 0.3;
constexpr double kNearShare = 0.5;
constexpr double kEndShare = 0.2;
constexpr std::size_t kNear = 8;
constexpr std::size_t kEnd = 6;

/// Any change reshuffles the later stages. That noise grows with the shop, and the temperature must stay
/// above it. Taking the best of a batch cools, so a batch needs more.
double hottest(const SearchSpace& space, bool batched) {
    return (batched ? 0.009 : 0.002) * (space.flat.due.empty() ? 1 : 3) *
           (space.meanDuration + 2 * space.setupSpread) *
           std::sqrt(static_cast<double>(space.instance.operationCount()));
}

}  // namespace

OrderAnnealer::OrderAnnealer(const SearchSpace& space, double heat)
    : space_(space), judge_(space), hottest_(heat * hottest(space, judge_.width() > 1)) {}

void OrderAnnealer::startFrom(const DraftPlan& draft) {
    order_ = draft.order;
    energy_.reset();
}

/// The first and last jobs decide how long the stages wait, so they are drawn more often.
OrderJudge::Change OrderAnnealer::drawChange(Random& random) const {
    const std::size_t jobs = order_.size();
    OrderJudge::Change change{random.below(jobs), random.below(jobs), random.chance(kSwapShare)};
    if (random.chance(kEndShare)) {
        const std::size_t depth = random.below(std::min(jobs, kEnd));
        (random.chance(0.5) ? change.from : change.to) = random.chance(0.5) ? depth : jobs - 1 - depth;
    }
    if (random.chance(kNearShare)) {
        const std::size_t first = change.from - std::min(change.from, kNear);
        change.to = first + random.below(std::min(jobs, change.from + kNear + 1) - first);
    }
    if (change.to == change.from) change.to = (change.from + 1) % jobs;
    return change;
}

void OrderAnnealer::advance(Effort& effort, Random& random) {
    std::vector<OrderJudge::Change> changes(judge_.width());
    while (!effort.spent()) {
        for (OrderJudge::Change& change : changes) change = drawChange(random);
        if (!energy_) changes[0] = {};
        const auto [change, cost] = judge_.best(order_, changes, effort);
        const double temperature = hottest_ * geometricBlend(1, kCooling, effort.progress());
        const bool record = !energy_ || cost < best_.cost;
        if (!record && space_.energy(cost) > *energy_ + temperature * tolerance(random.bits())) continue;
        change.applyTo(order_);
        energy_ = space_.energy(cost);
        if (record) best_ = {order_, cost};
        improved_ = improved_ || record;
    }
}

std::optional<DraftPlan> OrderAnnealer::takeImprovement() {
    if (!std::exchange(improved_, false)) return std::nullopt;
    return judge_.draft(best_.order);
}

}  // namespace millrace
