#include "ui/document/search_frame.h"

#include <algorithm>

namespace millrace {

GridPicture::GridPicture(const ProbabilityModel& model)
    : jobs(model.size()), block((jobs + kMostCells - 1) / kMostCells), cells(side() * side()) {
    for (std::size_t position = 0; position < jobs; ++position) {
        const double* entry = model.row(position).data();
        float* cell = &cells[position / block * side()];
        for (std::size_t first = 0; first < jobs; first += block, ++cell) {
            *cell = std::max(*cell, static_cast<float>(*std::max_element(
                                        entry + first, entry + std::min(first + block, jobs))));
        }
    }
}

}  // namespace millrace
