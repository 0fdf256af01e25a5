#pragma once

#include <algorithm>

#include "core/shop/instance.h"

namespace millrace {

/// A machine after the work given to it so far.
struct MachineState {
    Ticks free;
    FamilyId family;
};

inline MachineState initialState(const Instance& instance, MachineId machine) {
    return {instance.availableFrom(machine), instance.initialFamily(machine)};
}

struct Slot {
    Ticks setupStart;
    Ticks start;
    Ticks end;

    bool operator==(const Slot&) const = default;
};

/// The arithmetic of one operation, which the evaluator and the decoders share: the earliest slot on a
/// machine that is free from `free`, for a job that arrives at `arrival`. An anticipatory setup is put as
/// late as it can be, directly before the processing.
inline Slot earliestSlot(Ticks free, Ticks arrival, Ticks setup, Ticks duration, bool anticipatory) {
    // On the counts, which the compiler compares without a branch.
    const Ticks start{std::max(free.count + setup.count, arrival.count + (anticipatory ? 0 : setup.count))};
    return {start - setup, start, start + duration};
}

/// The earliest slot on a machine that may close. The same arithmetic holds on the stopwatch of its open
/// time.
inline Slot earliestSlot(const OpenTime* open, Ticks free, Ticks arrival, Ticks setup, Ticks duration,
                         bool anticipatory) {
    if (open == nullptr) return earliestSlot(free, arrival, setup, duration, anticipatory);
    const Slot worked =
        earliestSlot(open->workedBy(free), open->workedBy(arrival), setup, duration, anticipatory);
    return {open->beginAt(worked.setupStart), open->beginAt(worked.start), open->endAt(worked.end)};
}

/// The job's slot as the machine's next, under the rules that every shop has. The machine must be able to run
/// it.
inline Slot nextSlot(const Instance& instance, MachineId machine, const MachineState& state, JobId job,
                     Ticks arrival) {
    const Ticks setup =
        instance.setup(machine, state.family, instance.family(job, instance.stageOf(machine)));
    return earliestSlot(instance.openTime(machine), state.free, arrival, setup,
                        instance.duration(job, machine), instance.anticipatory());
}

}  // namespace millrace
