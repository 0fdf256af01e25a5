#pragma once

#include "core/shop/crews.h"
#include "core/shop/instance.h"
#include "core/shop/precedence.h"

namespace millrace {

/// The rules of an instance that tie its machines and stages together: crews, loads, buffers, longest waits,
/// and jobs that come after others. A shop with any of them is *coupled*.
class Couplings {
public:
    struct OperationRules {
        Ticks maxWait = kNever;
        const Crew* setupCrew = nullptr;  ///< Null if the phase needs nothing.
        const Crew* processingCrew = nullptr;
        double size = 1;
        std::uint32_t loadFamily = 0;
        std::optional<StageId> before;  ///< The job's previous stage.
        std::optional<StageId> after;
    };

    /// A job whose previous operation is not in the instance, since it is frozen or has been rolled off.
    struct Underway {
        Ticks deadline = kNever;  ///< For taking it up again. It may be past already.
        Ticks end;                ///< Of that operation.
        /// The machine that it has not left yet. Otherwise it is in the buffer, if there is one.
        std::optional<MachineId> machine;
    };

    struct JobRules {
        std::optional<StageId> first;  ///< Nothing for a job without operations.
        StageId last;
        std::optional<Underway> underway;
    };

    /// What frozen work holds of a resource or a buffer.
    struct Held {
        Ticks from;
        Ticks until;
        int count = 1;
    };

    struct MachineRules {
        std::optional<double> capacity;
        std::vector<FamilyId> lastLoad;  ///< What the machine is set up for at first.
        std::vector<JobId> blockedBy;    ///< Jobs that are underway, and that can leave only into a buffer.
    };

    /// The calendars of the resources are laid out for that many days.
    Couplings(const Instance& instance, int days);

    /// The releases and availabilities that a narrowing makes later.
    struct Delays {
        std::vector<std::pair<JobId, Ticks>> jobs;
        std::vector<std::pair<MachineId, Ticks>> machines;
    };
    /// Makes these the couplings of `rest`, which is `whole` after the narrowing.
    Delays narrow(const Instance& whole, const Instance& rest, const Instance::Narrowing& narrowing);

    std::size_t indexOf(OperationId operation) const {
        return operation.job.index() * buffers.size() + operation.stage.index();
    }
    OperationId operationAt(std::size_t index) const {
        return {JobId(index / buffers.size()), StageId(index % buffers.size())};
    }
    const OperationRules& of(OperationId operation) const { return operations[indexOf(operation)]; }
    /// Whether the job needs a place in a buffer while it waits for that operation.
    bool isBuffered(OperationId operation) const {
        return buffers[operation.stage] && (of(operation).before || jobs[operation.job].underway);
    }
    /// The crew with the greater need of each resource.
    const Crew* together(const Crew* a, const Crew* b) const {
        return a == b || b == nullptr ? a : a == nullptr ? b : merged(a, b);
    }

    std::shared_ptr<Crews> crews;
    std::vector<OperationRules> operations;  ///< By indexOf().
    IdVector<JobId, JobRules> jobs;
    Predecessors predecessors;  ///< Only between jobs that have operations.
    IdVector<MachineId, MachineRules> machines;
    IdVector<StageId, std::optional<int>> buffers;
    IdVector<ResourceId, int> counts;
    IdVector<ResourceId, std::vector<Held>> heldResources;
    IdVector<StageId, std::vector<Held>> heldPlaces;
    bool hasBuffers = false;
    bool hasCrews = false;
    bool hasLoads = false;
    bool hasWaits = false;

private:
    const Crew* merged(const Crew* a, const Crew* b) const;
    void compileOperations(const Instance& instance);
    void compileUnderway(const Instance& instance, JobId job);
    void holdCrews(const Instance& whole, std::span<const Instance::Narrowing::Done> load, Ticks now);
    void linkOperations(const Instance& instance);
};

}  // namespace millrace
