#include "core/search/accelerators/smooth/sequence_annealer.h"

#include <cmath>
#include <utility>

#include "core/base/portable_math.h"
#include "core/search/tuning.h"

namespace millrace {

namespace {

/// Setups are what the temperature must tell apart, so a shop without them needs no less heat.
double heatByWidth(const SearchSpace& space) {
    const double width = static_cast<double>(space.instance.machines().size()) /
                         static_cast<double>(space.instance.stages().size());
    const double share = tuning::smooth::kWidestAtFullHeat / width;
    return space.setupSpread > 0 ? std::clamp(share * share, tuning::smooth::kWideHeat, 1.0) : 1;
}

}  // namespace

SequenceAnnealer::SequenceAnnealer(const SearchSpace& space, double heat, bool swapsJobs)
    : space_(space), heat_(heat), shop_(space), plan_(shop_) {
    assert(space.isSupportedBy(kSupportedRules));
    for (std::size_t k = 0; k < plan_.stages.size(); ++k) stages_.push_back(StageMoves::make(space, k));
    if (swapsJobs && plan_.stages.size() > 1) swaps_.emplace(space, plan_);
}

void SequenceAnnealer::startFrom(const Solution& solution) {
    plan_.assign(solution.sequences);
    bestCost_ = cost_ = flatCost(space_.flat, plan_);
    coolingLevel_.reset();
    turn_ = 0;
}

void SequenceAnnealer::cool(double progress) {
    const auto coolingLevel = static_cast<int>(progress * tuning::smooth::kCoolingLevels);
    if (coolingLevel_ == coolingLevel) return;
    coolingLevel_ = coolingLevel;
    shop_.setSmoothness(geometricBlend(space_.timeOf(tuning::smooth::kSmoothest),
                                       space_.timeOf(tuning::smooth::kSharpest), progress),
                        static_cast<double>(cost_.makespan.count));
    temperature_ = space_.aimTuning.smoothHeat * heatByWidth(space_) *
                   geometricBlend(heat_ * space_.timeOf(tuning::smooth::kHottest),
                                  std::min(1.0, tuning::smooth::kColdestByHeat * heat_) *
                                      space_.timeOf(tuning::smooth::kColdest),
                                  progress) /
                   shop_.smoothness();
    plan_.passAllForward();
    plan_.passAllBackward();
}

void SequenceAnnealer::advance(Budget& budget, Random& random) {
    while (!budget.spent()) {
        if (turn_ == 0) cool(budget.progress());
        const std::uint64_t before = budget.steps();
        takeTurn(budget, random);
        sweepSteps_ = turn_ == 0 ? 0 : sweepSteps_ + budget.steps() - before;
    }
    noteCost();
}

void SequenceAnnealer::takeTurn(Budget& budget, Random& random) {
    const std::size_t stages = stages_.size();
    const std::size_t turn = std::exchange(turn_, (turn_ + 1) % (2 * stages + 1));
    if (turn < stages) {
        if (turn + 1 < stages) stages_[turn]->visit(plan_, temperature_, budget, random);
        plan_.passForward(turn);
        if (turn + 1 == stages) plan_.seedExits();
    } else if (turn < 2 * stages) {
        const std::size_t k = 2 * stages - 1 - turn;
        if (k > 0 || stages == 1) stages_[k]->visit(plan_, temperature_, budget, random);
        plan_.passBackward(k);
    } else {
        noteCost();
        budget.addEvaluations(4);
        if (!swaps_) return;
        plan_.passAllForward();
        const double share =
            space_.setupSpread > 0 ? tuning::smooth::kSwapShareWithSetups : tuning::smooth::kSwapShare;
        swaps_->visit(static_cast<std::uint64_t>(share * static_cast<double>(sweepSteps_)), temperature_,
                      budget, random);
    }
}

void SequenceAnnealer::noteCost() {
    cost_ = flatCost(space_.flat, plan_);
    assert(space_.confirms(cost_, plan_.sequences()));

    if (cost_ >= bestCost_) return;
    bestCost_ = cost_;
    improvement_ = plan_.sequences();
}

std::optional<Solution> SequenceAnnealer::takeImprovement() {
    if (!improvement_) return std::nullopt;
    return makeSolution(space_.instance, *std::exchange(improvement_, std::nullopt));
}

std::optional<Solution> SequenceAnnealer::current() {
    return makeSolution(space_.instance, plan_.sequences());
}

}  // namespace millrace
