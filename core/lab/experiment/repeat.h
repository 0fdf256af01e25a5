#pragma once

#include "core/lab/experiment/experiment.h"
#include "core/recording/recording.h"

namespace millrace {

struct RepeatedRun {
    Recording recording;
    /// Empty if it is the very run of the experiment.
    Text caveat;
};

/// An experiment keeps no recordings: a run is made again from its seed. Throws InputError.
RepeatedRun repeatRun(const ExperimentResults& results, RunKey key, std::stop_token stop = {});

}  // namespace millrace
