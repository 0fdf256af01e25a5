#pragma once

#include <cstddef>
#include <limits>
#include <vector>

namespace millrace {

inline constexpr double kInfinity = std::numeric_limits<double>::infinity();

/// A lower bound, tight but for rounding, on the least sum of one cost from each row and column. `costs` is
/// [row][column], and infinite where a pair is not allowed. Returns 0 if no assignment is.
long double leastAssignment(const std::vector<double>& costs, std::size_t size);
/// The columns' dual prices in that problem; none if there is no assignment.
std::vector<double> columnPrices(const std::vector<double>& costs, std::size_t size);

}  // namespace millrace
