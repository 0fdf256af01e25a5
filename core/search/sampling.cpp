#include "core/search/sampling.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

namespace millrace {
namespace {

JobOrder allJobs(std::size_t count) {
    JobOrder jobs(count);
    for (std::size_t j = 0; j < count; ++j) jobs[j] = JobId(j);
    return jobs;
}

/// The jobs that have no position yet.
class Urn {
public:
    explicit Urn(JobOrder jobs) : jobs_(std::move(jobs)), sums_(jobs_.size()) {}

    /// Takes one out, in proportion to `weight`; uniformly if every weight is zero.
    JobId draw(auto weight, Random& random) {
        const std::size_t count = jobs_.size();
        double total = 0;
        for (std::size_t i = 0; i < count; ++i) sums_[i] = total += weight(jobs_[i]);
        std::size_t drawn = 0;
        if (total > 0) {
            const double target = random.fraction() * total;
            while (drawn + 1 < count && sums_[drawn] <= target) ++drawn;
        } else {
            drawn = random.below(count);
        }
        const JobId job = std::exchange(jobs_[drawn], jobs_.back());
        jobs_.pop_back();
        return job;
    }

private:
    JobOrder jobs_;
    std::vector<double> sums_;
};

}  // namespace

JobOrder randomOrder(std::size_t jobs, Random& random) {
    JobOrder order = allJobs(jobs);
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

    JobOrder freed(open.size());
    std::ranges::transform(open, freed.begin(), [&](std::size_t position) { return best[position]; });
    Urn urn(std::move(freed));
    JobOrder order = best;
    for (const std::size_t position : open) {
        order[position] =
            urn.draw([row = model.row(position)](JobId job) { return row[job.index()]; }, random);
    }
    return order;
}

JobOrder restartOrder(const ProbabilityModel& model, Random& random) {
    Urn urn(allJobs(model.size()));
    JobOrder order(model.size());
    for (std::size_t position = 0; position < order.size(); ++position) {
        order[position] =
            urn.draw([&](JobId job) { return std::max(0.0, 1 - model.at(position, job)); }, random);
    }
    return order;
}

}  // namespace millrace
