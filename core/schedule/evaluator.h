#pragma once

#include <cassert>
#include <utility>

#include "core/schedule/aims.h"
#include "core/schedule/move.h"
#include "core/schedule/rules/rule.h"

namespace millrace {

/// Gives machine sequences their earliest times under all the timing rules, which stand in rules/.
///
/// To try a change, call move() or swap(), then retime(), and then commit() or undo(). Only the operations
/// that the change reaches are timed again. Machines are swept in the order of the stages, so one sweep is
/// enough unless a rule makes an operation wait for one at the same or a later stage.
class Evaluator {
public:
    struct Place {
        MachineId machine;
        std::size_t index = kUnplaced;
    };

    /// The constraint that decides an operation's time, and the operation that it waits for, if any.
    struct Cause {
        Rule rule;
        std::optional<OperationId> waitsFor;
    };

    struct Violation {
        Rule rule;
        OperationId operation;
    };

    /// Begins with empty machines. `further` holds constraints that are not the shop's, such as pins.
    explicit Evaluator(const Instance& instance, Constraints further = {})
        : Evaluator(instance, std::move(further), Aims(instance)) {}
    Evaluator(const Instance& instance, Constraints further, Aims aims);

    /// Times and commits the sequences, which may lack operations but hold none twice.
    std::optional<Violation> assign(const Sequences& sequences);
    /// The visit that the job's operation would be as the machine's last.
    Visit visitAtEnd(JobId job, MachineId machine) const;
    /// The earliest slot of a visit, beside the other operations' present times.
    Slot earliestSlotOf(const Visit& visit) const;
    /// Puts an operation that is missing last on the machine, times it and commits.
    std::optional<Violation> append(JobId job, MachineId machine);

    /// Changes leave all times as they were until retime().
    void move(const Move& move);
    void swap(JobId a, JobId b, StageId stage);
    /// A rule that the changed sequences break whatever the times are. It is quick, and retime() asks it too.
    std::optional<Violation> checkPlaces() const;
    /// After a violation the times mean nothing until undo() or assign().
    std::optional<Violation> retime();
    void commit();
    void undo();

    const Instance& instance() const { return instance_; }
    const Sequences& sequences() const { return sequences_; }
    Place place(OperationId operation) const { return node(operation).place; }
    bool isPlaced(OperationId operation) const { return place(operation).index != kUnplaced; }
    Ticks end(OperationId operation) const { return node(operation).end; }
    Slot slot(OperationId operation) const;
    Cause causeOf(OperationId operation) const;
    std::optional<OperationId> beforeInJob(OperationId operation) const {
        return neighbour(operation, node(operation).before);
    }
    std::optional<OperationId> afterInJob(OperationId operation) const {
        return neighbour(operation, node(operation).after);
    }
    /// How many of the machine's operations end before `time`.
    std::size_t countBefore(MachineId machine, Ticks time) const;

    const Completions& completions() const { return completions_; }
    const Aims& aims() const { return aims_; }
    Cost cost() const { return aims_.cost(completions_, setupTime_); }
    double sumOfEnds() const { return sumOfEnds_; }
    /// How many operations the latest retime() timed, as a measure of its work.
    std::size_t operationsTimed() const { return operationsTimed_; }

    /// For constraints: the operation must be timed again.
    void invalidate(OperationId operation) {
        if (isPlaced(operation)) invalidate(place(operation).machine, place(operation).index);
    }

private:
    static constexpr std::size_t kUnplaced = ~std::size_t{0};

    /// The end is the only time that is stored, since the others follow from it.
    struct Node {
        Place place;
        Ticks end;
        StageId before;  ///< The job's previous stage, or this stage if there is none.
        StageId after;   ///< The job's next stage, likewise.
    };

    /// The places on a machine whose times are out of date.
    struct InvalidRange {
        std::size_t first = kUnplaced;
        std::size_t last = 0;
    };

    struct OldEnd {
        OperationId operation;
        Ticks end;
    };

    static std::optional<OperationId> neighbour(OperationId operation, StageId stage) {
        return stage == operation.stage ? std::nullopt : std::optional(OperationId{operation.job, stage});
    }
    const Node& node(OperationId operation) const {
        assert(instance_.visits(operation.job, operation.stage));
        return nodes_[operation.job.index() * stageCount_ + operation.stage.index()];
    }
    Node& node(OperationId operation) { return const_cast<Node&>(std::as_const(*this).node(operation)); }

    Visit visit(JobId job, MachineId machine, std::size_t index) const;
    Visit visitOf(OperationId operation) const;
    Earliest bounds(const Visit& visit, auto afterEach) const;
    std::optional<Violation> checkPlace(OperationId operation) const;
    void invalidate(MachineId machine, std::size_t index);
    void forgetTimes();
    Ticks setupsFrom(MachineId machine, std::size_t index, std::size_t count) const;
    void relocate(const Move& move);
    void setEnd(OperationId operation, Ticks end);
    void retime(MachineId machine);
    Violation findCircle() const;

    const Instance& instance_;
    Aims aims_;
    Constraints optional_;
    bool pointsBack_ = false;
    std::size_t stageCount_;

    Sequences sequences_;
    std::vector<Node> nodes_;  ///< [job][stage]
    Completions completions_;
    double sumOfEnds_ = 0;
    Ticks setupTime_;  ///< Of all machines. It stays 0 unless it is an aim.

    IdVector<MachineId, InvalidRange> invalid_;
    std::size_t invalidMachines_ = 0;
    std::size_t firstInvalid_ = kUnplaced;  ///< The machine at which the next sweep begins.
    std::size_t operationsTimed_ = 0;

    std::vector<Move> undoMoves_;
    std::vector<OldEnd> undoEnds_;
    double committedSum_ = 0;
};

/// Appends the operation to the machine of its stage that would finish it first; on a tie, to the one listed
/// first.
void appendWhereItEndsFirst(Evaluator& evaluator, OperationId operation);

}  // namespace millrace
