#pragma once

#include <optional>

#include "core/io/sheets/sheet.h"

namespace millrace {

/// The one row of headings that two rows make, such as "Cut" over "Setup" and "Run". Nothing if the upper is
/// a title or the lower is data.
std::optional<Sheet::Row> joinHeadings(const Sheet::Row& upper, const Sheet::Row& lower);

/// A pivot table names its rows in a line of its own, below the headings. Gives the headings with that name
/// in their corner.
std::optional<Sheet::Row> withPivotCorner(const Sheet::Row& headings, const Sheet::Row& next);

}  // namespace millrace
