#pragma once

#include "core/search/accelerators/list/job_list.h"

namespace millrace {

/// What holds at each position of a JobList: the machines' states, the energy so far, and each machine's
/// *price*. The price is what a tick of delay on that machine would add to the energy of all later jobs. So a
/// change can be weighed after timing only a few more jobs, however long the list is.
class ListProfile {
public:
    using State = ListShop::State;

    explicit ListProfile(const JobList& list);

    /// Call this after the jobs at those positions have changed. Estimates at earlier positions then need
    /// reprice().
    void changed(std::size_t first, std::size_t end);

    /// Brings the states and energies up to date as far as that position. Returns how many jobs that timed.
    std::size_t timeUpTo(std::size_t position);

    std::span<const State> states(std::size_t position) const {
        assert(position <= timed_);
        return {&states_[position * machines_], machines_};
    }
    double energyBefore(std::size_t position) const {
        assert(position <= timed_);
        return energies_[position];
    }

    /// The change in energy if a trial arrives at that position with those states and that energy. It is
    /// exact at the list's end, and an estimate elsewhere.
    double changeInEnergy(std::size_t position, const State* states, double energy) const;

    double meanPrice(std::size_t position) const;

    /// Moves the prices a share of the way to those of the present plan, which must be timed. A wait of
    /// `softness` ticks hides a delay only in part, since the search will soon shift the plan by as much.
    void reprice(double share, double softness);

    /// When the job at that position is complete, on the wall clock.
    Ticks completion(std::size_t position) const;
    Ticks setupTime() const;

private:
    void linkSetups(std::size_t first, std::size_t end);
    double slopeAtEnd(std::size_t position, double softness) const;
    void passBack(std::size_t position, double softness, std::vector<double>& flows) const;

    const JobList& list_;
    std::size_t machines_;
    std::size_t timed_ = 0;
    std::vector<State> states_;  ///< [position][machine], like the next two.
    std::vector<double> prices_;
    std::vector<const std::int64_t*> nextSetups_;  ///< Those of the machine's next operation.
    std::vector<double> energies_;
    std::vector<double> shares_;  ///< [machine]: its speed over the capacity of its stage.
};

}  // namespace millrace
