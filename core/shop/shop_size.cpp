#include "core/shop/shop_size.h"

#include <algorithm>

#include "core/shop/limits.h"
#include "core/shop/plan_clock.h"

namespace millrace {

std::optional<Problem> checkLimit(double count, std::size_t limit, Text things) {
    if (count <= static_cast<double>(limit)) return std::nullopt;
    return Problem{
        "limit",
        {},
        Text::tr("There are %1 %2; the limit is %3.").arg(count).arg(std::move(things)).arg(limit)};
}

Problems checkSize(const ShopSize& size) {
    Problems problems;
    for (const auto& problem :
         {checkLimit(size.jobs, limits::kJobs, Text::tr("jobs")),
          checkLimit(size.stages, limits::kStages, Text::tr("stages")),
          checkLimit(size.machinesPerStage, limits::kMachinesPerStage, Text::tr("machines in one stage")),
          checkLimit(size.setupEntries, limits::kSetupEntries, Text::tr("entries in the setup matrices"))}) {
        if (problem) problems.push_back(*problem);
    }
    return problems;
}

Problems validateShape(const Shop& shop) {
    ShopSize size{static_cast<double>(shop.jobs.size()), static_cast<double>(shop.stages.size())};
    for (const Stage& stage : shop.stages) {
        size.machinesPerStage = std::max(size.machinesPerStage, static_cast<double>(stage.machines.size()));
        size.setupEntries += static_cast<double>(stage.setups.families.size() * stage.setups.families.size());
    }
    Problems problems = checkSize(size);
    const auto expect = [&](std::size_t found, std::size_t needed, const Place& place, Text what) {
        if (found == needed) return;
        problems.push_back({"wrong-length", describe(shop, place), std::move(what).arg(found).arg(needed),
                            Severity::Error, place});
    };
    for (std::size_t k = 0; k < shop.stages.size(); ++k) {
        const auto& [families, initial, matrix] = shop.stages[k].setups;
        const Place place{.field = Field::Setup, .stage = k};
        expect(initial.size(), families.size(), place.at(Field::InitialSetup),
               Text::tr("There are %1 values for %2 families."));
        expect(matrix.size(), families.size(), place, Text::tr("There are %1 rows for %2 families."));
        for (std::size_t row = 0; row < std::min(matrix.size(), families.size()); ++row) {
            expect(matrix[row].size(), families.size(), {.field = Field::Setup, .stage = k, .row = row},
                   Text::tr("There are %1 values for %2 families."));
        }
    }
    for (std::size_t j = 0; j < shop.jobs.size(); ++j) {
        expect(shop.jobs[j].operations.size(), shop.stages.size(), {.field = Field::Operations, .job = j},
               Text::tr("There are %1 operations for %2 stages."));
    }
    return problems;
}

double serialLength(const Shop& shop) {
    const PlanClock clock(shop);
    double latest = 0;
    double total = 0;
    for (const Job& job : shop.jobs) latest = std::max(latest, clock.elapsed(job.release));
    for (std::size_t k = 0; k < shop.stages.size(); ++k) {
        const Stage& stage = shop.stages[k];
        double slowest = limits::kFastestSpeed;
        for (const Machine& machine : stage.machines) {
            slowest = std::min(slowest, machine.speed);
            latest = std::max(latest, clock.elapsed(machine.availableFrom));
            for (const Downtime& stop : machine.downtime) latest = std::max(latest, clock.elapsed(stop.end));
        }
        double setup = stage.setups.empty() ? 0 : std::ranges::max(stage.setups.initial);
        for (const auto& row : stage.setups.matrix) setup = std::max(setup, std::ranges::max(row));
        for (const Job& job : shop.jobs) {
            const Operation& operation = job.operations[k];
            double longest = operation.work / slowest;
            for (const auto& [machine, time] : operation.times) longest = std::max(longest, time);
            if (!operation.skipped()) total += setup / slowest + longest + operation.lag;
        }
    }
    return latest + total;
}

}  // namespace millrace
