#include "core/shop/shop.h"

#include <algorithm>

namespace millrace {

int secondsPer(TimeUnit unit) {
    return unit == TimeUnit::Seconds ? 1 : unit == TimeUnit::Minutes ? 60 : 3600;
}

std::vector<Aim> aimsOf(const ShopBasics& shop) {
    if (!shop.aims.empty()) return shop.aims;
    if (shop.objective == Objective::WeightedTardiness) return {Aim::WeightedTardiness, Aim::Makespan};
    return {Aim::Makespan};
}

void setAims(ShopBasics& shop, std::vector<Aim> aims) {
    const bool tardiness = std::ranges::count(aims, Aim::WeightedTardiness) > 0;
    shop.objective = tardiness ? Objective::WeightedTardiness : Objective::Makespan;
    shop.aims.clear();
    // The makespan breaks every last tie, so the tardiness alone is an objective too.
    if (aims != aimsOf(shop) && aims != std::vector{Aim::WeightedTardiness}) shop.aims = std::move(aims);
}

bool hasBegun(const Job& job) {
    return std::ranges::any_of(job.operations, &Operation::begun);
}

const std::string& familyAt(const Job& job, std::size_t stage) {
    const std::string& own = job.operations[stage].family;
    return !own.empty() ? own : !job.family.empty() ? job.family : job.name;
}

std::string namedFamilyAt(const Job& job, std::size_t stage) {
    return familyAt(job, stage) == job.name ? "" : familyAt(job, stage);
}

bool setsPauses(const Shop& shop) {
    const auto hasOwn = [](const Operation& operation) { return operation.pauses.has_value(); };
    return !std::ranges::all_of(shop.stages, &Stage::pauses) ||
           std::ranges::any_of(shop.jobs,
                               [&](const Job& job) { return std::ranges::any_of(job.operations, hasOwn); });
}

std::optional<double> processingTime(const Operation& operation, const Machine& machine) {
    const auto& allowed = operation.machines;
    if (!allowed.empty() && std::ranges::find(allowed, machine.name) == allowed.end()) return std::nullopt;
    if (const auto own = operation.times.find(machine.name); own != operation.times.end()) return own->second;
    return operation.work > 0 ? std::optional(operation.work / machine.speed) : std::nullopt;
}

Shop numberedShop(std::size_t jobs, const std::vector<std::size_t>& machinesPerStage) {
    Shop shop;
    for (const std::size_t machines : machinesPerStage) {
        Stage stage{.name = "S" + std::to_string(shop.stages.size() + 1)};
        for (std::size_t i = 1; i <= machines; ++i)
            stage.machines.push_back({.name = "M" + std::to_string(i)});
        shop.stages.push_back(std::move(stage));
    }
    for (std::size_t j = 1; j <= jobs; ++j) {
        shop.jobs.push_back({"J" + std::to_string(j), std::vector<Operation>(shop.stages.size())});
    }
    return shop;
}

Setups blankSetups(std::vector<std::string> families) {
    const std::vector<double> zeros(families.size());
    return {std::move(families), zeros, std::vector(zeros.size(), zeros)};
}

}  // namespace millrace
