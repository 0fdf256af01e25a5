#include "core/schedule/fit.h"

#include <algorithm>
#include <cmath>
#include <tuple>

#include "core/schedule/lower_bound.h"
#include "core/shop/name_index.h"

namespace millrace {
namespace {

using Entry = Timetable::Entry;

std::vector<const Entry*> sortedBy(const Timetable& timetable, auto key) {
    std::vector<const Entry*> entries;
    for (const Entry& entry : timetable.operations) entries.push_back(&entry);
    std::ranges::stable_sort(entries, {}, key);
    return entries;
}

bool sameOperations(const Timetable& a, const Timetable& b) {
    const auto names = [](const Entry* entry) { return std::tie(entry->stage, entry->machine, entry->job); };
    return std::ranges::equal(sortedBy(a, names), sortedBy(b, names), [&](const Entry* x, const Entry* y) {
        return names(x) == names(y) && std::abs(x->start - y->start) < 1e-4 &&
               std::abs(x->end - y->end) < 1e-4;
    });
}

}  // namespace

Sequences fitTimetable(const Instance& instance, const Timetable& timetable) {
    const NameIndex jobs(instance.shop().jobs);
    const NameIndex stages(instance.shop().stages);
    IdVector<StageId, std::vector<const Entry*>> byStage(instance.stages().size());
    for (const Entry* entry : sortedBy(timetable, &Entry::start)) {
        if (const auto stage = stages.find(entry->stage); stage && jobs.contains(entry->job))
            byStage[StageId(*stage)].push_back(entry);
    }

    Sequences sequences(instance.machines().size());
    IdVector<MachineId, MachineState> states;
    IdVector<JobId, Ticks> arrival;
    for (const MachineId machine : instance.machines()) states.append(initialState(instance, machine));
    for (const JobId job : instance.jobs()) arrival.append(instance.release(job));

    for (const StageId stage : instance.stages()) {
        IdVector<JobId, char> placed(instance.jobs().size());
        const auto endOn = [&](MachineId machine, JobId job) {
            return instance.canRun(job, machine)
                       ? nextSlot(instance, machine, states[machine], job, arrival[job]).end
                       : kNever;
        };
        const auto place = [&](MachineId machine, JobId job) {
            states[machine] = {endOn(machine, job), instance.family(job, stage)};
            arrival[job] = states[machine].free + instance.lag(job, stage);
            sequences[machine].push_back(job);
            placed[job] = 1;
        };
        const IdRange<MachineId> machines = instance.machines(stage);
        const NameIndex machineNames(instance.stage(stage).machines);
        for (const Entry* entry : byStage[stage]) {
            const JobId job(jobs.at(entry->job));
            const auto offset = machineNames.find(entry->machine);
            if (offset && placed[job] == 0 && instance.canRun(job, machines[*offset]))
                place(machines[*offset], job);
        }
        JobOrder rest = listedOrder(instance);
        std::erase_if(rest, [&](JobId job) { return placed[job] != 0 || !instance.visits(job, stage); });
        std::ranges::stable_sort(rest, {}, [&](JobId job) { return arrival[job]; });
        for (const JobId job : rest) {
            MachineId best = machines[0];
            for (const MachineId machine : machines)
                best = endOn(machine, job) < endOn(best, job) ? machine : best;
            place(best, job);
        }
    }
    return sequences;
}

RestoredPlan restorePlan(const std::shared_ptr<const Instance>& instance, const Timetable& saved) {
    Plan plan(instance, fitTimetable(*instance, saved), lowerBound(*instance).makespan, saved.run);
    const bool unchanged = sameOperations(plan.timetable(), saved);
    return {std::move(plan), unchanged};
}

}  // namespace millrace
