#pragma once

#include "core/io/import/draft.h"
#include "core/io/import/routes.h"

namespace millrace {

/// Puts the cell's time on the operation, for that machine or else for all. Returns false if it had another
/// one. For a `job`, a time for one piece is multiplied later.
bool readTime(Draft& draft, const Draft::Spot& spot, const std::string& machine, Operation& operation,
              std::optional<std::pair<std::size_t, std::size_t>> jobAndStage);

/// What the cell says of the operation, if its column's role is a rule such as a lag or a crew.
void readRule(Draft& draft, const Draft::Spot& spot, const std::string& machine, Operation& operation);

/// All times and rules in a row of operations or of routings. Reports a second time for the same machine.
void readRouteRow(Draft& draft, const Table& table, const RouteRow& route, Operation& operation,
                  std::optional<std::size_t> job);

/// Gives a visited operation without a time the rates of its stage's machines. Warns if there are none.
void fillFromRates(Draft& draft, const Table& table, const RouteRow& route, Operation& operation);

/// Adds the crews or tools that the cell names.
void addNeeds(Draft& draft, const Draft::Spot& spot, NeedList& needs);

}  // namespace millrace
