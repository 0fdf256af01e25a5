#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "ui/chart/axis_ticks.h"
#include "ui/chart/bar_labels.h"
#include "ui/chart/chart_frame.h"
#include "ui/chart/colours.h"

class QPainter;

namespace millrace {

/// What stands out in a chart. Once something does, the other bars fade.
struct Emphasis {
    std::optional<std::size_t> operation;  ///< Outlined; its job is traced through the stages.
    std::vector<bool> critical;            ///< By operation; empty if the critical path is not shown.
};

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
    void paintRow(QPainter& painter, const ChartFrame& frame, const ChartTheme& theme,
                  const Emphasis& emphasis, std::size_t row) const;
    void paintEmphasis(QPainter& painter, const ChartFrame& frame, const ChartTheme& theme,
                       const Emphasis& emphasis) const;

    ChartModel model_;
    BarLabels labels_{model_};
};

/// A setup: hatched over a tint of its job's colour.
void paintSetup(QPainter& painter, const QRectF& bar, QColor colour, const ChartTheme& theme);
/// A filled corner. In a chart it marks a late job in any colouring.
void paintCornerMark(QPainter& painter, const QRectF& bar, QColor ink);
QColor closedColour(const ChartTheme& theme);

}  // namespace millrace
