#pragma once

#include <optional>
#include <string_view>

#include "core/io/sheets/sheet.h"

namespace millrace {

/// The dates, times and durations of ISO 8601, as both kinds of workbook store them.

/// PT1H30M, P1DT12H or P2W, in seconds. Nothing for months and years, which have no fixed length.
std::optional<double> parseIsoDuration(std::string_view text);

/// A date, a date with a time, a time alone or a duration. Fractions of a second are rounded, and a zone is
/// left out, since the cell shows the wall clock.
std::optional<Cell> isoCell(std::string_view text);

}  // namespace millrace
