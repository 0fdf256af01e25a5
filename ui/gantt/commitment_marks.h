#pragma once

#include "ui/chart/gantt_painter.h"

/// Pins, frozen work and the now line, drawn over a chart on the screen.
namespace millrace {

void paintPins(QPainter& painter, const GanttPainter& chart, const ChartFrame& frame,
               const ChartTheme& theme);

/// The line with its flag, and a veil over the operations that have begun by then. It is thinner over faded
/// bars, which would vanish under it.
void paintNow(QPainter& painter, const GanttPainter& chart, const ChartFrame& frame, const ChartTheme& theme,
              double now, bool overFadedBars = false);

/// Whether the point is on the line or its flag.
bool touchesNow(QPointF point, const GanttPainter& chart, const ChartFrame& frame, double now);

/// The time at that pixel, as round a one as the zoom allows.
double roundTimeAt(double x, const GanttPainter& chart, const ChartFrame& frame);

}  // namespace millrace
