#pragma once

#include "core/base/random.h"
#include "core/schedule/coupled/operation_list.h"
#include "core/schedule/coupled/shop_floor.h"

namespace millrace {

/// Finds where an operation has the most room, after Mastrolilli and Gambardella (2000). It knows when each
/// operation can begin, and how late each may end without adding to the cost.
///
/// It follows only the jobs and the machines, so its answers are guesses where crews, buffers or shifts
/// decide.
class InsertionGuide {
public:
    struct Insertion {
        MachineId machine;
        std::optional<std::size_t> after;  ///< The positions of its new neighbours there.
        std::optional<std::size_t> before;
        double delay;  ///< The ticks by which it would end too late. It is negative if there is room.
    };

    explicit InsertionGuide(const Instance& instance)
        : instance_(instance), onMachines_(instance.machines().size()) {}

    /// Takes the plan that the floor holds.
    void study(const ShopFloor& floor, const Aims& aims);
    bool isEmpty() const { return operations_.empty(); }
    void clear() { operations_.clear(); }
    /// The best other place for the operation at that position, where each gets a random part of `noise` as a
    /// bonus.
    std::optional<Insertion> best(std::size_t position, double noise, Random& random);

private:
    struct Operation {
        JobId job;
        MachineId machine;
        FamilyId family;
        Ticks arrival;
        Ticks length;  ///< With its setup.
        Ticks end;
        Ticks dueForJob;  ///< The latest end for the sake of its job, and of the jobs that come after that.
        Ticks latestStart;
    };

    const Instance& instance_;
    std::vector<Operation> operations_;
    IdVector<MachineId, std::vector<std::size_t>> onMachines_;  ///< The position of each load.
    std::vector<Ticks> latestStarts_;
};

}  // namespace millrace
