#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/io/sheets/sheet.h"

namespace millrace {

/// Decoded text as a sheet. Unless one is chosen, the delimiter is the one that a `sep=` line names, or else
/// the one among tab, semicolon, bar and comma that gives the most consistent table. Throws InputError.
Sheet readCsv(std::string_view text, char chosen = 0);

/// The fields exactly as they stand, blank lines included. A quote that is never closed counts as text.
std::vector<std::vector<std::string>> splitFields(std::string_view text, char delimiter);

/// In quotes if it needs them.
std::string quotedField(std::string_view text, char delimiter);

/// Puts an apostrophe before text that a spreadsheet would run as a formula, and takes it off again.
std::string guardFormula(std::string_view text);
std::string_view unguardFormula(std::string_view text);

/// With commas and decimal points, and a byte-order mark so that Excel knows it for UTF-8.
std::string writeCsv(const Sheet& sheet);

}  // namespace millrace
