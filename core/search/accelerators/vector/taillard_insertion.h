#pragma once

#include <span>

#include "core/search/accelerators/vector/lane_decoder.h"
#include "core/search/accelerators/vector/segments.h"

namespace millrace {

/// Finds a job's best place in a flow shop in the time of three decodings, by Taillard's heads and tails, and
/// with passing after Benavides and Ritt. It does so for sixteen jobs at once, one in each lane.
class TaillardInsertion {
public:
    /// The optional rules that the kernel keeps.
    static constexpr std::array<Rule, 0> kSupportedRules{};

    struct Found {
        SegmentPlace place;
        FlatShop::FlatTicks makespan;
    };

    /// Whether the shop has one machine a stage, which every job visits, the makespan as its cost, no waits,
    /// and no setup that needs its job.
    static bool suits(const FlatShop& shop);
    /// Passing also needs a shop without setups.
    static bool suitsPassing(const FlatShop& shop);

    TaillardInsertion(const FlatShop& shop, bool passing);

    /// The best place for each of the jobs, when that job alone is taken out of the list, if it is there, and
    /// put back. The first best place wins, but one without passing beats one with.
    std::span<const Found> scan(const Segments& segments, std::span<const std::int32_t> jobs);

    /// Working memory, which the kernels share.
    struct Work {
        bool passing;
        std::vector<FlatShop::FlatTicks> durations;  ///< [job][stage]
        std::vector<LaneDecoder::Lanes> tails;       ///< [segment][stage]
        std::vector<LaneDecoder::Lanes> bySegment;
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
