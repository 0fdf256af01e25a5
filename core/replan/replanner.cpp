#include "core/replan/replanner.h"

#include <algorithm>

#include "core/replan/adjust.h"
#include "core/replan/coupled_fit.h"
#include "core/replan/fit.h"
#include "core/replan/minimise_moves.h"
#include "core/replan/settled_work.h"
#include "core/schedule/loads.h"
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
                                   best, population, now.model, now.restarted, now.last, now.sequences,
                                   now.times});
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
    for (const MachineId machine : instance.machines()) {
        std::erase_if(pinned_[machine], [&](JobId job) {
            return !fit_.commitments.pinned.contains({job, instance.stageOf(machine)});
        });
    }
    remainingTimes_ = fit_.times;
    if (!hasCommitments(earlier)) return;
    committed_ = earlier;

    const Schedule fitted = fit_.times.empty() ? Schedule(instance, fit_.sequences, fit_.holds)
                                               : Schedule::at(instance, fit_.times);
    Completions completions(instance.jobs().size(), kNoCompletion);
    remainingTimes_.clear();
    auto operation = fitted.operations().begin();
    for (const MachineId machine : instance.machines()) {
        for (std::size_t i = 0; i < fitted.sequences()[machine].size(); ++i, ++operation) {
            const bool frozen = i < fit_.frozen[machine].size();
            completions[operation->job] = frozen ? operation->slot.end : kNoCompletion;
            if (frozen || !fit_.times.empty())
                (frozen ? frozenTimes_ : remainingTimes_).push_back(*operation);
        }
    }
    Ticks setups;
    for (const Load& load : loadsOf(instance, frozenTimes_)) setups += load.demand.setup;
    finished_ = Aims(instance).cost(completions, setups);
    remaining_ = std::make_shared<Instance>(
        instance.narrowed(narrowingFor(instance, frozenTimes_, pinned_, earlier.now)));
    bound_ = lowerBound(instance).makespan;
}

Sequences Replanner::withoutFrozen(Sequences sequences) const {
    for (const MachineId machine : fit_.instance->machines()) {
        const std::set<JobId> frozen(fit_.frozen[machine].begin(), fit_.frozen[machine].end());
        std::erase_if(sequences[machine], [&](JobId job) { return frozen.contains(job); });
    }
    return sequences;
}

Schedule Replanner::withFrozen(const Sequences& remaining, const OperationTimes& times) const {
    if (fit_.instance->couplings() != nullptr) {
        OperationTimes all = frozenTimes_;
        all.insert(all.end(), times.begin(), times.end());
        return Schedule::at(*fit_.instance, std::move(all));
    }
    Sequences sequences = fit_.frozen;
    for (const MachineId machine : fit_.instance->machines())
        sequences[machine].insert(sequences[machine].end(), remaining[machine].begin(),
                                  remaining[machine].end());
    return {*fit_.instance, std::move(sequences), fit_.holds};
}

Plan Replanner::planAt(const Progress& progress) const {
    return planOf(progress.best.order, progress.sequences,
                  progress.times != nullptr ? *progress.times : OperationTimes(),
                  progress.lowerBound.makespan);
}

Plan Replanner::planOf(const JobOrder& order, const Sequences* sequences, const OperationTimes& times,
                       Ticks lowerBound) const {
    const std::optional<Schedule> decoded =
        sequences == nullptr ? std::optional(Decoder(*remaining_).schedule(order)) : std::nullopt;
    Schedule whole =
        decoded ? withFrozen(decoded->sequences(), decoded->operations()) : withFrozen(*sequences, times);
    if (!frozenTimes_.empty() && !fit_.times.empty() && !keepsWaits(*fit_.instance, whole, fit_.commitments))
        throw NoPlanError(
            {{"max-wait", {}, Text::tr("No plan was found that keeps the frozen work and the rules.")}});
    return {fit_.instance, std::move(whole), lowerBound, std::nullopt, fit_.commitments};
}

/// The fitted plan wins a tie, since it moves nothing. The search does not know which longest waits may be
/// passed.
Schedule Replanner::bestOfCoupled(const Run& run, bool continues) const {
    Schedule fitted = Schedule::at(*fit_.instance, fit_.times);
    Schedule best = withFrozen({}, run.bestSchedule().operations());
    if ((continues && fitted.cost() <= best.cost()) || !keepsWaits(*fit_.instance, best, fit_.commitments))
        return fitted;
    return best;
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
    const bool coupled = fit_.instance->couplings() != nullptr;
    if (continues && !coupled && limits.seconds)
        *limits.seconds -= std::min(tuning::replan::kShare * *limits.seconds, tuning::replan::kMostSeconds);

    Relay relay(*this, observer);
    Run run(*remaining_, limits, std::move(stop), observer != nullptr ? &relay : nullptr);
    runAlgorithm(run, settings, {continues ? std::optional(fitted) : std::nullopt, pinned_, remainingTimes_});

    Sequences best = coupled ? Sequences() : run.bestSequences();
    if (continues && !coupled) {
        if (withFrozen(fitted).cost() <= withFrozen(best).cost()) best = fitted;
        best = minimiseMoves(*remaining_, best, {withoutFrozen(fit_.stayed), pinned_, finished_.makespan},
                             moveLimitAfter(run));
    }
    Plan plan(fit_.instance, coupled ? bestOfCoupled(run, continues) : withFrozen(best),
              bound_.value_or(run.lowerBound().makespan), summarise(run, settings), fit_.commitments);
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
