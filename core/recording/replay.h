#pragma once

#include "core/recording/recording.h"
#include "core/replan/replanner.h"

namespace millrace {

/// Gives the frames of a recording their plans.
class Replay {
public:
    /// Throws InputError if the recorded shop has errors.
    explicit Replay(std::shared_ptr<const Recording> recording);

    const Recording& recording() const { return *recording_; }
    /// The best plan at that frame, checked. Throws InputError if it outlasts the calendars, or is not the
    /// plan that the frame's figures tell of.
    std::shared_ptr<const Plan> planAt(std::size_t frame);

private:
    std::shared_ptr<const Recording> recording_;
    Replanner replanner_;
    const RecordedBest* planned_ = nullptr;
    std::shared_ptr<const Plan> plan_;
};

/// Searches afresh, and records it. Throws InputError.
Recording recordRun(Shop shop, const SolveSettings& settings, std::stop_token stop = {});

}  // namespace millrace
