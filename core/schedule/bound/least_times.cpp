#include "core/schedule/bound/least_times.h"

#include <algorithm>

#include "core/schedule/bound/assignment.h"
#include "core/schedule/timing.h"

namespace millrace {
namespace {

IdVector<FamilyId, FamilySetups> leastSetups(const Instance& instance, StageId stage) {
    IdVector<FamilyId, FamilySetups> families(instance.familyCount(stage));
    std::vector<FamilyId> present;
    for (const JobId job : instance.jobs()) {
        const FamilyId family = instance.family(job, stage);
        if (instance.visits(job, stage) && ++families[family].jobs == 1) present.push_back(family);
    }
    for (const FamilyId to : present) {
        FamilySetups& least = families[to];
        for (const MachineId machine : instance.machines(stage)) {
            least.first =
                std::min(least.first, instance.setupWork(stage, instance.initialFamily(machine), to));
        }
        for (const FamilyId from : present) {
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
    for (const JobId job : instance.jobs()) {
        Ticks arrival = instance.release(job);
        for (const StageId stage : instance.stages()) {
            heads[stage][job] = arrival;
            if (!instance.visits(job, stage)) continue;
            alone[job] = earliestEnd(job, stage, arrival);
            arrival = alone[job] + instance.lag(job, stage);
        }
        Ticks rest;
        for (std::size_t k = instance.stages().size(); k-- > 0;) {
            const StageId stage(k);
            tails[stage][job] = rest == Ticks{} ? rest : rest + instance.lag(job, stage);
            if (!instance.visits(job, stage)) continue;
            Ticks& quickest = passes[stage][job] = kNever;
            for (const MachineId machine : instance.machines(stage))
                quickest = std::min(quickest, pass(job, machine));
            rest = tails[stage][job] + quickest;
        }
    }
}

Ticks LeastTimes::setup(JobId job, MachineId machine) const {
    const StageId stage = instance.stageOf(machine);
    const FamilySetups& least = setups[stage][instance.family(job, stage)];
    return instance.setupTime(machine, std::min(least.first, least.later));
}

Ticks LeastTimes::pass(JobId job, MachineId machine) const {
    return instance.duration(job, machine) + (instance.anticipatory() ? Ticks{} : setup(job, machine));
}

Ticks LeastTimes::earliestEnd(JobId job, StageId stage, Ticks arrival) const {
    Ticks end = kNever;
    for (const MachineId machine : instance.machines(stage)) {
        if (!instance.canRun(job, machine)) continue;
        end = std::min(
            end, earliestSlot(instance.openTime(machine), instance.availableFrom(machine), arrival,
                              setup(job, machine), instance.duration(job, machine), instance.anticipatory())
                     .end);
    }
    return end;
}

}  // namespace millrace
