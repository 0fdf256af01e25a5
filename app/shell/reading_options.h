#pragma once

#include "app/shell/command_line.h"
#include "core/io/open.h"

namespace millrace::cli {

/// How benchmark files and tables are read.
void define(Options& app, OpenOptions& options);

}  // namespace millrace::cli
