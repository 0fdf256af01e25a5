#pragma once

#include "core/shop/problem.h"

namespace millrace::cli {

/// To standard error, a line each.
void report(const Problems& problems);

}  // namespace millrace::cli
