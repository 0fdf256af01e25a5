#include "core/search/accelerators/line/rigid_line.h"

#include "core/schedule/decoder.h"

namespace millrace {

std::optional<RigidLine::Kind> RigidLine::kindOf(const SearchSpace& space) {
    const Instance& instance = space.instance;
    const Couplings* couplings = instance.couplings();
    const std::size_t jobs = instance.jobs().size();
    const std::size_t stages = instance.stages().size();
    if (couplings == nullptr || couplings->hasCrews || couplings->hasLoads || instance.hasClosedTime() ||
        instance.hasTransferLots() || instance.machines().size() != stages ||
        instance.operationCount() != jobs * stages || !space.ordered.empty() ||
        space.aims.first() != Aim::Makespan || jobs <= tuning::rounds::kFewJobs ||
        jobs > tuning::line::kMostJobs)
        return std::nullopt;
    bool noWait = true;
    bool blocking = !couplings->hasWaits;
    for (const StageId stage : instance.stages()) {
        const MachineId machine(stage.index());
        if (instance.longestSetup(machine) > Ticks{} || instance.availableFrom(machine) > Ticks{})
            return std::nullopt;
        blocking = blocking && (stage == StageId(0) || couplings->buffers[stage] == 0);
        for (const JobId job : instance.jobs()) {
            if (instance.lag(job, stage) > Ticks{} || instance.release(job) > Ticks{} ||
                !couplings->predecessors[job].empty() || couplings->jobs[job].underway)
                return std::nullopt;
            noWait =
                noWait && (stage.index() + 1 == stages || couplings->of({job, stage}).maxWait == Ticks{});
        }
    }
    return noWait ? std::optional(Kind::NoWait) : blocking ? std::optional(Kind::Blocking) : std::nullopt;
}

Solution RigidLine::solutionOf(const Instance& instance, const JobOrder& order) {
    return makeSolution(instance, Decoder(instance).schedule(order), order);
}

}  // namespace millrace
