#pragma once

#include "core/schedule/move.h"

namespace millrace {

/// Machine sequences with their true times, for trying changes. Only what a change reaches is timed again,
/// and the change can be taken back.
class TimedPlan {
public:
    struct Place {
        MachineId machine;
        std::size_t index = 0;
    };

    explicit TimedPlan(const Instance& instance);

    void assign(const Sequences& sequences);

    const Sequences& sequences() const { return sequences_; }
    /// Like end(), only for a stage that the job visits.
    Place place(JobId job, StageId stage) const { return operation(job, stage).place; }
    Ticks end(JobId job, StageId stage) const { return operation(job, stage).end; }
    /// How many of the machine's operations end before `time`.
    std::size_t countBefore(MachineId machine, Ticks time) const;

    /// Whether those jobs, which are all on one machine of the stage, stand in that order.
    bool keepsOrder(const JobOrder& jobs, StageId stage) const;

    /// Changes leave the times as they were until retime().
    void move(const Move& move);
    void swap(JobId a, JobId b, StageId stage);

    /// Returns how many operations it timed.
    std::size_t retime();
    Cost cost() const;
    /// The sum of all operations' ends.
    double totalOfEnds() const { return totalOfEnds_; }

    void keep();
    /// Back to the last keep().
    void revert();

private:
    struct Operation {
        Place place;
        Ticks end;
        // The job's stages around this one; this one if there is none.
        StageId before;
        StageId after;
    };
    struct Stale {
        std::size_t first = ~std::size_t{0};
        std::size_t last = 0;
    };

    Operation& operation(JobId job, StageId stage) {
        return operations_[job.index() * stages_ + stage.index()];
    }
    const Operation& operation(JobId job, StageId stage) const {
        return operations_[job.index() * stages_ + stage.index()];
    }
    void shift(const Move& move);
    void markStale(MachineId machine, std::size_t index);
    std::size_t retime(MachineId machine);

    const Instance& instance_;
    std::size_t stages_;
    Sequences sequences_;
    std::vector<Operation> operations_;
    IdVector<MachineId, Stale> stale_;
    Completions completions_;
    double totalOfEnds_ = 0;

    struct OldEnd {
        JobId job;
        StageId stage;
        Ticks end;
    };
    std::vector<Move> undoMoves_;
    std::vector<OldEnd> undoEnds_;
    double keptTotal_ = 0;
};

}  // namespace millrace
