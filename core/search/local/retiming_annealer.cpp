#include "core/search/local/retiming_annealer.h"

#include <algorithm>
#include <utility>

#include "core/base/portable_math.h"
#include "core/schedule/rules/pinned_order.h"
#include "core/search/tuning.h"

namespace millrace {

RetimingAnnealer::RetimingAnnealer(const SearchSpace& space, double heat, const Aims& aims, std::size_t kept)
    : instance_(space.instance),
      pursuit_(space, aims, kept),
      hottest_(pursuit_.temperature(heat * tuning::retiming::kHottest)),
      plan_(space.instance, PinnedOrder::of(space.pinned), aims) {}

void RetimingAnnealer::startFrom(const Solution& solution) {
    [[maybe_unused]] const auto violation = plan_.assign(solution.sequences);
    assert(!violation);
    bestCost_ = cost_ = plan_.cost();
}

double RetimingAnnealer::energy(const Cost& cost, double progress) const {
    return pursuit_.energy(cost) + tuning::retiming::kEarliness * (1 - progress) * plan_.sumOfEnds() /
                                       static_cast<double>(instance_.operationCount());
}

void RetimingAnnealer::advance(Budget& budget, Random& random) {
    while (!budget.spent()) {
        budget.addSteps(2 * Budget::kStepsPerMove);
        const double before = energy(cost_, budget.progress());
        if (!propose(random) || plan_.retime()) {
            plan_.undo();
            continue;
        }
        budget.addSteps(Budget::kStepsPerRetiming * plan_.operationsTimed());
        const Cost cost = plan_.cost();
        const double temperature =
            hottest_ * geometricBlend(1, tuning::retiming::kCooling, budget.progress());
        if (cost >= bestCost_ &&
            (pursuit_.spoilsKeptAims(cost, bestCost_) ||
             energy(cost, budget.progress()) > before + temperature * tolerance(random.bits()))) {
            plan_.undo();
            continue;
        }
        plan_.commit();
        assert(cost == plan_.aims().cost(Schedule(instance_, plan_.sequences()).completions(),
                                         totalSetupTime(instance_, plan_.sequences())));
        cost_ = cost;
        if (cost >= bestCost_) continue;
        bestCost_ = cost;
        improvement_ = plan_.sequences();
    }
}

bool RetimingAnnealer::propose(Random& random) {
    const JobId job(random.below(instance_.jobs().size()));
    const StageId stage(random.below(instance_.stages().size()));
    if (!instance_.visits(job, stage)) return false;
    StageId first = stage;
    StageId last = stage;
    if (random.chance(tuning::retiming::kWholeJobShare)) {
        const std::size_t range = random.below(4);
        if (range != 0) first = StageId(0);
        if (range != 1) last = StageId(instance_.stages().size() - 1);
    } else if (random.chance(0.5)) {
        return moveOperation(job, stage, random);
    }
    // Late jobs and changeovers call for far moves, also where there is only one stage.
    const bool wide = first != last || !plan_.aims().isObjective();
    const auto other = wide && random.chance(tuning::retiming::kFarShare)
                           ? JobId(random.below(instance_.jobs().size()))
                           : neighbour(job, stage, random);
    if (!other || *other == job) return false;
    return !wide || random.chance(0.5) ? swapJobs(job, *other, first, last)
                                       : followJob(job, *other, first, last, random);
}

std::optional<JobId> RetimingAnnealer::neighbour(JobId job, StageId stage, Random& random) const {
    const MachineId machine = instance_.machines(stage)[random.below(instance_.machines(stage).size())];
    const JobOrder& sequence = plan_.sequences()[machine];
    const std::size_t index = plan_.countBefore(machine, plan_.end({job, stage})) +
                              random.between(-tuning::retiming::kNear, tuning::retiming::kNear);
    return index < sequence.size() ? std::optional(sequence[index]) : std::nullopt;
}

bool RetimingAnnealer::moveOperation(JobId job, StageId stage, Random& random) {
    const MachineId machine = instance_.machines(stage)[random.below(instance_.machines(stage).size())];
    const Evaluator::Place from = plan_.place({job, stage});
    const auto others = std::ssize(plan_.sequences()[machine]) - (machine == from.machine ? 1 : 0);
    const auto near = static_cast<std::ptrdiff_t>(plan_.countBefore(machine, plan_.end({job, stage})));
    const std::size_t index = std::clamp(
        near + random.between(-tuning::retiming::kNear, tuning::retiming::kNear), std::ptrdiff_t{0}, others);
    if (!instance_.canRun(job, machine) || (machine == from.machine && index == from.index)) return false;
    plan_.move({job, machine, index});
    return true;
}

/// Puts the job next to the guide at each stage: on the guide's machine, or at the guide's time on its own
/// machine.
bool RetimingAnnealer::followJob(JobId job, JobId guide, StageId first, StageId last, Random& random) {
    const bool joins = random.chance(0.5);
    const Ticks after{random.chance(0.5) ? 1 : 0};
    std::optional<Ticks> time;
    for (const StageId stage : IdRange<StageId>(first.index(), last.index() + 1 - first.index())) {
        const bool guided = instance_.visits(guide, stage);
        if (guided) time = plan_.end({guide, stage}) + after;
        if (!time || !instance_.visits(job, stage)) continue;
        const Evaluator::Place from = plan_.place({job, stage});
        MachineId machine = joins && guided ? plan_.place({guide, stage}).machine : from.machine;
        if (!instance_.canRun(job, machine)) machine = from.machine;
        const std::size_t index = plan_.countBefore(machine, *time);
        plan_.move({job, machine, machine == from.machine && index > from.index ? index - 1 : index});
    }
    return true;
}

bool RetimingAnnealer::swapJobs(JobId a, JobId b, StageId first, StageId last) {
    bool changed = false;
    for (const StageId stage : IdRange<StageId>(first.index(), last.index() + 1 - first.index())) {
        if (!instance_.visits(a, stage) || !instance_.visits(b, stage)) continue;
        if (!instance_.canRun(a, plan_.place({b, stage}).machine) ||
            !instance_.canRun(b, plan_.place({a, stage}).machine))
            continue;
        plan_.swap(a, b, stage);
        changed = true;
    }
    return changed;
}

std::optional<Solution> RetimingAnnealer::takeImprovement() {
    if (!improvement_) return std::nullopt;
    return makeSolution(instance_, *std::exchange(improvement_, std::nullopt));
}

std::optional<Solution> RetimingAnnealer::current() {
    return makeSolution(instance_, plan_.sequences());
}

}  // namespace millrace
