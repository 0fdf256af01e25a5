#include "core/schedule/critical_path.h"

#include <algorithm>
#include <utility>

namespace millrace {

std::vector<std::size_t> criticalPath(const Plan& plan) {
    const Instance& instance = plan.instance();
    const std::vector<ScheduledOperation>& operations = plan.schedule().operations();
    if (operations.empty()) return {};

    std::vector<std::optional<std::size_t>> ofSameJob;
    IdVector<JobId, std::optional<std::size_t>> latest(instance.jobs().size());
    for (std::size_t i = 0; i < operations.size(); ++i)
        ofSameJob.push_back(std::exchange(latest[operations[i].job], i));

    std::vector<std::size_t> path;
    std::optional<std::size_t> next =
        std::ranges::max_element(operations, {}, [](const auto& operation) { return operation.slot.end; }) -
        operations.begin();
    while (next) {
        const std::size_t i = path.emplace_back(*next);
        const auto& [job, stage, machine, slot] = operations[i];
        const auto onMachine =
            i > 0 && operations[i - 1].machine == machine ? std::optional(i - 1) : std::nullopt;

        const Ticks free = onMachine ? operations[*onMachine].slot.end : instance.availableFrom(machine);

        // The machine holds it up if it would start no sooner had the job been there all along.
        const MachineState state{free, onMachine ? instance.family(operations[*onMachine].job, stage)
                                                 : instance.initialFamily(machine)};
        const auto startsThen = [&](Ticks arrival) {
            return nextSlot(instance, operations[i].machine, state, operations[i].job, arrival).start ==
                   operations[i].slot.start;
        };
        next = startsThen(Ticks{}) ? onMachine : ofSameJob[i];
        // Or neither holds it up, and it waits for now.
        if (next && next != onMachine &&
            !startsThen(operations[*next].slot.end + instance.lag(job, operations[*next].stage)))
            next.reset();
    }
    std::ranges::reverse(path);
    return path;
}

}  // namespace millrace
