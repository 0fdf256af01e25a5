#pragma once

#include "core/schedule/decoder.h"
#include "core/search/kernels/lane_decoder.h"
#include "core/search/local/local_search.h"
#include "core/search/local/search_space.h"

namespace millrace {

/// Decodes variations of a job order: sixteen at once where the flat shop serves, else one at a time.
class OrderJudge {
public:
    /// The job at `from` goes to `to`; if `swaps`, the job there takes its place.
    struct Change {
        std::size_t from = 0;
        std::size_t to = 0;
        bool swaps = false;

        void applyTo(JobOrder& order) const;
    };
    struct Verdict {
        Change change;
        Cost cost;  ///< In the flat shop's steps.
    };

    explicit OrderJudge(const SearchSpace& space);

    /// How many changes it takes at once.
    std::size_t width() const { return lanes_ ? LaneDecoder::kLanes : 1; }
    /// The best of up to width() changes; the first on a tie. The order may lack jobs.
    Verdict best(const JobOrder& order, std::span<const Change> changes, Effort& effort);

    DraftPlan draft(const JobOrder& order);

private:
    const SearchSpace& space_;

    std::optional<LaneDecoder> lanes_;
    Decoder decoder_;
    JobOrder changed_;
};

}  // namespace millrace
