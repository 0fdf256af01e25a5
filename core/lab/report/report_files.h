#pragma once

#include <filesystem>
#include <functional>

#include "core/lab/report/report.h"

namespace millrace {

/// Gives a figure as a data: URL. The core cannot draw, so without one a report has its tables only.
using FigurePainter = std::function<std::string(const Figure&)>;

/// One page that refers to nothing outside itself.
std::string reportHtml(const Report& report, const FigurePainter& paint,
                       Text::Translator translate = nullptr);

/// report.html, each table as CSV and LaTeX, and the points of each figure's curves as CSV. Throws
/// InputError.
void writeReportFiles(const std::filesystem::path& folder, const Report& report,
                      const FigurePainter& paint = {}, Text::Translator translate = nullptr);

}  // namespace millrace
