#pragma once

#include "core/shop/instance.h"

namespace millrace {

/// Speeds and work are doubles, so a quotient that should be whole may be a hair above.
inline constexpr long double kWorkPrecision = 1e-13L;

/// The work that the machines can do between two times, in ticks of a machine of speed 1.
long double capacityBetween(const Instance& instance, const auto& machines, Ticks from, Ticks until) {
    long double capacity = 0;
    for (const MachineId machine : machines) {
        const Ticks begin = std::max(from, instance.availableFrom(machine));
        if (until <= begin) continue;
        const OpenTime* open = instance.openTime(machine);
        const Ticks worked = open != nullptr ? open->workedBy(until) - open->workedBy(begin) : until - begin;
        capacity += static_cast<long double>(instance.machine(machine).speed) * worked.count;
    }
    return capacity;
}

/// When the machines, open only as they are, can have done that much work.
Ticks timeToWorkOff(const Instance& instance, const auto& machines, Ticks from, long double work) {
    Ticks early = from;
    for (Ticks late = kNever; early < late;) {
        const Ticks middle{early.count + (late - early).count / 2};
        if (capacityBetween(instance, machines, from, middle) >= work * (1 - kWorkPrecision)) {
            late = middle;
        } else {
            early = middle + Ticks{1};
        }
    }
    return early;
}

}  // namespace millrace
