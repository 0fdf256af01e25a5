#pragma once

#include "core/schedule/schedule.h"

namespace millrace {

/// A job's operation to a place on a machine of its stage, counted among the other operations there.
struct Move {
    JobId job;
    MachineId machine;
    std::size_t place = 0;

    bool operator==(const Move&) const = default;
};

/// Where the operation stands now, as the move that changes nothing. The job must visit the stage.
Move placeOf(const Instance& instance, const Sequences& sequences, JobId job, StageId stage);

/// The sequences after the move. A place past the end means the end.
Sequences moved(const Instance& instance, Sequences sequences, const Move& move);

}  // namespace millrace
