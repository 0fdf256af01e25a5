#pragma once

#include <string>
#include <string_view>

#include "core/shop/problem.h"

namespace millrace {

/// A text file as UTF-8 with \n line ends and no byte-order mark.
/// UTF-8, UTF-16 and UTF-32 are recognised. Any other `encoding` can be named; if none is, the likeliest code
/// page is used and a warning shows how a line was read. Throws InputError for what is not text.
std::string decodeText(std::string_view bytes, const std::string& encoding, Problems& warnings);

/// "line 3", for the line that holds the byte at `offset`.
Text lineAt(std::string_view text, std::size_t offset);

}  // namespace millrace
