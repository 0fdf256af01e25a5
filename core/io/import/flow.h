#pragma once

#include <string>
#include <vector>

#include "core/shop/shop.h"

namespace millrace {

/// A stage as a first look at a shop shows it.
struct StageLoad {
    std::string name;
    std::size_t machines = 0;
    std::size_t jobs = 0;
    double hours = 0;  ///< Of processing, at the mean of the machines that can run each job.
};

std::vector<StageLoad> flowOf(const Shop& shop);

/// The same for one job at one stage, in the shop's unit.
double meanTime(const Shop& shop, const Job& job, std::size_t stage);

}  // namespace millrace
