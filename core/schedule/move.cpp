#include "core/schedule/move.h"

#include <algorithm>
#include <stdexcept>

namespace millrace {

Move placeOf(const Instance& instance, const Sequences& sequences, JobId job, StageId stage) {
    for (const MachineId machine : instance.machines(stage)) {
        const JobOrder& jobs = sequences[machine];
        if (const auto found = std::ranges::find(jobs, job); found != jobs.end())
            return {job, machine, static_cast<std::size_t>(found - jobs.begin())};
    }
    throw std::invalid_argument("the job does not visit the stage");
}

Sequences moved(const Instance& instance, Sequences sequences, const Move& move) {
    for (const MachineId machine : instance.machines(instance.stageOf(move.machine)))
        std::erase(sequences[machine], move.job);
    JobOrder& jobs = sequences[move.machine];
    jobs.insert(jobs.begin() + static_cast<long>(std::min(move.place, jobs.size())), move.job);
    return sequences;
}

}  // namespace millrace
