#pragma once

#include <vector>

#include "core/io/import/table.h"

namespace millrace {

/// Sets each table's kind, orientation, roles and data rows, from the user's choices or else from the
/// content. Returns an error for each choice that names nothing.
Problems recogniseTables(std::vector<Table>& tables, const ImportOptions& options);

/// Whether Millrace wrote the tables. Their speeds and numbers then mean what they mean in a shop file.
bool isExportedWorkbook(const std::vector<Table>& tables);

}  // namespace millrace
