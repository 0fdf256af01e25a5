#pragma once

#include <memory>
#include <vector>

#include "core/recording/recording.h"
#include "core/schedule/plan.h"

namespace millrace {

/// A copy of a search's state for the window to draw.
struct SearchFrame {
    std::shared_ptr<const Plan> best;
    /// This iteration, and all that is recorded up to it.
    std::shared_ptr<const RecordedFrame> state;
    std::shared_ptr<const Recording> recording;
};

}  // namespace millrace
