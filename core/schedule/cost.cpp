#include "core/schedule/cost.h"

#include <algorithm>

namespace millrace {

double weightedTardiness(const Instance& instance, const Completions& completions) {
    double total = 0;
    for (const JobId job : instance.jobs()) {
        const Ticks late = completions[job] - instance.due(job);
        if (late > Ticks{}) total += instance.weight(job) * static_cast<double>(late.count);
    }
    return total;
}

Cost costOf(const Instance& instance, const Completions& completions) {
    Cost cost;
    for (const Ticks completion : completions) cost.makespan = std::max(cost.makespan, completion);
    if (instance.shop().objective == Objective::WeightedTardiness)
        cost.tardiness = weightedTardiness(instance, completions);
    return cost;
}

}  // namespace millrace
