#include "ui/document/search_frame.h"

#include <algorithm>

namespace millrace {

GridPicture::GridPicture(const ProbabilityModel& model)
    : jobs(model.size()),
      block((jobs + kMostCells - 1) / kMostCells),
      cells(side() * side(), static_cast<float>(model.background())) {
    for (std::size_t position = 0; position < jobs; ++position) {
        for (const auto& [job, excess] : model.peaks(position)) {
            float& cell = cells[position / block * side() + job.index() / block];
            cell = std::max(cell, static_cast<float>(model.background() + excess));
        }
    }
}

}  // namespace millrace
