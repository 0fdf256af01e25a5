#pragma once

#include <memory>
#include <string>
#include <vector>

#include "core/base/random.h"
#include "core/schedule/plan.h"

namespace millrace::test {

/// Identical machines under the default names; `work` is [job][stage].
Shop shopOf(const std::vector<std::size_t>& machinesPerStage, const std::vector<std::vector<double>>& work);

std::shared_ptr<const Instance> compiled(Shop shop);
/// The jobs decoded in the shop's order.
std::shared_ptr<const Plan> listedPlan(Shop shop);

/// A path from the project's root.
std::string sourcePath(const std::string& path);
Shop exampleShop(const std::string& name);
/// The box plant with plain times and tables of setups, in version 1 of the format.
Shop plainBoxPlant();

LocalTime at(const char* localTime);
JobOrder orderOf(const std::vector<std::size_t>& jobs);

struct ShopRecipe {
    int mostJobs = 8;
    int mostStages = 4;
    int mostMachines = 3;
    bool version2 = true;    ///< Without the rules of version 2, a seed gives the shop that it always gave.
    bool couplings = false;  ///< It then has some, and its jobs can be built in the order of its list.
};

/// A valid shop that mixes every rule, calendars and clock changes included.
Shop randomShop(Random& random, ShopRecipe recipe = {});

/// The least of each figure, apart from the others, over every way to sequence every machine.
Cost exhaustiveMinima(const Instance& instance);
/// The least cost likewise, where the makespan only breaks ties.
Cost exhaustiveOptimum(const Instance& instance);

}  // namespace millrace::test
