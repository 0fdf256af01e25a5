#include "core/schedule/lower_bound.h"

#include <algorithm>

#include "core/schedule/aims.h"
#include "core/schedule/bound/crew_bound.h"
#include "core/schedule/bound/eligibility_bound.h"
#include "core/schedule/bound/load_prices.h"
#include "core/schedule/bound/stage_bound.h"

namespace millrace {
namespace {

/// The cubes of the assignment problems' sizes add up to no more than this: some tens of milliseconds.
constexpr std::size_t kAssignmentBudget = 40'000'000;

}  // namespace

Cost lowerBound(const Instance& instance) {
    const LeastTimes least(instance);
    const Ramps ramps(least);
    Cost bound = costOf(instance, least.alone);

    std::vector<std::pair<Ticks, StageId>> stages;
    for (const StageId stage : instance.stages())
        stages.emplace_back(least.runsLoads(stage) ? Ticks{} : boundByWork(least, stage, ramps), stage);
    std::ranges::sort(stages, std::greater());
    bound.makespan = std::max({bound.makespan, stages.front().first, boundByCrews(least)});

    for (const StageId stage : instance.stages())
        bound.makespan = std::max(bound.makespan, boundByEligibility(least, stage));

    std::size_t spent = 0;
    for (const auto& [byWork, stage] : stages) {
        const std::size_t size = instance.jobs().size() + instance.machines(stage).size();
        if (byWork == Ticks{} || (spent += size * size * size) > kAssignmentBudget) break;
        bound.makespan = boundByAssignment(least, stage, ramps, bound.makespan);
    }
    const Aims aims(instance);
    if (aims.first() == Aim::WeightedTardiness) {
        bound.tardiness = std::max(bound.tardiness, planByLoad(least, aims).bound);
        if (!aims.isObjective()) bound.ranked[0] = bound.tardiness;
    }
    // Combining gives the makespan its place among ranked aims.
    return aims.combine(bound, {});
}

}  // namespace millrace
