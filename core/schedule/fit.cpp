#include "core/schedule/fit.h"

#include <algorithm>
#include <cmath>
#include <tuple>

#include "core/schedule/lower_bound.h"
#include "core/schedule/sorted_entries.h"
#include "core/shop/limits.h"
#include "core/shop/name_index.h"
#include "core/shop/problem.h"
#include "core/shop/shop_size.h"

namespace millrace {
namespace {

using Entry = Timetable::Entry;

bool sameOperations(const Timetable& a, const Timetable& b) {
    const auto names = [](const Entry* entry) { return std::tie(entry->stage, entry->machine, entry->job); };
    return std::ranges::equal(sortedBy(a, names), sortedBy(b, names), [&](const Entry* x, const Entry* y) {
        return names(x) == names(y) && std::abs(x->start - y->start) < kSameTime &&
               std::abs(x->end - y->end) < kSameTime;
    });
}

/// Visits, by their starts, the entries whose operation can still run on their machine.
void forEachKept(const Instance& instance, const Timetable& timetable, auto visit) {
    const NameIndex jobs(instance.shop().jobs);
    const NameIndex stages(instance.shop().stages);
    std::vector<NameIndex> machines;
    for (const Stage& stage : instance.shop().stages) machines.emplace_back(stage.machines);
    std::vector<bool> seen(instance.jobs().size() * machines.size());
    for (const Entry* entry : sortedBy(timetable, &Entry::start)) {
        const auto job = jobs.find(entry->job);
        const auto stage = stages.find(entry->stage);
        const auto offset = job && stage ? machines[*stage].find(entry->machine) : std::nullopt;
        if (!offset || seen[*job * machines.size() + *stage]) continue;
        const MachineId machine = instance.machines(StageId(*stage))[*offset];
        if (!instance.canRun(JobId(*job), machine)) continue;
        seen[*job * machines.size() + *stage] = true;
        visit(*entry, JobId(*job), machine);
    }
}

}  // namespace

std::shared_ptr<const Instance> compileFor(Shop shop, const Timetable& timetable) {
    std::vector<double> holds;
    if (timetable.now) {
        holds.push_back(*timetable.now);
        for (const Entry& entry : timetable.operations) holds.push_back(entry.setupStart);
    }
    for (const double time : holds) {
        if (time >= 0 && time <= limits::kTime) continue;
        throw InputError("impossible-times", Text::tr("plan"),
                         Text::tr("The time %1 is not between 0 and %2.").arg(time).arg(limits::kTime));
    }
    auto instance = std::make_shared<Instance>(std::move(shop), holds);
    if (timetable.now && *timetable.now + serialLength(instance->shop()) > limits::kTime) {
        throw InputError(
            "too-long", Text::tr("now"),
            Text::tr("From then on, all work end to end would pass %1 time units.").arg(limits::kTime));
    }
    if (timetable.now && instance->scale().ticks(*timetable.now) >= instance->calendarEnd()) {
        throw InputError(
            "calendar-too-short", Text::tr("now"),
            Text::tr("It is more than %1 years after the plan's start.").arg(limits::kCalendarYears));
    }
    return instance;
}

Sequences keptSequences(const Instance& instance, const Timetable& timetable) {
    Sequences sequences(instance.machines().size());
    forEachKept(instance, timetable,
                [&](const Entry&, JobId job, MachineId machine) { sequences[machine].push_back(job); });
    return sequences;
}

Sequences fitTimetable(const Instance& instance, const Timetable& timetable) {
    const Sequences kept = keptSequences(instance, timetable);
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
        for (const MachineId machine : machines) {
            for (const JobId job : kept[machine]) place(machine, job);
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
    return restorePlan(instance, saved, lowerBound(*instance).makespan);
}

RestoredPlan restorePlan(const std::shared_ptr<const Instance>& instance, const Timetable& saved,
                         Ticks lowerBound) {
    Commitments commitments{saved.now};
    Holds holds = saved.now ? holdsAt(*instance, *saved.now) : Holds();
    if (hasCommitments(saved)) {
        forEachKept(*instance, saved, [&](const Entry& entry, JobId job, MachineId machine) {
            const StageId stage = instance->stageOf(machine);
            if (entry.pinned) commitments.pinned.insert({job, stage});
            if (entry.started) commitments.started.insert({job, stage});
            if (saved.now) holds[stage][job] = instance->scale().ticks(entry.setupStart);
        });
    }
    Plan plan(instance, Schedule(*instance, fitTimetable(*instance, saved), holds), lowerBound, saved.run,
              std::move(commitments));
    const bool unchanged = sameOperations(plan.timetable(), saved);
    return {std::move(plan), unchanged};
}

}  // namespace millrace
