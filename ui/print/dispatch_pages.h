#pragma once

#include <memory>

#include "ui/print/gantt_pages.h"

namespace millrace {

/// A list for each machine and each crew or tool, each beginning a page, with a box to tick off every
/// operation.
Pages dispatchPages(const Plan& plan, const GanttExport& options);

}  // namespace millrace
