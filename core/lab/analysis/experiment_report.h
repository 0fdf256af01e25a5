#pragma once

#include "core/lab/analysis/comparison.h"
#include "core/lab/report/report.h"

namespace millrace {

/// Its first section is the summary.
Report experimentReport(const Comparison& comparison);

}  // namespace millrace
