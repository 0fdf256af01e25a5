#include "core/search/replan/replanner.h"

#include <algorithm>

#include "core/schedule/adjust.h"
#include "core/schedule/fit.h"
#include "core/schedule/lower_bound.h"
#include "core/search/algorithms.h"
#include "core/search/replan/settle.h"
#include "core/search/team.h"

namespace millrace {
namespace {

constexpr double kSettlingShare = 0.04;
constexpr double kLeastSettlingSeconds = 0.02;
constexpr double kMostSettlingSeconds = 1;
constexpr double kRetimingsPerSecond = 1e7;

/// In seconds or, under an evaluation limit, in the retimings that take about as long.
void allowForSettling(Settling& settling, const Run& run) {
    const double steps =
        static_cast<double>(run.evaluations()) * static_cast<double>(run.instance().operationCount());
    const double searched =
        run.limits().evaluations ? steps * Team::kSecondsPerStep : run.limits().seconds.value_or(0);
    const double seconds = std::clamp(run.stopToken().stop_requested() ? 0 : kSettlingShare * searched,
                                      kLeastSettlingSeconds, kMostSettlingSeconds);
    if (run.limits().evaluations) {
        settling.retimings = static_cast<std::uint64_t>(seconds * kRetimingsPerSecond);
    } else {
        settling.retimings = std::numeric_limits<std::uint64_t>::max();
        settling.seconds = seconds;
    }
}

}  // namespace

/// Shows an observer the costs of the whole plan.
class Replanner::Relay : public Observer {
public:
    Relay(const Replanner& replanner, Observer* observer) : replanner_(replanner), observer_(observer) {}

    double observe(const Progress& now) override {
        if (!replanner_.bound_) return observer_->observe(now);
        const Candidate best{now.best.order, replanner_.whole(now.best.cost)};
        std::vector<Candidate> population(now.population.begin(), now.population.end());
        for (Candidate& member : population) member.cost = replanner_.whole(member.cost);
        return observer_->observe({now.iteration, now.evaluations, now.seconds, Cost{0, *replanner_.bound_},
                                   best, population, now.model, now.restarted, now.last, now.sequences});
    }

    bool wantsModel() const override { return observer_->wantsModel(); }

private:
    const Replanner& replanner_;
    Observer* observer_;
};

bool honoursPins(Algorithm algorithm) {
    return algorithm == Algorithm::Hybrid;
}

Replanner::Replanner(Shop shop, const Timetable& earlier)
    : instance_(compileFor(std::move(shop), earlier)),
      carried_(*instance_, earlier),
      remaining_(instance_),
      pinned_(withoutFrozen(carried_.sequences)),
      earlier_(withoutFrozen(keptSequences(*instance_, earlier))),
      hasEarlier_(!earlier.operations.empty()) {
    const Instance& instance = *instance_;
    Instance::Narrowing narrowing{instance.scale().ticks(earlier.now.value_or(0))};
    for (const MachineId machine : instance.machines()) {
        std::erase_if(pinned_[machine], [&](JobId job) {
            return !carried_.commitments.pinned.contains({job, instance.stageOf(machine)});
        });
        for (const JobId job : pinned_[machine]) narrowing.tied.push_back({job, machine});
    }
    if (!hasCommitments(earlier)) return;

    committed_ = earlier;
    const Schedule carried(instance, carried_.sequences, carried_.holds);
    Completions completions(instance.jobs().size(), kNoCompletion);
    auto operation = carried.operations().begin();
    for (const MachineId machine : instance.machines()) {
        for (std::size_t i = 0; i < carried.sequences()[machine].size(); ++i, ++operation) {
            const bool frozen = i < carried_.frozen[machine].size();
            completions[operation->job] = frozen ? operation->slot.end : kNoCompletion;
            if (frozen) narrowing.done.push_back({operation->job, machine, operation->slot.end});
        }
    }
    finished_ = costOf(instance, completions);
    remaining_ = std::make_shared<Instance>(instance.narrowed(narrowing));
    bound_ = lowerBound(instance).makespan;
}

Sequences Replanner::withoutFrozen(Sequences sequences) const {
    for (const MachineId machine : instance_->machines()) {
        const std::set<JobId> frozen(carried_.frozen[machine].begin(), carried_.frozen[machine].end());
        std::erase_if(sequences[machine], [&](JobId job) { return frozen.contains(job); });
    }
    return sequences;
}

Schedule Replanner::whole(const Sequences& remaining) const {
    Sequences sequences = carried_.frozen;
    for (const MachineId machine : instance_->machines())
        sequences[machine].insert(sequences[machine].end(), remaining[machine].begin(),
                                  remaining[machine].end());
    return {*instance_, std::move(sequences), carried_.holds};
}

Cost Replanner::whole(Cost remaining) const {
    return {remaining.tardiness + finished_.tardiness, std::max(remaining.makespan, finished_.makespan)};
}

Plan Replanner::planAt(const Progress& progress) const {
    return planOf(progress.best.order, progress.sequences, progress.lowerBound.makespan);
}

Plan Replanner::planOf(const JobOrder& order, const Sequences* sequences, Ticks lowerBound) const {
    return {instance_, whole(sequences != nullptr ? *sequences : Decoder(*remaining_).sequences(order)),
            lowerBound, std::nullopt, carried_.commitments};
}

Plan Replanner::solve(const SolveSettings& settings, std::stop_token stop, Observer* observer) const {
    throwOnErrors(validate(settings));
    if (!honoursPins(settings.algorithm) && !carried_.commitments.pinned.empty()) {
        throw InputError(
            "cannot-honour-pins", {},
            Text::tr("The algorithm “%1” cannot honour pins.").arg(kAlgorithms[settings.algorithm]));
    }
    const bool continues = hasEarlier_ && (settings.algorithm == Algorithm::Hybrid || bound_);
    const Sequences carried = withoutFrozen(carried_.sequences);
    Limits limits = effectiveLimits(settings);
    if (continues && limits.seconds)
        *limits.seconds -= std::min(kSettlingShare * *limits.seconds, kMostSettlingSeconds);

    Relay relay(*this, observer);
    Run run(*remaining_, limits, std::move(stop), observer != nullptr ? &relay : nullptr);
    runAlgorithm(run, settings, {continues ? std::optional(carried) : std::nullopt, pinned_});

    Sequences best = run.bestSequences();
    if (continues) {
        if (whole(carried).cost() <= whole(best).cost()) best = carried;
        Settling settling{earlier_, pinned_, finished_.makespan};
        allowForSettling(settling, run);
        best = settle(*remaining_, best, settling);
    }
    Plan plan(instance_, whole(best), bound_.value_or(run.lowerBound().makespan), summarise(run, settings),
              carried_.commitments);
    requireKept(committed_, plan, carried_.released);
    return plan;
}

}  // namespace millrace
