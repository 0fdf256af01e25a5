#include "core/schedule/metrics.h"

#include <algorithm>

#include "core/schedule/loads.h"

namespace millrace {

Ticks lateness(const Plan& plan, JobId job) {
    return std::max(Ticks{}, plan.schedule().completions()[job] - plan.instance().due(job));
}

std::vector<JobId> lateJobs(const Plan& plan) {
    std::vector<JobId> late;
    for (const JobId job : plan.instance().jobs()) {
        if (lateness(plan, job) > Ticks{}) late.push_back(job);
    }
    return late;
}

double flowTime(const Plan& plan) {
    const Instance& instance = plan.instance();
    double total = 0;
    for (const JobId job : instance.jobs()) {
        const Ticks completion = plan.schedule().completions()[job];
        if (completion != kNoCompletion)
            total += instance.time(completion) - instance.clock().elapsed(instance.job(job).release);
    }
    return total;
}

Ticks openTimeBetween(const Instance& instance, MachineId machine, Ticks begin, Ticks end) {
    begin = std::min(end, std::max(begin, instance.availableFrom(machine)));
    const OpenTime* open = instance.openTime(machine);
    return open != nullptr ? open->workedBy(end) - open->workedBy(begin) : end - begin;
}

Ticks setupTime(const Instance& instance, const ScheduledOperation& operation) {
    return loadOf(instance, {&operation, 1}).demand.setup;
}

KeyFigures keyFigures(const Instance& instance, const Schedule& schedule) {
    KeyFigures figures{instance.time(schedule.makespan())};
    for (const JobId job : instance.jobs())
        figures.lateJobs += schedule.completions()[job] > instance.due(job) ? 1 : 0;
    for (const Load& load : loadsOf(instance, schedule.operations())) {
        figures.setup += instance.time(load.demand.setup);
        figures.processing += instance.time(load.demand.duration);
    }
    return figures;
}

IdVector<MachineId, MachineLoad> machineLoads(const Plan& plan) {
    const Instance& instance = plan.instance();
    const Ticks end = plan.schedule().makespan();
    IdVector<MachineId, MachineLoad> loads(instance.machines().size());
    for (const Load& load : loadsOf(instance, plan.schedule().operations())) {
        loads[load.first().machine].processing += load.demand.duration;
        loads[load.first().machine].setup += load.demand.setup;
    }
    for (const MachineId machine : instance.machines()) {
        const Ticks open = openTimeBetween(instance, machine, Ticks{}, end);
        loads[machine].closed = end - open;
        loads[machine].idle = open - loads[machine].processing - loads[machine].setup;
    }
    return loads;
}

Bottleneck bottleneck(const Instance& instance, const IdVector<MachineId, MachineLoad>& loads) {
    Bottleneck busiest;
    for (const StageId stage : instance.stages()) {
        double busy = 0;
        double idle = 0;
        for (const MachineId machine : instance.machines(stage)) {
            busy += instance.time(loads[machine].processing + loads[machine].setup);
            idle += instance.time(loads[machine].idle);
        }
        if (busy > 0 && busy / (busy + idle) > busiest.busyShare) busiest = {stage, busy / (busy + idle)};
    }
    return busiest;
}

std::vector<Interval> closedTimes(const Instance& instance, MachineId machine, Ticks until) {
    const OpenTime* openTime = instance.openTime(machine);
    const std::vector<Interval> always{{Ticks{}, kNever}};
    const auto open = without(openTime != nullptr ? openTime->intervals() : always,
                              {{Ticks{}, instance.availableFrom(machine)}});
    return without({{Ticks{}, until}}, open);
}

}  // namespace millrace
