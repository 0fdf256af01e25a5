#include "core/replan/replanner.h"

#include <algorithm>

#include "core/replan/adjust.h"
#include "core/replan/fit.h"
#include "core/replan/minimise_moves.h"
#include "core/schedule/lower_bound.h"
#include "core/search/algorithms.h"
#include "core/search/tuning.h"

namespace millrace {
namespace {

/// Gives minimiseMoves() its share of the run: seconds or, under an evaluation limit, as many retimings as
/// take about that long.
MoveLimit moveLimitAfter(const Run& run) {
    const double steps =
        static_cast<double>(run.evaluations()) * static_cast<double>(run.instance().operationCount());
    const double searched = run.limits().evaluations ? steps * tuning::workers::kSecondsPerStep
                                                     : run.limits().seconds.value_or(0);
    const double wanted = run.stopToken().stop_requested() ? 0 : tuning::replan::kShare * searched;
    const double seconds = std::clamp(wanted, tuning::replan::kLeastSeconds, tuning::replan::kMostSeconds);
    if (run.limits().evaluations)
        return {.retimings = static_cast<std::uint64_t>(seconds * tuning::replan::kRetimingsPerSecond)};
    return {.seconds = seconds};
}

}  // namespace

/// Shows an observer the costs of the whole plan.
class Replanner::Relay : public Observer {
public:
    Relay(const Replanner& replanner, Observer* observer)
        : replanner_(replanner), aims_(*replanner.instance()), observer_(observer) {}

    double observe(const Progress& now) override {
        if (!replanner_.bound_) return observer_->observe(now);
        const Candidate best{now.best.order, aims_.combine(now.best.cost, replanner_.finished_)};
        std::vector<Candidate> population(now.population.begin(), now.population.end());
        for (Candidate& member : population) member.cost = aims_.combine(member.cost, replanner_.finished_);
        return observer_->observe({now.iteration, now.evaluations, now.seconds, Cost{0, *replanner_.bound_},
                                   best, population, now.model, now.restarted, now.last, now.sequences});
    }

    bool wantsModel() const override { return observer_->wantsModel(); }

private:
    const Replanner& replanner_;
    Aims aims_;
    Observer* observer_;
};

bool honoursPins(Algorithm algorithm) {
    return algorithm == Algorithm::Hybrid;
}

Replanner::Replanner(Shop shop, const Timetable& earlier)
    : fit_(std::move(shop), earlier),
      remaining_(fit_.instance),
      pinned_(withoutFrozen(fit_.sequences)),
      hasEarlier_(!earlier.operations.empty()) {
    const Instance& instance = *fit_.instance;
    Instance::Narrowing narrowing{instance.scale().ticks(earlier.now.value_or(0))};
    for (const MachineId machine : instance.machines()) {
        std::erase_if(pinned_[machine], [&](JobId job) {
            return !fit_.commitments.pinned.contains({job, instance.stageOf(machine)});
        });
        for (const JobId job : pinned_[machine]) narrowing.tied.push_back({job, machine});
    }
    if (!hasCommitments(earlier)) return;

    committed_ = earlier;
    const Schedule fitted(instance, fit_.sequences, fit_.holds);
    Completions completions(instance.jobs().size(), kNoCompletion);
    auto operation = fitted.operations().begin();
    for (const MachineId machine : instance.machines()) {
        for (std::size_t i = 0; i < fitted.sequences()[machine].size(); ++i, ++operation) {
            const bool frozen = i < fit_.frozen[machine].size();
            completions[operation->job] = frozen ? operation->slot.end : kNoCompletion;
            if (frozen) narrowing.done.push_back({operation->job, machine, operation->slot.end});
        }
    }
    finished_ = Aims(instance).cost(completions, totalSetupTime(instance, fit_.frozen));
    remaining_ = std::make_shared<Instance>(instance.narrowed(narrowing));
    bound_ = lowerBound(instance).makespan;
}

Sequences Replanner::withoutFrozen(Sequences sequences) const {
    for (const MachineId machine : fit_.instance->machines()) {
        const std::set<JobId> frozen(fit_.frozen[machine].begin(), fit_.frozen[machine].end());
        std::erase_if(sequences[machine], [&](JobId job) { return frozen.contains(job); });
    }
    return sequences;
}

Schedule Replanner::withFrozen(const Sequences& remaining) const {
    Sequences sequences = fit_.frozen;
    for (const MachineId machine : fit_.instance->machines())
        sequences[machine].insert(sequences[machine].end(), remaining[machine].begin(),
                                  remaining[machine].end());
    return {*fit_.instance, std::move(sequences), fit_.holds};
}

Plan Replanner::planAt(const Progress& progress) const {
    return planOf(progress.best.order, progress.sequences, progress.lowerBound.makespan);
}

Plan Replanner::planOf(const JobOrder& order, const Sequences* sequences, Ticks lowerBound) const {
    return {fit_.instance,
            withFrozen(sequences != nullptr ? *sequences : Decoder(*remaining_).sequences(order)), lowerBound,
            std::nullopt, fit_.commitments};
}

Plan Replanner::solve(const SolveSettings& settings, std::stop_token stop, Observer* observer) const {
    throwOnErrors(validate(settings));
    if (!honoursPins(settings.algorithm) && !fit_.commitments.pinned.empty()) {
        throw InputError(
            "cannot-honour-pins", {},
            Text::tr("The algorithm “%1” cannot honour pins.").arg(kAlgorithms[settings.algorithm]));
    }
    const bool continues = hasEarlier_ && (settings.algorithm == Algorithm::Hybrid || bound_);
    const Sequences fitted = withoutFrozen(fit_.sequences);
    Limits limits = effectiveLimits(settings);
    if (continues && limits.seconds)
        *limits.seconds -= std::min(tuning::replan::kShare * *limits.seconds, tuning::replan::kMostSeconds);

    Relay relay(*this, observer);
    Run run(*remaining_, limits, std::move(stop), observer != nullptr ? &relay : nullptr);
    runAlgorithm(run, settings, {continues ? std::optional(fitted) : std::nullopt, pinned_});

    Sequences best = run.bestSequences();
    if (continues) {
        if (withFrozen(fitted).cost() <= withFrozen(best).cost()) best = fitted;
        best = minimiseMoves(*remaining_, best, {withoutFrozen(fit_.stayed), pinned_, finished_.makespan},
                             moveLimitAfter(run));
    }
    Plan plan(fit_.instance, withFrozen(best), bound_.value_or(run.lowerBound().makespan),
              summarise(run, settings), fit_.commitments);
    requireKept(committed_, plan, fit_.released);
    return plan;
}

Plan replan(Shop shop, const Timetable& earlier, const SolveSettings& settings, OnConflict onConflict,
            std::stop_token stop, Observer* observer) {
    const Replanner replanner(std::move(shop), earlier);
    if (onConflict == OnConflict::Refuse) throwOnErrors(replanner.problems());
    return replanner.solve(settings, std::move(stop), observer);
}

}  // namespace millrace
