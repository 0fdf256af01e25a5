#include "core/schedule/bound/eligibility_bound.h"

#include <algorithm>
#include <map>

#include "core/schedule/bound/capacity.h"

namespace millrace {
namespace {

struct TiedJobs {
    long double work = 0;
    Ticks head = kNever;
    Ticks tail = kNever;

    void add(const TiedJobs& more) {
        *this = {work + more.work, std::min(head, more.head), std::min(tail, more.tail)};
    }
};

}  // namespace

Ticks boundByEligibility(const LeastTimes& least, StageId stage) {
    constexpr std::size_t kMostGroups =
        64;  // the ones with the fewest machines, which are the likeliest to be overloaded
    const Instance& instance = least.instance;
    std::map<std::pair<std::size_t, std::vector<MachineId>>, TiedJobs> groups;
    const bool runsLoads = least.runsLoads(stage);  // the stage has no other bound then
    std::vector<MachineId> able;
    for (const JobId job : instance.jobs()) {
        able.clear();
        for (const MachineId machine : instance.machines(stage)) {
            if (instance.canRun(job, machine)) able.push_back(machine);
        }
        if (!able.empty() && (able.size() < instance.machines(stage).size() || runsLoads))
            groups[{able.size(), able}].add(
                {least.work(job, stage), least.heads[stage][job], least.tails[stage][job]});
    }

    Ticks bound;
    std::size_t tried = 0;
    for (auto group = groups.begin(); group != groups.end() && tried++ < kMostGroups; ++group) {
        const std::vector<MachineId>& machines = group->first.second;
        TiedJobs tied = group->second;
        for (auto smaller = groups.begin(); smaller != group; ++smaller) {
            if (std::ranges::includes(machines, smaller->first.second)) tied.add(smaller->second);
        }
        bound = std::max(bound, timeToWorkOff(instance, machines, tied.head, tied.work) + tied.tail);
    }
    return bound;
}

}  // namespace millrace
