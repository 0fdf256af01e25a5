#include "core/search/soft/sequence_annealer.h"

#include <cmath>
#include <utility>

#include "core/base/portable_math.h"

namespace millrace {
namespace {

/// So many mean durations, plus so many standard deviations of the setups.
struct Scale {
    double durations;
    double setups;

    double in(const SearchSpace& space) const {
        return durations * space.meanDuration + setups * space.setupSpread;
    }
};

constexpr Scale kSoftest{0.23, 0.3};
constexpr Scale kHardest{0.05, 0.08};
constexpr Scale kHottest{0.0055, 0.2};
constexpr Scale kColdest{0.0007, 0.025};
/// A delay counts once in the makespan, but in the tardiness once for each late job.
constexpr double kHotterForTardiness = 10;
/// The weights are set anew this often.
constexpr int kNotches = 30;
/// Of the steps that a sweep takes.
constexpr double kSwapShare = 0.2;
constexpr double kSwapShareWithSetups = 0.4;

}  // namespace

SequenceAnnealer::SequenceAnnealer(const SearchSpace& space, double heat, bool swapsJobs)
    : space_(space), heat_(heat), shop_(space), plan_(shop_) {
    for (std::size_t k = 0; k < plan_.stages.size(); ++k) stages_.push_back(StageMoves::make(space, k));
    if (swapsJobs) swaps_.emplace(space, plan_);
}

void SequenceAnnealer::startFrom(const DraftPlan& draft) {
    plan_.assign(draft.sequences);
    bestCost_ = cost_ = flatCost(space_.flat, plan_);
    notch_.reset();
    turn_ = 0;
}

void SequenceAnnealer::cool(double progress) {
    const auto notch = static_cast<int>(progress * kNotches);
    if (notch_ == notch) return;
    notch_ = notch;
    shop_.soften(geometricBlend(kSoftest.in(space_), kHardest.in(space_), progress),
                 static_cast<double>(cost_.makespan.count));
    const double hotter = space_.flat.due.empty() ? 1 : kHotterForTardiness;
    temperature_ = hotter *
                   geometricBlend(heat_ * kHottest.in(space_), std::min(1.0, 3 * heat_) * kColdest.in(space_),
                                  progress) /
                   shop_.softness();
    plan_.passAllForward();
    plan_.passAllBackward();
}

void SequenceAnnealer::advance(Effort& effort, Random& random) {
    while (!effort.spent()) {
        if (turn_ == 0) cool(effort.progress());
        const std::uint64_t before = effort.steps();
        takeTurn(effort, random);
        sweepSteps_ = turn_ == 0 ? 0 : sweepSteps_ + effort.steps() - before;
    }
    noteCost();
}

void SequenceAnnealer::takeTurn(Effort& effort, Random& random) {
    const std::size_t stages = stages_.size();
    const std::size_t turn = std::exchange(turn_, (turn_ + 1) % (2 * stages + 1));
    if (turn < stages) {
        if (turn + 1 < stages) stages_[turn]->visit(plan_, temperature_, effort, random);
        plan_.passForward(turn);
        if (turn + 1 == stages) plan_.turnAround();
    } else if (turn < 2 * stages) {
        const std::size_t k = 2 * stages - 1 - turn;
        if (k > 0 || stages == 1) stages_[k]->visit(plan_, temperature_, effort, random);
        plan_.passBackward(k);
    } else {
        noteCost();
        effort.addEvaluations(4);
        if (!swaps_) return;
        plan_.passAllForward();
        const double share = space_.setupSpread > 0 ? kSwapShareWithSetups : kSwapShare;
        swaps_->visit(static_cast<std::uint64_t>(share * static_cast<double>(sweepSteps_)), temperature_,
                      effort, random);
    }
}

void SequenceAnnealer::noteCost() {
    cost_ = flatCost(space_.flat, plan_);

    if (cost_ >= bestCost_) return;
    bestCost_ = cost_;
    improvement_ = plan_.sequences();
}

std::optional<DraftPlan> SequenceAnnealer::takeImprovement() {
    if (!improvement_) return std::nullopt;
    return makeDraft(space_.instance, *std::exchange(improvement_, std::nullopt));
}

std::optional<DraftPlan> SequenceAnnealer::current() {
    return makeDraft(space_.instance, plan_.sequences());
}

}  // namespace millrace
