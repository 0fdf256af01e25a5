#pragma once

#include <optional>
#include <span>

#include "core/schedule/aims.h"
#include "core/schedule/coupled/breach.h"
#include "core/schedule/coupled/load_timing.h"
#include "core/schedule/coupled/occupancy.h"
#include "core/shop/couplings.h"

namespace millrace {

/// A plan of a coupled shop that grows load by load, and can be taken back. All the timing rules of such a
/// shop stand here.
///
/// A load goes last on its machine, at the first time at which its crews are free. A job stays on its machine
/// until the next load needs that, and only then takes a place in the buffer. A longest wait points
/// backwards: the caller takes the job's previous operation back, and places it again with a later bound.
class ShopFloor {
public:
    /// What the caller asks of one operation.
    struct Bounds {
        Earliest hold;
        Ticks ready;  ///< The job must not arrive at its next operation before this.
        /// It has begun. So it waits for no crew or buffer, and is never delayed for the sake of its longest
        /// wait.
        bool fact = false;
        bool stays = false;  ///< Only the second of those.
    };

    /// When a machine can run a load.
    struct Offer {
        MachineId machine;
        LoadDemand demand;
        Slot slot;
        bool joins = false;  ///< The job becomes part of the machine's last load.
        /// There is no slot until this job has gone on, since it finds no place in a buffer.
        std::optional<JobId> blocker;
    };

    /// An operation that has been placed. Each job and each machine also begins with one that stands for its
    /// past.
    struct Placed {
        JobId job;
        MachineId machine;
        FamilyId family;
        std::optional<StageId> next;  ///< The job's next stage.
        Slot slot;
        Ticks ready;              ///< When the job arrives at that stage.
        Ticks deadline = kNever;  ///< For taking it up there.
        bool movable = false;     ///< Whether it may be delayed in order to keep that deadline.
        Ticks vacated = kNever;   ///< When the next load needs the machine.
        std::uint32_t leader =
            0;  ///< The first operation of its load. Like the next three, it is a place in placed_.
        std::uint32_t onMachine = kNone;
        std::uint32_t before = kNone;
        std::uint32_t after = kNone;
        std::uint32_t uses = 0;  ///< The length of uses_ before it was placed.
    };

    /// The figures of all that has been placed.
    struct Totals {
        Ticks setup;
        Ticks overdue;
        Ticks latestEnd;
        double sumOfEnds = 0;
        Ticks busy;  ///< The setups and the processing.
    };

    /// `pinned` is empty, or holds for each machine the jobs that must keep their order there.
    explicit ShopFloor(const Instance& instance, const Sequences& pinned = {});

    const Instance& instance() const { return instance_; }
    Bounds& bounds(OperationId operation) { return bounds_[couplings_.indexOf(operation)]; }

    /// Positions count the operations in the order in which they were placed.
    std::size_t size() const { return placed_.size() - past_; }
    const Placed& at(std::size_t position) const { return placed_[past_ + position]; }
    std::size_t loadStart(const Placed& placed) const { return placed.leader - past_; }
    /// The position of the job's next operation, or size() if that is not placed.
    std::size_t positionAfter(const Placed& placed) const {
        return placed.after == kNone ? size() : placed.after - past_;
    }
    const Placed& lastOf(JobId job) const { return placed_[lastOfJob_[job]]; }
    /// When the machine's last load ends.
    Ticks freeFrom(MachineId machine) const { return placed_[lastOnMachine_[machine]].slot.end; }
    Ticks takenUp(const Slot& slot) const { return instance_.anticipatory() ? slot.start : slot.setupStart; }
    bool isPlaced(OperationId operation) const {
        const std::optional<StageId> next = lastOf(operation.job).next;
        return !next || operation.stage < *next;
    }
    /// The rule by which another operation must be placed first, if there is one. A pin may point into
    /// `load`.
    std::optional<Breach> awaited(OperationId operation, std::span<const JobId> load = {}) const;
    /// Whether the job may be in one load with `other` and with so much else.
    bool mayShare(JobId job, JobId other, MachineId machine, double size) const;

    /// For the jobs' next operations as one load.
    Offer offer(std::span<const JobId> load, MachineId machine);
    /// Nothing unless the job can become part of the machine's last load without changing that load's times.
    std::optional<Offer> offerToJoin(JobId job, MachineId machine);
    void place(std::span<const JobId> load, const Offer& offer);
    /// Raises the bound of the job's last operation, so that the next can be taken up at that time.
    void delayLast(JobId job, Ticks takenUp);
    /// Takes back all operations from that position on. Their bounds stay.
    void rewind(std::size_t position);

    const Totals& totals() const { return totals_.back(); }
    const Completions& completions() const { return completions_; }
    Cost cost(const Aims& aims) const;
    OperationTimes times() const;
    /// The position of the operation that keeps this one from beginning earlier, if any does.
    std::optional<std::size_t> causeOf(std::size_t position) const;
    /// How many offers have been worked out, as a measure of the work.
    std::uint64_t offers() const { return offers_; }

private:
    static constexpr std::uint32_t kNone = ~std::uint32_t{0};

    struct Use {
        Occupancy* of;
        Ticks from;
        Ticks until;
        int count;
    };

    struct MachineTiming {
        LoadTimer timer;
        std::vector<std::pair<const Crew*, const OpenTime*>> openTimes;  ///< Saves asking Crews, which locks.
    };

    void addPast();
    /// Calls `visit` for each operation of the load that ends with `last`.
    void forLoad(std::uint32_t last, auto visit) const {
        for (std::uint32_t i = last; i != kNone && placed_[i].leader == placed_[last].leader;
             i = placed_[i].onMachine)
            visit(i);
    }
    const OpenTime* openTime(MachineId machine, const Crew* crew);
    void addDemand(LoadDemand& demand, JobId job, MachineId machine, std::uint32_t loadBefore) const;
    /// The place in placed_ of what the job's next operation waits for, and the time at which the job
    /// arrives.
    std::pair<std::uint32_t, Ticks> arrivalOf(JobId job, std::uint32_t before) const;
    void constrain(Earliest& earliest, JobId job, const Offer& offer) const;
    bool needsPlace(const Placed& placed) const { return placed.next && couplings_.buffers[*placed.next]; }
    Ticks leavesBuffer(const Placed& placed) const {
        return placed.after == kNone ? kNever : takenUp(placed_[placed.after].slot);
    }
    /// When the machine's last load can have left it, and the job that leaves last.
    std::pair<Ticks, JobId> vacantFrom(MachineId machine) const;
    Ticks crewFreeFrom(const Crew* crew, Ticks from, Ticks until) const;
    void use(Occupancy& occupancy, Ticks from, Ticks until, int count);
    void occupy(const Offer& offer);
    std::optional<std::uint32_t> crewCause(std::uint32_t index, Ticks after) const;

    const Instance& instance_;
    const Couplings& couplings_;
    Ticks sliver_;
    std::vector<Bounds> bounds_;
    std::vector<std::optional<JobId>> pinnedAfter_;  ///< By operation. Empty without pins.
    std::vector<Placed> placed_;
    std::size_t past_ = 0;                  ///< How many of those stand for the past.
    std::vector<Totals> totals_{Totals()};  ///< Before the first operation, and after each.
    IdVector<JobId, std::uint32_t> lastOfJob_;
    IdVector<MachineId, std::uint32_t> lastOnMachine_;
    IdVector<MachineId, MachineTiming> machines_;
    Completions completions_;
    IdVector<ResourceId, Occupancy> resources_;
    IdVector<StageId, Occupancy> buffers_;
    std::vector<Use> uses_;
    std::uint64_t offers_ = 0;
};

}  // namespace millrace
