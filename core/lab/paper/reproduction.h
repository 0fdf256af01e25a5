#pragma once

#include "core/lab/experiment/experiment.h"
#include "core/lab/report/report.h"

namespace millrace {

struct ReproductionOptions {
    /// A sample of the shops, and fewer runs and neighbours.
    bool quick = false;
    /// The hybrid too, with the time that each run of EDA-GM took.
    bool hybrid = false;
    std::uint64_t seed = 1;
};

/// The experiment of the paper's section 5.
Experiment paperExperiment(const ReproductionOptions& options);

/// The report on any experiment. For a complete reproduction it also has the paper's tables beside the
/// published figures, and its studies, unless those are stopped.
Report reportOn(const ExperimentResults& results, const LabControl& control);

}  // namespace millrace
