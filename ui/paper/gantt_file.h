#pragma once

#include <filesystem>

#include "ui/paper/gantt_pages.h"

namespace millrace {

/// Throws InputError unless the name ends in .pdf, .svg or .png.
void checkGanttFileName(const std::filesystem::path& path);

/// In the format that the name's ending says. Needs a QGuiApplication. Throws InputError.
void writeGanttFile(const std::filesystem::path& path, std::shared_ptr<const Plan> plan,
                    const GanttExport& options);

}  // namespace millrace
