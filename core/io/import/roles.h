#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>

#include "core/io/import/table.h"

namespace millrace {

/// By its heading, or else by its letter. A leading $ asks for the letter.
std::optional<std::size_t> findColumn(const Grid& grid, const std::string& key);

/// Fills in the columns and the data rows of a table whose kind and orientation are settled.
/// `knownStages` are folded names that other tables use for stages.
void assignRoles(Table& table, const std::map<std::string, Role>& chosen,
                 const std::set<std::string>& knownStages);

}  // namespace millrace
