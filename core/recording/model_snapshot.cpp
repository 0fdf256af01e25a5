#include "core/recording/model_snapshot.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "core/shop/limits.h"

namespace millrace {

static_assert(limits::kJobs <= UINT16_MAX);

ModelSnapshot::ModelSnapshot(const ProbabilityModel& model) : background(model.background()) {
    const double lowest = kLowestPeak / model.unit();
    rowStarts.reserve(model.size() + 1);
    for (std::size_t position = 0; position < model.size(); ++position) {
        for (const auto& [job, excess] : model.peaksInUnits(position)) {
            if (excess * model.tailFactor() < lowest) break;
            if (excess < lowest) continue;
            jobs.push_back(static_cast<std::uint16_t>(job.index()));
            excesses.push_back(excess * model.unit());
        }
        rowStarts.push_back(static_cast<std::uint32_t>(jobs.size()));
    }
    jobs.shrink_to_fit();
    excesses.shrink_to_fit();
}

std::vector<double> ModelSnapshot::row(std::size_t position) const {
    std::vector<double> probabilities(size(), background);
    for (std::size_t i = rowStarts[position]; i < rowStarts[position + 1]; ++i)
        probabilities[jobs[i]] += excesses[i];
    return probabilities;
}

double ModelSnapshot::entropy(std::size_t position) const {
    const std::span peaks(excesses.data() + rowStarts[position], excesses.data() + rowStarts[position + 1]);
    const double total =
        std::accumulate(peaks.begin(), peaks.end(), background * static_cast<double>(size()));
    const auto term = [total](double weight) {
        return weight > total * 1e-12 ? -weight / total * std::log2(weight / total) : 0;
    };
    double bits = term(background) * static_cast<double>(size() - peaks.size());
    for (const double excess : peaks) bits += term(background + excess);
    return std::max(0.0, bits);
}

}  // namespace millrace
