#pragma once

#include "ui/editor/table_column.h"

namespace millrace {

/// The columns for crews, loads, buffers, longest waits, and jobs that come after others.
std::vector<TableColumn> stageCouplingColumns(const Shop& shop);
TableColumn afterColumn();

/// These two lack their getters and setters, since stages and operations share them.
TableColumn maxWaitColumn(const Shop& shop);
TableColumn needsColumn();
/// Empty for a job that may wait for any time.
QString maxWaitText(double maxWait);

/// Throws InputError unless the text is empty or a whole number.
std::optional<int> typedCount(const QString& text);

}  // namespace millrace
