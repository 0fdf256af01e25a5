#pragma once

#include "core/schedule/schedule.h"

namespace millrace {

/// A job between two of its operations, in a coupled shop.
struct Wait {
    std::size_t next;                   ///< The operation that it waits for, as an index into the operations.
    std::optional<std::size_t> before;  ///< Nothing if that operation is not in the instance.
    std::optional<MachineId> machine;   ///< The machine that it comes from, if it was still there.
    Ticks end;                          ///< Of the operation before.
    Ticks leaves;  ///< When it leaves that machine, which is as soon as it finds a place.
    Ticks takenUp;
    Ticks deadline;  ///< By its longest wait.
};

/// `operations` stand machine after machine, each in its order.
std::vector<Wait> waitsOf(const Instance& instance, const OperationTimes& operations);

}  // namespace millrace
