#pragma once

#include "core/lab/experiment/experiment.h"
#include "core/lab/report/report.h"

namespace millrace {

/// Tests section 6's claim that early positions settle first, by one run of EDA-GM on each of the
/// experiment's shops. Nothing if it was stopped.
std::optional<ReportSection> settlingSection(const Experiment& experiment, const LabControl& control);

}  // namespace millrace
