#pragma once

#include <span>

#include "core/schedule/coupled/load_timing.h"
#include "core/schedule/schedule.h"

namespace millrace {

/// Operations that one machine runs together. Most machines run one at a time.
struct Load {
    std::span<const ScheduledOperation> operations;
    LoadDemand demand;

    const ScheduledOperation& first() const { return operations.front(); }
    /// How many of the resource the setup or the processing holds.
    int holds(ResourceId resource, bool inSetup) const;
};

Load loadOf(const Instance& instance, std::span<const ScheduledOperation> together);
/// `operations` are those of a Schedule, or a part of them. The loads refer to them, and have the same order.
std::vector<Load> loadsOf(const Instance& instance, std::span<const ScheduledOperation> operations);
/// The load of the schedule's operation with that index.
Load loadAround(const Instance& instance, const Schedule& schedule, std::size_t index);
/// The index of the schedule's operation that has this one's job and machine.
std::size_t indexIn(const Schedule& schedule, const ScheduledOperation& operation);

}  // namespace millrace
