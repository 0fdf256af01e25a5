#pragma once

#include <vector>

#include "core/schedule/cost.h"
#include "core/schedule/timing.h"

namespace millrace {

using JobOrder = std::vector<JobId>;

/// The decisions of a schedule: which jobs each machine runs, in which order. All times follow from them.
using Sequences = IdVector<MachineId, JobOrder>;

struct ScheduledOperation {
    JobId job;
    StageId stage;
    MachineId machine;
    Slot slot;
};

/// For each operation, a time before which its setup may not begin. Empty if there are none.
using Holds = IdVector<StageId, IdVector<JobId, Ticks>>;

/// Holds every operation until that time, in time units.
Holds holdsAt(const Instance& instance, double time);

/// Sequences with every operation as early as the timing rules allow.
class Schedule {
public:
    /// Throws std::invalid_argument unless each operation stands exactly once, on a machine that can run it.
    Schedule(const Instance& instance, Sequences sequences) : Schedule(instance, std::move(sequences), {}) {}
    Schedule(const Instance& instance, Sequences sequences, const Holds& holds);

    const Sequences& sequences() const { return sequences_; }
    /// Machine after machine, each in its order.
    const std::vector<ScheduledOperation>& operations() const { return operations_; }
    const Completions& completions() const { return completions_; }
    Cost cost() const { return cost_; }
    Ticks makespan() const { return cost_.makespan; }

private:
    Sequences sequences_;
    std::vector<ScheduledOperation> operations_;
    Completions completions_;
    Cost cost_;
};

/// The jobs as the shop lists them.
JobOrder listedOrder(const Instance& instance);

}  // namespace millrace
