#pragma once

#include "core/io/import/draft.h"

namespace millrace {

/// A row of a route as it is written.
struct RouteStep {
    std::size_t row;
    std::string owner;
    std::optional<double> number;
    std::string stage;
    std::string machine;
};

/// The table's rows, each with a stage, in the order of their owners and then of the work.
std::vector<RouteStep> readRouteSteps(Draft& draft, const Table& table, Role owner);

}  // namespace millrace
