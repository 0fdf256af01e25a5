#pragma once

#include <optional>
#include <set>

#include "core/io/import/grid.h"
#include "core/io/import/vocabulary.h"

/// What the first row of a grid says about the table beneath it.
namespace millrace {

std::set<Role> rolesInHeadings(const Grid& grid);

/// Nothing if the words are too few to tell.
std::optional<TableKind> kindOfHeadings(const std::set<Role>& roles);

/// Whether the same labels run along the top and down the side.
bool isLabelledMatrix(const Grid& grid);

/// Whether the row holds nothing but units, as under "Cut" a "min".
bool isRowOfUnits(const Grid& grid, std::size_t row);

}  // namespace millrace
