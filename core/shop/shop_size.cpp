#include "core/shop/shop_size.h"

#include <algorithm>
#include <cmath>

#include "core/shop/limits.h"
#include "core/shop/plan_clock.h"
#include "core/shop/setup_rules.h"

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
          checkLimit(size.products, limits::kProducts, Text::tr("products")),
          checkLimit(size.changeoverRules, limits::kChangeoverRules,
                     Text::tr("changeover rules at one stage")),
          checkLimit(std::floor(size.bytesFromProducts / 1e6), limits::kMegabytesFromProducts,
                     Text::tr("MB that the orders take from their products")),
          checkLimit(size.resources, limits::kResources, Text::tr("resources")),
          checkLimit(size.stages, limits::kStages, Text::tr("stages")),
          checkLimit(size.machinesPerStage, limits::kMachinesPerStage, Text::tr("machines in one stage")),
          checkLimit(size.setupEntries, limits::kSetupEntries, Text::tr("entries in the setup matrices"))}) {
        if (problem) problems.push_back(*problem);
    }
    return problems;
}

double bytesOf(const Product& product) {
    constexpr std::size_t kEntry = 80;
    std::size_t bytes = product.name.size() + product.family.size();
    for (const auto& [name, value] : product.attributes) bytes += kEntry + name.size() + value.size();
    for (const Operation& operation : product.operations) {
        bytes += operation.family.size();
        for (const Need& need : operation.needs.value_or(NeedList()))
            bytes += sizeof need + need.resource.size();
        for (const std::string& machine : operation.machines) bytes += sizeof(std::string) + machine.size();
        for (const MachineTimes* times : {&operation.times, &operation.pieceTimes, &operation.setupTimes}) {
            for (const auto& [machine, time] : *times) bytes += kEntry + machine.size();
        }
    }
    return static_cast<double>(bytes);
}

double setupEntriesOf(const Stage& stage) {
    std::size_t entries = stage.setups.families.size() * stage.setups.families.size();
    for (const Machine& machine : stage.machines)
        entries += machine.setups.families.size() * machine.setups.families.size();
    return static_cast<double>(entries);
}

Problems validateShape(const Shop& shop) {
    ShopSize size{static_cast<double>(shop.jobs.size()), static_cast<double>(shop.stages.size())};
    for (const Stage& stage : shop.stages) {
        size.machinesPerStage = std::max(size.machinesPerStage, static_cast<double>(stage.machines.size()));
        size.setupEntries += setupEntriesOf(stage);
        size.changeoverRules =
            std::max(size.changeoverRules, static_cast<double>(stage.changeovers.rules.size()));
    }
    size.products = static_cast<double>(shop.products.size());
    size.resources = static_cast<double>(shop.resources.size());
    Problems problems = checkSize(size);
    const auto expect = [&](std::size_t found, std::size_t needed, const Place& place, Text what) {
        if (found == needed) return;
        problems.push_back({"wrong-length", describe(shop, place), std::move(what).arg(found).arg(needed),
                            Severity::Error, place});
    };
    const auto checkTable = [&](const Setups& setups, Place place) {
        const auto& [families, initial, matrix] = setups;
        expect(initial.size(), families.size(), place.at(Field::InitialSetup),
               Text::tr("There are %1 values for %2 families."));
        expect(matrix.size(), families.size(), place, Text::tr("There are %1 rows for %2 families."));
        for (std::size_t row = 0; row < std::min(matrix.size(), families.size()); ++row) {
            place.row = row;
            expect(matrix[row].size(), families.size(), place,
                   Text::tr("There are %1 values for %2 families."));
        }
    };
    for (std::size_t k = 0; k < shop.stages.size(); ++k) {
        checkTable(shop.stages[k].setups, {.field = Field::Setup, .stage = k});
        for (std::size_t m = 0; m < shop.stages[k].machines.size(); ++m)
            checkTable(shop.stages[k].machines[m].setups, {.field = Field::Setup, .stage = k, .machine = m});
    }
    for (std::size_t p = 0; p < shop.products.size(); ++p) {
        expect(shop.products[p].operations.size(), shop.stages.size(),
               {.field = Field::Operations, .product = p},
               Text::tr("There are %1 operations for %2 stages."));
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
        const double setup = stage.machines.empty() ? 0 : std::ranges::max(longestSharedSetups(stage));
        const auto longestOf = [](const MachineTimes& times) {
            double longest = 0;
            for (const auto& [machine, time] : times) longest = std::max(longest, time);
            return longest;
        };
        for (const Job& job : shop.jobs) {
            const Operation& operation = job.operations[k];
            if (operation.skipped()) continue;
            const double longest =
                std::max(wholeWork(operation, job.quantity) / slowest,
                         longestOf(operation.times) + longestOf(operation.pieceTimes) * job.quantity);
            total +=
                setup + std::max(operation.setup, longestOf(operation.setupTimes)) + longest + operation.lag;
        }
    }
    return latest + total;
}

}  // namespace millrace
