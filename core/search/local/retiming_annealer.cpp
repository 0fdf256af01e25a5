#include "core/search/local/retiming_annealer.h"

#include <algorithm>
#include <utility>

#include "core/base/portable_math.h"

namespace millrace {
namespace {

constexpr double kHottest = 0.02;
constexpr double kRetimingCooling = 0.1;
/// A break hides small gains from the makespan. The mean end of all operations shows them.
constexpr double kEarlinessWeight = 0.7;
constexpr double kWholeJobShare = 0.3;
constexpr double kFarShare = 0.3;
constexpr int kNearPlaces = 3;

}  // namespace

RetimingAnnealer::RetimingAnnealer(const SearchSpace& space, double heat)
    : space_(space),
      instance_(space.instance),
      hottest_(heat * kHottest * (space.flat.due.empty() ? 1 : 3) *
               (space.meanDuration + 2 * space.setupSpread) * space.flat.ticksPerStep),
      plan_(space.instance) {}

void RetimingAnnealer::startFrom(const DraftPlan& draft) {
    plan_.assign(draft.sequences);
    bestCost_ = cost_ = draft.cost;
}

double RetimingAnnealer::energy(Cost cost, double progress) const {
    return space_.energy(cost) + kEarlinessWeight * (1 - progress) * plan_.totalOfEnds() /
                                     static_cast<double>(instance_.operationCount());
}

void RetimingAnnealer::advance(Effort& effort, Random& random) {
    while (!effort.spent()) {
        effort.addSteps(2 * Effort::kStepsPerMove);
        const double before = energy(cost_, effort.progress());
        if (!propose(random)) {
            plan_.revert();
            continue;
        }
        effort.addSteps(Effort::kStepsPerRetiming * plan_.retime());
        const Cost cost = plan_.cost();
        const double temperature = hottest_ * geometricBlend(1, kRetimingCooling, effort.progress());
        if (cost >= bestCost_ &&
            energy(cost, effort.progress()) > before + temperature * tolerance(random.bits())) {
            plan_.revert();
            continue;
        }
        plan_.keep();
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
    if (random.chance(kWholeJobShare)) {
        const std::size_t range = random.below(4);
        if (range != 0) first = StageId(0);
        if (range != 1) last = StageId(instance_.stages().size() - 1);
    } else if (random.chance(0.5)) {
        return moveOperation(job, stage, random);
    }
    const auto other = first != last && random.chance(kFarShare)
                           ? JobId(random.below(instance_.jobs().size()))
                           : neighbour(job, stage, random);
    if (!other || *other == job) return false;
    return first == last || random.chance(0.5) ? swapJobs(job, *other, first, last)
                                               : followJob(job, *other, first, last, random);
}

std::optional<JobId> RetimingAnnealer::neighbour(JobId job, StageId stage, Random& random) const {
    const MachineId machine = instance_.machines(stage)[random.below(instance_.machines(stage).size())];
    const JobOrder& sequence = plan_.sequences()[machine];
    const std::size_t index =
        plan_.countBefore(machine, plan_.end(job, stage)) + random.between(-kNearPlaces, kNearPlaces);
    return index < sequence.size() ? std::optional(sequence[index]) : std::nullopt;
}

bool RetimingAnnealer::moveOperation(JobId job, StageId stage, Random& random) {
    const MachineId machine = instance_.machines(stage)[random.below(instance_.machines(stage).size())];
    const TimedPlan::Place from = plan_.place(job, stage);
    const auto others = std::ssize(plan_.sequences()[machine]) - (machine == from.machine ? 1 : 0);
    const auto near = static_cast<std::ptrdiff_t>(plan_.countBefore(machine, plan_.end(job, stage)));
    const std::size_t index =
        std::clamp(near + random.between(-kNearPlaces, kNearPlaces), std::ptrdiff_t{0}, others);
    if (!instance_.canRun(job, machine) || (machine == from.machine && index == from.index)) return false;
    plan_.move({job, machine, index});
    return keepsPins(job, stage);
}

/// The job goes next to the guide: onto its machines, or else at its time on the job's own.
bool RetimingAnnealer::followJob(JobId job, JobId guide, StageId first, StageId last, Random& random) {
    const bool joins = random.chance(0.5);
    const Ticks after{random.chance(0.5) ? 1 : 0};
    std::optional<Ticks> time;
    for (const StageId stage : IdRange<StageId>(first.index(), last.index() + 1 - first.index())) {
        const bool guided = instance_.visits(guide, stage);
        if (guided) time = plan_.end(guide, stage) + after;
        if (!time || !instance_.visits(job, stage)) continue;
        const TimedPlan::Place from = plan_.place(job, stage);
        MachineId machine = joins && guided ? plan_.place(guide, stage).machine : from.machine;
        if (!instance_.canRun(job, machine)) machine = from.machine;
        const std::size_t index = plan_.countBefore(machine, *time);
        plan_.move({job, machine, machine == from.machine && index > from.index ? index - 1 : index});
        if (!keepsPins(job, stage)) return false;
    }
    return true;
}

bool RetimingAnnealer::swapJobs(JobId a, JobId b, StageId first, StageId last) {
    bool changed = false;
    for (const StageId stage : IdRange<StageId>(first.index(), last.index() + 1 - first.index())) {
        if (!instance_.visits(a, stage) || !instance_.visits(b, stage)) continue;
        if (!instance_.canRun(a, plan_.place(b, stage).machine) ||
            !instance_.canRun(b, plan_.place(a, stage).machine))
            continue;
        plan_.swap(a, b, stage);
        if (!keepsPins(a, stage) || !keepsPins(b, stage)) return false;
        changed = true;
    }
    return changed;
}

bool RetimingAnnealer::keepsPins(JobId job, StageId stage) const {
    if (space_.ordered.empty() || space_.ordered[stage.index()][job.index()] == 0) return true;
    return plan_.keepsOrder(space_.pinned[plan_.place(job, stage).machine], stage);
}

std::optional<DraftPlan> RetimingAnnealer::takeImprovement() {
    if (!improvement_) return std::nullopt;
    return makeDraft(instance_, *std::exchange(improvement_, std::nullopt));
}

std::optional<DraftPlan> RetimingAnnealer::current() {
    return makeDraft(instance_, plan_.sequences());
}

}  // namespace millrace
