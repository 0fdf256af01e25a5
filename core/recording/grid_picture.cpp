#include "core/recording/grid_picture.h"

#include <algorithm>

namespace millrace {

GridPicture::GridPicture(const ModelSnapshot& model, const JobOrder& columns)
    : jobs(model.size()),
      block(std::max<std::size_t>(1, (jobs + kMostCells - 1) / kMostCells)),
      cells(side() * side(), static_cast<float>(model.background)) {
    std::vector<std::size_t> columnOf(jobs);
    for (std::size_t i = 0; i < jobs; ++i) columnOf[columns.empty() ? i : columns[i].index()] = i;
    for (std::size_t position = 0; position < jobs; ++position) {
        for (std::size_t i = model.rowStarts[position]; i < model.rowStarts[position + 1]; ++i) {
            float& cell = cells[position / block * side() + columnOf[model.jobs[i]] / block];
            cell = std::max(cell, static_cast<float>(model.background + model.excesses[i]));
        }
    }
}

}  // namespace millrace
