#include "core/search/local/local_search.h"

#include <algorithm>
#include <array>

#include "core/base/portable_math.h"

namespace millrace {
extern const std::array<double, 1024> kTolerances = [] {
    std::array<double, 1024> values{};
    for (std::size_t i = 0; i < values.size(); ++i)
        values[i] = -portableLog((static_cast<double>(i) + 0.5) / 1024);
    return values;
}();

Solution makeSolution(const Instance& instance, Sequences sequences, JobOrder order) {
    return makeSolution(instance, Schedule(instance, std::move(sequences)), std::move(order));
}

Solution makeSolution(const Instance& instance, const Schedule& schedule, JobOrder order) {
    if (order.empty()) {
        IdVector<JobId, Ticks> first(instance.jobs().size(), kNever);
        for (const ScheduledOperation& operation : schedule.operations())
            first[operation.job] = std::min(first[operation.job], operation.slot.start);
        order = listedOrder(instance);
        std::ranges::stable_sort(order, {}, [&](JobId job) { return first[job]; });
    }
    return {schedule.sequences(), std::move(order), schedule.cost(),
            instance.couplings() != nullptr ? schedule.operations() : OperationTimes()};
}

}  // namespace millrace
