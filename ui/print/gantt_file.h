#pragma once

#include <filesystem>

#include "ui/print/gantt_pages.h"

/// Each writes the format that the name's ending says, needs a QGuiApplication, and throws InputError.
namespace millrace {

/// .pdf, .svg or .png
void writeGanttFile(const std::filesystem::path& path, std::shared_ptr<const Plan> plan,
                    const GanttExport& options);

/// .pdf or .xlsx
void writeDispatchFile(const std::filesystem::path& path, const Plan& plan, const GanttExport& options);

}  // namespace millrace
