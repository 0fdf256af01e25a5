#include "core/schedule/critical_path.h"

#include <algorithm>

#include "core/schedule/rules/hold.h"

namespace millrace {

std::vector<std::size_t> criticalPath(const Plan& plan) {
    const std::vector<ScheduledOperation>& operations = plan.schedule().operations();
    if (operations.empty()) return {};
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
