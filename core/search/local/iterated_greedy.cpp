#include "core/search/local/iterated_greedy.h"

#include <algorithm>
#include <limits>
#include <utility>

namespace millrace {
namespace {

constexpr std::size_t kJobsTakenOut = 4;
/// In mean durations, as Ruiz and Stützle have it, and in standard deviations of the setups.
constexpr double kTemperature = 0.04;
constexpr double kTemperatureBySetups = 0.17;
constexpr Cost kUnknown{std::numeric_limits<double>::infinity(), kNever};

}  // namespace

IteratedGreedy::IteratedGreedy(const SearchSpace& space, Scope scope)
    : space_(space),
      scope_(scope),
      inserter_(space, scope == Scope::ImproveWithPassing),
      temperature_(kTemperature * space.meanDuration + kTemperatureBySetups * space.setupSpread) {}

void IteratedGreedy::startFrom(const DraftPlan& draft) {
    inserter_.reset();
    trial_ = inserter_.legsOf(draft.order);
    turns_.clear();
    for (const Leg& leg : trial_) turns_.push_back(leg.job);
    missing_.clear();
    if (scope_ == Scope::BuildOnly || scope_ == Scope::BuildAndImprove) {
        missing_.assign(turns_.rbegin(), turns_.rend());
        trial_.clear();
    }
    trialCost_ = acceptedCost_ = bestCost_ = kUnknown;
    turn_ = fruitless_ = 0;
    improved_ = false;
}

void IteratedGreedy::advance(Effort& effort, Random& random) {
    while (rebuild(effort) && !exhausted() && descend(effort)) acceptAndDestroy(random);
}

bool IteratedGreedy::rebuild(Effort& effort) {
    while (!missing_.empty() && !effort.spent()) {
        const auto insertion = inserter_.best(trial_, {&missing_.back(), 1}, effort);
        if (!insertion) break;
        inserter_.apply(trial_, *insertion);
        trialCost_ = insertion->cost;
        missing_.pop_back();
        // Until there is a whole order, the best is the part that is built, followed by the rest.
        improved_ = improved_ || bestCost_ == kUnknown;
        if (missing_.empty()) noteTrial();
    }
    return missing_.empty();
}

bool IteratedGreedy::descend(Effort& effort) {
    std::vector<std::int32_t> jobs(std::min(inserter_.width(), turns_.size()));
    while (fruitless_ < turns_.size()) {
        if (effort.spent()) return false;
        for (std::size_t i = 0; i < jobs.size(); ++i) jobs[i] = turns_[(turn_ + i) % turns_.size()];
        const auto insertion = inserter_.best(trial_, jobs, effort);
        if (!insertion) return false;
        turn_ += jobs.size();
        fruitless_ += jobs.size();
        if (insertion->cost >= trialCost_) continue;
        inserter_.apply(trial_, *insertion);
        trialCost_ = insertion->cost;
        fruitless_ = 0;
        noteTrial();
    }
    return true;
}

void IteratedGreedy::noteTrial() {
    if (trialCost_ >= bestCost_) return;
    best_ = trial_;
    bestCost_ = trialCost_;
    improved_ = true;
}

void IteratedGreedy::acceptAndDestroy(Random& random) {
    if (space_.energy(trialCost_) <= space_.energy(acceptedCost_) + temperature_ * tolerance(random.bits())) {
        accepted_ = trial_;
        acceptedCost_ = trialCost_;
    }
    trial_ = accepted_;
    random.shuffle(turns_);
    missing_.assign(turns_.end() - static_cast<std::ptrdiff_t>(std::min(kJobsTakenOut, turns_.size())),
                    turns_.end());
    for (const std::int32_t job : missing_) removeJob(trial_, job);
    turn_ = fruitless_ = 0;
}

std::optional<DraftPlan> IteratedGreedy::takeImprovement() {
    if (!std::exchange(improved_, false)) return std::nullopt;
    if (bestCost_ != kUnknown) return inserter_.draft(best_);
    Legs legs = trial_;
    const Legs rest = inserter_.legsOf(JobOrder(missing_.rbegin(), missing_.rend()));
    legs.insert(legs.end(), rest.begin(), rest.end());
    return inserter_.draft(legs);
}

}  // namespace millrace
