#pragma once

#include "core/search/accelerators/line/rigid_line.h"

namespace millrace {

/// Simulated annealing for a line without waiting. There each job begins a fixed time after the job before
/// it, so the makespan is the length of a tour through the jobs (Wismer 1972). A move exchanges two
/// neighbouring stretches of the tour, and is weighed in constant time.
class TourAnnealer : public LocalSearch {
public:
    explicit TourAnnealer(const SearchSpace& space);

    void startFrom(const Solution& solution) override;
    void advance(Budget& budget, Random& random) override;
    std::optional<Solution> takeImprovement() override;

private:
    double delay(std::size_t from, std::size_t to) const { return delays_[from * size_ + to]; }
    void findDelays();
    void findFollowers();
    void exchange(std::array<std::size_t, 3> cuts);

    const Instance& instance_;
    std::size_t size_;            ///< The jobs, and one stop for the plan's start and end.
    std::vector<double> delays_;  ///< [from][to], in ticks.
    std::size_t followerCount_;
    std::vector<std::size_t> followers_;  ///< [from][rank]: the likeliest next stops.
    double hottest_ = 0;
    std::vector<std::size_t> tour_;
    std::vector<std::size_t> places_;
    double length_ = 0;
    double shortest_ = 0;
    std::vector<std::size_t> improvement_;
};

}  // namespace millrace
