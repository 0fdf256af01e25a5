#include "core/search/local/order_annealer.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/base/portable_math.h"
#include "core/search/tuning.h"

namespace millrace {
namespace {

double hottest(const SearchSpace& space, bool batched) {
    return (batched ? tuning::orders::kHottestBatched : tuning::orders::kHottestSingle) *
           space.aimTuning.exactHeat * space.timeOf(tuning::orders::kScale) *
           std::sqrt(static_cast<double>(space.instance.operationCount()));
}

}  // namespace

OrderAnnealer::OrderAnnealer(const SearchSpace& space, double heat)
    : space_(space), orders_(space), hottest_(heat * hottest(space, orders_.width() > 1)) {}

void OrderAnnealer::startFrom(const Solution& solution) {
    assert(solution.order.size() == space_.flat.jobs());
    order_ = solution.order;
    energy_.reset();
}

/// The first and last jobs decide how long the stages wait, so they are drawn more often.
OrderEvaluator::Change OrderAnnealer::drawChange(Random& random) const {
    const std::size_t jobs = order_.size();
    OrderEvaluator::Change change{random.below(jobs), random.below(jobs),
                                  random.chance(tuning::orders::kSwapShare)};
    if (random.chance(tuning::orders::kEndShare)) {
        const std::size_t depth = random.below(std::min(jobs, tuning::orders::kEnd));
        const std::size_t position = random.chance(0.5) ? depth : jobs - 1 - depth;
        std::size_t& side = random.chance(0.5) ? change.from : change.to;
        side = position;
    }
    if (random.chance(tuning::orders::kNearShare)) {
        const std::size_t first = change.from - std::min(change.from, tuning::orders::kNear);
        change.to = first + random.below(std::min(jobs, change.from + tuning::orders::kNear + 1) - first);
    }
    if (change.to == change.from) change.to = (change.from + 1) % jobs;
    return change;
}

void OrderAnnealer::advance(Budget& budget, Random& random) {
    std::vector<OrderEvaluator::Change> changes(orders_.width());
    while (!budget.spent()) {
        for (OrderEvaluator::Change& change : changes) change = drawChange(random);
        if (!energy_) changes[0] = {};
        const auto [change, cost] = orders_.best(order_, changes, budget);
        const double temperature = hottest_ * geometricBlend(1, tuning::orders::kCooling, budget.progress());
        const bool record = !energy_ || cost < best_.cost;
        if (!record && space_.energy(cost) > *energy_ + temperature * tolerance(random.bits())) continue;
        change.applyTo(order_);
        assert(orders_.confirms(cost, order_));
        energy_ = space_.energy(cost);
        if (record) best_ = {order_, cost};
        improved_ = improved_ || record;
    }
}

std::optional<Solution> OrderAnnealer::takeImprovement() {
    if (!std::exchange(improved_, false)) return std::nullopt;
    return orders_.solutionOf(best_.order);
}

}  // namespace millrace
