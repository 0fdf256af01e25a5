#include "core/search/coupled/build_annealer.h"

#include <algorithm>
#include <cmath>

#include "core/base/portable_math.h"
#include "core/search/local/order_evaluator.h"

namespace millrace {
namespace {

/// The longest window that can get its tries in that time.
std::size_t windowLength(const Instance& instance, double duration) {
    namespace tuned = tuning::building;
    const std::size_t jobs = instance.jobs().size();
    const auto offersPerOrder = static_cast<double>(jobs * instance.machines().size());
    const double orders =
        duration / (tuning::workers::kSecondsPerStep * tuning::coupled::kStepsPerOffer * offersPerOrder);
    const auto length = static_cast<std::size_t>(std::sqrt(orders / tuned::kTriesPerSquaredLength));
    return length * tuned::kWholeFactor >= jobs
               ? jobs
               : std::min(jobs, std::clamp(length, tuned::kShortestWindow, tuned::kLongestWindow));
}

}  // namespace

BuildAnnealer::BuildAnnealer(const SearchSpace& space, double heat, double duration)
    : space_(space),
      pursuit_(space, space.aims, 0),
      hottest_(pursuit_.temperature(heat * tuning::building::kHottest)),
      builder_(space.instance, space.pinned),
      length_(windowLength(space.instance, duration)),
      windows_(1 + (space.flat.jobs() - length_ + length_ / 2 - 1) / std::max<std::size_t>(1, length_ / 2)),
      lateWeights_(space.flat.jobs()) {
    if (length_ < space.flat.jobs()) return;
    windows_ = 1;
    if (!space.aims.jobTerms().empty()) hottest_ *= tuning::building::kHeatOfWholeOrder;
}

void BuildAnnealer::startFrom(const Solution& solution) {
    order_ = builder_.turnsOf(solution.order);
    if (order_.size() < solution.order.size()) order_ = solution.order;
    bestInWindow_ = order_;
    window_.reset();
    buildAll(order_);
}

void BuildAnnealer::buildAll(const JobOrder& order) {
    changed_ = false;
    if (builder_.build(order)) return;
    const Cost cost = builder_.floor().cost(space_.aims);
    if (cost < bestCost_) {
        bestCost_ = cost;
        improvement_ = order;
    }
    for (const JobId job : order) {
        const auto [from, weight] = space_.aims.termOf(job);
        lateWeights_[job] = builder_.floor().completions()[job] > from ? weight / space_.aims.scale() : 0;
    }
}

double BuildAnnealer::energyOf(const JobOrder& order, Budget& budget) {
    const ShopFloor& floor = builder_.floor();
    const std::uint64_t offers = floor.offers();
    const bool built = !builder_.build(order, stop_);
    budget.addBoundedSteps(tuning::coupled::kStepsPerOffer * (floor.offers() - offers) + order.size());
    if (!built) return std::numeric_limits<double>::infinity();
    const Cost cost = floor.cost(space_.aims);
    double free = 0;
    for (const MachineId machine : space_.instance.machines())
        free += static_cast<double>(floor.freeFrom(machine).count);
    free /= static_cast<double>(space_.instance.machines().size());
    if (stop_ < order.size()) {
        Cost soFar = cost;  // its makespan is the mean of the machines, since later jobs fill them up evenly
        soFar.makespan = {std::llround(free)};
        for (std::size_t rank = 0; !space_.aims.isObjective() && rank < space_.aims.list().size(); ++rank)
            soFar.ranked[rank] = space_.aims.list()[rank] == Aim::Makespan ? free : soFar.ranked[rank];
        return pursuit_.energy(soFar) + price_ * free;
    }
    if (cost < bestCost_) {
        bestCost_ = cost;
        improvement_ = order;
    }
    return pursuit_.energy(cost) + tuning::building::kEarliness * free;
}

void BuildAnnealer::moveWindow(std::size_t index, Budget& budget) {
    window_ = index;
    order_ = bestInWindow_;
    first_ = std::min(index * (length_ / 2), order_.size() - length_);
    stop_ = first_ + length_;
    price_ = 0;
    for (const JobId job : std::span(order_).subspan(stop_))
        price_ += tuning::building::kLaterJobs * lateWeights_[job];
    leastEnergy_ = energy_ = energyOf(order_, budget);
}

void BuildAnnealer::change(JobOrder& order, Random& random) const {
    namespace tuned = tuning::building;
    const std::size_t from = first_ + random.below(length_);
    std::size_t to = first_ + random.below(length_);
    if (random.chance(tuned::kNearShare))
        to = std::clamp(from + random.below(2 * tuned::kNear + 1), first_ + tuned::kNear,
                        stop_ - 1 + tuned::kNear) -
             tuned::kNear;
    if (!random.chance(tuned::kBlockShare))
        return OrderEvaluator::Change{from, to, random.chance(tuned::kSwapShare)}.applyTo(order);
    const auto begin = order.begin() + static_cast<std::ptrdiff_t>(std::min(from, to));
    const auto end = order.begin() + static_cast<std::ptrdiff_t>(std::max(from, to) + 1);
    const std::ptrdiff_t block =
        std::min<std::ptrdiff_t>(random.between(2, tuned::kLongestBlock), end - begin);
    std::rotate(begin, from < to ? begin + block : end - block, end);
}

void BuildAnnealer::advance(Budget& budget, Random& random) {
    JobOrder trial;
    while (!budget.spent()) {
        budget.addSteps(Budget::kStepsPerMove);
        const double travelled = budget.progress() * static_cast<double>(windows_);
        const std::size_t index = std::min(static_cast<std::size_t>(travelled), windows_ - 1);
        if (window_ != index) {
            moveWindow(index, budget);
            continue;
        }
        change(trial = order_, random);
        if (trial == order_) continue;
        const double temperature =
            hottest_ * (1 + price_) *
            geometricBlend(1, tuning::building::kCooling, travelled - static_cast<double>(index));
        const double energy = energyOf(trial, budget);
        if (energy > energy_ + temperature * tolerance(random.bits())) continue;
        order_.swap(trial);
        energy_ = energy;
        if (energy >= leastEnergy_) continue;
        leastEnergy_ = energy;
        bestInWindow_ = order_;
        changed_ = stop_ < order_.size();
    }
}

std::optional<Solution> BuildAnnealer::takeImprovement() {
    if (changed_) buildAll(bestInWindow_);
    const JobOrder order = std::exchange(improvement_, {});
    if (order.empty() || builder_.build(order)) return std::nullopt;
    return makeSolution(space_.instance, Schedule::at(space_.instance, builder_.floor().times()), order);
}

}  // namespace millrace
