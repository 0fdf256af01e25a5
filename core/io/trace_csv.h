#pragma once

#include <string>

#include "core/search/trace.h"

namespace millrace {

std::string writeTraceCsv(const Trace& trace);

}  // namespace millrace
