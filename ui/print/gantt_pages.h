#pragma once

#include <QPageLayout>
#include <memory>
#include <optional>

#include "core/schedule/dispatch.h"
#include "ui/chart/chart_model.h"
#include "ui/print/pages.h"

namespace millrace {

/// All that decides how an exported chart looks. The window's size, zoom and theme play no part.
struct GanttExport {
    ChartOptions chart;
    std::optional<Span> times;  ///< In time units; the whole plan if not set.
    QString title;
    bool legend = true;
    QPageLayout paper = defaultPaper(QPageLayout::Landscape);
    /// Squeezes the time range onto one page's width, although labels may be lost.
    bool onePageWide = false;
    double dotsPerInch = 192;  ///< For PNG.
};

Excerpt excerptOf(const GanttExport& options);
/// Throws InputError if the options leave no stage or no time. The functions below call it.
void checkNotEmpty(const Plan& plan, const GanttExport& options);

/// One picture of any size that it needs, for PNG and SVG.
Pages ganttPicture(std::shared_ptr<const Plan> plan, const GanttExport& options);

/// Sheets of paper: as many as it takes to label the bars legibly, each with the headers.
Pages ganttPages(std::shared_ptr<const Plan> plan, const GanttExport& options);

}  // namespace millrace
