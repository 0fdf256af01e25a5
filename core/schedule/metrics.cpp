#include "core/schedule/metrics.h"

#include <algorithm>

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

Ticks openTimeBetween(const Instance& instance, MachineId machine, Ticks begin, Ticks end) {
    begin = std::min(end, std::max(begin, instance.availableFrom(machine)));
    const OpenTime* open = instance.openTime(machine);
    return open != nullptr ? open->workedBy(end) - open->workedBy(begin) : end - begin;
}

std::vector<Interval> closedTimes(const Instance& instance, MachineId machine, Ticks until) {
    const OpenTime* openTime = instance.openTime(machine);
    const std::vector<Interval> always{{Ticks{}, kNever}};
    const auto open = without(openTime != nullptr ? openTime->intervals() : always,
                              {{Ticks{}, instance.availableFrom(machine)}});
    return without({{Ticks{}, until}}, open);
}

}  // namespace millrace
