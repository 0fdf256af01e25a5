#pragma once

#include <cstdint>

#include "core/search/probability_model.h"

namespace millrace {

/// A copy of the probability model to keep: its background, and the peaks that stand out from it.
struct ModelSnapshot {
    /// Lower peaks would not change a row's sum in double precision, and they are most of the model.
    static constexpr double kLowestPeak = 1e-16;

    double background = 0;
    std::vector<std::uint32_t> rowStarts{0};  ///< Into the next two, for each position and for the end.
    std::vector<std::uint16_t> jobs;
    std::vector<double> excesses;

    ModelSnapshot() = default;
    explicit ModelSnapshot(const ProbabilityModel& model);

    std::size_t size() const { return rowStarts.size() - 1; }
    /// The probability of each job at the position.
    std::vector<double> row(std::size_t position) const;
    /// The entropy of the normalised row, in bits: 0 if one job is certain, and log₂ n if all are alike.
    double entropy(std::size_t position) const;

    bool operator==(const ModelSnapshot&) const = default;
};

}  // namespace millrace
