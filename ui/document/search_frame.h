#pragma once

#include <memory>
#include <vector>

#include "core/schedule/plan.h"
#include "core/search/trace.h"

namespace millrace {

/// The probability model as cells to draw. A large one is reduced: a cell then covers `block` positions and
/// `block` jobs, and holds the highest probability among them.
struct GridPicture {
    static constexpr std::size_t kMostCells = 500;

    std::size_t jobs = 0;
    std::size_t block = 1;
    std::vector<float> cells;  ///< [position][job]

    GridPicture() = default;
    explicit GridPicture(const ProbabilityModel& model);

    std::size_t side() const { return (jobs + block - 1) / block; }
    float at(std::size_t row, std::size_t column) const { return cells[row * side() + column]; }
};

/// A copy of a search's state for the window to draw.
struct SearchFrame {
    GridPicture grid;
    std::vector<TracePoint> trace;  ///< Its last point is this iteration.
    std::shared_ptr<const Plan> best;
};

}  // namespace millrace
