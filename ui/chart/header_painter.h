#pragma once

#include <QSizeF>

#include "ui/chart/axis_ticks.h"
#include "ui/chart/chart_frame.h"
#include "ui/chart/chart_model.h"
#include "ui/chart/colours.h"

class QPainter;

namespace millrace {

/// A frame with headers wide enough for the names, but together no wider than `mostWidth`.
ChartFrame frameWithHeaders(const ChartModel& model, double mostWidth);

/// The least row height at which every name fits the frame's headers when wrapped.
double wrappedRowHeight(const ChartModel& model, const ChartFrame& frame);

AxisTicks ticksFor(const ChartModel& model, const ChartFrame& frame);

/// The names at the left and the time axis on top, opaque so that bars can scroll beneath them.
void paintHeaders(QPainter& painter, const ChartModel& model, const ChartFrame& frame,
                  const ChartTheme& theme, const AxisTicks& ticks);

}  // namespace millrace
