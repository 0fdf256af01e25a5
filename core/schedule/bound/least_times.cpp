#include "core/schedule/bound/least_times.h"

#include <algorithm>

#include "core/schedule/bound/assignment.h"
#include "core/schedule/schedule.h"
#include "core/schedule/timing.h"
#include "core/shop/couplings.h"

namespace millrace {
namespace {

IdVector<FamilyId, FamilySetups> leastSetups(const Instance& instance, StageId stage) {
    IdVector<FamilyId, FamilySetups> families(instance.familyCount(stage));
    std::vector<FamilyId> present;
    for (const JobId job : instance.jobs()) {
        const FamilyId family = instance.family(job, stage);
        if (instance.visits(job, stage) && ++families[family].jobs == 1) present.push_back(family);
    }
    // Without a table, the least work is the same after every family, so two of them stand for all.
    const bool tabulated = !instance.setupTable(instance.machines(stage)[0]).empty();
    const auto before =
        std::span(present).first(tabulated ? present.size() : std::min<std::size_t>(2, present.size()));
    for (const FamilyId to : present) {
        FamilySetups& least = families[to];
        for (const MachineId machine : instance.machines(stage)) {
            least.first =
                std::min(least.first, instance.setupWork(stage, instance.initialFamily(machine), to));
        }
        for (const FamilyId from : before) {
            if (from != to) least.entering = std::min(least.entering, instance.setupWork(stage, from, to));
        }
        least.later =
            std::min(least.entering, least.jobs > 1 ? instance.setupWork(stage, to, to) : kInfinity);
        if (least.later == kInfinity) least.later = least.first;
        if (least.entering == kInfinity) least.entering = least.later;
    }
    return families;
}

}  // namespace

LeastTimes::LeastTimes(const Instance& shop)
    : instance(shop),
      heads(shop.stages().size(), IdVector<JobId, Ticks>(shop.jobs().size())),
      passes(heads),
      tails(heads),
      alone(shop.jobs().size(), kNoCompletion) {
    for (const StageId stage : instance.stages()) setups.append(leastSetups(instance, stage));
    JobOrder order = listedOrder(instance);
    if (instance.couplings() != nullptr) order = Precedence(instance.couplings()->predecessors).sorted(order);
    for (const JobId job : order) {
        findHeads(job);
        findTails(job);
    }
}

void LeastTimes::findHeads(JobId job) {
    Ticks arrival = instance.release(job);
    if (instance.couplings() != nullptr) {
        for (const JobId other : instance.couplings()->predecessors[job])
            arrival = std::max(arrival, alone[other]);
    }
    Instance::Supply supply = instance.firstSupply(job);
    for (const StageId stage : instance.stages()) {
        heads[stage][job] = arrival;
        if (!instance.visits(job, stage)) continue;
        const double share = instance.transferShare({job, stage});
        alone[job] = earliestEnd(job, stage, arrival);
        if (supply.share < 1)
            alone[job] = std::max(alone[job], supply.complete + shortestLot(job, stage, supply.share));
        arrival =
            (share < 1 ? earliestEnd(job, stage, arrival, share) : alone[job]) + instance.lag(job, stage);
        supply = {share, alone[job] + instance.lag(job, stage)};
    }
}

void LeastTimes::findTails(JobId job) {
    std::optional<StageId> next;
    for (std::size_t k = instance.stages().size(); k-- > 0;) {
        const StageId stage(k);
        if (next) {
            const double share = instance.transferShare({job, stage});
            tails[stage][job] = instance.lag(job, stage) + tails[*next][job] +
                                (share < 1 ? shortestLot(job, *next, share) : passes[*next][job]);
        }
        if (!instance.visits(job, stage)) continue;
        Ticks& quickest = passes[stage][job] = kNever;
        for (const MachineId machine : instance.machines(stage))
            quickest = std::min(quickest, pass(job, machine));
        next = stage;
    }
}

Ticks LeastTimes::shortestLot(JobId job, StageId stage, double share) const {
    Ticks duration = kNever;
    for (const MachineId machine : instance.machines(stage))
        duration = std::min(duration, instance.duration(job, machine));
    return Instance::lotTime(share, duration);
}

Ticks LeastTimes::setup(JobId job, MachineId machine) const {
    const StageId stage = instance.stageOf(machine);
    const FamilySetups& least = setups[stage][instance.family(job, stage)];
    return instance.setupTime(machine, std::min(least.first, least.later));
}

Ticks LeastTimes::pass(JobId job, MachineId machine) const {
    return instance.duration(job, machine) + (instance.anticipatory() ? Ticks{} : setup(job, machine));
}

double LeastTimes::work(JobId job, StageId stage) const {
    double least = instance.visits(job, stage) ? std::numeric_limits<double>::infinity() : 0;
    for (const MachineId machine : instance.machines(stage)) {
        if (!instance.canRun(job, machine)) continue;
        const Machine& source = instance.machine(machine);
        const double share =
            source.capacity ? instance.job(job).operations[stage.index()].size / (*source.capacity + 1e-9)
                            : 1;
        least = std::min(least, share * source.speed * static_cast<double>(pass(job, machine).count));
    }
    return least;
}

bool LeastTimes::runsLoads(StageId stage) const {
    return std::ranges::any_of(instance.stage(stage).machines,
                               [](const Machine& machine) { return machine.capacity.has_value(); });
}

Ticks LeastTimes::earliestEnd(JobId job, StageId stage, Ticks arrival, double share) const {
    Ticks end = kNever;
    for (const MachineId machine : instance.machines(stage)) {
        if (!instance.canRun(job, machine)) continue;
        const Ticks whole = instance.duration(job, machine);
        end = std::min(end,
                       earliestSlot(instance.openTime(machine), instance.availableFrom(machine), arrival,
                                    setup(job, machine), share < 1 ? Instance::lotTime(share, whole) : whole,
                                    instance.anticipatory())
                           .end);
    }
    return end;
}

}  // namespace millrace
