#pragma once

#include "core/schedule/decoder.h"
#include "core/search/accelerators/vector/lane_decoder.h"
#include "core/search/local/local_search.h"
#include "core/search/local/search_space.h"

namespace millrace {

/// Decodes variations of a job order: sixteen at once where the vector decoder applies, and otherwise one at
/// a time.
class OrderEvaluator {
public:
    /// The job at `from` goes to `to`; if `swaps`, the job there takes its place.
    struct Change {
        std::size_t from = 0;
        std::size_t to = 0;
        bool swaps = false;

        void applyTo(JobOrder& order) const;
    };
    struct Result {
        Change change;
        Cost cost;  ///< In flat ticks.
    };

    explicit OrderEvaluator(const SearchSpace& space);

    /// How many changes best() takes at once.
    std::size_t width() const { return lanes_ ? LaneDecoder::kLanes : 1; }
    /// The best of up to width() changes; the first on a tie. The order may lack jobs.
    Result best(const JobOrder& order, std::span<const Change> changes, Budget& budget);

    Solution solutionOf(const JobOrder& order);
    /// For assertions: SearchSpace::confirms() for an order of all jobs.
    bool confirms(Cost predicted, const JobOrder& order) const;

private:
    const SearchSpace& space_;

    std::optional<LaneDecoder> lanes_;
    Decoder decoder_;
    JobOrder changed_;
};

}  // namespace millrace
