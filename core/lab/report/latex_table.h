#pragma once

#include "core/lab/report/report.h"

namespace millrace {

/// Its first line names the packages that it needs.
std::string tableLatex(const ResultTable& table, Text::Translator translate = nullptr);

}  // namespace millrace
