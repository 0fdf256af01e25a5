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
    const auto inRouting = [&](const auto& jobOrProduct) {
        return std::ranges::any_of(jobOrProduct.operations, hasOwn);
    };
    return !std::ranges::all_of(shop.stages, &Stage::pauses) || std::ranges::any_of(shop.jobs, inRouting) ||
           std::ranges::any_of(shop.products, inRouting);
}

bool usesProductData(const Shop& shop) {
    const auto inOperation = [](const Operation& operation) {
        return operation.pieceWork != 0 || !operation.pieceTimes.empty() || operation.setup != 0 ||
               !operation.setupTimes.empty() || operation.transferLot;
    };
    const auto inJob = [&](const Job& job) {
        return !job.product.empty() || job.quantity != 1 || !job.attributes.empty() || !job.details.empty() ||
               std::ranges::any_of(job.operations, inOperation);
    };
    const auto inMachine = [](const Machine& machine) {
        return machine.setupSpeed || !machine.setups.empty() || !machine.initialAttributes.empty();
    };
    const auto inStage = [&](const Stage& stage) {
        return stage.changeovers != Changeovers() || stage.transferLot != 0 ||
               std::ranges::any_of(stage.machines, inMachine);
    };
    return !shop.products.empty() || std::ranges::any_of(shop.stages, inStage) ||
           std::ranges::any_of(shop.jobs, inJob);
}

bool usesCouplings(const Shop& shop) {
    const auto inOperation = [](const Operation& operation) {
        return operation.maxWait || operation.needs || operation.size != 1;
    };
    const auto inRouting = [&](const auto& jobOrProduct) {
        return std::ranges::any_of(jobOrProduct.operations, inOperation);
    };
    const auto inJob = [&](const Job& job) { return !job.after.empty() || inRouting(job); };
    const auto inStage = [](const Stage& stage) {
        return stage.maxWait != kAnyWait || stage.buffer || !stage.needs.empty() ||
               std::ranges::any_of(stage.machines,
                                   [](const Machine& machine) { return machine.capacity.has_value(); });
    };
    return !shop.resources.empty() || std::ranges::any_of(shop.stages, inStage) ||
           std::ranges::any_of(shop.jobs, inJob) || std::ranges::any_of(shop.products, inRouting);
}

std::optional<std::size_t> stageLeftBehind(const Job& job) {
    std::optional<std::size_t> left;
    for (std::size_t k = 0; k < job.operations.size(); ++k) {
        if (!job.operations[k].skipped()) return job.operations[k].begun ? std::nullopt : left;
        if (job.operations[k].begun) left = k;
    }
    return std::nullopt;
}

std::optional<double> processingTime(const Operation& operation, const Machine& machine, double quantity) {
    const auto& allowed = operation.machines;
    if (!allowed.empty() && std::ranges::find(allowed, machine.name) == allowed.end()) return std::nullopt;
    std::optional<double> time;
    if (const auto own = operation.times.find(machine.name); own != operation.times.end()) time = own->second;
    if (const auto own = operation.pieceTimes.find(machine.name); own != operation.pieceTimes.end())
        time = time.value_or(0) + own->second * quantity;
    const double work = wholeWork(operation, quantity);
    return !time && work > 0 ? std::optional(work / machine.speed) : time;
}

std::optional<double> processingTime(const Operation& operation, const Machine& machine) {
    return processingTime(operation, machine, 1);
}

double ownSetupTime(const Operation& operation, const Machine& machine) {
    if (operation.setupTimes.empty()) return operation.setup;
    const auto found = operation.setupTimes.find(machine.name);
    return found == operation.setupTimes.end() ? 0 : found->second;
}

double transferShare(const Stage& stage, const Operation& operation, double quantity) {
    const double lot = operation.transferLot.value_or(stage.transferLot);
    return lot > 0 && lot < quantity ? lot / quantity : 1;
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
