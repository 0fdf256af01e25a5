#pragma once

#include <span>

#include "core/search/kernels/lane_decoder.h"
#include "core/search/kernels/legs.h"

namespace millrace {

/// Finds a job's best place in a flow shop in the time of three decodings, by Taillard's heads and tails, and
/// with passing after Benavides and Ritt. It does so for sixteen jobs at once, one in each lane.
class LineScanner {
public:
    struct Found {
        LegPlace place;
        FlatShop::Steps makespan;
    };

    /// One machine a stage that every job visits, no waits, the makespan
    /// objective, and no setup that needs its job.
    static bool suits(const FlatShop& shop);
    /// Passing also needs a shop without setups.
    static bool suitsPassing(const FlatShop& shop);

    LineScanner(const FlatShop& shop, bool passing);

    /// Each of the jobs, which may or may not be in the list, taken out and put back alone. The first best
    /// place wins, but one without passing beats one with.
    std::span<const Found> scan(const Legs& legs, std::span<const std::int32_t> jobs);

    /// Working memory, which the kernels share.
    struct Work {
        bool passing;
        std::vector<FlatShop::Steps> durations;  ///< [job][stage]
        std::vector<LaneDecoder::Lanes> tails;   ///< [leg][stage]
        std::vector<LaneDecoder::Lanes> byLeg;
        std::vector<LaneDecoder::Lanes> byJob;
        LaneDecoder::Lanes jobs;
        LaneDecoder::Lanes scores;
        LaneDecoder::Lanes places;
    };

private:
    const FlatShop& shop_;
    Work work_;
    std::vector<Found> found_;
};

}  // namespace millrace
