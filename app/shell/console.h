#pragma once

#include <iosfwd>

#include "core/io/import/import.h"

namespace millrace::cli {

/// To standard error, a line each.
void report(const Problems& problems);

void print(const Account& account, std::ostream& out);

}  // namespace millrace::cli
