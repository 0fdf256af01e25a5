#include "core/search/sampling.h"

#include <cmath>
#include <numeric>
#include <optional>

namespace millrace {
namespace {

/// The jobs that have no position yet.
class Urn {
public:
    explicit Urn(std::size_t jobs) : places_(jobs, kOutside) { jobs_.reserve(jobs); }

    std::size_t size() const { return jobs_.size(); }
    bool holds(JobId job) const { return places_[job] != kOutside; }
    JobId any(Random& random) const { return jobs_[random.below(jobs_.size())]; }

    void add(JobId job) {
        places_[job] = static_cast<std::uint32_t>(jobs_.size());
        jobs_.push_back(job);
    }

    JobId take(JobId job) {
        jobs_[places_[job]] = jobs_.back();
        places_[jobs_.back()] = places_[job];
        places_[job] = kOutside;
        jobs_.pop_back();
        return job;
    }

private:
    static constexpr std::uint32_t kOutside = ~0U;
    JobOrder jobs_;
    IdVector<JobId, std::uint32_t> places_;
};

/// The peak on which `target` falls when those that count are laid end to end.
std::optional<JobId> peakAt(double target, std::span<const ProbabilityModel::Peak> peaks, auto counts) {
    for (const auto& [job, excess] : peaks) {
        if (counts(job) && (target -= excess) < 0) return job;
    }
    return std::nullopt;
}

/// A job of the urn, in proportion to its probability at the position; uniformly if all those are zero.
JobId drawLikely(const ProbabilityModel& model, std::size_t position, const Urn& urn, Random& random) {
    const auto peaks = model.peaks(position);
    const double background = model.background() * static_cast<double>(urn.size());

    // A draw from all peaks mostly ends at the first, and is as good as one from the urn's if it hits the
    // urn.
    const double target = random.fraction() * (model.totalExcess() + background);
    if (target >= model.totalExcess()) return urn.any(random);
    if (const auto job = peakAt(target, peaks, [](JobId) { return true; }); job && urn.holds(*job))
        return *job;

    double total = background;
    for (const auto& [job, excess] : peaks) total += excess * static_cast<double>(urn.holds(job));
    const auto job = peakAt(random.fraction() * total, peaks, [&](JobId other) { return urn.holds(other); });
    return job ? *job : urn.any(random);
}

}  // namespace

JobOrder randomOrder(std::size_t jobs, Random& random) {
    JobOrder order(jobs);
    for (std::size_t j = 0; j < jobs; ++j) order[j] = JobId(j);
    random.shuffle(order);
    return order;
}

std::size_t keptPositions(double alpha, std::size_t jobs) {
    return static_cast<std::size_t>(std::ceil(alpha * static_cast<double>(jobs) * (1 - 1e-12)));
}

JobOrder guidedMutation(const ProbabilityModel& model, const JobOrder& best, double alpha, Random& random) {
    std::vector<std::size_t> open(best.size());
    std::iota(open.begin(), open.end(), std::size_t{0});
    random.shuffle(open);
    open.resize(best.size() - keptPositions(alpha, best.size()));

    Urn urn(best.size());
    for (const std::size_t position : open) urn.add(best[position]);
    JobOrder order = best;
    for (const std::size_t position : open)
        order[position] = urn.take(drawLikely(model, position, urn, random));
    return order;
}

JobOrder restartOrder(const ProbabilityModel& model, Random& random) {
    Urn urn(model.size());
    for (std::size_t j = 0; j < model.size(); ++j) urn.add(JobId(j));
    JobOrder order;
    for (std::size_t position = 0; position < model.size(); ++position) {
        // Turning a job down with its probability leaves each with the weight 1 - prob.
        JobId job = urn.any(random);
        while (urn.size() > 1 && random.chance(model.at(position, job))) job = urn.any(random);
        order.push_back(urn.take(job));
    }
    return order;
}

}  // namespace millrace
