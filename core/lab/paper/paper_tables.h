#pragma once

#include "core/lab/analysis/comparison.h"
#include "core/lab/report/report.h"

namespace millrace {

/// Tables 1 and 2 of a reproduction, beside the published figures.
ReportSection paperTablesSection(const Comparison& comparison);

}  // namespace millrace
