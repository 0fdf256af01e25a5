#include "core/search/hybrid/tie_breaking.h"

#include <algorithm>

#include "core/search/coupled/operation_annealer.h"
#include "core/search/hybrid/rounds.h"
#include "core/shop/aim_list.h"

namespace millrace {
namespace {

std::vector<Aim> tieBreakers(const Instance& instance) {
    const Shop& shop = instance.shop();
    std::vector<Aim> aims;
    if (hasDueDates(shop) && !aimsAtDueDates(shop)) aims.push_back(Aim::WeightedTardiness);
    Ticks longestSetup;
    for (const MachineId machine : instance.machines())
        longestSetup = std::max(longestSetup, instance.longestSetup(machine));
    if (longestSetup > Ticks{}) aims.push_back(Aim::SetupTime);
    return aims;
}

/// The steps for all tie-breakers together. They are not counted as evaluations.
double stepsForTies(const Run& run, const Budget& budget) {
    const auto operations = static_cast<double>(run.instance().operationCount());
    const double most = std::min(tuning::ties::kStepsPerSquaredOperation * operations * operations,
                                 tuning::ties::kMostSeconds / tuning::workers::kSecondsPerStep);
    if (!run.limits().evaluations) return most;
    const auto limit = static_cast<double>(*run.limits().evaluations);
    const double evaluations =
        std::max(tuning::ties::kShare * limit, limit - static_cast<double>(run.evaluations()));
    return std::min(most, evaluations * static_cast<double>(budget.stepsPerEvaluation()));
}

void breakTies(Run& run, const SearchSpace& space, double reserve, Random& random) {
    std::vector<Aim> list = space.aims.list();
    std::ranges::copy(tieBreakers(run.instance()), std::back_inserter(list));
    const Aims aims(run.instance(), list);
    Budget budget(run.instance(), run.stopToken());
    const auto parts = static_cast<double>(list.size() - space.aims.list().size());
    const double steps = stepsForTies(run, budget) / parts;
    double duration = steps * tuning::workers::kSecondsPerStep;
    std::optional<double> seconds;
    if (const auto limit = run.limits().seconds) {
        seconds = (reserve + std::max(0.0, *limit - run.seconds())) / parts;
        if (!run.limits().evaluations) duration = std::min(duration, *seconds);
    }
    for (std::size_t kept = space.aims.list().size(); kept < list.size(); ++kept) {
        const auto search = makeExactAnnealer(space, retimingHeat(space, duration), aims, kept);
        search->startFrom(makeSolution(run.instance(), run.bestSchedule()));
        budget.begin({budget.steps() + static_cast<std::uint64_t>(steps), seconds});
        search->advance(budget, random);
        if (const auto found = search->takeImprovement())
            run.prefer({found->order, found->cost}, found->sequences, found->times);
    }
}

}  // namespace

void breakTiesAtTheEnd(Run& run, std::function<const SearchSpace&()> space, Random& random) {
    if (!Aims(run.instance()).isObjective() || tieBreakers(run.instance()).empty()) return;
    const double reserve =
        std::min(tuning::ties::kShare * run.limits().seconds.value_or(0), tuning::ties::kMostSeconds);
    run.closeWith(reserve, [&run, space = std::move(space), reserve, &random] {
        if (!run.stopToken().stop_requested()) breakTies(run, space(), reserve, random);
    });
}

}  // namespace millrace
