#include "core/search/probability_model.h"

#include <algorithm>
#include <cassert>
#include <utility>

namespace millrace {
namespace {

/// Unused entries shrink every iteration. They are dropped before they turn denormal, which is slow.
constexpr double kNegligible = 1e-290;
constexpr double kSmallestUnit = 1e-100;

}  // namespace

ProbabilityModel::ProbabilityModel(std::size_t jobs)
    : background_(1 / static_cast<double>(jobs * jobs)), rows_(jobs) {}

double ProbabilityModel::at(std::size_t position, JobId job) const {
    assert(position < size() && job.index() < size());
    const auto peak = std::ranges::find(rows_[position], job, &Peak::job);
    return background_ + (peak == rows_[position].end() || peak->excess <= floor_ ? 0 : peak->excess * unit_);
}

std::span<const ProbabilityModel::Peak> ProbabilityModel::peaks(std::size_t position) const {
    shown_.resize(size());
    std::vector<Peak>& row = shown_[position] = rows_[position];
    for (Peak& peak : row) peak.excess = peak.excess > floor_ ? peak.excess * unit_ : 0;
    return row;
}

void ProbabilityModel::fade(double beta) {
    background_ = background_ > kNegligible ? background_ * beta : 0;
    totalExcess_ = (1 - beta) + beta * totalExcess_;
    floor_ = kNegligible / unit_;
    unit_ *= beta;
    if (unit_ >= kSmallestUnit) return;
    for (std::vector<Peak>& row : rows_) {
        for (Peak& peak : row) peak.excess = peak.excess > floor_ ? peak.excess * unit_ : 0;
        while (!row.empty() && row.back().excess == 0) row.pop_back();
    }
    unit_ = 1;
    floor_ = 0;
}

void ProbabilityModel::update(std::span<const Candidate> population, double beta) {
    assert(!population.empty() && beta >= 0 && beta <= 1);
    fade(beta);
    const double share = (1 - beta) / static_cast<double>(population.size());
    if (share > 0) tailFactor_ = std::max(tailFactor_, static_cast<double>(size()) / share);
    const double units = share / unit_;

    IdVector<JobId, std::uint32_t> members(size());
    JobOrder seen(population.size());
    for (std::size_t position = 0; position < size(); ++position) {
        std::size_t distinct = 0;
        for (std::size_t member = population.size(); member-- > 0;) {
            const JobId job = population[member].order[position];
            seen[distinct] = job;  // stays only if the job is new here, which needs no branch
            distinct += static_cast<std::size_t>(members[job]++ == 0);
        }
        // They move to the front of the row, where most of them are already.
        std::vector<Peak>& row = rows_[position];
        for (std::size_t i = 0; i < distinct; ++i) {
            Peak carried{seen[i], 0};
            std::size_t place = i;
            for (; place < row.size() && row[place].job != seen[i]; ++place) std::swap(carried, row[place]);
            if (place == row.size()) row.push_back({});
            const double before = row[place].excess;
            row[place] = carried;
            row[i].excess = before + units * std::exchange(members[seen[i]], 0);
        }
    }
}

}  // namespace millrace
