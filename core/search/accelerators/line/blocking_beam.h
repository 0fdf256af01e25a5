#pragma once

#include "core/search/accelerators/line/rigid_line.h"

namespace millrace {

/// Beam search for a line without buffers, after Libralesso and others (2022). It keeps the beginnings of
/// orders that have used the machines for the least time.
///
/// That alone would leave the awkward jobs to the end. So each job has a price, which is the machine time
/// that it took in earlier beams, and only the time beyond the prices counts. Narrow beams learn the prices,
/// from both ends of the line, and wider ones follow.
class BlockingBeam : public LocalSearch {
public:
    explicit BlockingBeam(const SearchSpace& space);

    void startFrom(const Solution&) override {}
    void advance(Budget& budget, Random& random) override;
    std::optional<Solution> takeImprovement() override;

private:
    static constexpr std::size_t kLanes = 16;
    using Lanes = std::array<float, kLanes>;

    /// The line as it is, or mirrored. Both have the same makespans. Times are in flat ticks.
    struct Direction {
        std::vector<Lanes> durations;  ///< [block of jobs][stage]
        std::vector<float> prices;
        float shortest = std::numeric_limits<float>::infinity();
    };

    struct Node {
        float guide;
        std::uint32_t parent;
        std::uint32_t job;
        std::uint64_t jobs;  ///< A hash of the set.
    };

    void beginBeam(double progress, Random& random);
    void expand(std::size_t node);
    void keepBestChildren();
    void finishLevel();
    void finishBeam();
    /// Moves the times at which the last job leaves each stage on by one job.
    void append(float* departures, std::size_t job) const;

    const Instance& instance_;
    std::size_t jobs_;
    std::size_t stages_;
    std::array<Direction, 2> directions_;
    std::vector<std::uint64_t> hashes_;

    std::size_t beams_ = 0;
    std::size_t direction_ = 0;
    std::size_t width_ = 0;
    double beganAt_ = 0;         ///< The progress.
    double narrowProgress_ = 0;  ///< What the latest beam took for each node of its width.
    std::vector<std::vector<std::pair<std::uint32_t, std::uint16_t>>>
        levels_;  ///< Each node's parent and job.
    std::vector<Node> nodes_;
    std::vector<float> departures_;       ///< [node][stage]
    std::vector<std::uint16_t> waiting_;  ///< [node][place]: the jobs that it lacks.
    std::size_t expanded_ = 0;
    std::vector<Node> children_;
    float worstGuide_ = 0;
    std::vector<Lanes> times_;  ///< These two are by job, for expand().
    std::vector<Lanes> sums_;
    float shortest_ = std::numeric_limits<float>::infinity();
    JobOrder improvement_;
};

}  // namespace millrace
