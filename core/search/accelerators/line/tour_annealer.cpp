#include "core/search/accelerators/line/tour_annealer.h"

#include <algorithm>
#include <numeric>

#include "core/base/portable_math.h"
#include "core/schedule/bound/assignment.h"

namespace millrace {

TourAnnealer::TourAnnealer(const SearchSpace& space)
    : instance_(space.instance),
      size_(instance_.jobs().size() + 1),
      delays_(size_ * size_, kInfinity),
      followerCount_(std::min(size_ - 1, tuning::line::kFollowers)),
      places_(size_) {
    findDelays();
    findFollowers();
}

void TourAnnealer::findDelays() {
    const std::size_t stages = instance_.stages().size();
    std::vector<double> passed(size_ * (stages + 1));  // [job][stage]: its time at the stages before
    for (const JobId job : instance_.jobs()) {
        double* own = &passed[job.index() * (stages + 1)];
        for (std::size_t k = 0; k < stages; ++k)
            own[k + 1] = own[k] + static_cast<double>(instance_.duration(job, MachineId(k)).count);
    }
    for (std::size_t from = 0; from < size_; ++from) {
        for (std::size_t to = 0; to < size_; ++to) {
            double longest = 0;
            for (std::size_t k = 0; k < stages; ++k)
                longest =
                    std::max(longest, passed[from * (stages + 1) + k + 1] - passed[to * (stages + 1) + k]);
            if (from != to) delays_[from * size_ + to] = longest;
        }
    }
}

/// A short delay says little, since some jobs are quick to follow any other. The assignment problem's prices
/// take that out.
void TourAnnealer::findFollowers() {
    const std::vector<double> prices = columnPrices(delays_, size_);
    std::vector<std::size_t> stops(size_);
    double spread = 0;
    for (std::size_t from = 0; from < size_; ++from) {
        const auto excess = [&](std::size_t to) { return delay(from, to) - prices[to]; };
        std::iota(stops.begin(), stops.end(), 0);
        std::ranges::stable_sort(stops, {}, excess);
        followers_.insert(followers_.end(), stops.begin(),
                          stops.begin() + static_cast<std::ptrdiff_t>(followerCount_));
        spread += excess(stops[followerCount_ - 1]) - excess(stops[0]);
    }
    hottest_ = tuning::line::kHottest * spread / static_cast<double>(size_);
}

void TourAnnealer::startFrom(const Solution& solution) {
    tour_.assign(1, size_ - 1);
    for (const JobId job : solution.order) tour_.push_back(job.index());
    length_ = 0;
    for (std::size_t i = 0; i < size_; ++i) {
        places_[tour_[i]] = i;
        length_ += delay(tour_[i], tour_[(i + 1) % size_]);
    }
    shortest_ = kInfinity;
}

/// Each cut lies after the place that it names. The start stays first.
void TourAnnealer::exchange(std::array<std::size_t, 3> cuts) {
    std::ranges::sort(cuts);
    const auto after = [this](std::size_t place) {
        return tour_.begin() + static_cast<std::ptrdiff_t>(place + 1);
    };
    std::rotate(after(cuts[0]), after(cuts[1]), after(cuts[2]));
    for (std::size_t i = cuts[0] + 1; i <= cuts[2]; ++i) places_[tour_[i]] = i;
}

void TourAnnealer::advance(Budget& budget, Random& random) {
    constexpr std::size_t kTries = 32;
    const auto next = [this](std::size_t place) { return tour_[place + 1 == size_ ? 0 : place + 1]; };
    const auto beforeFollowerOf = [&](std::size_t place) {
        const std::size_t follower =
            places_[followers_[tour_[place] * followerCount_ + random.below(followerCount_)]];
        return (follower == 0 ? size_ : follower) - 1;
    };
    while (!budget.spent()) {
        budget.addSteps(kTries * tuning::line::kStepsPerTry);
        const double temperature = hottest_ * geometricBlend(1, tuning::line::kCooling, budget.progress());
        for (std::size_t i = 0; i < kTries; ++i) {
            const std::size_t a = random.below(size_);
            const std::size_t b = beforeFollowerOf(a);
            const std::size_t c = beforeFollowerOf(b);
            // The three new links close one tour only if the cuts follow each other round it.
            if (int{a < b} + int{b < c} + int{c < a} != 2) continue;
            const double change = delay(tour_[a], next(b)) + delay(tour_[b], next(c)) +
                                  delay(tour_[c], next(a)) - delay(tour_[a], next(a)) -
                                  delay(tour_[b], next(b)) - delay(tour_[c], next(c));
            if (change > temperature * tolerance(random.bits())) continue;
            exchange({a, b, c});
            length_ += change;
            if (length_ >= shortest_) continue;
            shortest_ = length_;
            improvement_ = tour_;
        }
    }
}

std::optional<Solution> TourAnnealer::takeImprovement() {
    if (improvement_.empty()) return std::nullopt;
    const JobOrder order(improvement_.begin() + 1, improvement_.end());
    improvement_.clear();
    return RigidLine::solutionOf(instance_, order);
}

}  // namespace millrace
