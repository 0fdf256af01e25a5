#include "core/schedule/critical_path.h"

#include <algorithm>
#include <map>
#include <set>

#include "core/schedule/coupled/list_evaluator.h"
#include "core/schedule/rules/hold.h"

namespace millrace {

static std::vector<std::size_t> coupledCriticalPath(const Plan& plan) {
    const Instance& instance = plan.instance();
    OperationTimes times = plan.schedule().operations();
    std::map<OperationId, std::size_t> indices;
    ListEvaluator evaluator(instance, {}, {});
    for (const auto& [job, stage, machine, slot] : times) {
        indices.emplace(OperationId{job, stage}, indices.size());
        evaluator.bounds({job, stage}) = {.hold = {slot.setupStart, slot.start}, .fact = true};
    }
    sortByTakingUp(instance, times);
    OperationList list = listOf(times);
    if (evaluator.time(list)) return {};
    const auto last =
        std::ranges::max_element(times, {}, [](const auto& operation) { return operation.slot.end; });
    std::vector<std::size_t> path;
    std::set<std::size_t> seen;
    for (std::optional<std::size_t> at = last - times.begin(); at && seen.insert(*at).second;
         at = evaluator.floor().causeOf(*at))
        path.push_back(indices.at({list[*at].job, instance.stageOf(list[*at].machine)}));
    std::ranges::reverse(path);
    return path;
}

std::vector<std::size_t> criticalPath(const Plan& plan) {
    const std::vector<ScheduledOperation>& operations = plan.schedule().operations();
    if (operations.empty()) return {};
    if (plan.instance().couplings() != nullptr) return coupledCriticalPath(plan);
    // Holding each operation at its own time gives the plan again. A hold is then the cause only where no
    // rule is.
    Holds holds = holdsAt(plan.instance(), 0);
    for (const ScheduledOperation& operation : operations)
        holds[operation.stage][operation.job] = operation.slot.setupStart;
    Evaluator evaluator(plan.instance(), Hold::of(holds));
    evaluator.assign(plan.schedule().sequences());

    const auto last =
        std::ranges::max_element(operations, {}, [](const auto& operation) { return operation.slot.end; });
    std::vector<std::size_t> path;
    for (std::optional next = OperationId{last->job, last->stage}; next;
         next = evaluator.causeOf(*next).waitsFor) {
        const auto [machine, index] = evaluator.place(*next);
        path.push_back(std::ranges::lower_bound(operations, machine, {}, &ScheduledOperation::machine) -
                       operations.begin() + index);
    }
    std::ranges::reverse(path);
    return path;
}

}  // namespace millrace
