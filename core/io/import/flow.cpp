#include "core/io/import/flow.h"

#include <cmath>

namespace millrace {

double meanTime(const Shop& shop, const Job& job, std::size_t stage) {
    double sum = 0;
    double count = 0;
    for (const Machine& machine : shop.stages[stage].machines) {
        const auto time = processingTime(job.operations[stage], machine, job.quantity);
        if (!time || !std::isfinite(*time)) continue;
        sum += *time;
        ++count;
    }
    return count > 0 ? sum / count : 0;
}

std::vector<StageLoad> flowOf(const Shop& shop) {
    std::vector<StageLoad> flow;
    for (std::size_t k = 0; k < shop.stages.size(); ++k) {
        StageLoad& load = flow.emplace_back(StageLoad{shop.stages[k].name, shop.stages[k].machines.size()});
        for (const Job& job : shop.jobs) {
            if (job.operations[k].skipped()) continue;
            ++load.jobs;
            load.hours += meanTime(shop, job, k) * secondsPer(shop.timeUnit) / 3600;
        }
    }
    return flow;
}

}  // namespace millrace
