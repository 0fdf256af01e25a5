#pragma once

#include <string>
#include <string_view>

#include "core/base/random.h"

namespace millrace::test {

/// Changes whole cells, rows and columns of tab-separated text. Changed bytes seldom spell a heading or a
/// date, so alone they do not get far into the importer.
std::string withMutatedCells(std::string_view text, Random& random);

}  // namespace millrace::test
