#include "core/schedule/schedule.h"

#include <stdexcept>

namespace millrace {

Holds holdsAt(const Instance& instance, double time) {
    return Holds(instance.stages().size(),
                 IdVector<JobId, Ticks>(instance.jobs().size(), instance.scale().ticks(time)));
}

Schedule::Schedule(const Instance& instance, Sequences sequences, const Holds& holds)
    : sequences_(std::move(sequences)), completions_(instance.jobs().size(), kNoCompletion) {
    const auto require = [](bool fits) {
        if (!fits) throw std::invalid_argument("the sequences do not fit the instance");
    };
    require(sequences_.size() == instance.machines().size());
    IdVector<JobId, Ticks> arrival;
    for (const JobId job : instance.jobs()) arrival.append(instance.release(job));

    for (const StageId stage : instance.stages()) {
        IdVector<JobId, int> placed(instance.jobs().size());
        for (const MachineId machine : instance.machines(stage)) {
            MachineState state = initialState(instance, machine);
            for (const JobId job : sequences_[machine]) {
                require(job.index() < placed.size() && instance.canRun(job, machine) && ++placed[job] == 1);
                if (holds.size() > 0) state.free = std::max(state.free, holds[stage][job]);
                const Slot slot = nextSlot(instance, machine, state, job, arrival[job]);
                operations_.push_back({job, stage, machine, slot});
                state = {slot.end, instance.family(job, stage)};
                completions_[job] = slot.end;
                arrival[job] = slot.end + instance.lag(job, stage);
            }
        }
        for (const JobId job : instance.jobs()) require((placed[job] == 1) == instance.visits(job, stage));
    }
    cost_ = costOf(instance, completions_);
}

JobOrder listedOrder(const Instance& instance) {
    JobOrder order;
    for (const JobId job : instance.jobs()) order.push_back(job);
    return order;
}

}  // namespace millrace
