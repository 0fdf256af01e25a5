#pragma once

#include <string>
#include <vector>

namespace millrace::test {

/// Runs every algorithm on a spread of generated shops, afresh and from a frozen plan, under an evaluation
/// limit. Returns a CSV row for each run: shop, algorithm, makespan, weighted tardiness, and a digest of the
/// whole plan.
std::vector<std::string> fixedSeedResults();

}  // namespace millrace::test
