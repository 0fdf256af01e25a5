#pragma once

#include <optional>
#include <vector>

#include "core/io/import/roles.h"

namespace millrace {

/// What a table's values say of it, when they are compared with those of the other tables.
struct JoinedTable {
    GivenRoles roles;
    std::optional<TableKind> kind;
};

/// A column whose entries are another table's jobs, products, stages or machines is that, whatever its
/// heading. `joined` has an entry for each table, and begins with the user's choices. Tables that are not
/// laid out take no part.
void joinByValues(const std::vector<Table>& tables, std::vector<JoinedTable>& joined);

}  // namespace millrace
