#include "core/schedule/bound/crew_bound.h"

#include <algorithm>
#include <cmath>

#include "core/schedule/bound/capacity.h"
#include "core/shop/couplings.h"

namespace millrace {

Ticks boundByCrews(const LeastTimes& least) {
    const Instance& instance = least.instance;
    const Couplings* couplings = instance.couplings();
    if (couplings == nullptr) return {};
    struct Demand {
        long double work = 0;
        Ticks head = kNever;
        Ticks tail = kNever;
    };
    IdVector<ResourceId, Demand> demands(couplings->counts.size());
    for (std::size_t index = 0; index < couplings->operations.size(); ++index) {
        const auto [job, stage] = couplings->operationAt(index);
        const Couplings::OperationRules& rules = couplings->operations[index];
        if (!instance.visits(job, stage) || rules.processingCrew == nullptr) continue;
        auto time = static_cast<long double>(kNever.count);
        for (const MachineId machine : instance.machines(stage)) {
            const std::optional<double> capacity = couplings->machines[machine].capacity;
            if (instance.canRun(job, machine))
                time = std::min(time, (capacity ? rules.size / (*capacity + 1e-9L) : 1) *
                                          instance.duration(job, machine).count);
        }
        for (const auto& [resource, count] : rules.processingCrew->members) {
            Demand& demand = demands[resource];
            demand = {demand.work + time * count / couplings->counts[resource],
                      std::min(demand.head, least.heads[stage][job]),
                      std::min(demand.tail, least.tails[stage][job])};
        }
    }
    Ticks bound;
    for (const ResourceId resource : IdRange<ResourceId>(0, demands.size())) {
        const auto [work, head, tail] = demands[resource];
        if (work == 0) continue;
        const Ticks time{static_cast<std::int64_t>(std::ceil(work * (1 - kWorkPrecision)))};
        const OpenTime* open = couplings->crews->openTime(resource);
        bound = std::max(bound,
                         (open != nullptr ? open->endAt(open->workedBy(head) + time) : head + time) + tail);
    }
    return bound;
}

}  // namespace millrace
