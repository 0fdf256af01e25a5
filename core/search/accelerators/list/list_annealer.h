#pragma once

#include "core/search/accelerators/list/list_moves.h"
#include "core/search/accelerators/list/list_profile.h"
#include "core/search/local/local_search.h"
#include "core/search/local/search_space.h"

namespace millrace {

/// Simulated annealing on a JobList, for the aims that add up over the jobs. It sweeps the list from first to
/// last. A move is timed exactly for a few jobs past its end, and by the machines' prices from there on.
class ListAnnealer : public LocalSearch {
public:
    /// `heat` is below 1 for a run too short to recover from full heat. The first `kept` aims are met
    /// already: they weigh more and more as it cools, while it pursues the next.
    ListAnnealer(const SearchSpace& space, double heat, std::size_t kept);

    /// The list is the solution's order. Without sequences, each job chooses its machines.
    void startFrom(const Solution& solution) override;

    void advance(Budget& budget, Random& random) override;
    std::optional<Solution> takeImprovement() override;
    std::optional<Solution> current() override;

private:
    void chooseAllMachines();
    void weighAims(double progress);
    void beginSweep(double progress);
    void tryMove(Budget& budget, Random& random);
    double timeMove(const ListMove& move);
    void steerTemperature(double progress);
    void noteCost();
    Solution solutionOf(const JobList& list) const;

    const SearchSpace& space_;
    double heat_;
    std::size_t kept_;
    JobList list_;
    ListProfile profile_;
    ListMoves moves_;
    JobOrder idleJobs_;  ///< Those without operations, which the list lacks.
    double meanDuration_;
    double operationsPerJob_;
    std::size_t reach_;  ///< Of a move, in positions.

    std::size_t position_ = 0;
    std::size_t triesLeft_ = 0;  ///< At this position.
    std::size_t lookAhead_ = 0;  ///< In jobs.
    bool priced_ = false;
    bool sweeping_ = false;

    double temperature_;  ///< For a job of mean weight, where the machines' time costs nothing.
    double localTemperature_ = 0;
    double wantedUphillShare_ = 0;
    double uphillWanted_ = 0;
    double uphillMade_ = 0;

    std::vector<ListShop::State> trial_;
    std::vector<std::pair<std::uint32_t, ListShop::Step>> undo_;
    double leastEnergy_ = 0;
    Cost cost_;
    Cost bestCost_ = Cost::worst();
    JobList best_;
    bool improved_ = false;
};

}  // namespace millrace
