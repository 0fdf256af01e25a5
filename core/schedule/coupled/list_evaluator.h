#pragma once

#include "core/schedule/coupled/operation_list.h"
#include "core/schedule/coupled/shop_floor.h"

namespace millrace {

/// Gives an operation list its earliest times. It times only what differs from the list before.
///
/// A step that waits for a later one brings that one forward, together with all that comes before it in its
/// job and on its machine. So most changes to a list give a plan.
class ListEvaluator {
public:
    struct Policy {
        /// Whether a machine's order may change, where steps would otherwise wait for each other in a circle.
        bool reorders = true;
        /// Longest waits can delay operations in a circle for ever. With shifts, only time tells whether they
        /// do. A patient evaluator gives up much later.
        bool patient = true;
    };

    ListEvaluator(const Instance& instance, const Sequences& pinned, Policy policy);

    /// Mends the list as it goes. Without a breach, floor() then holds its steps in their order.
    /// The list may lack operations that none of its steps waits for.
    std::optional<Breach> time(OperationList& list);

    const ShopFloor& floor() const { return floor_; }
    /// Forgets all times, since they may depend on the bounds.
    ShopFloor::Bounds& bounds(OperationId operation) {
        floor_.rewind(0);
        return floor_.bounds(operation);
    }

private:
    /// How often an operation has been delayed for the sake of its longest wait, and by how much the last
    /// time.
    struct Delays {
        int count = 0;
        Ticks last;
    };

    OperationId operationOf(const Step& step) const { return {step.job, instance_.stageOf(step.machine)}; }
    void keepCommonSteps(const OperationList& list);
    /// Fills load_ with the next steps that can share a load, and parts the rest from them.
    void gatherLoad(OperationList& list);
    std::optional<Breach> placeLoad(OperationList& list);
    bool delayPrevious(JobId job, Ticks takenUp);
    /// Returns whether the step that the next load waits for has come before it.
    bool bringForward(OperationList& list, const Breach& wait);
    /// Fills carried_ for the steps from the next load to that of `awaited`. Returns false if it carries the
    /// next load.
    bool markCarried(const OperationList& list, std::size_t awaited, bool withMachines);

    const Instance& instance_;
    const Couplings& couplings_;
    Policy policy_;
    ShopFloor floor_;
    JobOrder load_;
    std::vector<Delays> delays_;        ///< By operation.
    std::vector<OperationId> delayed_;  ///< Those that have delays.
    std::size_t repairs_ = 0;

    std::uint64_t stamp_ = 0;
    IdVector<JobId, std::uint64_t> jobStamps_;
    IdVector<MachineId, std::uint64_t> machineStamps_;
    std::vector<char> carried_;
    OperationList passed_;
};

}  // namespace millrace
