#pragma once

#include "core/search/local/local_search.h"
#include "core/search/local/search_space.h"

namespace millrace {

/// Iterated local search for the tardiness or flow time on one machine, after Subramanian and Farias (2017).
/// It moves blocks and swaps jobs while that helps, and then exchanges two random blocks.
///
/// Without idle time, a move shifts whole blocks of jobs. Sums over the late jobs then bound its cost in
/// constant time, so few moves are timed job by job.
class BlockDescent : public LocalSearch {
public:
    static bool suits(const SearchSpace& space);

    explicit BlockDescent(const SearchSpace& space);

    void startFrom(const Solution& solution) override;
    void advance(Budget& budget, Random& random) override;
    std::optional<Solution> takeImprovement() override;

private:
    /// A position in the sequence. The sums include the job there.
    struct Position {
        std::size_t job = 0;
        std::int64_t end = 0;
        std::int64_t lateness = 0;  ///< Negative for a job that is early.
        double weight = 0;
        double costSoFar = 0;
        double lateWeightSoFar = 0;
    };

    /// The jobs from `first` to before `stop`, each later by `shift`.
    struct Block {
        std::size_t first;
        std::size_t stop;
        std::int64_t shift;
    };

    std::int64_t setup(std::size_t from, std::size_t to) const {
        return setups_[line_[from].job * (jobs_ + 1) + line_[to].job];
    }
    double cost() const { return line_[jobs_].costSoFar; }
    double leastCostOf(Block block) const;
    double costOf(Block block) const;
    void timeFrom(std::size_t first);
    void rotate(std::size_t first, std::size_t middle, std::size_t stop);
    /// These three return whether they have improved the sequence.
    bool exchangeBlocks(std::size_t first, std::size_t middle, std::size_t stop);
    bool swapJobs(std::size_t first, std::size_t last);
    bool scan(std::size_t first, std::size_t length);
    void noteBest();
    void acceptAndKick(Random& random);

    const SearchSpace& space_;
    std::size_t jobs_;
    std::vector<std::int64_t> setups_;  ///< [from][to]. One past the last job is the machine's start and end.
    std::vector<Position> line_;        ///< The start, the jobs and the end.
    std::int64_t mostAddedSetup_;       ///< Moves that add more are not tried in this descent.
    std::size_t scans_ = 0;
    std::size_t fruitless_ = 0;
    std::vector<std::size_t> lengths_;  ///< Of the blocks, in the order of their turns. 0 stands for swaps.
    std::vector<Position> accepted_;
    std::vector<Position> best_;
    bool improved_ = false;
};

}  // namespace millrace
