#pragma once

#include <vector>

#include "core/io/import/options.h"
#include "core/io/import/table.h"
#include "core/shop/problem.h"

namespace millrace {

/// Gives the columns the units that the user has chosen, and guesses two things that headings leave open:
/// whether a product's times are for one piece, and whether numbers are dates. Returns an error for each
/// choice that names nothing.
Problems settleUnits(std::vector<Table>& tables, const ImportOptions& options, bool exported);

/// Whether ImportOptions::units may hold the word.
bool isUnitChoice(const std::string& word);

/// The day or the time that a number such as 46450 or 20270304 stands for.
std::optional<WrittenDate> dateOfSerial(double number);

}  // namespace millrace
