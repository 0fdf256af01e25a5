#pragma once

#include "core/recording/model_snapshot.h"

namespace millrace {

/// The probability model as cells to draw. A large one is reduced: a cell then covers `block` positions and
/// `block` jobs, and holds the highest probability among them.
struct GridPicture {
    static constexpr std::size_t kMostCells = 500;

    std::size_t jobs = 0;
    std::size_t block = 1;
    std::vector<float> cells;  ///< [position][job]

    GridPicture() = default;
    explicit GridPicture(const ProbabilityModel& model) : GridPicture(ModelSnapshot(model)) {}
    /// `columns` holds the jobs from left to right; if it is empty, they stand as the shop lists them.
    explicit GridPicture(const ModelSnapshot& model, const JobOrder& columns = {});

    std::size_t side() const { return (jobs + block - 1) / block; }
    float at(std::size_t row, std::size_t column) const { return cells[row * side() + column]; }
};

}  // namespace millrace
