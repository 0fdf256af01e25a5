#pragma once

#include "core/io/import/draft.h"

namespace millrace {

/// A row of a table of operations or routings, with its place in the shop.
struct RouteRow {
    std::size_t row;
    std::string owner;  ///< The job or the product.
    std::size_t pass;   ///< From 0. A route that comes back to a stage begins another pass.
    std::size_t stage;
    std::string machine;
};

/// If the shop has no stages yet, the routes give them and their order. Reports routes that cross.
std::vector<RouteRow> traceRoutes(Draft& draft, const Table& table, Role owner);

/// "A-100 (2)" for the second pass.
std::string nameOfPass(const std::string& owner, std::size_t pass);

/// Makes the later passes of each job come after the earlier ones, and moves its due date to the last.
void chainPasses(Draft& draft);

}  // namespace millrace
