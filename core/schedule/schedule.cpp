#include "core/schedule/schedule.h"

#include <stdexcept>

#include "core/schedule/rules/hold.h"

namespace millrace {
namespace {

bool holdsEachOperationOnce(const Instance& instance, const Sequences& sequences) {
    if (sequences.size() != instance.machines().size()) return false;
    for (const StageId stage : instance.stages()) {
        IdVector<JobId, int> counts(instance.jobs().size());
        for (const MachineId machine : instance.machines(stage)) {
            for (const JobId job : sequences[machine]) {
                if (job.index() >= counts.size()) return false;
                ++counts[job];
            }
        }
        for (const JobId job : instance.jobs()) {
            if (counts[job] != (instance.visits(job, stage) ? 1 : 0)) return false;
        }
    }
    return true;
}

}  // namespace

Holds holdsAt(const Instance& instance, double time) {
    return Holds(instance.stages().size(),
                 IdVector<JobId, Ticks>(instance.jobs().size(), instance.scale().ticks(time)));
}

Schedule::Schedule(const Instance& instance, Sequences sequences, const Holds& holds)
    : sequences_(std::move(sequences)) {
    Evaluator evaluator(instance, Hold::of(holds));
    if (!holdsEachOperationOnce(instance, sequences_) || evaluator.assign(sequences_))
        throw std::invalid_argument("the sequences do not fit the instance");
    operations_.reserve(instance.operationCount());
    for (const MachineId machine : instance.machines()) {
        const StageId stage = instance.stageOf(machine);
        for (const JobId job : sequences_[machine])
            operations_.push_back({job, stage, machine, evaluator.slot({job, stage})});
    }
    completions_ = evaluator.completions();
    cost_ = evaluator.cost();
}

JobOrder listedOrder(const Instance& instance) {
    JobOrder order;
    for (const JobId job : instance.jobs()) order.push_back(job);
    return order;
}

}  // namespace millrace
