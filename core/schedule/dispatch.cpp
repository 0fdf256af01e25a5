#include "core/schedule/dispatch.h"

#include <algorithm>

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

}  // namespace millrace
