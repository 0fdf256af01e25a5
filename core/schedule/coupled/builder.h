#pragma once

#include "core/schedule/coupled/shop_floor.h"
#include "core/shop/precedence.h"

namespace millrace {

/// Turns a job order into a plan of a coupled shop, a whole job at a time. Each operation goes to the machine
/// that finishes it first, where it joins the last load if it can. If the job would wait too long, its
/// earlier operations begin later.
class Builder {
public:
    /// `pinned` is empty, or holds for each machine the jobs that must keep their order there.
    explicit Builder(const Instance& instance, const Sequences& pinned = {});

    /// Places the first `count` jobs of the order, which may lack jobs. It keeps what they have in common
    /// with the order before. Jobs that are underway go first, and no job goes before one that it must
    /// follow.
    std::optional<Breach> build(const JobOrder& order, std::size_t count = ~std::size_t{0});
    /// The order in which build() places the jobs. It lacks those whose pins contradict each other.
    JobOrder turnsOf(const JobOrder& order) const;

    const ShopFloor& floor() const { return floor_; }

private:
    /// What the machines of a stage offer a job.
    struct Choice {
        std::optional<ShopFloor::Offer> best;
        Ticks earliestTooLate = kNever;  ///< The first time to take the job up that is past its longest wait.
        std::optional<JobId> blocker;
    };

    std::optional<Breach> add(JobId job);
    /// Route 0 chooses the machines. Each further route fixes other ones.
    std::optional<Breach> tryRoute(JobId job, std::size_t route);
    Choice choose(OperationId operation, std::optional<MachineId> only);

    const Instance& instance_;
    ShopFloor floor_;
    Predecessors predecessors_;  ///< With the pins.
    Precedence precedence_;
    IdVector<JobId, int>
        urgencies_;  ///< Of jobs that hold a place or have a deadline. Empty if there are none.
    std::size_t mostDelays_;
    JobOrder built_;
    std::vector<std::size_t> positions_;  ///< On the floor, of each built job's first operation.
};

}  // namespace millrace
