#include "core/search/probability_model.h"

namespace millrace {

ProbabilityModel::ProbabilityModel(std::size_t jobs)
    : size_(jobs), entries_(jobs * jobs, 1 / static_cast<double>(jobs * jobs)) {}

void ProbabilityModel::update(std::span<const Candidate> population, double beta) {
    // Unused entries shrink every iteration. They are flushed before they turn denormal, which is slow.
    constexpr double kNegligible = 1e-290;
    for (double& entry : entries_) entry = entry > kNegligible ? entry * beta : 0;
    const double share = (1 - beta) / static_cast<double>(population.size());
    for (const Candidate& member : population) {
        for (std::size_t position = 0; position < size_; ++position)
            entries_[position * size_ + member.order[position].index()] += share;
    }
}

}  // namespace millrace
