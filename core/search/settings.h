#pragma once

#include <cstdint>
#include <optional>

#include "core/base/keywords.h"
#include "core/shop/problem.h"

namespace millrace {

enum class Algorithm { EdaGm };
inline constexpr Keywords<Algorithm, 1> kAlgorithms{{"eda-gm"}};

/// The defaults are those of the paper's section 4.2.4.
struct EdaGmSettings {
    static constexpr std::size_t kLargestPopulation = 10000;

    std::size_t populationSize = 10;  ///< N
    std::size_t offspring = 5;        ///< M: new orders an iteration
    double alpha = 0.15;              ///< α: the share of the best order that guided mutation keeps
    double beta = 0.3;                ///< β: the weight of the old model in an update
    std::size_t restartAfter = 150;   ///< L: iterations without improvement

    bool operator==(const EdaGmSettings&) const = default;
};

/// A search ends at whichever it reaches first.
struct Limits {
    std::optional<std::uint64_t> evaluations;
    std::optional<double> seconds;

    bool operator==(const Limits&) const = default;
};

struct SolveSettings {
    Algorithm algorithm = Algorithm::EdaGm;
    std::uint64_t seed = 1;
    Limits limits;  ///< With neither set, the algorithm's default applies.
    EdaGmSettings edaGm;

    bool operator==(const SolveSettings&) const = default;
};

Limits effectiveLimits(const SolveSettings& settings);

Problems validate(const SolveSettings& settings);

}  // namespace millrace
