#include "core/schedule/dispatch.h"

#include <algorithm>

#include "core/base/strings.h"

namespace millrace {

std::vector<DispatchList> dispatchLists(const Plan& plan, const Excerpt& excerpt) {
    const Instance& instance = plan.instance();
    std::vector<DispatchList> lists;
    for (const MachineId machine : instance.machines()) {
        if (excerpt.hiddenStages.contains(instance.stageOf(machine))) continue;
        const auto all =
            std::ranges::lower_bound(plan.schedule().operations(), machine, {}, &ScheduledOperation::machine);
        const auto end = all + std::ssize(plan.schedule().sequences()[machine]);
        const auto first = std::partition_point(all, end, [&](const auto& operation) {
            return instance.time(operation.slot.end) <= excerpt.from;
        });
        const auto last = std::partition_point(first, end, [&](const auto& operation) {
            return instance.time(operation.slot.setupStart) < excerpt.to;
        });
        lists.push_back({machine, static_cast<std::size_t>(first - all) + 1, {first, last}});
    }
    return lists;
}

IdVector<ResourceId, std::vector<CrewTask>> crewTasks(const Plan& plan, const Excerpt& excerpt) {
    const Instance& instance = plan.instance();
    IdVector<ResourceId, std::vector<CrewTask>> tasks(plan.shop().resources.size());
    if (tasks.size() == 0) return tasks;
    for (const Load& load : loadsOf(instance, plan.schedule().operations())) {
        if (excerpt.hiddenStages.contains(load.first().stage)) continue;
        const Slot slot = load.first().slot;
        for (const ResourceId resource : IdRange<ResourceId>(0, tasks.size())) {
            const auto add = [&](Need::During during, int count, Interval time) {
                if (count > 0 && instance.time(time.end) > excerpt.from &&
                    instance.time(time.begin) < excerpt.to)
                    tasks[resource].push_back({load, during, count, time});
            };
            const int inSetup = load.holds(resource, true);
            const int inProcessing = load.holds(resource, false);
            if (inSetup == inProcessing) {
                add(Need::During::Both, inSetup, {slot.setupStart, slot.end});
            } else {
                add(Need::During::Setup, inSetup, {slot.setupStart, slot.start});
                add(Need::During::Processing, inProcessing, {slot.start, slot.end});
            }
        }
    }
    for (std::vector<CrewTask>& list : tasks)
        std::ranges::stable_sort(list, {}, [](const CrewTask& task) { return task.time.begin; });
    return tasks;
}

std::string jobNamesOf(const Instance& instance, const Load& load) {
    std::vector<std::string> names;
    for (const ScheduledOperation& operation : load.operations)
        names.push_back(instance.job(operation.job).name);
    return joined(names);
}

Text nameOf(Need::During during) {
    return during == Need::During::Setup        ? Text::tr("setup")
           : during == Need::During::Processing ? Text::tr("processing")
                                                : Text::tr("setup and processing");
}

}  // namespace millrace
