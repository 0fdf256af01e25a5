#include "core/schedule/coupled/operation_list.h"

#include <algorithm>

namespace millrace {

void sortByTakingUp(const Instance& instance, OperationTimes& times) {
    std::ranges::stable_sort(times, {}, [&](const ScheduledOperation& operation) {
        const Slot& slot = operation.slot;
        return std::tuple(instance.anticipatory() ? slot.start : slot.setupStart, ~operation.machine.index(),
                          slot.start);
    });
}

OperationList listOf(const OperationTimes& times) {
    OperationList list;
    list.reserve(times.size());
    for (std::size_t i = 0; i < times.size(); ++i) {
        const bool joins = i > 0 && times[i].machine == times[i - 1].machine &&
                           times[i].slot.start == times[i - 1].slot.start;
        list.push_back({times[i].job, times[i].machine, joins});
    }
    return list;
}

std::size_t loadStart(const OperationList& list, std::size_t index) {
    while (index > 0 && list[index].joins) --index;
    return index;
}

std::size_t loadStop(const OperationList& list, std::size_t index) {
    for (++index; index < list.size() && list[index].joins;) ++index;
    return index;
}

Step takeStep(OperationList& list, std::size_t index) {
    const Step step = list[index];
    list.erase(list.begin() + static_cast<std::ptrdiff_t>(index));
    if (!step.joins && index < list.size()) list[index].joins = false;
    return {step.job, step.machine};
}

void followGuide(const Instance& instance, OperationList& list, JobId job, JobId guide, bool after,
                 std::size_t first) {
    OperationList own;  // the last stage first
    for (std::size_t i = list.size(); i-- > first;) {
        if (list[i].job == job) own.push_back(takeStep(list, i));
    }
    std::size_t gap = first;
    const auto insertUpTo = [&](StageId stage) {
        for (; !own.empty() && instance.stageOf(own.back().machine) <= stage; own.pop_back())
            list.insert(list.begin() + static_cast<std::ptrdiff_t>(gap++), own.back());
    };
    for (std::size_t i = 0; i < list.size() && !own.empty(); ++i) {
        if (list[i].job != guide) continue;
        const std::size_t stop = loadStop(list, i);
        const std::size_t size = list.size();
        gap = std::max(gap, after ? stop : loadStart(list, i));
        insertUpTo(instance.stageOf(list[i].machine));
        i = std::max(i, stop - 1 + (stop > first ? list.size() - size : 0));
    }
    insertUpTo(StageId(instance.stages().size()));
}

}  // namespace millrace
