#include "core/replan/settled_work.h"

#include <algorithm>
#include <map>

#include "core/shop/couplings.h"

namespace millrace {
namespace {

class Settler {
public:
    Settler(const Instance& instance, const OperationTimes& times, Ticks now)
        : instance_(instance),
          couplings_(*instance.couplings()),
          times_(times),
          now_(now),
          onMachines_(instance.machines().size()) {
        for (const ScheduledOperation& operation : times) {
            byId_[{operation.job, operation.stage}] = &operation;
            onMachines_[operation.machine].push_back(&operation);
        }
    }

    std::set<OperationId> settle(const std::set<OperationId>& frozen) {
        for (const OperationId operation : frozen) add(operation);
        IdVector<MachineId, std::size_t> reached(onMachines_.size());
        while (!pending_.empty()) {
            const ScheduledOperation& operation = *pending_.back();
            pending_.pop_back();
            const auto& onMachine = onMachines_[operation.machine];
            for (std::size_t& i = reached[operation.machine];
                 i < onMachine.size() && onMachine[i]->slot.start <= operation.slot.start; ++i)
                add({onMachine[i]->job, operation.stage});
            if (const std::optional<StageId> before = couplings_.of({operation.job, operation.stage}).before)
                add({operation.job, *before});
            for (const JobId other : couplings_.predecessors[operation.job])
                add({other, couplings_.jobs[other].last});
            if (couplings_.hasBuffers && operation.slot.setupStart >= now_) makeRoomFor(operation);
        }
        return settled_;
    }

private:
    void add(OperationId operation) {
        const auto found = byId_.find(operation);
        if (found != byId_.end() && settled_.insert(operation).second) pending_.push_back(found->second);
    }

    bool isTakenUpBy(const ScheduledOperation& operation, Ticks time) const {
        return (instance_.anticipatory() ? operation.slot.start : operation.slot.setupStart) <= time;
    }

    /// The jobs before the operation on its machine must have gone on by then, or found places in a buffer.
    void makeRoomFor(const ScheduledOperation& operation) {
        const Ticks time = operation.slot.setupStart;
        const auto clear = [&](JobId job, std::optional<StageId> stage) {
            const auto next = stage && couplings_.buffers[*stage] ? byId_.find({job, *stage}) : byId_.end();
            if (next == byId_.end()) return;
            if (isTakenUpBy(*next->second, time)) return add(next->first);
            for (const ScheduledOperation& other : times_) {
                if (other.stage == stage && isTakenUpBy(other, time)) add({other.job, other.stage});
            }
        };
        for (const JobId job : couplings_.machines[operation.machine].blockedBy)
            clear(job, couplings_.jobs[job].first);
        for (const ScheduledOperation* before : onMachines_[operation.machine]) {
            if (before->slot.start < operation.slot.start)
                clear(before->job, couplings_.of({before->job, before->stage}).after);
        }
    }

    const Instance& instance_;
    const Couplings& couplings_;
    const OperationTimes& times_;
    Ticks now_;
    std::map<OperationId, const ScheduledOperation*> byId_;
    IdVector<MachineId, std::vector<const ScheduledOperation*>> onMachines_;
    std::set<OperationId> settled_;
    std::vector<const ScheduledOperation*> pending_;
};

}  // namespace

OperationTimes settledWork(const Instance& instance, const OperationTimes& times,
                           const std::set<OperationId>& frozen, std::optional<double> now) {
    const std::set<OperationId> settled =
        Settler(instance, times, instance.scale().ticks(now.value_or(0))).settle(frozen);
    OperationTimes result = times;
    std::erase_if(result, [&](const ScheduledOperation& operation) {
        return !settled.contains({operation.job, operation.stage});
    });
    return result;
}

Instance::Narrowing narrowingFor(const Instance& instance, OperationTimes settled, const Sequences& pinned,
                                 std::optional<double> now) {
    Instance::Narrowing narrowing{instance.scale().ticks(now.value_or(0))};
    std::ranges::stable_sort(settled, {}, &ScheduledOperation::machine);
    for (const auto& [job, stage, machine, slot] : settled)
        narrowing.done.push_back({job, machine, slot.end, slot.setupStart, slot.start});
    for (const MachineId machine : instance.machines()) {
        for (const JobId job : pinned[machine]) narrowing.tied.push_back({job, machine});
    }
    return narrowing;
}

}  // namespace millrace
