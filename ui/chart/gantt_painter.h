#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "ui/chart/axis_ticks.h"
#include "ui/chart/bar_painter.h"
#include "ui/chart/chart_frame.h"
#include "ui/chart/colours.h"

class QPainter;

namespace millrace {

/// The one painter of Gantt charts, for the screen, PNG, SVG, PDF and the printer.
/// It never sets a clip, which Qt's SVG writer would ignore.
class GanttPainter {
public:
    GanttPainter(std::shared_ptr<const Plan> plan, ChartOptions options)
        : model_(std::move(plan), std::move(options)) {}
    GanttPainter(const GanttPainter&) = delete;
    GanttPainter& operator=(const GanttPainter&) = delete;

    const ChartModel& model() const { return model_; }
    const BarLabels& labels() const { return labels_; }

    void paint(QPainter& painter, const ChartFrame& frame, const ChartTheme& theme,
               const Emphasis& emphasis = {}) const;

    /// From the operation's setup to its end, as far as that lies within the plot's width.
    QRectF barOf(std::size_t operation, const ChartFrame& frame) const;
    std::optional<std::size_t> operationAt(QPointF point, const ChartFrame& frame) const;

private:
    void paintBackground(QPainter& painter, const ChartFrame& frame, const ChartTheme& theme,
                         const AxisTicks& ticks) const;

    void paintEmphasis(QPainter& painter, const ChartFrame& frame, const ChartTheme& theme,
                       const Emphasis& emphasis) const;

    ChartModel model_;
    BarLabels labels_{model_};
};

QColor closedColour(const ChartTheme& theme);
/// Tinted and crossed out, since a plain colour would pass for a job.
void paintDowntime(QPainter& painter, const QRectF& box, const ChartTheme& theme);

}  // namespace millrace
