#include "core/search/probability_model.h"

#include <algorithm>

namespace millrace {
namespace {

/// Unused entries shrink every iteration. They are dropped before they turn denormal, which is slow.
constexpr double kNegligible = 1e-290;

double faded(double value, double beta) {
    return value > kNegligible ? value * beta : 0;
}

}  // namespace

ProbabilityModel::ProbabilityModel(std::size_t jobs)
    : background_(1 / static_cast<double>(jobs * jobs)), rows_(jobs) {}

double ProbabilityModel::at(std::size_t position, JobId job) const {
    const auto peak = std::ranges::find(rows_[position], job, &Peak::job);
    return background_ + (peak == rows_[position].end() ? 0 : peak->excess);
}

void ProbabilityModel::update(std::span<const Candidate> population, double beta) {
    const double share = (1 - beta) / static_cast<double>(population.size());
    background_ = faded(background_, beta);
    totalExcess_ = (1 - beta) + beta * totalExcess_;
    for (std::size_t position = 0; position < rows_.size(); ++position) {
        std::vector<Peak>& row = rows_[position];
        for (Peak& peak : row) peak.excess = faded(peak.excess, beta);
        while (!row.empty() && row.back().excess == 0) row.pop_back();
        for (const Candidate& member : population) {
            const JobId job = member.order[position];
            if (row.empty() || row.front().job != job) {
                auto peak = std::ranges::find(row, job, &Peak::job);
                if (peak == row.end()) peak = row.insert(peak, {job, 0});
                std::rotate(row.begin(), peak, peak + 1);
            }
            row.front().excess += share;
        }
    }
}

}  // namespace millrace
