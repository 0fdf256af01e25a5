#pragma once

#include <vector>

#include "core/schedule/plan.h"

namespace millrace {

/// How long after its due time the job is complete; 0 for a job that is on time or has none.
Ticks lateness(const Plan& plan, JobId job);
std::vector<JobId> lateJobs(const Plan& plan);
/// The sum of each job's completion less its release, in time units.
double flowTime(const Plan& plan);

Ticks openTimeBetween(const Instance& instance, MachineId machine, Ticks begin, Ticks end);

/// The operation's setup time, without the pauses in it.
Ticks setupTime(const Instance& instance, const ScheduledOperation& operation);

/// The figures are in time units. Setup and processing are those of all machines together.
struct KeyFigures {
    double makespan = 0;
    double lateJobs = 0;
    double setup = 0;
    double processing = 0;

    bool operator==(const KeyFigures&) const = default;
};
KeyFigures keyFigures(const Instance& instance, const Schedule& schedule);

/// The four times add up to the makespan.
struct MachineLoad {
    Ticks processing;
    Ticks setup;
    Ticks idle;
    Ticks closed;
};
IdVector<MachineId, MachineLoad> machineLoads(const Plan& plan);

/// The stage whose machines are busy for the largest share of their open time.
struct Bottleneck {
    StageId stage;
    double busyShare = 0;
};
Bottleneck bottleneck(const Instance& instance, const IdVector<MachineId, MachineLoad>& loads);

/// When the machine cannot work between the plan's start and `until`.
std::vector<Interval> closedTimes(const Instance& instance, MachineId machine, Ticks until);

}  // namespace millrace
