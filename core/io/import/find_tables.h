#pragma once

#include <vector>

#include "core/io/import/table.h"

namespace millrace {

/// Cuts the sheets into tables, and finds the headings of each below its titles. Kinds and roles are not set
/// yet.
std::vector<Table> findTables(const std::vector<Sheet>& sheets, const ImportOptions& options);

}  // namespace millrace
