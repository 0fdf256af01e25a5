#pragma once

#include "core/io/import/table.h"

namespace millrace {

/// Takes rows of totals and subtotals out of a table whose columns have their roles.
void dropTotals(Table& table);

}  // namespace millrace
